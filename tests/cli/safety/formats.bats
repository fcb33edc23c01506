#!/usr/bin/env bats
# The dumps of all released versions, which every later one must open.
load ../helpers
load books

# Compares each table of data with the dump's own rows, in the columns that the dump has.
has_rows_of() {
    local table columns
    while read -r _ table columns; do
        diff <(sed -n "/^COPY $table /,/^\\\\\\.$/p" "$1" | sed '1d;$d' | sort) \
            <(PGTZ=UTC sql "COPY $table ${columns% FROM stdin;} TO STDOUT" | sort)
    done < <(grep '^COPY ' "$1" | grep -vE '\.(dataset|parameter_definitions|migrations|installs|kept_[a-z]+|keeper|new_writes|locks)')
}

# restore DUMP: points PGDATABASE at a new database that holds it, and leaves its text in the file dump.
restore() {
    export PGDATABASE=format_${1##*/}
    createdb --maintenance-db=postgres "$PGDATABASE"
    zcat "$1" >dump
    psql -Xq -v ON_ERROR_STOP=1 -f dump >/dev/null
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    [[ -n $(sql "SELECT to_regrole('steel_works')") ]] || createuser steel_works
}

@test "each released format opens whole" {
    for dump in "$ROOT"/tests/formats/*.sql.gz; do
        restore "$dump"
        gridsettle init
        # The job's note of what it had seen is the only column that was dropped.
        sed -i '/^COPY gridsettle_state.job_log .*circumstances/,/^\\\.$/ { s/, circumstances)/)/; s/\t[^\t]*$//; }' dump
        has_rows_of dump
        books_are_in_use
        # A has since burnt 500 m3 more than the budget says, and returns 90 Rials for each.
        if grep -q '^COPY gridsettle_state.scenario_sides ' dump; then
            equal "$(sql "SELECT sum(amount) FROM gridsettle.bridge(140207, from_scenario => 'budget', party => 'A')
                          WHERE item = 'fuel_return'")" 45000
        fi
        drop_database
    done
}

@test "until init has run, writes, runs and live views are refused, and a materialized view is filled after it" {
    for dump in "$ROOT"/tests/formats/*.sql.gz; do
        [[ -f $ROOT/sql/upgrades/$(basename "$dump" .sql.gz).sql ]] || continue
        restore "$dump"
        # As pg_dump writes them. It refreshes them last.
        sql "CREATE MATERIALIZED VIEW public.gas AS SELECT month, plant, gas_m3 FROM gridsettle.fuel_bills WITH NO DATA;
             CREATE MATERIALIZED VIEW public.own AS TABLE gridsettle_party.issued_lines WITH NO DATA;
             ALTER MATERIALIZED VIEW public.own OWNER TO steel_works"
        for statement in "REFRESH MATERIALIZED VIEW public.gas" "REFRESH MATERIALIZED VIEW public.own" \
            "TABLE gridsettle.customer_bills" "TABLE gridsettle.support_hours" "TABLE gridsettle.findings" \
            "TABLE gridsettle.month_status" "SELECT gridsettle.what_if(140207, '{}')" \
            "SET ROLE gridsettle_loader; UPDATE gridsettle.fuel_use SET gas_m3 = 2500" \
            "SELECT gridsettle.settle(140207)" "SELECT gridsettle.undo_load(1)"; do
            run -1 sql "$statement"
            contains "$output" "run gridsettle init"
        done
        equal "$(sql "SELECT gridsettle.jalali('2023-09-23'), gridsettle.fuel_cost(20000, 260)")" "1402/07/01|5200000"

        gridsettle init
        sql "REFRESH MATERIALIZED VIEW public.gas; REFRESH MATERIALIZED VIEW public.own"
        equal "$(sql "SELECT gas_m3::integer FROM public.gas WHERE (month, plant) = (140207, 'A')")" 2000
        equal "$(PGUSER=steel_works sql "SELECT DISTINCT party FROM public.own")" C1
        sql "SET ROLE gridsettle_admin; SELECT gridsettle.revoke_party('steel_works')"
        sql "REFRESH MATERIALIZED VIEW public.own"
        equal "$(PGUSER=steel_works sql "SELECT count(*) FROM public.own")" 0
        drop_database
    done
}
