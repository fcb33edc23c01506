#!/usr/bin/env bats
# A cluster on a small disk of its own, which is filled up.
load ../helpers
load books
load work

setup_file() {
    CLUSTERS=$(mktemp -d /var/tmp/gridsettle-disk.XXXXXX)
    export CLUSTERS
    if mount -t tmpfs -o size=400m,mode=755 small_disk "$CLUSTERS" 2>/dev/null; then
        own_cluster full_disk
        prepare_work
    fi
}

teardown_file() {
    if mountpoint -q "$CLUSTERS"; then
        remove_cluster full_disk
        umount "$CLUSTERS"
    fi
    rmdir "$CLUSTERS"
}

setup() {
    mountpoint -q "$CLUSTERS" || skip "mounting a small disk needs root"
}

teardown() {
    rm -f "$CLUSTERS/ballast"
}

# fails_with WORK KILOBYTES_LEFT [SQL]
fails_with() {
    new_database "before_$1"
    sql "CHECKPOINT"
    sql "${3:-SELECT}"
    fallocate --length $(($(df --output=avail -k "$CLUSTERS" | tail -1) - $2))K "$CLUSTERS/ballast"
    run ! gridsettle "$1" "$(argument_of "$1")"
    if [[ $output != *"No space left on device"* && $output != *"Check free disk space"* ]]; then
        # Another of the server's processes met the full disk first, which ends every connection.
        contains "$output" "the connection to the database was lost"
        [[ $output != *encoding* ]]
        grep -q 'PANIC: .*No space left on device' "$PGHOST/log"
    fi

    rm "$CLUSTERS/ballast"
    start_cluster full_disk
    has_contents "before_$1"
    works_again "$1"
}

@test "a load that fills the disk stores nothing, and works once there is room" {
    RANDOM=${SEED:-1}
    fails_with load 0
    fails_with load $((RANDOM % 1000))
}

@test "a run that fills the disk issues nothing, and works once there is room" {
    fails_with settle 0
}

@test "the same when it is the write-ahead log that finds no room, which stops the server" {
    # Leaves 100 kB of the log's current file, and none after it.
    fails_with load 12000 "SELECT pg_switch_wal();
        DO \$\$ BEGIN
            WHILE pg_walfile_name(pg_current_wal_insert_lsn()) < (SELECT max(name) FROM pg_ls_waldir()) LOOP
                PERFORM pg_logical_emit_message(false, 'test', ''), pg_switch_wal();
            END LOOP;
        END \$\$;
        SELECT pg_logical_emit_message(true, 'test', repeat('x', 16600000))"
}
