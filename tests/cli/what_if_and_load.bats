#!/usr/bin/env bats
# A property: for any file, a load does what its what-if showed.
load helpers

setup() {
    new_database
    cd "$BATS_TEST_TMPDIR" || return
    PGOPTIONS='-c search_path=gridsettle' psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/procedures/scenarios/market_customer.psql"
}

teardown() { drop_database; }

# For each dataset: its key and then its other columns, each with the values that a file may give. A dash is a blank.
days="1404/01/01 1404/05/01 1404/06/10 1404/07/01 1404/07/11 1404/07/21"
datasets=(
    "customer_terms;customer=M;valid_from=$days;contract_kw=1200 1400 2200;duty_exempt=true true -;non_industrial_pct=10 30 -;transit_on_contract=true -;article16_exempt=true false"
    "tariffs;tariff=industry;valid_from=$days;mid_rate=5000 7000;peak_rate=11000 13000;fuel_levy=300 500;subscription=1 90000"
    "network_terms;network=N;valid_from=$days;price_decimals=0 2 -;article16_decimals=0 1;friday_at_mid_tariff=true -"
    "meter_readings;customer=M;from_date=1404/07/01;mid_kwh=333333 450001;friday_peak_kwh=777 -;reactive_kvarh=0 500000"
)

# write_any DATASET;COLUMN=VALUES;...: a row with the key, and any of the other columns.
write_any() {
    local parts place values header=() row=()
    IFS=';' read -ra parts <<<"$1"
    for ((place = 1; place < ${#parts[@]}; place++)); do
        if ((place <= 2 || RANDOM % 2)); then
            read -ra values <<<"${parts[place]#*=}"
            header+=("${parts[place]%%=*}")
            row+=("${values[RANDOM % ${#values[@]}]}")
        fi
    done
    rm -rf files
    local IFS=,
    write "files/${parts[0]}.csv" "${header[*]}" "${row[*]}"
}

lines() {
    sql "SELECT concat_ws(',', item, amount) FROM gridsettle.statement_lines WHERE month = 140407" | sort
}

@test "a load moves each line as its what-if showed" {
    RANDOM=1404
    local round moved=0
    lines >before
    for round in {0..23}; do
        write_any "${datasets[round % ${#datasets[@]}]}"
        head files/*
        gridsettle what-if 1404/07 files --lines --format csv | tail -n +2 | cut -d, -f4,6 | sort >shown
        gridsettle load files
        lines >after
        equal "$(comm -13 before after)" "$(<shown)"
        [[ ! -s shown ]] || moved=$((moved + 1))
        mv after before
    done
    ((moved >= 8))
}
