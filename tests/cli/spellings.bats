#!/usr/bin/env bats
# The sample month, saved in each way that users have it, gives the same rows and the same lines.
load helpers

# Every input row, and the month's lines.
contents() {
    psql -XAtq -v ON_ERROR_STOP=1 <<'END'
SELECT format('SELECT %L, count(*), md5(string_agg(r::text, '''' ORDER BY r)) FROM (SELECT %s FROM gridsettle.%I) AS r',
              dataset, gridsettle_internal.columns_sql(dataset), dataset)
FROM gridsettle.datasets ORDER BY position \gexec
END
    gridsettle statement 1402/07 --format csv
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    gridsettle sample clean >/dev/null 2>&1
    new_database
    gridsettle load clean >/dev/null
    contents >expected
}

setup() {
    new_database
    cd "$BATS_TEST_TMPDIR" || return
}

teardown() { drop_database; }

respell() {
    python3 "$BATS_TEST_DIRNAME/respell.py" "$@"
}

gives_the_same() {
    gridsettle load "$@"
    contents | diff "$BATS_FILE_TMPDIR/expected" -
}

saved_as() {
    respell "$1" "$BATS_FILE_TMPDIR/clean" saved
    gives_the_same saved "${@:2}"
}

# libreoffice_saves FORMAT FILE...
libreoffice_saves() {
    soffice "-env:UserInstallation=file://$BATS_FILE_TMPDIR/office" --headless --convert-to "$1" --outdir office "${@:2}" 3>&-
}

@test "in Persian, with Persian commas between the cells" { saved_as persian; }
@test "as UTF-16 with tabs, Arabic digits and direction marks" { saved_as unicode_text; }
@test "as Windows-1256 with thousands marks and brackets" { saved_as windows --encoding windows-1256; }
@test "packed, with semicolons, decimal commas, exponents and Gregorian dates" { saved_as european; }
@test "as a report with titles and totals, in kWh and Toman" { saved_as report; }
@test "with hours across the page, in a file for each quantity" { saved_as across; }

@test "as one workbook of LibreOffice's, with dates from 1904, percentages, formulas and merged headers" {
    respell spreadsheet "$BATS_FILE_TMPDIR/clean" saved
    libreoffice_saves xlsx saved/month.fods
    gives_the_same office/month.xlsx
}

@test "as one .xls workbook of LibreOffice's" {
    respell spreadsheet "$BATS_FILE_TMPDIR/clean" saved
    libreoffice_saves xls saved/month.fods
    gives_the_same office/month.xls
}

@test "as CSV files that LibreOffice opened and saved as workbooks" {
    cp -r "$BATS_FILE_TMPDIR/clean" office
    small=(office/{plants,units,unit_terms,maintenance,fuel_use,customer_terms,meter_readings,market_hours}.csv)
    libreoffice_saves xlsx --infilter=CSV:44,34,76 "${small[@]}"
    rm "${small[@]}"
    gives_the_same office
}

@test "a workbook's error cell is a fault, and its cover sheet is not" {
    write clean/buyers.csv buyer,name 'B1,=NA()'
    write clean/cover.csv "Prepared for" "the market office"
    respell spreadsheet clean saved
    libreoffice_saves xlsx saved/month.fods
    run -1 gridsettle load - <office/month.xlsx
    contains "$output" 'standard input[buyers], line 3: name is "#N/A"' "[cover]: skipped" "because of 1 fault"
}

@test "templates load as they are, empty or filled in" {
    for language in en fa; do
        gridsettle template "$language" --lang "$language"
        gridsettle template "$language" --lang "$language" --format xlsx
        run -0 --separate-stderr gridsettle load "$language"
        equal "${#lines[@]}" "$(sql 'SELECT count(*) + 1 FROM gridsettle.datasets')"
    done
    contains "$(<en/fuel_use.csv)" "Gas (m3)"
    contains "$(<fa/fuel_use.csv)" "گاز (m3)"
    run -1 gridsettle template fa
    contains "$output" "exists already"

    libreoffice_saves xlsx fa/inputs.xlsx
    gridsettle load office/inputs.xlsx
    # Each of the sample's rows goes under the template's own header, with the columns in its order.
    for file in "$BATS_FILE_TMPDIR"/clean/*.csv; do
        dataset=$(basename "$file" .csv)
        columns=$(sql "SELECT string_agg(column_name, ',' ORDER BY position) FROM gridsettle.dataset_columns WHERE dataset = '$dataset'")
        awk -F, -v columns="$columns" 'NR == 1 { for (i = 1; i <= NF; i++) place[$i] = i; count = split(columns, names); next }
            { for (i = 1; i <= count; i++) printf "%s%s", names[i] in place ? $place[names[i]] : "", i < count ? "," : "\n" }' \
            "$file" >>"fa/$dataset.csv"
    done
    gives_the_same fa
}
