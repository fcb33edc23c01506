#!/usr/bin/env bats
# A streaming replica, and a user's table sharded over postgres_fdw.
load helpers

teardown() {
    remove_cluster second
}

setup() {
    primary=$PGHOST
    new_database
    database=$PGDATABASE
    own_cluster second
    second=$PGHOST
    export PGHOST=$primary PGDATABASE=$database
}

start_replica() {
    local data=$second/../data
    "$ROOT/tools/cluster" stop "second-$BATS_ROOT_PID"
    find "$data" -mindepth 1 -delete
    pg_basebackup --pgdata="$data" --write-recovery-conf --checkpoint=fast --no-sync
    chown -R --reference="$data" "$data"
    start_cluster second
}

on_replica() {
    PGHOST=$second eventually "pg_last_wal_replay_lsn() >= '$(sql 'SELECT pg_current_wal_lsn()')'"
    PGHOST=$second "$@"
}

@test "every view answers on a streaming replica as on the primary, and follows a correction" {
    cd "$BATS_TEST_TMPDIR"
    start_replica
    gridsettle sample month
    gridsettle load month
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 250000 WHERE plant = 'P003'"
    equal "$(on_replica sql "SELECT pg_is_in_recovery()")" t

    for view in $(sql "SELECT viewname FROM pg_views WHERE schemaname = 'gridsettle'"); do
        question="SELECT '$view', count(*), sum(hashtextextended(r::text, 0)) FROM gridsettle.$view AS r"
        equal "$(PGHOST=$second sql "$question")" "$(sql "$question")"
    done
    # 250,000 m3 x (250 - 50)
    equal "$(on_replica sql "SELECT difference FROM gridsettle.pending_adjustments
                             WHERE (party, item) = ('P003', 'fuel_compensation')")" -50000000
    on_replica gridsettle verify 1
    on_replica gridsettle explain 1402/07 P003 fuel_compensation
    on_replica gridsettle statement 1402/07 --format html
    on_replica sql "SELECT count(*) FROM gridsettle.what_if(140207, '{\"fuel_use\": [{\"plant\": \"P003\", \"month\": 140207, \"gas_m3\": 1}]}')"
    run -1 on_replica gridsettle settle 1402/07
    contains "$output" "read-only transaction"
}

@test "the aggregates run on the shards" {
    for year in 1401 1402; do
        PGHOST=$second createdb --maintenance-db=postgres "shard_$year"
        PGHOST=$second PGDATABASE=shard_$year sql "CREATE EXTENSION gridsettle;
            CREATE TABLE burns (year integer, unit text, gas numeric, kcal numeric, energy numeric)"
    done
    sql "CREATE EXTENSION postgres_fdw;
         CREATE TABLE burns (year integer, unit text, gas numeric, kcal numeric, energy numeric) PARTITION BY LIST (year)"
    for year in 1401 1402; do
        sql "CREATE SERVER shard_$year FOREIGN DATA WRAPPER postgres_fdw
                 OPTIONS (host '$second', port '$PGPORT', dbname 'shard_$year', extensions 'gridsettle');
             CREATE USER MAPPING FOR CURRENT_USER SERVER shard_$year OPTIONS (user '$PGUSER');
             CREATE FOREIGN TABLE burns_$year PARTITION OF burns FOR VALUES IN ($year)
                 SERVER shard_$year OPTIONS (table_name 'burns')"
    done
    # A hundred times over. 1401: 3.6e9 kcal of energy from 9e9 of gas. 1402: 7.2e9 from 7.2e9 + 7.2e9.
    sql "INSERT INTO burns SELECT year, unit || copy, gas, kcal, 4186.8
         FROM (VALUES (1401, 'A', 1000000, 9000), (1402, 'A', 750000, 9600), (1402, 'B', 1250000, 5760))
             AS one (year, unit, gas, kcal), generate_series(1, 100) AS copy;
         ANALYZE burns, burns_1401, burns_1402"

    export PGOPTIONS="-c enable_partitionwise_aggregate=on"
    question="SELECT year, gridsettle.fhv_gas_n(gas, kcal), gridsettle.eta_ave(energy, gas * kcal),
                     gridsettle.support_run(gridsettle.support_allocation(500000, unit, energy, NULL, NULL))
              FROM burns GROUP BY year ORDER BY year"
    run -0 sql "EXPLAIN (VERBOSE) $question"
    equal "$(grep -c 'Remote SQL: .*fhv_gas_n(.*eta_ave(.*support_allocation(.*GROUP BY' <<<"$output")" 2
    equal "$(sql "$question" | xargs)" "1401|9000|0.4|81320 1402|7200|0.5|0"
}
