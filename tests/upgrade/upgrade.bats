#!/usr/bin/env bats
# Books that a release kept, upgraded to today's build. Start it with tests/upgrade/run.
load ../cli/helpers
load ../cli/safety/books

released() {
    "$RELEASE_FOLDER/installed/usr/bin/gridsettle" "$@"
}

make_own_objects() {
    psql -Xq -v ON_ERROR_STOP=1 -f "$BATS_TEST_DIRNAME/own_objects.psql" >/dev/null
}

# Esfand is the month of the border bill. The corrections reach every bill, and withdraw one customer's.
keep_released_books() {
    released init
    released sample sample --month 1402/11 --months 2
    released load sample
    released settle 1402/11
    released settle 1402/12
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 1000 WHERE plant = 'P001';
         UPDATE gridsettle.market_hours SET cpf = cpf + 1;
         UPDATE gridsettle.border_hours SET import_mwh = 7 WHERE hour = 1;
         UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 500 WHERE customer = 'C001';
         DELETE FROM gridsettle.extra_charges WHERE customer = 'C005';
         DELETE FROM gridsettle.meter_readings WHERE customer = 'C005'"
    sql "SELECT gridsettle.settle(month, reason => 'corrected') FROM unnest('{140211,140212}'::integer[]) AS month"
    make_own_objects
}

# Bills that today's defaults change: VAT in 1403, and the averages of one owner's plants in 1402/07.
keep_books_on_old_defaults() {
    released init
    psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/ledger/month.psql"
    sql "UPDATE gridsettle.plants SET owner = 'O1';
         INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         VALUES ('C1', '2024-09-22', '2024-10-22', 1000, 0, 10, 0)"
    sql "SELECT gridsettle.settle(140207), gridsettle.settle(140307), gridsettle.mark_ready(140307)"
}

# What users read, through their own views and as a party.
readings() {
    local view
    for view in my_totals my_units my_bills my_network my_costs my_checks my_plants; do
        sql "TABLE $view" | sort
    done
    sql "SELECT run, bill, party, reference, item, previous_amount, amount FROM gridsettle.adjustments" | sort
    PGUSER=steel_works sql "TABLE my_explanation; TABLE my_lines" | sort
}

# Every definition, owner, privilege and comment; --binary-upgrade makes pg_dump show the extension's members too.
# Each line gets its object's name, so that the order of objects and of grants does not count. Ids and counters are cut.
catalog() {
    pg_dump --schema-only --binary-upgrade | awk '
        /^-- Name: / { object = $0 }
        /^(--.*|\\(un)?restrict .*)?$/ { next }
        /pg_catalog.(setval|binary_upgrade_set_(next|missing|record))/ { next }
        /^SET relfrozenxid|^WHERE oid = .[0-9]|^UPDATE pg_catalog.pg_class$/ { next }
        { print object, (/^(GRANT|REVOKE) / ? $0 : "") "\t" $0 }' | sort --stable --field-separator=$'\t' --key=1,1
    local table
    for table in datasets dataset_columns dataset_rules parameter_definitions; do
        sql "TABLE gridsettle.$table" | sort
    done
    sql "SELECT step, name FROM gridsettle_history.migrations ORDER BY step"
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    INSTALLED_IN=$RELEASE_FOLDER/installed own_cluster upgrade
    createuser steel_works
    createuser analyst
    createdb released
    createdb old_defaults
    PGDATABASE=old_defaults keep_books_on_old_defaults
    export PGDATABASE=released
    keep_released_books
    readings >read_before
    pg_dump --format=custom --file=released.dump

    start_cluster upgrade
    new_database
    sql "INSERT INTO gridsettle.customers (customer, network) VALUES ('C001', 'N')"
    make_own_objects
    catalog >fresh_catalog
}

teardown_file() {
    remove_cluster upgrade
}

setup() {
    cd "$BATS_FILE_TMPDIR" || return
    version=$(gridsettle --version | cut -d' ' -f2)
    new_database released
}

teardown() {
    drop_database
}

# restore DUMP: points PGDATABASE at a new database that holds it.
restore() {
    drop_database
    new_database template0
    pg_restore --exit-on-error --dbname="$PGDATABASE" "$1"
}

is_upgraded_whole() {
    diff fresh_catalog <(catalog)
    diff read_before <(readings)
    every_run_verifies
    equal "$(sql "SELECT count(*) FROM gridsettle.pending_adjustments")" 0
    equal "$(sql "SELECT DISTINCT status FROM gridsettle.month_status WHERE month IN (140211, 140212)")" issued
}

@test "init upgrades $RELEASE in place, and the books go on" {
    gridsettle init
    is_upgraded_whole
    equal "$(sql "SELECT DISTINCT bill FROM gridsettle.adjustments WHERE run > 2 AND difference <> 0 ORDER BY 1" | xargs)" \
        "border customer fuel support"

    sql "SET ROLE gridsettle_loader; UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 1 WHERE plant = 'P001'"
    equal "$(sql "SET ROLE gridsettle_settler; SELECT gridsettle.settle(140212)")" 5
    every_run_verifies
}

@test "a dump of $RELEASE, restored and then upgraded, gives the same" {
    drop_database
    new_database template0
    # Only the refresh of the user's materialized view must wait for init.
    run -1 pg_restore --dbname="$PGDATABASE" released.dump
    contains "$output" "run gridsettle init" "REFRESH MATERIALIZED VIEW public.my_plants" "errors ignored on restore: 1"
    gridsettle init
    sql "REFRESH MATERIALIZED VIEW my_plants"
    is_upgraded_whole
}

@test "runs of $RELEASE keep their defaults, and what today's make pending is left to a person" {
    drop_database
    new_database old_defaults
    run -0 gridsettle init
    contains "$output" 1402/07 1403/07
    every_run_verifies
    equal "$(sql "SELECT value FROM gridsettle.explain(140307, 'C1', 'vat', run => 2) WHERE depth = 0")" 9000
    equal "$(sql "SELECT DISTINCT month, bill FROM gridsettle.pending_from_upgrade() ORDER BY 1" | xargs)" "140207|fuel 140307|customer"

    sql "CALL gridsettle.issue_ready(adjustments => true)"
    equal "$(sql "SELECT item, difference FROM gridsettle.pending_adjustments WHERE month = 140307")" "vat|1000"
    equal "$(sql "SELECT gridsettle.settle(140307)")" 3
    every_run_verifies
}

@test "a backup made after the upgrade keeps users' grants" {
    gridsettle init
    pg_dump --format=custom --file=upgraded.dump
    restore upgraded.dump
    equal "$(sql "SELECT has_function_privilege('analyst', 'gridsettle.settle'::regproc, 'EXECUTE')")" t
}

@test "until the upgrade, the command and the library say why they do nothing" {
    run -1 gridsettle settle 1402/12
    contains "$output" "the database has gridsettle $RELEASE and this command is $version" "gridsettle init"
    run ! sql "TABLE my_bills"
    contains "$output" "the database has gridsettle $RELEASE and this session's library is $version" "gridsettle init"
    run ! sql "SELECT gridsettle.settle(140212)"
    equal "$(sql "SELECT count(*) FROM gridsettle.runs")" 4
}

@test "after ALTER EXTENSION alone, nothing is issued until init has run" {
    sql "ALTER EXTENSION gridsettle UPDATE"
    run ! sql "SELECT gridsettle.settle(140212)"
    contains "$output" "the tables are those of gridsettle $RELEASE and the extension is $version; run gridsettle init"
    run -1 gridsettle runs
    contains "$output" "the tables are those of gridsettle $RELEASE"
    gridsettle init
    diff fresh_catalog <(catalog)
}

@test "a user's view on an internal function stops the upgrade at its end, and nothing has changed" {
    sql "CREATE VIEW prying AS SELECT gridsettle_internal.extension_version()"
    (table_sums && catalog) >before
    run -1 gridsettle init
    contains "$output" "view public.prying depends on function gridsettle_internal.extension_version()" "Drop those objects"
    diff before <(table_sums && catalog)
}
