#!/usr/bin/env bats
# Opens the sample's statements in Chromium and LibreOffice. What they draw stays in build/statements, to be looked at.
load ../cli/helpers

setup_file() {
    export OUT=$BATS_TEST_DIRNAME/../../${BUILD:-build}/statements
    [[ ${BUILD:-} != /* ]] || OUT=$BUILD/statements
    rm -rf "$OUT" && mkdir -p "$OUT"
    new_database
    gridsettle sample "$BATS_FILE_TMPDIR/month" && gridsettle load "$BATS_FILE_TMPDIR/month"
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 250000 WHERE plant = 'P003';
         UPDATE gridsettle.customers SET name = '=1+2 <b>x</b>' WHERE customer = 'C003';
         UPDATE gridsettle.meter_readings SET mid_kwh = 1234567890123456 WHERE customer = 'C003'"
    gridsettle settle 1402/07 --bill fuel
}

setup() { cd "$OUT" || return; }

balance_of() {
    sql "SELECT sum(amount) FROM gridsettle.statement_lines WHERE month = 140207 AND party = '$1'"
}

browser() {
    local options=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
        --disable-component-update --disable-sync "--user-data-dir=$BATS_TEST_TMPDIR/browser")
    ((EUID != 0)) || options+=(--no-sandbox)
    "${CHROMIUM:-chromium}" "${options[@]}" "$@" 2>/dev/null 3>&-
}

spreadsheet() {
    soffice "-env:UserInstallation=file://$BATS_FILE_TMPDIR/office" --headless --convert-to "$@" 3>&-
}

# print_page PARTY LANGUAGE
print_page() {
    gridsettle statement 1402/07 --party "$1" --format html --lang "$2" >"$1-$2.html"
    browser --no-pdf-header-footer "--print-to-pdf=$PWD/$1-$2.pdf" "file://$PWD/$1-$2.html"
    browser --window-size=900,1300 "--screenshot=$PWD/$1-$2.png" "file://$PWD/$1-$2.html"
    contains "$(pdfinfo "$1-$2.pdf")" "(A4)"
}

@test "a corrected plant's summary fits the first sheet of A4, and each further sheet says whose it is" {
    print_page P003 en
    first=$(pdftotext -l 1 -layout P003-en.pdf - | tr -d ,)
    contains "$first" "$(balance_of P003)" "Changes since run 1" "Cost of support by day"
    [[ $first != *"How the lines"* ]]
    equal "$(pdftotext -f 2 P003-en.pdf - | tr '\n\f' ' \n' | grep -vc 'Mehr 1402.*Run 2')" 0
}

@test "in Persian too, and it is laid out from the right" {
    print_page P003 fa
    [[ $(pdftotext -l 1 P003-fa.pdf -) != *round* ]]
    contains "$(pdftotext -f 2 -l 2 P003-fa.pdf -)" round
    # The code is the second of the facts under the name. A4 is 595 points wide.
    (($(pdftotext -l 1 -bbox P003-fa.pdf - | sed -n 's/.*xMin="\([0-9]*\).*>P003<.*/\1/p') > 300))
}

@test "a browser shows a name as it was typed" {
    print_page C003 en
    contains "$(pdftotext -l 1 C003-en.pdf -)" "=1+2 <b>x</b>" DRAFT
}

@test "a spreadsheet reads numbers as numbers, and changes no name and no long amount" {
    gridsettle statement 1402/07 --party P003 --format xlsx --lang fa >P003-fa.xlsx
    gridsettle statement 1402/07 --party C003 --format xlsx >C003-en.xlsx
    spreadsheet fods P003-fa.xlsx C003-en.xlsx
    contains "$(<P003-fa.fods)" "office:value-type=\"float\" office:value=\"$(balance_of P003)\"" 'style:writing-mode="rl-tb"'
    run -1 grep -c table:formula= C003-en.fods
    contains "$(tr -d , <C003-en.fods)" ">=1+2 &lt;b&gt;x&lt;/b&gt;<" ">$(balance_of C003)<"
    spreadsheet pdf --outdir workbooks P003-fa.xlsx C003-en.xlsx
    [[ $(pdftotext workbooks/P003-fa.pdf -)$(pdftotext workbooks/C003-en.pdf -) != *'###'* ]]
}
