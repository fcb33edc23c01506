#!/usr/bin/env bats
# The command, its backend or the whole server is killed during a load or a run. SEED chooses other moments.
load ../helpers
load books
load work

setup_file() {
    own_cluster kills
    prepare_work "$BATS_TEST_DIRNAME/moments.psql"
    for work in load settle; do
        begin_afresh "$work" 0
        gridsettle "$work" "$(argument_of "$work")" >/dev/null 2>&1
        sql "SELECT last_value FROM moments" >"moments_of_$work"
        drop_database
    done
}

teardown_file() {
    remove_cluster kills
}

# begin_afresh WORK MOMENT
begin_afresh() {
    new_database "before_$1"
    sql "SELECT setval('moments', 1, false), setval('stop_at', $2)" >/dev/null
}

kill_command() {
    kill -KILL "$client"
    sql "SELECT setval('stop_at', 0)"
}

kill_backend() {
    kill -KILL "$backend"
}

kill_server() {
    local postmaster processes
    postmaster=$(head -1 "$(sql 'SHOW data_directory')/postmaster.pid")
    kill -STOP "$postmaster"
    mapfile -t processes < <(pgrep --parent "$postmaster")
    kill -KILL "$postmaster" "${processes[@]}"
    for process in "$postmaster" "${processes[@]}"; do
        tail --pid="$process" --sleep-interval=0.05 --follow /dev/null
    done
    start_cluster kills
}

# survives WORK VICTIM STATUS: at some seeded moments, and at the commit.
survives() {
    local work=$1 last moment status
    last=$(<"$BATS_FILE_TMPDIR/moments_of_$work")
    RANDOM=$((${SEED:-1} * 100 + BATS_TEST_NUMBER))
    for moment in $((RANDOM % (last - 1) + 1)) $((RANDOM % (last - 1) + 1)) "$last"; do
        echo "at moment $moment of $last"
        begin_afresh "$work" "$moment"
        gridsettle "$work" "$(argument_of "$work")" 3>&- &
        client=$!
        eventually "count(*) = 1 FROM pg_stat_activity WHERE application_name = 'gridsettle' AND wait_event = 'PgSleep'"
        backend=$(sql "SELECT pid FROM pg_stat_activity WHERE application_name = 'gridsettle'")

        "kill_$2"
        status=0
        wait "$client" || status=$?
        equal "$status" "$3"
        eventually "NOT EXISTS (SELECT FROM pg_stat_activity WHERE pid = $backend)"
        sql "SELECT setval('stop_at', 0)"

        has_contents "before_$work" || { ((moment == last)) && has_contents "after_$work"; }
        works_again "$work"
    done
}

@test "a load is whole or absent after its command is killed" { survives load command 137; }
@test "a load is whole or absent after its backend is killed" { survives load backend 3; }
@test "a load is whole or absent after its server is killed" { survives load server 3; }
@test "a run is whole or absent after its command is killed" { survives settle command 137; }
@test "a run is whole or absent after its backend is killed" { survives settle backend 3; }
@test "a run is whole or absent after its server is killed" { survives settle server 3; }

@test "what was committed outlives a killed server" {
    begin_afresh load 0
    gridsettle load "$(argument_of load)"
    gridsettle settle "$(argument_of settle)"
    kill_server
    has_contents after_settle
}

@test "a killed command's statement ends by itself, and frees its locks" {
    begin_afresh load 9
    gridsettle load "$(argument_of load)" 3>&- &
    eventually "count(*) = 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'"
    kill -KILL $!
    eventually "count(*) = 0 FROM pg_stat_activity WHERE application_name = 'gridsettle'"
    has_contents before_load
}
