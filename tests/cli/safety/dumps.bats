#!/usr/bin/env bats
# Each kind of dump, restored in a cluster that has never seen gridsettle.
load ../helpers
load books

# All that a restore must bring back besides rows.
definitions() {
    sql "SELECT schemaname, sequencename, last_value FROM pg_sequences ORDER BY 1, 2"
    sql "SELECT indexdef FROM pg_indexes WHERE schemaname LIKE 'gridsettle%' ORDER BY 1"
    sql "SELECT translate(pg_get_triggerdef(oid), '()', ''), tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1"
    sql "SELECT name, grantee::regrole::text, privilege_type
         FROM (SELECT oid::regclass::text, coalesce(relacl, acldefault('r', relowner)), relnamespace FROM pg_class
               UNION ALL SELECT oid::regprocedure::text, coalesce(proacl, acldefault('f', proowner)), pronamespace FROM pg_proc
                         WHERE coalesce(obj_description(oid, 'pg_proc'), '') NOT LIKE 'A stand-in%'
               UNION ALL SELECT nspname, nspacl, oid FROM pg_namespace) AS objects (name, acl, schema), aclexplode(acl)
         WHERE schema::regnamespace::text LIKE 'gridsettle%' ORDER BY 1, 2, 3"
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    new_database
    keep_books
    table_sums >sums
    definitions >defined
    pg_dump --file=plain
    pg_dump --format=custom --file=custom
    pg_dump --format=directory --jobs=2 --file=directory
    drop_database

    own_cluster restored
    createuser steel_works
}

teardown_file() {
    remove_cluster restored
}

setup() {
    cd "$BATS_FILE_TMPDIR" || return
    export PGDATABASE=restored_$BATS_TEST_NUMBER
    createdb "$PGDATABASE"
}

is_whole() {
    diff sums <(table_sums)
    diff defined <(definitions)
    books_are_in_use
}

@test "a plain dump restores whole" {
    psql -Xq -v ON_ERROR_STOP=1 -f plain >/dev/null
    equal "$(sql "SELECT pg_has_role('gridsettle_admin', 'gridsettle_settler', 'MEMBER')")" t
    is_whole
}

@test "a custom dump restores whole, in one transaction" {
    pg_restore --single-transaction --dbname="$PGDATABASE" custom
    is_whole
}

@test "a parallel dump restores whole, in parallel" {
    pg_restore --exit-on-error --jobs=4 --dbname="$PGDATABASE" directory
    is_whole
}

@test "after a restore without privileges, tables can be made, and init gives the roles theirs and no more" {
    pg_restore --exit-on-error --no-acl --dbname="$PGDATABASE" custom
    sql "CREATE TABLE mine (); DROP TABLE mine"
    gridsettle init
    # A party's grant is a privilege too.
    equal "$(sql "SELECT count(*) FROM gridsettle.party_grants")" 0
    sql "SELECT gridsettle.grant_party('steel_works', 'customer', 'C1', first_month => 140201)"
    diff defined <(definitions)
    books_are_in_use
}

@test "the books have rows in every dataset" {
    run -1 grep -E '^gridsettle(_state)?\.[a-z_]+\|0\|' sums
}
