#!/usr/bin/env bats
load helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# load_sample OPTION...
load_sample() {
    gridsettle sample month "$@"
    new_database
    gridsettle load month
}

@test "sample needs no database, and says that its prices are invented" {
    PGHOST=$PWD run -0 gridsettle sample "a new/folder"
    contains "$output" "1402/07" "prices are invented"
    # 17 units in each of 720 hours, below a heading
    equal "$(wc -l <"a new/folder/unit_hours.csv")" 12241
}

@test "a seed gives the same files on every platform, and another seed gives others" {
    gridsettle sample first
    gridsettle sample second --seed 2
    equal "$(LC_ALL=C bash -c 'cat first/*.csv' | cksum)" "2459182822 2457092"
    run -1 cmp -s first/unit_hours.csv second/unit_hours.csv
}

@test "a month is the same alone and among others" {
    gridsettle sample both --month 1402/06 --months 2
    gridsettle sample alone
    equal "$(grep ,1402/07/ both/unit_hours.csv | cksum)" "$(tail -n +2 alone/unit_hours.csv | cksum)"
}

@test "the default month has no blocker, and reaches every procedure" {
    load_sample
    equal "$(sql "SELECT count(*) FROM gridsettle.findings WHERE severity = 'blocker'")" 0
    # 8 fuel bills of 4 lines, 4 buyers of 2, 7 support costs, 5 border lines, 7 customers of 14
    equal "$(sql "SELECT count(*), count(amount) FROM gridsettle.statement_lines")" "150|150"
    equal "$(sql "SELECT DISTINCT basis FROM gridsettle.fuel_bills ORDER BY 1" | xargs)" "declared derived idle"
    equal "$(sql "SELECT DISTINCT regime FROM gridsettle.customer_bills ORDER BY 1" | xargs)" "connection mixed supply"
    equal "$(sql "SELECT max(support_run_mwh) > 0, max(shortfall_mwh) > 0 FROM gridsettle.support_hours")" "t|t"
    equal "$(sql "SELECT count(*) FROM gridsettle.industrial_plant_hours")" 720
    equal "$(sql "SELECT item FROM gridsettle.statement_lines GROUP BY item HAVING every(amount = 0)")" ""
    equal "$(sql "SELECT EXISTS (SELECT FROM gridsettle.offers AS first JOIN gridsettle.offers AS later
                  USING (plant, unit, date, hour) WHERE later.upto_mw > first.upto_mw AND later.price < first.price)")" t
}

@test "nor have a clock change, a leap Esfand and the turn of a year" {
    for month in 1401/06 1403/12; do
        load_sample --month "$month" --months 2 --seed 7 --overwrite
        equal "$(sql "SELECT code, message FROM gridsettle.findings WHERE severity = 'blocker'")" ""
    done
    equal "$(sql "SELECT code, message FROM gridsettle.findings WHERE bill = 'customer'")" ""
}

@test "--plants and --customers scale the national shape" {
    gridsettle sample month --size national --plants 25 --customers 10
    equal "$(wc -l month/{plants,units,buyers,customers}.csv | awk '{ print $1 - 1 }' | head -n 4 | xargs)" "25 100 74 10"
}

@test "a folder that holds CSV files is left alone" {
    write mine/plants.csv plant,kind real,thermal
    run -1 gridsettle sample mine
    contains "$output" "already holds CSV files" --overwrite
    equal "$(ls mine)|$(tail -n 1 mine/plants.csv)" "plants.csv|real,thermal"
}

@test "a folder that cannot be made is named" {
    touch file
    run -1 gridsettle sample file/month
    contains "$output" "the folder file/month could not be made"
}

@test "a wrong option says what was expected, and writes nothing" {
    run -2 gridsettle sample month --month 1402/13
    contains "$output" '--month is "1402/13", expected a Jalali month'
    run -2 gridsettle sample month --months 0
    contains "$output" '--months is "0", expected a whole number from 1'
    run -2 gridsettle sample month --plants 9x
    contains "$output" '--plants is "9x"'
    [[ ! -e month ]]
}

@test "from 1403/09 on the customers are in the regime market, with every line and no warning of their own" {
    load_sample --month 1403/08 --months 2
    equal "$(sql "SELECT month, count(*) FILTER (WHERE regime = 'market'), count(*) FROM gridsettle.customer_bills
                  GROUP BY month ORDER BY month" | xargs)" "140308|0|7 140309|7|7"
    equal "$(sql "SELECT code, party FROM gridsettle.findings WHERE bill = 'customer' AND month = 140309")" ""
    equal "$(sql "SELECT count(DISTINCT item) FROM gridsettle.statement_lines
                  WHERE bill = 'customer' AND month = 140309 AND amount <> 0")" 15
}

@test "a transmission company has the same share in every year" {
    gridsettle sample turn --month 1403/12 --months 2
    equal "$(tail -n +2 turn/transmission_shares.csv | cut -d, -f2,3 | sort | uniq -c | awk '{ print $1 }' | xargs)" "2 2 2"
}
