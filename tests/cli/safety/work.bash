# shellcheck shell=bash
# A load and a run to interrupt, each with the contents of the database before it and after it.

# argument_of load|settle
argument_of() {
    [[ $1 == load ]] && echo "$BATS_FILE_TMPDIR/both" || echo 1402/08
}

# prepare_work [SQL_FILE]
# The load corrects rows of an issued month and adds a new month, so it takes both of the loader's paths.
prepare_work() {
    cd "$BATS_FILE_TMPDIR" || return
    gridsettle sample first >/dev/null 2>&1
    gridsettle sample both --months 2 >/dev/null 2>&1
    rm {first,both}/{border_hours,customer_hours,offers}*
    new_database
    gridsettle load first >/dev/null
    sql "UPDATE gridsettle.plant_hours SET loss_pct = loss_pct + 1; SELECT gridsettle.settle(140207)" >/dev/null
    psql -Xq -v ON_ERROR_STOP=1 -f "${1:-/dev/null}"

    for work in load settle; do
        createdb --maintenance-db=postgres --template="$PGDATABASE" "before_$work"
        contents >"before_$work"
        gridsettle "$work" "$(argument_of "$work")" >/dev/null 2>&1
        contents >"after_$work"
        run -1 cmp "before_$work" "after_$work"
    done
    drop_database
}

# has_contents before_WORK|after_WORK
has_contents() {
    diff "$BATS_FILE_TMPDIR/$1" <(contents)
}

works_again() {
    run -0 gridsettle "$1" "$(argument_of "$1")"
    has_contents "after_$1"
    every_run_verifies
    drop_database
}
