#!/usr/bin/env bats
# Settings that differ from server to server change no result.
load ../helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    gridsettle sample month >/dev/null 2>&1
    # Dictionaries put p001 before P002, and bytes put it after.
    sed -i -E 's/\b([PBCT])001\b/\l\1001/g' month/*.csv
    write correction/fuel_use.csv plant,month,gas_m3 P003,1402/07,8956651
    write correction/customer_terms.csv customer,valid_from,regime,voltage_kv,tariff,contract_kw \
        "c001,1402/07/09,supply,20,$(sed -n '2s/,.*//p' month/tariffs.csv),9000"
}

results() {
    gridsettle init
    gridsettle load month
    gridsettle settle 1402/07
    gridsettle settle 1402/12 --bill border
    gridsettle load correction
    gridsettle pending --format csv
    gridsettle verify 1 --format csv
    gridsettle check 1402/07 --format csv
    gridsettle statement 1402/07 --format csv
    gridsettle explain 1402/07 c001 total --format csv | sed 's/[0-9:]\{5,8\}//g'
    # These run under the database's own settings, which the command overrides.
    sql "SELECT gridsettle.settle(140207)"
    sql "SELECT bool_and(agrees) FROM gridsettle.runs, gridsettle.verify(run)"
    sql "SELECT dataset, row_key, old_values, new_values FROM gridsettle.input_changes(1)" | sort
    sql "SELECT details FROM gridsettle_history.run_details" | sort
    sql "SELECT * FROM gridsettle.what_if(140207, '{\"parameters\": [{\"name\": \"vat_pct\", \"valid_from\": \"1402/07/11\", \"value\": 10}]}')" | sort
    for view in statement_lines findings fuel_bills support_hours unit_commitments customer_bills dim_days month_status; do
        sql "SELECT to_jsonb(r) FROM gridsettle.$view AS r" | sed 's/"20[2-9][^"]*T[^"]*"//g' | sort
    done
}

@test "DateStyle, the time zone, the collation and the like change no result" {
    cd "$BATS_FILE_TMPDIR"
    createdb plain
    PGDATABASE=plain results >plain.txt
    contains "$(<plain.txt)" support_cost border_import p001

    createdb --template=template0 --locale-provider=icu --icu-locale=fa-IR-u-kn unusual
    for setting in "DateStyle = 'SQL, MDY'" "TimeZone = 'Pacific/Kiritimati'" "IntervalStyle = sql_standard" \
        "extra_float_digits = -10" "search_path = ''" "standard_conforming_strings = off" "escape_string_warning = off" \
        "enable_indexscan = off" "work_mem = '64kB'"; do
        sql "ALTER DATABASE unusual SET $setting"
    done
    PGDATABASE=unusual LC_ALL=C TZ=America/Anchorage results >unusual.txt
    diff plain.txt unusual.txt | head -20 | cut -c1-400
    cmp plain.txt unusual.txt
    dropdb plain
    dropdb unusual
}
