#!/usr/bin/env bats
# status, check, accept and settle --strict, on two months of the sample of which the first is issued.
load helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    new_database
    gridsettle sample months --month 1402/06 --months 2 >/dev/null 2>&1
    rm months/{border_hours,transmission_shares,offers}.csv
    gridsettle load months >/dev/null 2>&1
    gridsettle settle 1402/06 >/dev/null 2>&1
    export ISSUED=$PGDATABASE
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    new_database "$ISSUED"
}

teardown() {
    drop_database
}

as_loader() {
    PGOPTIONS="-c role=gridsettle_loader" gridsettle "$@"
}

@test "the sample raises no false alarm" {
    equal "$(sql "SELECT DISTINCT code FROM gridsettle.findings ORDER BY code" | xargs)" \
        "default_efficiency derived_volume idle_with_fuel"
    equal "$(sql "SELECT DISTINCT dataset FROM gridsettle.input_coverage WHERE month <= 140207 AND arrival <> 'complete'")" offers
}

@test "a loader sees an absent file, and settle and close wait until it is accepted" {
    sql "DELETE FROM gridsettle.commitments WHERE date >= gridsettle.from_jalali('1402/07/01')"
    run -0 as_loader status
    contains "$(tr -s ' ' <<<"$output")" "support incomplete 0 1" "commitments absent 0 of 7" "1402/07: "
    run -0 as_loader status 1402/07 --lang fa
    contains "$output" نرسیده
    run -0 as_loader check 1402/07
    contains "$output" "The month has no commitments at all, although 1402/06 had some" "(1 to accept before a bill is issued)"

    contains "$(gridsettle check 1402/07 --format json)" '"holds": true' '"holds": false'
    run -1 gridsettle settle 1402/07
    contains "$output" "a warning is not accepted" absent_file
    run -1 gridsettle settle 1402/07 --lang fa
    contains "$output" "یک هشدار پذیرفته نشده است" absent_file
    run -0 gridsettle settle 1402/07 --bill fuel
    run -0 gridsettle settle 1402/07 --bill customer
    run -1 gridsettle close 1402/07
    contains "$output" "the support bill is held by a warning"
    run -0 gridsettle accept 1402/07 absent_file --reason "no contracts this month"
    run -0 gridsettle close 1402/07
    run -0 gridsettle accept 1402/07 derived_volume --all --reason "they have no gas meter"
    contains "$output" "accepted 2 warnings"
    run -0 gridsettle check 1402/07
    contains "$output" "0 blockers, 2 warnings, and 3 accepted"
}

@test "transposed gas digits are named with their file and line" {
    local gas
    gas=$(sql "SELECT gas_m3::bigint FROM gridsettle.fuel_use WHERE plant = 'P003' AND month = 140207")
    write fuel_use.csv plant,month,gas_m3 "P003,1402/07,${gas:1:1}${gas:0:1}${gas:2}"
    gridsettle load fuel_use.csv >/dev/null 2>&1
    run -0 gridsettle check 1402/07
    contains "$(grep unusual_efficiency <<<"$output")" "Plant P003" "Source: fuel_use.csv line 2, load 2."
}

@test "check has one row for a missing file, and lists other hours in their order" {
    sql "DELETE FROM gridsettle.unit_hours WHERE (plant, unit) = ('P001', 'U1')
         AND date = gridsettle.from_jalali('1402/07/05') AND hour IN (2, 10)"
    run -1 gridsettle check 1402/07
    equal "$(grep -o 'unit_hours on 1402/07/05, hour [0-9]*' <<<"$output" | grep -o '[0-9]*$' | xargs)" "2 10"

    sql "DELETE FROM gridsettle.plant_hours WHERE date >= gridsettle.from_jalali('1402/07/01')"
    run -1 gridsettle check 1402/07
    equal "$(grep -c missing_loss <<<"$output")" 1
    run -1 gridsettle check 1402/07 --all
    equal "$(grep -c missing_loss <<<"$output")" \
        "$(sql "SELECT count(*) FROM gridsettle.findings WHERE month = 140207 AND code = 'missing_loss'")"
}
