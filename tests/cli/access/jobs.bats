#!/usr/bin/env bats
# The issuing job under real schedulers. Its decisions are tested in tests/sql/jobs.
load ../helpers
load ../ledger/sessions

# pg_cron has to be loaded when the server starts, so these tests have a cluster of their own.
setup_file() {
    export SERVER_OPTIONS+=" -c shared_preload_libraries=pg_cron -c cron.use_background_workers=on"
    own_cluster cron
    gridsettle init
    psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/ledger/month.psql"
    sql "CREATE EXTENSION pg_cron; GRANT USAGE ON SCHEMA cron TO gridsettle_settler;
         CREATE ROLE scheduler LOGIN IN ROLE gridsettle_settler; CREATE ROLE etl LOGIN IN ROLE gridsettle_loader"
}

teardown_file() {
    remove_cluster cron
}

@test "a listener hears of each run once" {
    new_month
    sql "SELECT gridsettle.mark_ready(140207, 'fuel')"
    run -0 psql -XAtq -U scheduler -c "LISTEN gridsettle" -c "CALL gridsettle.issue_ready()" -c "CALL gridsettle.issue_ready()"
    equal "${#lines[@]}" 2
    contains "${lines[0]}" '{"run": 1, "bill": "fuel", "month": 140207, "outcome": "issued"}'
    contains "${lines[1]}" '{"run": null, "bill": "customer", "month": 140207, "outcome": "waiting"}'
}

@test "a failure reaches the scheduler, after the other months are issued" {
    new_month
    sql "ALTER TABLE gridsettle.plant_hours DISABLE TRIGGER USER;
         INSERT INTO gridsettle.plant_hours (plant, date, hour) VALUES ('unknown', '2023-06-01', 1);
         SELECT gridsettle.mark_ready(140203), gridsettle.mark_ready(140207)"
    PGUSER=scheduler run -1 sql "CALL gridsettle.issue_ready()"
    contains "$output" "issuing failed for 1402/03 fuel"
    equal "$(sql "SELECT count(*) FROM gridsettle.issued_lines")" 38
    PGUSER=etl run -1 gridsettle health --format csv
    contains "$output" "job_failed,1402/03,fuel," "status_unknown,,," "plant unknown"
}

# psycopg2 sends BEGIN before its first statement.
@test "a plain call works inside a transaction, and a failure there is an error with its reason" {
    new_month
    sql "SELECT gridsettle.mark_ready(140207, 'fuel')"
    psql -Xq -v ON_ERROR_STOP=1 -U scheduler -c BEGIN -c "CALL gridsettle.issue_ready()" -c COMMIT
    equal "$(sql "SELECT bill FROM gridsettle.runs")" fuel

    sql "SELECT gridsettle.mark_ready(140207); ALTER TABLE gridsettle_history.runs ADD CONSTRAINT no_more CHECK (run = 1)"
    run -1 psql -Xq -U scheduler -c BEGIN -c "CALL gridsettle.issue_ready()"
    contains "$output" "issuing failed for 1402/07 customer" no_more autocommit
}

@test "health ends with 1 while it has a row, in each format" {
    new_month
    sql "INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('warn_overdue_days', '2023-10-23', 100000);
         SELECT gridsettle.settle(140207, 'fuel')"
    run -1 gridsettle health
    contains "$output" bill_overdue 1402/07 customer "1402/09/01 00:00" "still not issued"
    run -1 gridsettle health --lang fa
    contains "$output" "مشکل" "هنوز صادر نشده"
    run -1 gridsettle health --format json
    contains "$output" '"problem": "bill_overdue"' '"detail": null'

    sql "SELECT gridsettle.settle(140207)"
    run -0 gridsettle health
    equal "$output" "Nothing needs a person."
    equal "$(gridsettle health --format csv 2>/dev/null)" problem,month,bill,since,message,detail
    equal "$(gridsettle health --format json 2>/dev/null)" "[]"
}

@test "the job waits for a load under way, and decides again on what that brought" {
    new_month
    sql "SELECT gridsettle.mark_ready(140207, 'customer')"
    hold "DELETE FROM gridsettle.tariffs"
    queue "CALL gridsettle.issue_ready()"
    release
    contains "$(sql "SELECT outcome, detail FROM gridsettle.job_log WHERE bill = 'customer'")" "waiting|blockers"
}

@test "pg_cron issues a marked month as the role that scheduled it" {
    PGUSER=etl sql "SELECT gridsettle.mark_ready(140207)"
    # Any other schedule would have the test wait for the next minute.
    PGUSER=scheduler sql "SELECT gridsettle.schedule_issuing('0 0 29 2 *', true), gridsettle.schedule_issuing('@reboot')"
    start_cluster cron
    equal "$(sql "SELECT username, command FROM cron.job")" "scheduler|CALL gridsettle.issue_ready(adjustments => false)"
    for _ in {1..600}; do
        ended=$(sql "SELECT status, return_message FROM cron.job_run_details WHERE end_time IS NOT NULL LIMIT 1")
        [[ -z $ended ]] || break
        sleep 0.25
    done
    contains "$ended" succeeded
    equal "$(sql "SELECT bill, issued_by FROM gridsettle.runs ORDER BY run" | xargs)" "fuel|scheduler customer|scheduler"
    equal "$(PGUSER=scheduler sql "SELECT gridsettle.unschedule_issuing(), gridsettle.unschedule_issuing()")" "t|f"
}
