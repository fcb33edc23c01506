#!/usr/bin/env bats
# tools/cluster once, which the demos run in, leaves nothing behind however it is ended.
load ../helpers

setup() {
    # The server's user must be able to enter it.
    CLUSTERS=$(mktemp -d /var/tmp/gridsettle-signals.XXXXXX)
    chmod 755 "$CLUSTERS"
    export CLUSTERS
    cd "$BATS_TEST_TMPDIR" || return
}

teardown() { rm -rf "$CLUSTERS"; }

wait_for() {
    local _
    for _ in {1..1200}; do
        compgen -G "$1" >/dev/null && return
        sleep 0.05
    done
    return 1
}

# Runs a script in a new cluster, in a process group of its own, as a terminal would.
begin() {
    setsid env --default-signal "$ROOT/tools/cluster" once bash -c "$1" 3>&- &
    demo=$!
}

begin_and_idle() {
    begin ': >command; exec sleep 600'
    wait_for command
}

# ends_with STATUS
ends_with() {
    local status=0
    wait "$demo" || status=$?
    equal "$status" "$1"
    equal "$(ls "$CLUSTERS")" ""
    equal "$(pgrep --list-full --full "$CLUSTERS")" ""
    # A process that has ended may stay listed for a while, as a zombie.
    equal "$(pgrep --list-full --session "$demo" --runstates R,S,D,T)" ""
}

@test "SIGTERM to the script alone ends its command too" {
    begin_and_idle
    kill -TERM "$demo"
    ends_with 143
}

@test "further signals do not stop the cleaning after SIGHUP" {
    begin_and_idle
    kill -HUP -- "-$demo"
    for _ in {1..20}; do
        sleep 0.01
        kill -HUP -- "-$demo" 2>/dev/null || break
    done
    ends_with 129
}

@test "Ctrl-C while the server starts" {
    begin 'sleep 600'
    wait_for "$CLUSTERS/*/data/PG_VERSION"
    kill -INT -- "-$demo"
    ends_with 130
}

@test "a command that survives Ctrl-C keeps its server, and gives its own status" {
    begin 'trap "psql -XAtc \"SELECT 7\" >answer; exit 3" INT; touch command; while true; do sleep 0.05; done'
    wait_for command
    kill -INT -- "-$demo"
    ends_with 3
    equal "$(cat answer)" 7
}
