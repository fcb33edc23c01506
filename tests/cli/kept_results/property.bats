#!/usr/bin/env bats
# Whatever is written, and in whatever order it commits, the views are the same with and without kept results, and
# changed_months names every bill that changed. SEED chooses other steps, and ROUNDS more of them.
load ../helpers
load ../ledger/sessions

setup_file() {
    local sample=$BATS_FILE_TMPDIR/sample border
    new_database
    gridsettle sample "$sample" --month 1403/11 --months 3 >/dev/null 2>&1
    # A few offers and one border's year are enough, and much quicker.
    sed -i '200,$d' "$sample/offers.csv"
    border=$(sed -n '2s/,.*//p' "$sample/border_hours.csv")
    sed -i "1b; /^$border,1403/!d" "$sample/border_hours.csv"
    gridsettle load "$sample" >/dev/null 2>&1
    psql -Xq -v ON_ERROR_STOP=1 -f "$BATS_TEST_DIRNAME/edits.psql"
    sql "INSERT INTO gridsettle.published_months (month, fhv_gas_n) VALUES (140312, 8600);
         INSERT INTO gridsettle.ownership (party_kind, party, from_month, owner) VALUES ('plant', 'P001', 140312, 'O9');
         INSERT INTO gridsettle.network_terms (network, valid_from, price_decimals)
         SELECT min(network), '2025-02-01', 0 FROM gridsettle.customers ON CONFLICT DO NOTHING"
    sql "SELECT gridsettle.settle(140311), gridsettle.settle(140312)" >/dev/null
    sql "CALL gridsettle.refresh()"
    holds "at first"
    export SAMPLE=$PGDATABASE
}

setup() {
    new_database "$SAMPLE"
    RANDOM=${SEED:-1}
}

teardown() {
    drop_database
}

# holds STEP
holds() {
    equal "$1: $(sql "SELECT * FROM edits.faults()" 2>&1)" "$1: "
}

# Sets `edit` to SQL that makes one seeded edit of a dataset.
choose_edit() {
    edit="SELECT setseed(0.$RANDOM); SELECT edits.edit('$1')"
}

@test "an edit of each dataset, which stays, is undone or is rolled back" {
    local dataset edit step _
    for _ in $(seq "${ROUNDS:-1}"); do
        for dataset in $(sql "SELECT dataset FROM gridsettle.datasets ORDER BY position"); do
            if ((RANDOM % 4 == 0)); then
                choose_edit "$dataset"
                sql "BEGIN; $edit; CALL gridsettle.refresh(); ROLLBACK" >/dev/null
            fi
            choose_edit "$dataset"
            step=$(sql "$edit")
            holds "$step"
            sql "CALL gridsettle.refresh()"
            if ((RANDOM % 6 == 0)); then
                gridsettle undo "$(sql "SELECT max(load) FROM gridsettle.loads")" >/dev/null
                holds "the undoing of $step"
                sql "CALL gridsettle.refresh()"
            fi
        done
    done
}

@test "a master row that one statement deletes and inserts, or merges, while others refer to it" {
    local step
    for step in \
        "WITH gone AS (DELETE FROM gridsettle.customers RETURNING customer)
         INSERT INTO gridsettle.customers (customer, network) SELECT customer, 'elsewhere' FROM gone" \
        "SELECT setseed(0.$RANDOM); SELECT edits.edit('buyers', 'replace'), edits.edit('plants', 'replace')" \
        "SELECT setseed(0.$RANDOM); SELECT edits.edit('customers', 'merge'), edits.edit('units', 'merge')"; do
        holds "$step: $(sql "$step")"
        sql "CALL gridsettle.refresh()"
    done
    equal "$(sql "SELECT count(*) > 0 FROM gridsettle.customers WHERE network = 'elsewhere'")" t
}

@test "two writers that commit out of order, beside a refresh" {
    local pair edit first second
    for pair in 'fuel_use tariffs' 'unit_hours fuel_use' 'meter_readings transit_rates'; do
        read -r first second <<<"$pair"
        choose_edit "$first"
        rm -f "$BATS_TEST_TMPDIR/held"
        hold "$edit"
        choose_edit "$second"
        sql "$edit" >/dev/null
        sql "CALL gridsettle.refresh()"
        holds "$second, while $first is open"
        release
        holds "$first, which drew its number before $second"
        sql "CALL gridsettle.refresh()"
    done
}

@test "loads, runs, TRUNCATE, and the switches that make a bill read other months" {
    local step
    for step in \
        "INSERT INTO gridsettle.parameters VALUES ('efficiency_from_previous_month', '2020-01-01', 1)" \
        "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 * 1.1 WHERE month = 140311" \
        "SELECT gridsettle.settle(140311, 'fuel')" \
        "INSERT INTO gridsettle.parameters VALUES ('fiscal_year_start_month', gridsettle.from_jalali('1404/10/01'), 3)" \
        "TRUNCATE gridsettle.extra_charges, gridsettle.reading_purchases, gridsettle.meter_readings" \
        "TRUNCATE gridsettle.border_hours"; do
        sql "$step" >/dev/null
        holds "$step"
        sql "CALL gridsettle.refresh()"
    done

    # Readings that arrive out of order change findings of months that they have no row of.
    local lines
    for lines in '16,22p' '2,8p' '9,15p'; do
        sed -n "1p;$lines" "$BATS_FILE_TMPDIR/sample/meter_readings.csv" | gridsettle load - --as meter_readings >/dev/null
        holds "a load of the readings $lines"
        sql "CALL gridsettle.refresh()"
    done
}
