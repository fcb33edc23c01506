#!/usr/bin/env bats
# Loaders, an ETL job, settlers and readers, all at once.
load ../helpers
load books

rounds=8

load_gas() {
    write "$1/fuel_use.csv" plant,month,gas_m3 "$1,1402/07,$((1000 + $2))"
    write "$1/buyer_hours.csv" buyer,date,hour,consumption_mwh "D,1402/07/01,1,$2"
    gridsettle load "$1"
}

edit_reading() {
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 1 WHERE customer = '$1'"
}

issue() {
    gridsettle settle 1402/07 --bill "$1"
}

# In any one snapshot, live or issued, the buyer pays what the plants are paid.
read_lines() {
    equal "$(sql "SELECT coalesce(sum(amount), 0) FROM gridsettle.$1 WHERE month = 140207 AND item = 'fuel_compensation'")" 0
}

keep_doing() {
    for ((round = 1; round <= rounds; round++)); do
        "$@" "$round" >/dev/null
    done
}

@test "they all succeed, and end with a ledger that verifies" {
    cd "$BATS_TEST_TMPDIR"
    new_database
    psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/ledger/month.psql"

    local workers=()
    for worker in "load_gas A" "load_gas B" "edit_reading C1" "issue fuel" "issue fuel" "issue customer" \
        "read_lines statement_lines" "read_lines issued_lines"; do
        # shellcheck disable=SC2086 # a function and its argument
        keep_doing $worker 3>&- &
        workers+=($!)
    done
    for worker in "${workers[@]}"; do
        wait "$worker"
    done

    gridsettle settle 1402/07
    every_run_verifies
    equal "$(sql "SELECT count(*) > 2, count(*) = max(run) FROM gridsettle.runs")" "t|t"
    equal "$(sql "SELECT count(*) FROM gridsettle.pending_adjustments")" 0
    # Each plant ends at 1,008 m3, at 50 Rials, and C1 at 1,008 kWh, at 100.
    equal "$(sql "SELECT party, sum(difference) FROM gridsettle.adjustments
                  WHERE item IN ('fuel_compensation', 'tariff_energy') GROUP BY 1 ORDER BY 1" | xargs)" \
        "A|-50400 B|-50400 C1|100800 C2|100000 D|100800"
    drop_database
}
