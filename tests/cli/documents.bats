#!/usr/bin/env bats
# Statements as pages and workbooks. make check-statements opens them in a browser and a spreadsheet.
load helpers
load round_month

setup_file() { create_round_month; }
setup() { enter_round_month; }
teardown() { drop_database; }

@test "a statement is a draft until it is issued, and says who pays whom" {
    page=$(shown html A)
    contains "$page" DRAFT "has not been issued" $'560,000\nfive hundred sixty thousand Rials' \
        $'Payer|The market operator\nPayee|Plant A'
    gridsettle settle 1402/07
    page=$(shown html B --issuer "Grid Co.")
    [[ $page != *DRAFT* ]]
    contains "$page" "Run 1" "Period|1402/07/01 to 1402/07/30" $'Payer|Plant B\nPayee|Grid Co.'
    has_row "$page" "Fuel cost compensation (Cost_Fuel_Comp)|MI36 6-2 (3)||150,000"
    has_row "$page" "Balance||720,000|"
}

@test "every calculation in the sample's statements can be redone with a calculator" {
    drop_database && new_database
    gridsettle sample month && gridsettle load month
    gridsettle statement 1402/07 --format html >all.html
    gridsettle statement 1402/12 --format html >border.html
    rows=$(python3 "$BATS_TEST_DIRNAME/document_rows.py" all.html && python3 "$BATS_TEST_DIRNAME/document_rows.py" border.html)
    [[ $rows != *"no longer give"* ]]
    redone=$(python3 "$BATS_TEST_DIRNAME/calculator.py" <<<"$rows")
    ((${redone% *} > 200))
    equal "${redone#* }" "$(sql 'SELECT count(*) FROM gridsettle.support_hours WHERE month = 140207 AND cost <> 0')"

    # C002 pays the transit of Mehr, and its wholesale price is without that of Shahrivar.
    rows=$(shown html C002)
    has_row "$rows" "Transit rate of transmission, a month — 1402/06||46,718|Rial/kW"
    has_row "$rows" "Transit rate of transmission, a month — 1402/07||44,899|Rial/kW"
    has_row "$rows" "Hours — BL-C002 — peak||120|h"
}

@test "figures get the digits that a large amount needs, and the last digit that half a Rial needs" {
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 * 98765432 + 7, energy_mwh = energy_mwh * 91234567;
         UPDATE gridsettle.parameters SET value = 9876543 WHERE name = 'ffp_gas';
         UPDATE gridsettle.meter_readings SET mid_kwh = 1000.5;
         INSERT INTO gridsettle.tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
         VALUES ('T', '2023-10-13', 101, 200, 50, 0, 0)"
    rows=$(shown html A && shown html B && shown html C1)
    python3 "$BATS_TEST_DIRNAME/calculator.py" <<<"$rows"
    [[ $rows =~ \(η_Ave\)\|[^|]*\|0\.[0-9]{16} ]]
    # The rate is 100 for 20 days and 101 for 10, so the line is exactly 100,383.5.
    contains "$rows" "1,000.5 × 100.333333333334" "|100,384|Rial"
}

@test "a correction shows as a draft, then as an adjustment, and the first run stays as it was" {
    gridsettle settle 1402/07
    first=$(shown html A)
    correct_gas
    sql "UPDATE gridsettle.plants SET name = 'Renamed' WHERE plant = 'A'"
    page=$(shown html A)
    contains "$page" DRAFT "Last issued|Run 1" "Item|Run 1|This draft|Difference" Renamed
    equal "$(shown html A --run last)" "$first"
    gridsettle settle 1402/07
    page=$(shown html A)
    contains "$page" "Replaces|Run 1" "Adjustment against run 1"
    has_row "$page" "Return of fuel cost (Cost_Fuel_Return)|90,000|99,000|9,000"
    equal "$(shown html A --run 1)" "$first"
    contains "$(shown html C1 --run 2)" "Run 1"
}

@test "a withdrawn bill is paid back" {
    gridsettle settle 1402/07
    sql "DELETE FROM gridsettle.meter_readings WHERE customer = 'C2'"
    gridsettle settle 1402/07
    page=$(shown html C2)
    contains "$page" "Nothing is due." $'Payer|The network company\nPayee|Cement'
    has_row "$page" "Electricity duty|10,000|withdrawn|−10,000"
    has_row "$page" "Electricity duty (withdrawn)|1-14, 2-8, 3-13|0"
    has_row "$page" "All lines|119,000|0|−119,000"
}

@test "an amount that lacks an input is unknown, and names no payer" {
    sql "DELETE FROM gridsettle.parameters WHERE name = 'ffp_gas'"
    page=$(shown html A)
    contains "$page" "inputs are missing" "Balance||unknown"
    [[ $page != *Payer* && $page != *"no longer"* ]]
}

@test "workings that do not end in the issued amount are left out" {
    gridsettle settle 1402/07
    sql "ALTER TABLE gridsettle.meter_readings DISABLE TRIGGER USER; UPDATE gridsettle.meter_readings SET mid_kwh = 2000"
    page=$(shown html C1 --run 1)
    contains "$page" "Balance||119,000" "Energy read (kWh)|0|1,000|0" "no longer give this amount"
    [[ $page != *2,000* ]]
}

@test "Persian runs from the right, with its own names, digits and words" {
    page=$(shown html C1 --lang fa)
    contains "$(<document)" '<html lang="fa" dir="rtl">'
    contains "$page" "صورتحساب برق، مهر ۱۴۰۲" پیش‌نویس "یکصد و نوزده هزار ریال" "قرائت از ۱۴۰۲/۰۷/۰۱ تا ۱۴۰۲/۰۸/۰۱"
    has_row "$page" "مانده||۱۱۹,۰۰۰"
    sheets=$(shown xlsx C1 --lang fa)
    equal "$(grep -c '^right to left' <<<"$sheets")" 2
    has_row "$sheets" "مانده||#119000"
}

@test "a workbook has no empty column, except on its sheet of data" {
    has_row "$(shown xlsx C1)" "Item|Clause|Debit (Rial)"
    sheets=$(shown xlsx A)
    has_row "$sheets" "Item|Clause|Debit (Rial)|Credit (Rial)"
    contains "$sheets" "month|party_kind|party|reference|bill|item|amount|date|hour|part|run"
}

@test "an amount of more than 15 digits is kept as text, and said to be" {
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = 12345678901234.57 WHERE customer = 'C1'"
    sheets=$(shown xlsx C1)
    has_row "$sheets" "Energy at the tariff|1-3, 3-3|1,234,567,890,123,457"
    has_row "$sheets" "Electricity duty|1-14, 2-8, 3-13|#123456789012346"
    contains "$sheets" "more than the 15 digits"
    [[ $(shown xlsx C2) != *"15 digits that"* ]]
}

@test "users' text stays text" {
    name='=1+2 <script>x</script> &amp; "{0}"'
    sql "UPDATE gridsettle.customers SET name = '$name' WHERE customer = 'C1';
         INSERT INTO gridsettle.extra_charges (customer, from_date, item, amount) VALUES ('C1', '2023-09-23', '<i>fee', 5)"
    for format in html xlsx; do
        rows=$(shown "$format" C1 --issuer '<img src=x>')
        contains "$rows" "Payer|$name" "Payee|<img src=x>" "<i>fee"
    done
}

@test "a folder gets a file for each party, whatever its code" {
    sql "INSERT INTO gridsettle.customers (customer, network) VALUES ('../up', 'N'), ('..:up', 'N'), ('c1', 'N');
         INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
         SELECT unnest('{../up,..:up,c1}'::text[]), '2023-09-23', '2023-10-23', 1, 0, 1"
    gridsettle settle 1402/07 --party C1
    run -0 gridsettle statement 1402/07 --kind customer --format xlsx --folder out/sent
    contains "$output" "5 statements" "4 drafts"
    equal "$(find . -type f -name '*.xlsx' | LC_ALL=C sort | xargs)" "$(printf './out/sent/1402-07-customer-%s.xlsx\n' \
        C1-run-1 C2-draft ___up-draft ___up~2-draft c1-draft | xargs)"
    contains "$(python3 "$BATS_TEST_DIRNAME/document_rows.py" out/sent/*C2*)" Cement "Balance||#119000"
}

@test "a run of another month is refused" {
    gridsettle settle 1402/07
    run -1 gridsettle statement 1402/08 --run 1
    contains "$output" "run 1 is of 1402/07"
}
