# shellcheck shell=bash
# A database with two plants, a buyer and a customer, for tests that load a few lines of their own.

create_small_market() {
    local folder=$BATS_FILE_TMPDIR/masters
    write "$folder/plants.csv" plant,name,kind 0101,First,thermal 0102,Second,thermal
    write "$folder/units.csv" plant,unit 0101,G1 0101,G2 0102,G1
    write "$folder/buyers.csv" buyer B1
    write "$folder/customers.csv" customer,network C1,N1
    new_database
    gridsettle load "$folder" >/dev/null
    export SMALL_MARKET=$PGDATABASE
}

enter_small_market() {
    new_database "$SMALL_MARKET"
    cd "$BATS_TEST_TMPDIR" || return
}

# loads 'DATASET ADDED CHANGED UNCHANGED REMOVED' ARGUMENT...
loads() {
    local counts
    counts=$(gridsettle load "${@:2}" 2>notes) || { cat notes >&2 && return 1; }
    equal "$(tail -n +2 <<<"$counts" | xargs)" "$1"
}

# refuses MESSAGE ARGUMENT...: the load ends with status 1 and that message, and writes nothing.
refuses() {
    local writes status=0
    writes=$(sql 'SELECT count(*) FROM gridsettle_history.writes')
    gridsettle load "${@:2}" 2>notes || status=$?
    contains "$(<notes)" "$1"
    equal "$status" 1
    equal "$(sql 'SELECT count(*) FROM gridsettle_history.writes')" "$writes"
}

# stored DATASET COLUMNS: the rows, in order, with spaces between them.
stored() {
    sql "SELECT $2 FROM gridsettle.$1 ORDER BY $2" | sed -E 's/(\.[0-9]*[1-9])0+\b/\1/g; s/\.0+\b//g' | paste -sd ' '
}
