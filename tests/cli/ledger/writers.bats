#!/usr/bin/env bats
# Writers of inputs that meet each other.
load ../helpers
load sessions

setup() {
    new_month
    sql "INSERT INTO gridsettle.plants (plant, kind) VALUES ('X', 'thermal')"
    use_plant="INSERT INTO gridsettle.plant_hours (plant, date, hour) VALUES ('X', '2023-09-23', 1)"
    delete_plant="DELETE FROM gridsettle.plants WHERE plant = 'X'"
}

teardown() {
    drop_database
}

reading() {
    echo "INSERT INTO gridsettle.meter_readings VALUES ('C1', '$1', '$2', 1, 1, NULL, NULL, 1)"
}

@test "a plant cannot be deleted from under rows that are being loaded" {
    hold "$use_plant"
    queue "$delete_plant"
    release
    contains "$(printed queued)" "plants (plant X) is still used by plant_hours"
}

@test "rows cannot be loaded for a plant that is being deleted" {
    hold "$delete_plant"
    queue "$use_plant"
    release
    contains "$(printed queued)" 'plant is "X", expected a plant in plants'
}

@test "two transactions cannot each add half of an overlap" {
    hold "$(reading 2023-10-23 2023-11-23)"
    queue "$(reading 2023-11-01 2023-12-01)"
    release
    contains "$(printed queued)" "does not overlap the one from 1402/08/01 to 1402/09/02"
}

@test "an old snapshot does not hide the rows that use a plant" {
    hold "SELECT FROM gridsettle.plants" "REPEATABLE READ"
    sql "$use_plant"
    release "$delete_plant"
    contains "$(printed held)" 40001
}

@test "an old snapshot does not hide an overlap" {
    hold "SELECT FROM gridsettle.plants" "REPEATABLE READ"
    sql "$(reading 2023-10-23 2023-11-23)"
    release "$(reading 2023-11-01 2023-12-01)"
    contains "$(printed held)" 40001
}

@test "a serializable job that meets nobody writes as any other" {
    sql "BEGIN; $use_plant; ROLLBACK"
    sql "BEGIN ISOLATION LEVEL SERIALIZABLE; $delete_plant; $(reading 2023-10-23 2023-11-23);
         TRUNCATE gridsettle.tariffs; COMMIT"
    equal "$(sql "SELECT added, removed FROM gridsettle.loads ORDER BY load DESC LIMIT 1")" "1|2"
}

@test "COPY meets the checks, and a refusal loads nothing" {
    run ! psql -Xc "COPY gridsettle.market_hours (date, hour, cpf) FROM STDIN CSV" <<<$'2023-09-23,1,1\n2023-09-23,26,1'
    contains "$output" 'market_hours (date 1402/07/01, hour 26): hour is "26"'
    equal "$(sql "SELECT count(*) FROM gridsettle.market_hours")" 0
}
