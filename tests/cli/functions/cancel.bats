#!/usr/bin/env bats
# Offers that would keep the solver busy for ages: it must stop when it is told to.
load ../helpers

setup_file() {
    new_database
    # Every unit costs the same per MW when full and more when part loaded, and no set of them adds up to the
    # commitment, so the bounds rule out almost nothing.
    sql "CREATE FUNCTION hard_case(units integer, steps integer) RETURNS numeric
         RETURN (SELECT gridsettle.support_run(gridsettle.support_allocation(
                            units * 75 + 0.5, unit::text, size, upto_mw, price))
                 FROM generate_series(1, units) AS unit, LATERAL (SELECT 100 + unit * 97 % 101 + unit / 1e6) AS s (size),
                      LATERAL (SELECT array_agg(size * step / steps), array_agg(900000.0 - 1000 * step)
                               FROM generate_series(1, steps) AS step) AS offer (upto_mw, price))"
}

teardown_file() {
    drop_database
}

still_works="SELECT (unnest(gridsettle.support_allocation(15, 'A', 20, '{10,20}', '{10,1}'))).offer_cost"

@test "a hard case answers to statement_timeout, at the limits too, and the connection goes on" {
    for size in "40, 20" "100, 20" "500, 100"; do
        run timeout 60 psql -XAtq -c "SET statement_timeout = '1s'" -c "SELECT hard_case($size)" \
            -c "RESET statement_timeout" -c "$still_works"
        contains "$output" "canceling statement due to statement timeout"
        equal "${lines[-1]}" 105
    done
}

@test "a hard case answers to a cancel" {
    PGAPPNAME=hard timeout 60 psql -XAtq -c "SELECT hard_case(40, 20)" -c "$still_works" >"$BATS_TEST_TMPDIR/out" 2>&1 &
    local client=$!
    while kill -0 "$client" && [[ -z $(sql "SELECT pg_cancel_backend(pid) FROM pg_stat_activity
        WHERE application_name = 'hard' AND state = 'active' AND now() - query_start > '0.3 s'") ]]; do
        sleep 0.1
    done
    wait "$client"
    contains "$(<"$BATS_TEST_TMPDIR/out")" "canceling statement due to user request" 105
}
