#!/usr/bin/env bats
# A fleet of 50 units or more is computed on a second core.
load helpers

setup_file() {
    new_database
    gridsettle sample "$BATS_FILE_TMPDIR/month" --plants 30 >/dev/null 2>&1
    rm "$BATS_FILE_TMPDIR"/month/border_hours.csv
    sed -i '20000,$d' "$BATS_FILE_TMPDIR/month/offers.csv"
    gridsettle load "$BATS_FILE_TMPDIR/month" >/dev/null
}

teardown_file() {
    drop_database
}

@test "two cores give the lines and findings of one" {
    equal "$(sql 'SELECT count(*) >= 50 FROM gridsettle.units')" t
    local question="BEGIN; DELETE FROM gridsettle.plant_hours WHERE hour = 7 AND plant = 'P002';
                    TABLE gridsettle.statement_lines; TABLE gridsettle.findings; ROLLBACK"
    run -0 sql "$question"
    contains "$output" support_cost missing_loss
    equal "$output" "$(PGOPTIONS='-c gridsettle.second_thread=off' sql "$question")"
}

@test "and the same allocations" {
    local question="SELECT * FROM gridsettle.unit_commitments WHERE date <= '2023-09-25' ORDER BY date, hour, plant, unit"
    equal "$(sql "SELECT sum(offer_cost) > 0 FROM ($question) AS allocations")" t
    diff <(sql "$question") <(PGOPTIONS='-c gridsettle.second_thread=off' sql "$question")
}

# threads_announced SETTINGS
threads_announced() {
    sql "$1; SET client_min_messages = debug1;
         SELECT FROM gridsettle.unit_commitments WHERE date = '2023-09-23'" 2>&1 | grep -c 'on a second thread'
}

@test "gridsettle.second_thread decides, and by default follows the parallel queries" {
    local no_workers="SET max_parallel_workers_per_gather = 0"
    equal "$(threads_announced "RESET ALL")" 1
    equal "$(threads_announced "$no_workers")" 0
    equal "$(threads_announced "SET gridsettle.second_thread = off")" 0
    equal "$(threads_announced "$no_workers; SET gridsettle.second_thread = on")" 1
}

@test "an error on the second core is a SQL error, and the connection goes on" {
    # Without its triggers, the write is neither refused nor noticed by the kept results.
    run psql -XAtq -c 'SET gridsettle.kept_results = off' \
        -c BEGIN -c 'ALTER TABLE gridsettle.plant_hours DISABLE TRIGGER USER' \
        -c 'UPDATE gridsettle.plant_hours SET loss_pct = 100' -c 'TABLE gridsettle.support_bills' \
        -c ROLLBACK -c "SELECT 'still here', count(*) > 0 FROM gridsettle.support_bills"
    contains "$output" 'ERROR:  division by zero' 'still here|t'
}

@test "pgmp, which replaces GMP's allocator, and gridsettle leave each other alone" {
    sql "CREATE EXTENSION pgmp"
    # The first of these has numbers that are too long for 128 bits.
    local ours="SELECT gridsettle.cash_cost(1e30, 1e30) = 1e60; SET gridsettle.kept_results = off;
                SELECT count(amount), sum(amount) FROM gridsettle.statement_lines WHERE month = 140207;"
    local theirs="SELECT 10::mpz ^ 60 = 1e60::mpz;" alone
    alone=$(sql "$ours")
    equal "$(sql "$ours $theirs $ours $theirs")" "$(printf '%s\nt\n' "$alone" "$alone")"
    # A crash would depend on timing, so this proves it: the library neither takes GMP's symbols nor gives any.
    local library
    library=$(sql "LOAD 'gridsettle'; SELECT substring(pg_read_file('/proc/self/maps'), '/\S*/gridsettle\.so')")
    run -0 nm --dynamic "$library"
    contains "$output" gridsettle_statement_lines
    [[ $output != *__gmp* ]]
}
