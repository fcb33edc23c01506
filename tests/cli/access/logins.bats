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
    PGUSER=login_plant run -1 gridsettle statement 1402/07
    contains "$output" "statement needs a member of the role gridsettle_reader"
    PGUSER=login_plant run -1 gridsettle settle 1402/07
    contains "$output" "settle needs a member of the role gridsettle_settler"
    PGUSER=login_plant run -1 gridsettle load - --as buyers <<<$'buyer\nB9'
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
