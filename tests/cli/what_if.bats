#!/usr/bin/env bats
# The command, and the notices, which pgTAP cannot see. tests/sql/ledger/month.psql works out the live amounts:
# A's are -50,000 - 600,000 + 90,000 = -560,000, and a customer's are 119,000.
load helpers
load round_month

setup_file() {
    create_round_month
    sql "CREATE ROLE supposing_plant; SELECT gridsettle.grant_party('supposing_plant', 'plant', 'A');
         CREATE ROLE supposing_factory; SELECT gridsettle.grant_party('supposing_factory', 'customer', 'C1')" >/dev/null
}

setup() {
    enter_round_month
}

teardown() {
    drop_database
}

# said SCHEMA ROLE CHANGES: prints the notices of what_if, or its error.
said() {
    { psql -Xq -c "SET ROLE $2" -c "SELECT count(*) FROM $1.what_if(140207, '$3')" >/dev/null; } 2>&1
}

# With 2 MWh, the network burns 500 m3 a MWh, as both plants do. A loses its reward, and B its penalty.
@test "files give each party's difference, and nothing is stored" {
    write fuel_use.csv plant,month,energy_mwh A,1402/07,2
    write rates.csv "name;from;value" "vat_pct;۱۴۰۲/۰۷/۰۱;10"
    run -0 gridsettle what-if 1402/07 fuel_use.csv
    has_row "$output" "plant A -560,000 40,000 600,000"
    has_row "$output" "plant B 720,000 120,000 -600,000"
    has_row "$output" "total 160,000 160,000 0"
    [[ $output != *C1* ]]

    run -0 gridsettle what-if 1402/07 fuel_use.csv --owner O1 --lines --format csv
    equal "$output" "party_kind,party,reference,item,live_amount,amount,difference
plant,A,,delta_payment_efficiency,-600000,0,600000"
    run -0 gridsettle what-if 1402/07 rates.csv --as parameters --map from=valid_from --party C1 --lines --lang fa
    contains "$output" "مبلغ کنونی" 119,000 120,000
    equal "$(sql 'SELECT sum(energy_mwh) = 10 FROM gridsettle.fuel_use')" t
}

@test "a total is unknown if a line is, and a notice names the input" {
    write fuel_use.csv plant,month,gas_m3,mazut_l A,1402/07,0,1000
    run -0 gridsettle what-if 1402/07 fuel_use.csv --party A
    has_row "$output" "plant A -560,000 unknown unknown"
    contains "$output" "blocker missing_heating_value" mazut "note unknown_lines"
    run -0 gridsettle what-if 1402/07 fuel_use.csv --party A --format json
    contains "$output" '"difference": null'

    gridsettle load fuel_use.csv >/dev/null 2>&1
    write fuel_use.csv plant,month,gas_m3,mazut_l A,1402/07,1000,0
    run -0 gridsettle what-if 1402/07 fuel_use.csv --party A
    has_row "$output" "plant A unknown -560,000 unknown"
    contains "$output" "blocker missing_heating_value: Without the changes:"
}

# With a contract of 8 kW, 2 of the 10 kW are overrun: r = 0.2, and 15% of the energy's 100,000 Rials is 15,000.
# Its duty of 10% and VAT of 9% make that 17,850.
@test "an overrun that is not billed yet stands beside the total, also if the live month has it" {
    write customer_terms.csv customer,valid_from,contract_kw C1,1402/01/01,8
    run -0 gridsettle what-if 1402/07 customer_terms.csv --party C1
    has_row "$output" "customer C1 119,000 119,000 0 17,850"
    contains "$output" not_billed_yet "warning overrun_not_billed" "17,850 Rials"

    gridsettle load customer_terms.csv >/dev/null 2>&1
    write parameters.csv name,valid_from,value fsp_gas,1402/07/01,110
    run -0 gridsettle what-if 1402/07 parameters.csv --party C1
    has_row "$output" "customer C1 119,000 119,000 0 17,850"
    contains "$output" "warning overrun_not_billed"
    contains "$(said gridsettle gridsettle_reader '{}')" "warning overrun_not_billed"
    contains "$(said gridsettle_party supposing_factory '{}')" "warning overrun_not_billed"
    # Its lines are not shown here.
    [[ $(gridsettle what-if 1402/07 parameters.csv 2>&1) != *overrun* ]]
}

@test "a file removes rows" {
    write meter_readings.csv customer,from_date C2,1402/07/01
    run -0 gridsettle what-if 1402/07 --remove meter_readings.csv
    has_row "$output" "customer C2 119,000 0 -119,000"
}

@test "changes that reach nothing are said to" {
    write fuel_use.csv plant,month,gas_m3 A,1402/08,5 B,1402/07,3000
    run -0 gridsettle what-if 1402/07 fuel_use.csv
    equal "$output" "note not_read: The row of fuel_use (plant A, month 1402/08) is not read by these bills of 1402/07.
note reached_nothing: No known amount of these lines in 1402/07 depends on what the changes alter.
note same_as_stored: The row of fuel_use (plant B, month 1402/07) is the same as what is stored."

    # This row is about Aban, but it takes the reading out of Mehr.
    run -0 said gridsettle gridsettle_reader '{"meter_readings": [{"customer": "C1", "from_date": "1402/07/01", "to_date": "1402/08/05"}]}'
    [[ $output != *not_read* && $output != *reached_nothing* ]]
}

@test "with own data, the network's values are said to be held fixed" {
    local less_gas='{"fuel_use": [{"plant": "A", "month": 140207, "gas_m3": 900}]}'
    equal "$(said gridsettle gridsettle_reader "$less_gas" | grep -c held_fixed)" 0
    sql "INSERT INTO gridsettle.published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 25)"
    contains "$(said gridsettle gridsettle_reader "$less_gas")" "network_held_fixed: The network's values that are published"
    sql "INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('own_data', '2023-03-21', 1)"
    contains "$(said gridsettle_party supposing_plant "$less_gas")" "network_held_fixed: This database holds one company's data"
}

@test "a party hears only of its own inputs" {
    sql "INSERT INTO gridsettle.customers (customer, network) SELECT 'rival' || n, 'N' FROM generate_series(1, 5) AS n;
         INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
         SELECT customer, '2023-09-23', '2023-10-23', 1, 1, 1 FROM gridsettle.customers WHERE customer LIKE 'rival%';
         UPDATE gridsettle.fuel_use SET mazut_l = 7 WHERE plant = 'B'"
    local small_contract='{"customer_terms": [{"customer": "C1", "valid_from": "1402/01/01", "contract_kw": 4000}]}'

    contains "$(said gridsettle gridsettle_reader "$small_contract")" \
        "blocker missing_customer_terms: Customer rival1 has no terms" "missing_customer_terms: and 2 more" mazut "4,000 kW"
    run -0 said gridsettle_party supposing_factory "$small_contract"
    contains "$output" "4,000 kW"
    [[ $output != *blocker* && $output != *unknown_lines* ]]

    run -0 said gridsettle_party supposing_plant '{"fuel_use": [{"plant": "A", "month": 140207, "gasoil_l": 5}]}'
    contains "$output" "blocker missing_heating_value" gasoil "waiting_for_others: The fuel bill of A"
    [[ $output != *mazut* && $output != *rival* && $output != *" B "* ]]
}

@test "a wrong key is one line, without our SQL" {
    run -1 said gridsettle gridsettle_reader '{"fuel_use": [{"plant": "A", "month": 140207, "gas": 1}]}'
    equal "$output" 'ERROR:  fuel_use has no column "gas" (did you mean gas_m3?)'
    for changes in '{"fuel": []}' '{"fuel_use": [{"plant": "A", "month": "1402/13"}]}' '{"fuel_use": [{"plant": "Z", "month": 140207}]}'; do
        run -1 said gridsettle gridsettle_reader "$changes"
        equal "${#lines[@]}" 1
        run -1 said gridsettle_party supposing_plant "$changes"
        equal "${#lines[@]}" 1
    done
}

@test "files that cannot be supposed are refused" {
    write fuel_use.csv plant,month,gas_m3 A,1402/07,much
    run -1 gridsettle what-if 1402/07 fuel_use.csv
    contains "$output" fuel_use.csv much "nothing is computed"
    write buyer_hours.csv buyer,date,hour,consumption_mwh D,1402/07/01,1,2
    run -1 gridsettle what-if 1402/07 buyer_hours.csv
    contains "$output" "an hourly dataset only by --rules"
    write fuel_use.csv plant,month,gas_m3 A,1402/07,5
    run -1 gridsettle what-if 1402/07 fuel_use.csv --party Z
    contains "$output" 'no such lines for the party "Z"'
    run -2 gridsettle what-if 1402/07
}

# A reader that went on would name the bad cell of the last line.
@test "files are read no further than the limit of all changes" {
    { echo customer,from_date,mid_kwh; seq -f 'C%g,1402/07/01,5' 15000; } >meter_readings.csv
    { echo customer,network; seq -f 'C%g,N' 5001; echo C,N,more; } >customers.csv
    run -1 gridsettle what-if 1402/07 meter_readings.csv --remove customers.csv
    equal "$output" "gridsettle: expected changes of at most 20,000 rows; line 5002 of customers.csv is past that limit"

    # A row has 50,000 bytes in its name and 2 to 4 in its code, so the 400th passes 20,000,000.
    { echo customer,name; seq -f "C%g,$(printf '%050000d' 0)" 500; } >customers.csv
    run -1 gridsettle what-if 1402/07 customers.csv
    contains "$output" "at most 20,000,000 bytes; line 401 of"
}

# VAT is 10% in 1403. At 200 Rials a kWh, a customer pays 240,000 in place of 120,000.
@test "rules and rows go together over a range, and are saved as a scenario" {
    echo '{"tariffs": [{"where": {"tariff": "T"}, "from": "1403/01/01", "multiply": {"mid_rate": 2}}]}' >rules.json
    write tariffs.csv tariff,valid_from,peak_rate T,1403/01/01,300
    run -0 gridsettle what-if 1403/07..1403/08 tariffs.csv --rules rules.json --like-year 1402 --save budget --party C1 --lines
    has_row "$output" "customer C1 1403/07 1403/07/01 tariff_energy 100,000 200,000 100,000"
    has_row "$output" "customer C1 total 120,000 240,000 120,000"
    contains "$output" without_changes "no_lines: 1403/08 has no such lines" "Saved the scenario budget, with 38 lines"
    [[ $output != *NOTICE* && $output != *"Nothing is stored"* ]]

    contains "$(gridsettle scenarios --format csv)" budget,1403/07,1403/08,1402
    has_row "$(gridsettle scenarios budget --party C2)" "1403/07 customer 240,000 unknown unknown"
    local lines_saved="SELECT count(*), sum(amount), (SELECT count(*) FROM gridsettle.bridge(140307, from_scenario => 'budget'))
                       FROM gridsettle.scenario_lines"
    createdb "${PGDATABASE}_restored"
    pg_dump | psql -Xq -v ON_ERROR_STOP=1 -d "${PGDATABASE}_restored" >/dev/null
    equal "$(PGDATABASE=${PGDATABASE}_restored sql "$lines_saved")" "$(sql "$lines_saved")"
    dropdb "${PGDATABASE}_restored"

    gridsettle scenarios budget --drop
    run -1 gridsettle scenarios budget
}

@test "a faulty file of rules saves nothing" {
    for rules in '{"tariffs": [' '[]' '{"tariffs": [{"where": {"tariff": "U"}, "add": {"mid_rate": 1}}]}'; do
        echo "$rules" >rules.json
        run -1 gridsettle what-if 1402/07 --rules rules.json --save budget
        equal "${#lines[@]}" 1
    done
    run -2 gridsettle what-if 1402/07 --rules absent.json
    equal "$(sql 'TABLE gridsettle.scenarios')" ""
}

@test "saving says that lines are unknown, also if they are not shown" {
    sql "DELETE FROM gridsettle.heating_values"
    run -0 gridsettle what-if 1402/07 --party C1 --save budget
    contains "$output" "with 38 lines of all parties. The amount of " "of them is unknown."
}

@test "saving a scenario makes no settler wait" {
    psql -Xq -v ON_ERROR_STOP=1 -c BEGIN -c "SELECT gridsettle.save_scenario('open', 140207, 140207)" \
        -c "\! PGOPTIONS='-c lock_timeout=10s' gridsettle settle 1402/07" -c COMMIT
    equal "$(sql 'SELECT count(*) FROM gridsettle.runs')" 1
}

@test "an estimate says what it assumed" {
    run -0 gridsettle estimate 1402/08 --party C1
    has_row "$output" "customer C1 customer 119,000 0"
    contains "$output" "The use for each day is that of the reading from 1402/07/01 to 1402/07/30."
    contains "$(gridsettle estimate 1402/08 --party A --lines --lang fa 2>&1)" "انرژی و سوخت روزانه" 90,000
    run -1 gridsettle estimate 1405/01
}
