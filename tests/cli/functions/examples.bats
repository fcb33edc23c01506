#!/usr/bin/env bats
# The scripts of examples/own-tables run in a database with nothing but the extension, and must get what the views get.
load ../helpers

examples="$BATS_TEST_DIRNAME/../../../examples/own-tables"

setup_file() {
    new_database
    gridsettle sample "$BATS_FILE_TMPDIR/sample" >/dev/null 2>&1
    gridsettle load "$BATS_FILE_TMPDIR/sample" >/dev/null 2>&1
    psql -Xq -v ON_ERROR_STOP=1 -f "$examples/tables.sql" -f "$BATS_TEST_DIRNAME/warehouse.psql"

    createdb warehouse
    pg_dump --table='public.*' | psql -Xq -v ON_ERROR_STOP=1 -d warehouse -o /dev/null \
        -c 'CREATE EXTENSION gridsettle' -f - -c ANALYZE
}

teardown_file() {
    dropdb warehouse
    drop_database
}

run_example() {
    psql -Xq -v ON_ERROR_STOP=1 -d warehouse -f "$examples/$1.sql"
}

# same_rows QUERY_OF_THE_WAREHOUSE QUERY_OF_THE_VIEWS
same_rows() {
    local expected
    expected=$(sql "SET search_path = gridsettle; $2" | sort)
    [[ -n $expected ]]
    diff <(PGDATABASE=warehouse sql "$1" | sort) - <<<"$expected"
}

@test "the fuel bill on a warehouse's tables" {
    run_example fuel_bill
    same_rows "TABLE station_bills" \
        "SELECT month, plant, fuel_compensation, delta_payment_fuel, delta_payment_efficiency, gas_equivalent_cost,
                fuel_return, revenue_net_of_fuel FROM fuel_bills WHERE basis <> 'idle'"
    same_rows "TABLE distributor_bills" "SELECT month, buyer, fuel_compensation, delta_payment_fuel FROM buyer_fuel_shares"
}

@test "commitments on a warehouse's tables" {
    run_example commitments
    same_rows "SELECT station, day, hr, round(support_mwh, 6), cost FROM support_charges" \
        "SELECT plant, date, hour, support_mwh, cost FROM support_hours"
    same_rows "SELECT station, day, hr, generator, round(committed_mw, 6), round(offer_cost, 6)
               FROM generator_commitments WHERE committed_mw > 0" \
        "SELECT plant, date, hour, unit, committed_mw, offer_cost FROM unit_commitments WHERE committed_mw > 0"
}

@test "industrial plants on a warehouse's tables" {
    run_example industrial_plants
    same_rows "SELECT factory, day, hr, round(test_criterion, 6), round(min_available, 6), round(max_available, 6),
                      round(availability_return, 6), round(billed_energy, 6) FROM factory_quantities" \
        "SELECT plant, date, hour, test_criterion_mw, min_available_mw, max_available_mw, availability_return_mwh,
                billed_mwh FROM industrial_plant_hours"
}

@test "cross-border compensation on a warehouse's tables" {
    run_example cross_border
    same_rows "TABLE tie_line_costs" "SELECT year, import_cost, export_cost FROM border_years"
    same_rows "TABLE grid_owner_payments" "SELECT year, company, amount FROM border_payments"
}

@test "customer bills on a warehouse's tables" {
    local amounts="tariff_energy, wholesale_energy, demand, subscription, free_connection, overrun, non_industrial,
                   licence_expiry, reactive, season, transit, extra, duty, vat, total"
    run_example customer_bills
    same_rows "SELECT account, opened, round(power_factor, 6), $amounts FROM account_bills" \
        "SELECT customer, from_date, power_factor, $amounts FROM customer_bills"
}

@test "customer_bill takes the input tables' own rows, with changing terms, parameters and hourly use" {
    local dataset rows=""
    for dataset in customer_terms tariffs purchases time_bands transit_rates wholesale_prices extra_charges \
        customer_hours parameters; do
        rows+=", (SELECT jsonb_agg(stored) FROM $dataset AS stored)"
    done
    run sql "BEGIN; SET search_path = gridsettle;
        UPDATE purchases SET last_day = last_day - 9;
        INSERT INTO parameters (name, valid_from, value) SELECT 'vat_pct', max(from_date) + 5, 10 FROM meter_readings;
        INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, other_tariff, contract_kw,
                                    non_industrial_pct, connection_kw, two_rate_meter, free_connection, licence_until, overrun_warned_on)
        SELECT customer, from_date + 10, 'supply', 63, 'industry-2', 'general', 7000, 25, NULL, NULL, NULL, NULL, NULL
        FROM meter_readings ORDER BY customer DESC LIMIT 1;
        SELECT count(*) > 6 AND every(coalesce(called.total = viewed.total, false))
        FROM meter_readings AS reading JOIN customer_bills AS viewed USING (customer, from_date),
             customer_bill(to_jsonb(reading) $rows) AS called;
        ROLLBACK"
    equal "$output" t
}
