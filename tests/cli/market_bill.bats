#!/usr/bin/env bats
# What a factory in the regime market does with the command: templates, public rates, statements and warnings.
load helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    new_database
}

teardown() {
    drop_database
}

# The bill's sums are at the top of that file, and of tests/sql/ledger/reconcile_market.sql.
enter_factory() {
    PGOPTIONS="-c search_path=gridsettle,public" psql -Xq -v ON_ERROR_STOP=1 \
        -f "$ROOT/tests/sql/procedures/scenarios/market_customer.psql"
}

@test "a user's template has only that user's sheets, and none of its examples is loaded" {
    for user in customer plant operator; do
        for language in en fa; do
            gridsettle template "$user-$language" --for "$user" --lang "$language"
            gridsettle template "$user-$language" --for "$user" --lang "$language" --format xlsx
            gridsettle load "$user-$language"
        done
    done
    equal "$(sql "SELECT coalesce(sum(added), 0) FROM gridsettle.loads")" 0
    [[ -f customer-en/reading_purchases.csv && ! -e customer-en/plants.csv ]]
    [[ -f plant-en/fuel_use.csv && ! -e plant-en/buyers.csv && -f operator-en/buyers.csv ]]
    run -1 grep '[A-Za-z]' customer-fa/{customer_terms,tariffs,meter_readings,market_rates,printed_bill}.csv
    contains "$(python3 -m zipfile -e customer-fa/inputs.xlsx book && cat book/xl/{workbook,comments7}.xml)" \
        'name="قرائت‌های کنتور"' "ساتبا آن را ماهانه اعلام می‌کند"
}

@test "each example is a good row once its mark is taken away" {
    gridsettle template operator --for operator --lang fa
    gridsettle template customer --for customer --lang fa
    sed -i 's/^مثال: //' {operator,customer}/*.csv
    gridsettle load operator
    gridsettle load customer
    equal "$(sql "SELECT regime, contract_kw::integer, demand_kw::integer
                  FROM gridsettle.customer_terms JOIN gridsettle.meter_readings USING (customer)")" "market|2000|1500"
    equal "$(sql "SELECT sheet, column_name FROM gridsettle.template('customer') WHERE example IS NULL")" ""
}

@test "load-rates tries, loads, leaves the user's rows, and is undone" {
    run -0 gridsettle load-rates --dry-run --format csv
    contains "$output" "market_rates,1404/08,mid_board,1525,true,added" "market_rates,1404/07,mid_board,1587,false,added"
    contains "$(gridsettle load-rates --dry-run --format json)" '"inferred": true,' '"inferred": false,'
    equal "$(sql "SELECT count(*) FROM gridsettle.market_rates")" 0
    enter_factory
    run -0 gridsettle load-rates
    contains "$output" "your own average stays 2500 in 1404/07; the public value is 2865.05"
    equal "$(sql "SELECT count(*) FROM gridsettle.market_rates")" 7
    gridsettle undo "$(sql "SELECT max(load) FROM gridsettle.loads")"
    equal "$(sql "SELECT count(*) FROM gridsettle.market_rates")" 2
}

@test "load-rates changes an issued line only with its flag" {
    enter_factory
    # The public power factor limit and multiplier change the reactive charge of a regime of 1398, and its duty and VAT.
    sql "DELETE FROM gridsettle.parameters; UPDATE gridsettle.customer_terms SET regime = 'supply';
         UPDATE gridsettle.meter_readings SET reactive_kvarh = 2400000"
    gridsettle settle 1404/07
    run -1 gridsettle load-rates
    contains "$output" "would change issued lines" --change-issued
    gridsettle load-rates --change-issued
    equal "$(sql "SELECT count(*) FROM gridsettle.pending_adjustments")" 3
}

@test "the statement has the two printed bills, and says that its rules are observed" {
    enter_factory
    gridsettle settle 1404/07
    run -0 gridsettle statement 1404/07
    equal "$(grep -oE '(vat|transit|total)[a-z_]* +[0-9,]+' <<<"$output" | xargs)" "vat 607,015,000 \
total_without_transit 7,296,915,000 transit 150,000,000 transit_vat 15,000,000 transit_total 165,000,000 total 7,461,915,000"
    contains "$output" "observed from companies' bills"
    run -0 gridsettle statement 1404/07 --format html --lang fa
    contains "$output" "جمع بدون ترانزیت" "جمع صورتحساب ترانزیت" "نه از متن رسمی مقررات"
    [[ $output != *"بالای ۵ مگاوات"* ]]
    gridsettle statement 1404/07 --format xlsx >bill.xlsx
    contains "$(python3 -m zipfile -e bill.xlsx book && cat book/xl/worksheets/sheet1.xml)" 7296915000 165000000
    gridsettle statement 1404/07 --format csv >lines.csv
    gridsettle reconcile 1404/07 lines.csv
}

@test "a register may have the headers of both printed bills, and so VAT twice" {
    enter_factory
    write bills.csv مشترک,energy,آبونمان,regulation_difference,article16,fuel_levy,عوارض,مالیات,بدهکاری,ترانزیت,مالیات,بدهکاری \
        M,2600000000,150000,2350000000,840000000,280000000,619750000,607015000,7,150000000,16000000,7
    run -1 gridsettle reconcile 1404/07 bills.csv --format csv
    contains "$output" differs,M,1404/07/01,transit_vat,16000000,15000000,1000000 "8 in agreement, 1 not"
}

@test "statement and settle warn of a bill that may be wrong" {
    enter_factory
    sql "UPDATE gridsettle.customer_terms SET contract_kw = 6000"
    for command in "statement 1404/07 --party M --format csv" "settle 1404/07 --dry-run" "settle 1404/07"; do
        # shellcheck disable=SC2086 # it has several words
        contains "$(gridsettle $command 2>&1 >/dev/null)" "warning: " "untested above 5 MW" "[untested_market_bill]"
    done
    sql "UPDATE gridsettle.customer_terms SET contract_kw = 2000"
    contains "$(gridsettle statement 1404/07 --run 1 --lang fa 2>&1 >/dev/null)" "هشدار: " "[untested_market_bill]"
    equal "$(gridsettle statement 1404/07 2>&1 >/dev/null)" ""
}
