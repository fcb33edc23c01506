#!/usr/bin/env bats
# A scenario must have the lines that the live views give once the same rows are really stored.
load helpers

teardown() {
    drop_database
}

# same_lines SCENARIO MONTH
same_lines() {
    local saved="SELECT month, bill, party_kind, party, reference, item, amount FROM gridsettle.scenario_lines
                 WHERE scenario = '$1' AND bill <> 'purchases'"
    local live="SELECT * FROM gridsettle.statement_lines WHERE month = $2"
    equal "$(sql "($saved EXCEPT ALL $live) UNION ALL ($live EXCEPT ALL $saved)")" ""
    equal "$(sql "SELECT count(*) > 100 AND every(amount IS NOT NULL) FROM ($saved) AS lines")" t
}

# move_a_year FIRST_MONTH: saves the sample's month like the year before, and then loads its files with the years raised.
move_a_year() {
    local year=${1%/*} month=${1#*/}
    cd "$BATS_TEST_TMPDIR" || return
    gridsettle sample month --month "$1" >/dev/null 2>&1
    rm month/{offers,border_hours}.csv
    new_database
    gridsettle load month >/dev/null 2>&1
    sql "SELECT gridsettle.save_scenario('budget', $((year + 1))$month, $((year + 1))$month, like_year => $year)"

    mkdir next
    for dataset in unit_hours plant_hours market_hours buyer_hours commitments maintenance fuel_use fuel_terms \
        meter_readings purchases reading_purchases extra_charges customer_hours; do
        [[ ! -f month/$dataset.csv ]] || sed "s#$year/#$((year + 1))/#g" "month/$dataset.csv" >"next/$dataset.csv"
    done
    # The latest monthly rates hold in that month and in the one before it.
    for dataset in transit_rates wholesale_prices market_rates; do
        [[ -f month/$dataset.csv ]] || continue
        head -1 "month/$dataset.csv" >"next/$dataset.csv"
        for later in "0$((10#$month - 1))" "$month"; do
            tail -1 "month/$dataset.csv" | sed "s#^[^,]*#$((year + 1))/$later#" >>"next/$dataset.csv"
        done
    done
    gridsettle load next >/dev/null 2>&1
    same_lines budget "$((year + 1))$month"
}

@test "a month like the year before equals a copy of it" {
    move_a_year 1402/07
}

@test "also with customers in the regime market" {
    move_a_year 1404/05
}

@test "rules equal an update of the same rows" {
    cd "$BATS_TEST_TMPDIR"
    gridsettle sample month >/dev/null 2>&1
    rm month/{offers,border_hours}.csv
    new_database
    gridsettle load month >/dev/null 2>&1
    sql "SELECT gridsettle.save_scenario('changed', 140207, 140207, '{
        \"unit_hours\": [{\"where\": {\"plant\": \"P002\"}, \"from\": \"1402/07/11\", \"multiply\": {\"actual_mw\": 0.7}}],
        \"buyer_hours\": [{\"where\": {\"buyer\": \"B001\", \"hour\": 20}, \"add\": {\"consumption_mwh\": 50}}],
        \"meter_readings\": [{\"multiply\": {\"reactive_kvarh\": 1.5}}], \"heating_values\": [{\"add\": {\"kcal\": 100}}]}')"
    sql "SET search_path = gridsettle;
         UPDATE unit_hours SET actual_mw = actual_mw * 0.7 WHERE plant = 'P002' AND date >= from_jalali('1402/07/11');
         UPDATE buyer_hours SET consumption_mwh = consumption_mwh + 50 WHERE buyer = 'B001' AND hour = 20;
         UPDATE meter_readings SET reactive_kvarh = reactive_kvarh * 1.5; UPDATE heating_values SET kcal = kcal + 100"
    same_lines changed 140207
}
