#!/usr/bin/env bats
# balance, journal, close and reopen, and what an upgrade does to issued months.
load helpers
load round_month

setup_file() { create_round_month; }
setup() { enter_round_month; }
teardown() { drop_database; }

@test "balance shows who pays, who is paid and what is left" {
    run -1 gridsettle balance 1402/07
    contains "$output" "nothing has been issued for 1402/07"
    gridsettle settle 1402/07 --party A
    run -0 gridsettle balance 1402/07
    has_row "$output" "clearing efficiency_pool 600,000 0"
    contains "$output" "is not zero"

    gridsettle settle 1402/07
    run -0 gridsettle balance 1402
    has_row "$output" "pays buyer 1 200,000 0"
    has_row "$output" "is_paid plant 1 0 560,000"
    has_row "$output" "left_in vat 0 18,000"
    # B pays 720,000, D 200,000 and the customers 238,000.
    has_row "$output" "total 1,158,000 1,158,000"
    contains "$output" "every clearing account is zero"
    contains "$(gridsettle balance 1402/07 --lang fa)" "مالیات بر ارزش افزوده" "بستانکار"
}

@test "settle clears what an earlier release left in a pool, with a run without lines" {
    # With a published efficiency of 38%, the two plants' lines do not cancel out.
    sql "INSERT INTO gridsettle.published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 38)"
    sql "SELECT gridsettle.settle(140207, party => party) FROM unnest('{A,B,C1,C2,D}'::text[]) AS party"
    contains "$(gridsettle balance 1402/07 2>&1)" "every clearing account is zero"
    sql "ALTER TABLE gridsettle_history.completed_bills DISABLE TRIGGER USER; DELETE FROM gridsettle_history.completed_bills"
    contains "$(gridsettle balance 1402/07 2>&1)" "is not zero"

    contains "$(gridsettle settle 1402/07 --dry-run 2>&1)" "Run 6 has no lines" "dry run"
    contains "$(gridsettle settle 1402/07 2>&1)" "Run 6 has no lines" "issued as run 6"
    contains "$(gridsettle balance 1402/07 2>&1)" "every clearing account is zero"
    gridsettle verify --all
}

@test "a correction says what rose and what fell" {
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = CASE customer WHEN 'C1' THEN 1100 ELSE 900 END"
    run -0 gridsettle settle 1402/07
    has_row "$output" "2 customer customer 2 0 6 0 0 11,900 -11,900"
}

@test "hledger reads the journal, and balances it" {
    sql "INSERT INTO gridsettle.buyers (buyer) VALUES ('x:y; (z)');
         INSERT INTO gridsettle.buyer_hours (buyer, date, hour, consumption_mwh)
         SELECT 'x:y; (z)', date, hour, 1 FROM gridsettle.buyer_hours"
    gridsettle settle 1402/07 --party A --reason $'first; only A\n2020-01-01 | مهر'
    gridsettle settle 1402/07
    correct_gas
    gridsettle settle 1402/07
    gridsettle journal --format ledger >all.journal
    export LC_ALL=C.UTF-8
    hledger -f all.journal check accounts commodities
    run -0 hledger -f all.journal balance --flat --empty
    # 4,100 m3: the buyers share 50 Rials for each, and the plants return 90.
    has_row "$output" "102500 IRR party:buyer:x%3Ay%3B (z)"
    has_row "$output" "-369000 IRR named:fuel_return"
    has_row "$output" "0 clearing:compensation_pool"
    has_row "$output" "0 clearing:efficiency_pool"
    equal "$(xargs <<<"${lines[-1]}")" 0
    equal "$(hledger -f all.journal codes | xargs)" "1 2 3"
}

@test "journal exports a range of runs or months" {
    gridsettle settle 1402/07 --party C1
    gridsettle settle 1402/07 --party C2
    gridsettle settle 1402/07
    runs_in() { gridsettle journal "$@" --format csv | tail -n +2 | cut -d, -f1 | uniq | xargs; }
    equal "$(runs_in --runs 2..last)" "2 3"
    equal "$(runs_in 1402/06..1402/08 --runs 1)" 1
    equal "$(runs_in --posted-in 1402)" ""
    equal "$(runs_in 1403)" ""
    equal "$(gridsettle journal --runs 1 --format csv | cut -d, -f4-8 | xargs)" \
        "account,party,item,debit,credit customer,C1,duty,10000,0 customer,C1,tariff_energy,100000,0 customer,C1,vat,9000,0 electricity_sales,,tariff_energy,0,100000 duty,,duty,0,10000 vat,,vat,0,9000"
    gridsettle journal --runs 1 --format xlsx >journal.xlsx
    contains "$(python3 -c 'import zipfile; print(zipfile.ZipFile("journal.xlsx").read("xl/worksheets/sheet1.xml"))')" \
        '<v>100000</v>' '<autoFilter ref="A1:J7"/>'
    contains "$(gridsettle journal --runs 1 --lang fa)" "بدهکار (ریال)" "مشترک صنعتی" "فروش برق" "بهای انرژی"
    equal "$(gridsettle journal --format csv --lang fa)" "$(gridsettle journal --format csv)"
    run -2 gridsettle journal 1402/08..1402/07
}

@test "a year is closed whole or not at all" {
    sql "INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         SELECT customer, to_date, to_date + 30, 1000, 0, 10, 0 FROM gridsettle.meter_readings"
    gridsettle accept 1402/08 absent_file --reason "the plants stood still"
    gridsettle settle 1402/07
    run -1 gridsettle close 1402
    contains "$output" "nothing is closed" "1402/08 cannot be closed: the customer bill is not issued"
    equal "$(sql 'SELECT count(*) FROM gridsettle.closings')" 0

    gridsettle settle 1402/08
    run -0 gridsettle close 1402 --reason audited
    contains "$output" "1402 is closed." "leaves out 10 months"
    equal "$(sql 'SELECT month, reason FROM gridsettle.closings ORDER BY 1' | xargs)" "140207|audited 140208|audited"
    run -0 gridsettle close 1402/07
    contains "$output" "was closed already"
    run -1 gridsettle close 1401
}

@test "public rates that reach a closed month warn too" {
    sql "INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         VALUES ('C1', gridsettle.from_jalali('1404/07/01'), gridsettle.from_jalali('1404/08/01'), 1000, 0, 10, 0)"
    gridsettle settle 1404/07 --bill customer
    gridsettle close 1404/07
    run -0 gridsettle load-rates --change-issued
    contains "$output" "reaches 1404/07, which is closed"
}

@test "a write that reaches a closed month warns once, and is issued after reopening" {
    gridsettle settle 1402/07
    gridsettle close 1402/07
    run -0 sql "UPDATE gridsettle.meter_readings SET mid_kwh = 900; UPDATE gridsettle.fuel_use SET gas_m3 = 3100 WHERE plant = 'B'"
    equal "$(grep WARNING <<<"$output")" "WARNING:  this write to meter_readings reaches 1402/07, which is closed"
    run -0 sql "UPDATE gridsettle.plants SET name = 'Renamed'"
    equal "$output" ""
    run -0 correct_gas
    equal "$(grep -c 'reaches 1402/07, which is closed' <<<"$output")" 1

    run -1 gridsettle settle 1402/07
    contains "$output" "it is closed; gridsettle reopen 1402/07"
    run -2 gridsettle reopen 1402/07
    gridsettle reopen 1402/07 --reason "late volumes"
    run -0 gridsettle settle 1402/07
    contains "$output" "issued as run 2"
}

@test "init and install() name the issued bills that this version's defaults change" {
    # 0.2.0 had a VAT of 9% by default, and from 1403 it is now 10%.
    sql "INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         VALUES ('C1', gridsettle.from_jalali('1403/01/01'), gridsettle.from_jalali('1403/02/01'), 1000, 0, 10, 0);
         INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('vat_pct', '2023-03-21', 9)"
    sql "SELECT gridsettle.settle(140207), gridsettle.settle(140301, 'customer')"
    sql "DELETE FROM gridsettle.parameters WHERE name = 'vat_pct';
         ALTER TABLE gridsettle_history.runs DISABLE TRIGGER USER;
         UPDATE gridsettle_history.runs SET version = '0.2.0';
         ALTER TABLE gridsettle_history.runs ENABLE TRIGGER USER;
         INSERT INTO gridsettle_history.installs (version) VALUES ('0.2.0')"
    run -0 sql "CALL gridsettle.install()"
    equal "$(grep WARNING <<<"$output")" "WARNING:  the defaults of this version change what was issued for 1403/01 (customer)"
    run -0 gridsettle init
    has_row "$output" "1403/01 customer 1 0.2.0"
    [[ $output != *1402/07* ]]
}
