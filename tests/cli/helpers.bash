# shellcheck shell=bash
# Shared by the command's tests, which tests/run starts against a private server. Use: load helpers
bats_require_minimum_version 1.5.0

# Prints the result of a query, unaligned.
sql() {
    psql -XAtq -v ON_ERROR_STOP=1 -c "$1"
}

# Points PGDATABASE at a new database in which gridsettle init has run, or at a copy of the one named.
new_database() {
    local template=${1:-initialised} name
    # Of one length, so that a command sends as many bytes to each of them.
    printf -v name 'test_%07d_%05d' "$BASHPID" "$RANDOM"
    if [[ $template == initialised ]] && createdb --maintenance-db=postgres initialised 2>/dev/null; then
        gridsettle init -d initialised 2>/dev/null
    fi
    createdb --maintenance-db=postgres --template="$template" "$name"
    export PGDATABASE=$name
}

drop_database() {
    dropdb --maintenance-db=postgres --force "$PGDATABASE"
}

# write FILE LINE...
write() {
    mkdir -p "$(dirname "$1")"
    printf '%s\n' "${@:2}" >"$1"
}

# equal ACTUAL EXPECTED
equal() {
    [[ $1 == "$2" ]] || { printf 'expected: %s\n  actual: %s\n' "$2" "$1" >&2 && return 1; }
}

# contains TEXT PART...
contains() {
    local part
    for part in "${@:2}"; do
        [[ $1 == *"$part"* ]] || { printf 'expected: %s\n      in: %s\n' "$part" "$1" >&2 && return 1; }
    done
}

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

# start_cluster NAME: starts it, or starts it again, and leaves the PG* variables alone.
start_cluster() {
    "$ROOT/tools/cluster" start "$1-$BATS_ROOT_PID" 3>&-
}

# own_cluster NAME: starts a cluster, for a test that would disturb the shared one, and points the PG* variables at it.
own_cluster() {
    start_cluster "$1"
    eval "$("$ROOT/tools/cluster" env "$1-$BATS_ROOT_PID")"
}

remove_cluster() {
    "$ROOT/tools/cluster" remove "$1-$BATS_ROOT_PID"
}

# eventually CONDITION: waits until the SQL condition holds.
eventually() {
    local _
    for _ in {1..1200}; do
        [[ $(sql "SELECT $1" 2>/dev/null) == t ]] && return
        sleep 0.05
    done
    echo "never came true: $1" >&2
    return 1
}
