#!/usr/bin/env bats
# Settlers that meet each other, or a load.
load ../helpers
load sessions

setup() {
    new_month
    settle="SELECT gridsettle.settle(140207)"
    correct="UPDATE gridsettle.fuel_use SET gas_m3 = 1500 WHERE plant = 'A'"
}

teardown() {
    drop_database
}

# Plant A's issued compensation, at 50 Rials a cubic metre, and whether every run verifies.
outcome() {
    sql "SELECT amount, (SELECT bool_and(agrees) FROM gridsettle.runs, gridsettle.verify(run))
         FROM gridsettle.issued_lines WHERE party = 'A' AND item = 'fuel_compensation'"
}

@test "of two settlers at once, the second finds nothing to issue" {
    hold "$settle"
    queue "$settle"
    release
    equal "$(printed held)/$(printed queued)" "1/"
    equal "$(outcome)" "-50000|t"
}

@test "a run waits for a load in progress, and includes all of it" {
    hold "UPDATE gridsettle.fuel_use SET gas_m3 = 2999"
    queue "$settle"
    release "$correct"
    equal "$(outcome)" "-75000|t"
}

@test "a load waits for a run in progress, and is then pending" {
    hold "$settle"
    queue "$correct"
    release
    equal "$(outcome)" "-50000|t"
    equal "$(sql "SELECT count(*) FROM gridsettle.pending_adjustments")" 5
}

@test "a run gives way to a writer that locked a table before it wrote" {
    hold "LOCK gridsettle.fuel_use"
    queue "$settle"
    release "$correct"
    equal "$(outcome)" "-75000|t"
}

@test "settle refuses a snapshot that could be out of date" {
    run ! sql "BEGIN ISOLATION LEVEL REPEATABLE READ; $settle"
    contains "$output" "settle needs the isolation level READ COMMITTED, not REPEATABLE READ"
}
