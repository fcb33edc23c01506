#!/usr/bin/env bats
# Sessions that keep results at the same time.
load ../helpers
load ../ledger/sessions

setup() {
    new_month
    sql "CALL gridsettle.refresh()"
}

teardown() {
    drop_database
}

current_bills() {
    sql "SELECT gridsettle_internal.usable_bills(140207, NULL) @> '{fuel,customer}'"
}

@test "two jobs that each wrote another bill's inputs take turns, and both results are kept" {
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 1"
    hold "CALL gridsettle.refresh()"
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 1"
    queue "CALL gridsettle.refresh()"
    release "CALL gridsettle.refresh()"
    equal "$(printed held)$(printed queued)" ""
    equal "$(current_bills)" t
}

@test "a transaction that has written does not wait for a keeper, which may be waiting for it" {
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 1"
    hold "CALL gridsettle.refresh()"
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = 4321; CALL gridsettle.refresh()"
    release
    equal "$(current_bills)" f
    equal "$(sql "SELECT gridsettle_internal.usable_bills(140207, 'fuel')")" '{fuel}'
}

@test "a keeper whose snapshot misses a write that another has marked keeps nothing" {
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 1"
    hold "SELECT 1" "REPEATABLE READ"
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 1"
    sql "CALL gridsettle.refresh_month(140208)"
    release "CALL gridsettle.refresh()"
    contains "$(printed held)" "could not serialize"
    equal "$(current_bills)" f
}
