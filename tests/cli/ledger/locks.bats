#!/usr/bin/env bats
# Who can hold up whom, and for how long.
load ../helpers
load sessions

setup_file() {
    export SERVER_OPTIONS+=" -c max_prepared_transactions=1"
    own_cluster locks
    sql "CREATE ROLE stranger LOGIN"
}

teardown_file() {
    remove_cluster locks
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    new_month
    settle="SELECT gridsettle.settle(140207)"
    correct="UPDATE gridsettle.fuel_use SET gas_m3 = 1500 WHERE plant = 'A'"
    rename="UPDATE gridsettle.customers SET name = name || '.'"
    write fuel_use.csv plant,month,gas_m3 B,1402/07,3100
}

teardown() {
    drop_database
}

@test "a login without rights stops no load, run, undo or job" {
    # PREPARE takes a writer's lock on a table before anyone's rights are checked.
    PGUSER=stranger hold "SELECT pg_advisory_lock(x'6772696400000000'::bigint + key) FROM generate_series(1, 3) AS key;
        PREPARE locks AS DELETE FROM gridsettle_state.locks; PREPARE log AS DELETE FROM gridsettle_state.job_log;
        PREPARE fuel AS DELETE FROM gridsettle.fuel_use"
    export PGOPTIONS="-c lock_timeout=20s"
    gridsettle load fuel_use.csv
    gridsettle settle 1402/07 --bill fuel
    gridsettle undo "$(sql "SELECT max(load) FROM gridsettle.loads")"
    sql "SELECT gridsettle.mark_ready(140207, 'customer')"
    sql "CALL gridsettle.issue_ready()"
    equal "$(sql "SELECT count(*) FROM gridsettle.runs")" 2
    release
}

@test "an advisory lock does not stop init" {
    PGUSER=stranger hold "SELECT pg_advisory_lock(x'6772696400000001'::bigint)"
    PGOPTIONS="-c lock_timeout=20s" gridsettle init
    release
}

@test "a reader can take none of the locks" {
    for attempt in "SELECT FROM gridsettle_state.locks FOR KEY SHARE" "SELECT gridsettle_internal.lock_inputs()" \
        "SELECT gridsettle_internal.lock_dataset('plants')" "SELECT gridsettle_internal.draw_change(1)" \
        "SELECT gridsettle_internal.lock_row('inputs', false)" "LOCK gridsettle_state.locks IN SHARE MODE" \
        "LOCK gridsettle_state.job_log IN SHARE UPDATE EXCLUSIVE MODE" "LOCK pg_extension IN SHARE UPDATE EXCLUSIVE MODE"; do
        run ! sql "SET ROLE gridsettle_reader; $attempt"
        contains "$output" "permission denied"
    done
}

@test "init waits for the writers" {
    hold "SET ROLE gridsettle_loader; $correct"
    queue "CALL gridsettle.install()"
    release
    equal "$(printed held)$(printed queued)" ""
    gridsettle settle 1402/07
    # 1,500 m3 at 50 Rials.
    equal "$(sql "SELECT amount FROM gridsettle.issued_lines WHERE (party, item) = ('A', 'fuel_compensation')")" -75000
}

@test "a run gets its turn among writers that are never all idle" {
    for customer in C1 C2; do
        sql "DO \$\$ BEGIN WHILE NOT EXISTS (SELECT FROM gridsettle.runs) LOOP
                 $rename WHERE customer = '$customer'; PERFORM pg_sleep(0.05); COMMIT;
             END LOOP; END \$\$" 3>&- &
        writers+=($!)
    done
    eventually "count(*) = 2 FROM gridsettle.customers WHERE name LIKE '%.'"
    gridsettle settle 1402/07
    wait "${writers[@]}"
    gridsettle verify 1
}

@test "writers pass a run that waits, and the run includes what they wrote" {
    hold "$correct"
    queue "$settle"
    await queued "wait_event_type = 'Lock'"
    sql "SET lock_timeout = '20s'; UPDATE gridsettle.meter_readings SET mid_kwh = 2000 WHERE customer = 'C1'"
    release
    # 2,000 kWh at 100 Rials.
    equal "$(sql "SELECT amount FROM gridsettle.issued_lines WHERE (party, item) = ('C1', 'tariff_energy')")" 200000
}

@test "the loader waits for a writer of its dataset, and for no other" {
    hold "$rename"
    PGOPTIONS="-c lock_timeout=20s" gridsettle load fuel_use.csv
    write customers.csv customer,name C1,Iron
    PGOPTIONS="-c lock_timeout=100ms" run -1 gridsettle load customers.csv
    contains "$output" "the inputs are in use by process"
    release
}

@test "the command says whom it waits for, and gives up" {
    hold "$correct"
    holder="process $(sql "SELECT pid FROM pg_stat_activity WHERE application_name = 'held'") (role postgres, held)"
    run -1 gridsettle settle 1402/07 --wait 2
    equal "${lines[0]}" "Waiting for up to 2 seconds: the inputs are in use by $holder."
    contains "${lines[1]}" "1402/07 is not issued: after 2 seconds, the inputs are in use by $holder"
    run -1 gridsettle settle 1402/07 --wait 0
    release
    run -2 gridsettle settle 1402/07 --wait 86401
    equal "$(sql "SELECT count(*) FROM gridsettle.runs")" 0
}

@test "a dry run waits for nobody, writes nothing, and shows what a run then issues" {
    hold "$correct; $settle"
    PGOPTIONS="-c lock_timeout=20s -c default_transaction_read_only=on" \
        gridsettle settle 1402/07 --dry-run --format csv >proposed
    release ROLLBACK
    gridsettle settle 1402/07 --format csv | diff proposed -
}

@test "the job gives up on a forgotten prepared transaction, and names it" {
    sql "SELECT gridsettle.mark_ready(140207, 'fuel')"
    sql "BEGIN; $correct; PREPARE TRANSACTION 'forgotten'"
    PGOPTIONS="-c lock_timeout=200ms" run -1 sql "CALL gridsettle.issue_ready()"
    sql "COMMIT PREPARED 'forgotten'"
    equal "$(sql "SELECT outcome, detail FROM gridsettle.job_log WHERE bill = 'fuel'")" \
        "failed|the inputs are in use by the prepared transaction 'forgotten' (role postgres) [55P03]"
}

@test "the job waits for a minute unless told otherwise, and leaves lock_timeout as it was" {
    sql "SELECT gridsettle.mark_ready(140207, 'fuel');
         CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql
             AS 'BEGIN RAISE WARNING ''limit %'', current_setting(''lock_timeout''); RETURN NULL; END';
         CREATE TRIGGER tell AFTER INSERT ON gridsettle_history.runs EXECUTE FUNCTION tell()"
    run -0 sql "CALL gridsettle.issue_ready(commit_each => false); SHOW lock_timeout"
    equal "$output" $'WARNING:  limit 1min\n0'
}

@test "the job issues whatever the default isolation is" {
    sql "SELECT gridsettle.mark_ready(140207)"
    PGOPTIONS="-c default_transaction_isolation=serializable" sql "CALL gridsettle.issue_ready()"
    equal "$(sql "SELECT bill FROM gridsettle.runs ORDER BY run" | xargs)" "fuel customer"
}

@test "two jobs at once issue each bill once" {
    sql "SELECT gridsettle.mark_ready(140207)"
    hold "CALL gridsettle.issue_ready(commit_each => false)"
    queue "CALL gridsettle.issue_ready()"
    release
    equal "$(sql "SELECT bill, outcome FROM gridsettle.job_log ORDER BY entry" | xargs)" "fuel|issued customer|issued"
}

@test "two transactions that each write and then settle do not wait for ever" {
    hold "$correct"
    queue "$rename; $settle"
    release "$settle"
    contains "$(printed held)$(printed queued)" "deadlock detected"
    equal "$(sql "SELECT count(*) FROM gridsettle.runs")" 1
}

@test "nor do a run and a writer that waits for the run's own transaction" {
    hold "$rename"
    queue "$correct; $settle"
    release "$correct"
    contains "$(printed held)$(printed queued)" "deadlock detected"
}
