#!/usr/bin/env bats
# How the live views behave towards the planner and the executor.
load helpers

setup_file() {
    new_database
    gridsettle sample "$BATS_FILE_TMPDIR/month" --plants 20 --customers 40 >/dev/null
    gridsettle load "$BATS_FILE_TMPDIR/month" >/dev/null
}

teardown_file() {
    drop_database
}

@test "after a load, the planner expects about as many rows as a month has" {
    for view in fuel_bills unit_efficiencies buyer_fuel_shares support_bills support_hours unit_commitments \
        buyer_positions statement_lines market_prices; do
        read -r expected found < <(sql "EXPLAIN (ANALYZE) SELECT * FROM gridsettle.$view WHERE month = 140207" |
            head -1 | grep -oE 'rows=[0-9]+' | tr -d 'rows=' | xargs)
        echo "$view: expected $expected, found $found"
        ((expected < 3 * found && found < 3 * expected))
    done
}

@test "a large result that is computed spills to disk as work_mem says" {
    plan="SET gridsettle.kept_results = off; EXPLAIN (ANALYZE, BUFFERS) SELECT * FROM gridsettle.statement_lines WHERE month = 140207"
    contains "$(sql "SET work_mem = '64kB'; $plan")" "temp read="
    [[ $(sql "SET work_mem = '64MB'; $plan") != *"temp read="* ]]
}
