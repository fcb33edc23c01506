#!/usr/bin/env bats
# What only a real login shows. The rules themselves are tested in tests/sql/access.
load ../helpers
load ../ledger/sessions

setup_file() {
    new_month
    sql "CREATE ROLE login_admin LOGIN IN ROLE gridsettle_admin; CREATE ROLE login_plant LOGIN;
         CREATE ROLE login_factory NOLOGIN; CREATE ROLE login_portal LOGIN NOINHERIT IN ROLE login_plant, login_factory"
    PGUSER=login_admin sql "SELECT gridsettle.grant_party('login_plant', 'plant', 'A'),
                                   gridsettle.grant_party('login_factory', 'customer', 'C1')"
}

teardown_file() {
    drop_database
}

totals="SELECT party, sum(amount) FROM gridsettle_party.statement_lines GROUP BY party"

@test "a party reads its bill with an empty search_path, in a read-only transaction" {
    equal "$(PGUSER=login_plant PGOPTIONS='-c search_path= -c default_transaction_read_only=on' sql "$totals")" "A|-560000"
}

@test "a portal's login reads nothing until it takes a party's role, and then only that party" {
    equal "$(PGUSER=login_portal sql "$totals")" ""
    equal "$(PGUSER=login_portal sql "SET ROLE login_factory; $totals")" "C1|119000"
}

@test "the command names the role that a login lacks" {
    PGUSER=login_portal run -1 gridsettle statement 1402/07
    contains "$output" "statement needs a member of the role gridsettle_reader" "A party asks the operator for grant_party"
    PGUSER=login_portal run -1 gridsettle settle 1402/07
    contains "$output" "settle needs a member of the role gridsettle_settler"
    PGUSER=login_portal run -1 gridsettle load - --as buyers <<<$'buyer\nB9'
    contains "$output" "load needs a member of the role gridsettle_loader"
}

@test "a plan shows no count of other parties' rows" {
    plan=$(PGUSER=login_plant sql "EXPLAIN ANALYZE SELECT * FROM gridsettle_party.fuel_use WHERE plant = 'B'")
    contains "$plan" "Rows Removed by Filter: 1"
}

@test "debugging output shows none of the engine's queries" {
    PGUSER=login_plant run -0 sql "SET client_min_messages = log; SET debug_print_plan = on;
        SELECT count(*) FROM gridsettle_party.fuel_bills, gridsettle_party.what_if(140207, '{}')"
    contains "$output" "LOG:  plan:"
    heating_values=$(sql "SELECT 'gridsettle.heating_values'::regclass::oid")
    [[ $output != *":relid $heating_values "* ]]
}

@test "grants survive a dump, and init" {
    pg_dump --format=custom --file="$BATS_TEST_TMPDIR/dump"
    createdb restored_grants
    pg_restore --exit-on-error --dbname=restored_grants "$BATS_TEST_TMPDIR/dump"
    gridsettle init -d restored_grants
    equal "$(PGUSER=login_plant PGDATABASE=restored_grants sql "$totals")" "A|-560000"
    dropdb restored_grants
}

@test "a reader can take a dump" {
    sql "CREATE ROLE login_reader LOGIN IN ROLE gridsettle_reader"
    PGUSER=login_reader run -0 pg_dump
    contains "$output" "COPY gridsettle.fuel_use" "setval('gridsettle_history.changes_change_seq'"
    # A dump that names these could be restored only by versions that still have them.
    [[ $output != *"ON FUNCTION gridsettle_internal."* ]]
}

@test "the roles can work where default privileges keep functions from PUBLIC" {
    new_database template0
    sql "ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC"
    gridsettle init
    psql -Xq -v ON_ERROR_STOP=1 -c "SET ROLE gridsettle_loader" -f "$ROOT/tests/sql/ledger/month.psql"
    equal "$(sql "SET ROLE gridsettle_settler; SELECT gridsettle.settle(140207)")" 1
    PGUSER=login_admin sql "SELECT gridsettle.grant_party('login_plant', 'plant', 'A')"
    equal "$(PGUSER=login_plant sql "$totals")" "A|-560000"
    PGUSER=login_plant run -1 sql "SELECT gridsettle.settle(140207)"
    contains "$output" "permission denied for function settle"

    sql "CREATE FUNCTION public.later() RETURNS integer RETURN 1"
    equal "$(sql "SELECT has_function_privilege('login_plant', 'public.later()', 'EXECUTE')")" f
    drop_database
}

@test "a party's materialized view holds only its own rows after a restore" {
    new_month
    sql "SELECT gridsettle.settle(140207), gridsettle.grant_party('login_plant', 'plant', 'A'),
                gridsettle.grant_party('login_factory', 'customer', 'C1');
         CREATE SCHEMA kept AUTHORIZATION login_plant"
    PGUSER=login_plant sql "CREATE MATERIALIZED VIEW kept.lines AS TABLE gridsettle_party.issued_lines"
    pg_dump --format=custom --file="$BATS_TEST_TMPDIR/dump"
    drop_database

    new_database template0
    pg_restore --exit-on-error --dbname="$PGDATABASE" "$BATS_TEST_TMPDIR/dump"
    equal "$(PGUSER=login_plant sql "SELECT party, sum(amount) FROM kept.lines GROUP BY party")" "A|-560000"
    drop_database
}
