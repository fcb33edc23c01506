#!/usr/bin/env bats
# The examples of the README and of docs/, on the sample. The tutorials have a file of their own.
load helpers
load pages

# The page on jobs needs pg_cron, loaded for the database that it names.
setup_file() {
    export SERVER_OPTIONS+=" -c shared_preload_libraries=pg_cron -c cron.database_name=market"
    own_cluster manual
    cd "$BATS_FILE_TMPDIR" || return
    gridsettle sample month >/dev/null 2>&1
    new_database
    gridsettle load month >/dev/null
    gridsettle settle 1402/07 >/dev/null 2>&1
    # What the pages suppose that the reader has.
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 250000 WHERE plant = 'P003';
         CREATE ROLE etl; CREATE ROLE steel_works; CREATE ROLE holding; CREATE ROLE seller; CREATE ROLE purchaser;
         CREATE TABLE station_months (period integer, gas numeric, gas_kcal numeric);
         SELECT gridsettle.grant_party('postgres', 'plant', 'P001')" >/dev/null
    export ISSUED=$PGDATABASE
}

teardown_file() {
    remove_cluster manual
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export PGDATABASE=postgres
    dropdb --if-exists --force market 2>/dev/null
}

enter_issued_market() {
    dropdb --maintenance-db=postgres --if-exists --force market 2>/dev/null
    createdb --maintenance-db=postgres --template="$ISSUED" market
    export PGDATABASE=market
}

# Runs the indented commands of a page.
type_commands() {
    run -0 grep -E '^    (gridsettle|createdb|export) ' "$ROOT/docs/$1"
    bash -ec "$output"
}

@test "the README's query prints what it shows, with the extension alone" {
    createdb market
    export PGDATABASE=market
    sql 'CREATE EXTENSION gridsettle'
    follow "$ROOT/README.md"
}

@test "the demo prints what the README shows" {
    "$ROOT/tools/demo" >printed
    contains "$(sed 's/ *$//' printed)" "$(sed -n '/^## /q; p' "$ROOT/README.md" | blocks text /dev/stdin)"
}

@test "the README's causes are those that the plant's tutorial prints" {
    run -0 sed -n '/^## Why/,/^## In/s/^    //p' "$ROOT/README.md"
    ((${#lines[@]} > 1))
    contains "$(<"$ROOT/docs/tutorials/plant.md")" "$output"
}

@test "the backup is restored and verified, with the job set up and without" {
    enter_issued_market
    follow "$ROOT/docs/how-to/operations.md"
    dropdb restored
    blocks sql "$ROOT/docs/how-to/jobs.md" | psql -Xq -v ON_ERROR_STOP=1 >/dev/null
    follow "$ROOT/docs/how-to/operations.md"
}

@test "the commands of the other pages succeed" {
    type_commands reference/command.md
    enter_issued_market
    cp -r "$BATS_FILE_TMPDIR/month" .
    type_commands how-to/loading.md
    type_commands how-to/statements.md
    gridsettle settle 1402/07
    type_commands how-to/closing.md
}

@test "each page's SQL succeeds" {
    mapfile -t pages < <(grep -rlx '```sql' --exclude-dir=tutorials "$ROOT/README.md" "$ROOT/docs")
    ((${#pages[@]} >= 9))
    for page in "${pages[@]}"; do
        echo "$page"
        enter_issued_market
        blocks sql "$page" | psql -Xq -v ON_ERROR_STOP=1 >/dev/null
    done
}

@test "every link leads to a file, and to a heading in it" {
    while IFS=: read -r page link; do
        link=${link#](} link=${link%)}
        echo "$page: $link"
        target=$page
        [[ $link == '#'* ]] || target=$(dirname "$page")/${link%#*}
        [[ -e $target ]]
        [[ $link != *'#'* ]] || sed -n 's/^#\+ //p' "$target" | tr -d ',.:?`' | tr 'A-Z ' 'a-z-' | grep -qxF "${link#*#}"
    done < <(grep -ro --include='*.md' '](\([^)]*\))' "$ROOT/README.md" "$ROOT/CHANGELOG.md" "$ROOT/docs")
}

@test "the index links to every page" {
    cd "$ROOT/docs"
    for page in *.md */*.md; do
        [[ $page == README.md ]] || contains "$(<README.md)" "]($page)"
    done
}
