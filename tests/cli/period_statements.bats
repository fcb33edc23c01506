#!/usr/bin/env bats
# statement, for several months and several parties.
load helpers
load round_month

# C1 also has 2,000 kWh in Aban, for 238,000 Rials. Run 3 corrects its Mehr to 1,100 kWh, which adds 11,900.
setup_file() {
    create_round_month
    sql "INSERT INTO gridsettle.ownership (party_kind, party, from_month, owner) VALUES ('plant', 'B', 140201, 'O1');
         INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('own_data', '2022-03-21', 0);
         INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         VALUES ('C1', '2023-10-23', '2023-11-22', 2000, 0, 10, 0)"
    sql "SELECT gridsettle.settle(140207), gridsettle.settle(140208, 'customer');
         UPDATE gridsettle.meter_readings SET mid_kwh = 1100 WHERE customer = 'C1' AND from_date = '2023-09-23';
         SELECT gridsettle.settle(140207, party => 'C1', reason => 'meter <checked>')" >/dev/null
}
setup() { enter_round_month; }
teardown() { drop_database; }

@test "a year shows each month, its corrections and a running sum" {
    run -0 gridsettle statement 1402 --party C1
    has_row "$output" "customer C1 1402/07 correction 3 11,900 130,900 Steel"
    has_row "$output" "customer C1 1402/08 issued 2 238,000 368,900 Steel"
    has_row "$output" "C1 total 3,100 368,900 0 119.00"
    run -0 gridsettle statement 1402/07..1402/08 --party C1 --run 2 --format csv
    equal "$(cut -d, -f1,4,6,8 <<<"$output" | xargs)" "month,run,amount,running_sum 140207,1,119000,119000 140208,2,238000,357000"
    contains "$(gridsettle statement 1402 --party C1 --format html)" "Mehr 1402: correction, run 3 — meter &lt;checked&gt;" 368,900
    contains "$(gridsettle statement 1402 --party C1 --format html --lang fa)" "مهر ۱۴۰۲: اصلاحیه" "سال ۱۴۰۲"
}

@test "a statement hides the reason of a run for everyone" {
    correct_gas
    gridsettle settle 1402/07 --reason "gas of plant A"
    run -0 gridsettle statement 1402 --party B --format html
    contains "$output" "correction, run 4"
    [[ $output != *"plant A"* ]]
}

@test "the cost of a kWh includes purchases" {
    psql -Xq -v ON_ERROR_STOP=1 -c 'SET search_path = gridsettle, public' -f "$ROOT/tests/sql/procedures/scenarios/market_customer.psql" \
        -c "CALL printed('bilateral', 100000); UPDATE reading_purchases SET price = 2100" >/dev/null
    bill=$(sql "SELECT sum(amount) FROM gridsettle.statement_lines WHERE month = 140407 AND party = 'M'")
    hundredths=$((((bill + 100000 * 2100) * 200 / 700000 + 1) / 2))
    equal "$(gridsettle statement 1404 --party M --format csv | tail -1 | cut -d, -f5,11-13)" \
        "draft,700000,210000000,${hundredths%??}.${hundredths: -2}"
}

@test "an owner and several parties have a grand total" {
    # A is paid 560,000, and B pays 720,000.
    run -0 gridsettle statement 1402/07 --owner O1
    equal "${lines[-1]}" "Grand total (Rial): 160,000"
    [[ $output != *customer* ]]
    contains "$(gridsettle statement 1402 --party C1 --party C2 --party D)" "Grand total (Rial): 687,900"
    contains "$(gridsettle statement 1402/07 --owner O1 --format html)" "Owner O1" 160,000 "Plant A" "How the lines are computed"

    run -0 gridsettle statement 1402 --owner O1 --run last --format xlsx --folder out
    has_row "$output" "total 160,000 1402-summary.xlsx"
    equal "$(cd out && echo *)" "1402-plant-A-run-1.xlsx 1402-plant-B-run-1.xlsx 1402-summary.xlsx"
}

@test "a mistyped party, owner or range is refused" {
    run -1 gridsettle statement 1402 --party C1 --party C9
    contains "$output" '1402 has no lines for a party with the code "C9"'
    run -1 gridsettle statement 1402/07 --owner O9
    contains "$output" 'no plant or customer has the owner "O9"'
    run -2 gridsettle statement 1402/07..1402/13
}

@test "parties that were issued one by one share one computation" {
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = 1100 WHERE plant = 'A';
         ALTER DATABASE $PGDATABASE SET track_functions = 'all'"
    gridsettle settle 1402/07 --party A
    gridsettle settle 1402/07 --party B
    gridsettle statement 1402/07 --run last --kind plant --format html --folder out
    calls="(SELECT calls FROM pg_stat_user_functions WHERE funcname = 'workings')"
    eventually "$calls > 0"
    equal "$(sql "SELECT $calls")" 1
    contains "$(<out/1402-07-plant-A-run-4.html)" "1,100 × 100"
    contains "$(<out/1402-07-plant-B-run-5.html)" "3,000 × 100"
}
