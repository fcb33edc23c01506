#!/usr/bin/env bats
load helpers

@test "after a load, the planner expects about as many rows as a month has" {
    new_database
    gridsettle sample "$BATS_TEST_TMPDIR/month" --plants 20 --customers 40 >/dev/null
    gridsettle load "$BATS_TEST_TMPDIR/month" >/dev/null
    for view in fuel_bills unit_efficiencies buyer_fuel_shares support_bills support_hours unit_commitments \
        buyer_positions statement_lines market_prices; do
        read -r expected found < <(sql "EXPLAIN (ANALYZE) SELECT * FROM gridsettle.$view WHERE month = 140207" |
            head -1 | grep -oE 'rows=[0-9]+' | tr -d 'rows=' | xargs)
        echo "$view: expected $expected, found $found"
        ((expected < 3 * found && found < 3 * expected))
    done
    drop_database
}
