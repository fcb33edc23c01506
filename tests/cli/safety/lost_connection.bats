#!/usr/bin/env bats
# The connection is cut after a seeded number of bytes, and again just as COMMIT has been sent.
load ../helpers
load books
load work

setup_file() {
    prepare_work
}

teardown_file() {
    dropdb --maintenance-db=postgres before_load
    dropdb --maintenance-db=postgres before_settle
}

# cut_after BYTES WORK
cut_after() {
    python3 "$BATS_TEST_DIRNAME/relay.py" "$BATS_TEST_TMPDIR" "$1" gridsettle "$2" "$(argument_of "$2")"
}

survives() {
    local work=$1 to_commit limit outcome
    new_database "before_$work"
    cut_after 999999999 "$work"
    drop_database
    # The last 5 bytes say goodbye.
    to_commit=$(($(<"$BATS_TEST_TMPDIR/sent") - 5))

    RANDOM=${SEED:-1}
    for limit in $((to_commit * RANDOM / 32768)) $((to_commit * RANDOM / 32768)) "$to_commit"; do
        echo "after $limit of $to_commit bytes"
        new_database "before_$work"
        run -3 cut_after "$limit" "$work"
        eventually "count(*) = 0 FROM pg_stat_activity WHERE application_name = 'gridsettle'"
        outcome=before
        if ((limit == to_commit)); then
            contains "$output" "may or may not have been stored"
            has_contents "before_$work" >/dev/null || outcome=after
        fi
        has_contents "${outcome}_$work"
        works_again "$work"
    done
}

@test "a load is whole or absent after a lost connection" { survives load; }
@test "a run is whole or absent after a lost connection" { survives settle; }
