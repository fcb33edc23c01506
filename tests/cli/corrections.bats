#!/usr/bin/env bats
# What a statement calls a correction, and how it says why.
load helpers
load round_month

# The month of tests/sql/ledger/month.psql. Plant A also has a bill of support: in the first six hours of the month
# it has committed 1 MWh that it cannot deliver, and the market's price is 1,000 Rials. That makes 6,000.
setup_file() {
    create_round_month
    sql "INSERT INTO gridsettle.units (plant, unit) VALUES ('A', 'G1');
         INSERT INTO gridsettle.unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
         VALUES ('A', 'G1', '2023-03-21', 'competitive', 0);
         CREATE VIEW hours AS
         SELECT DATE '2023-09-23' + day AS date, hour FROM generate_series(0, 29) AS day, generate_series(1, 24) AS hour;
         INSERT INTO gridsettle.unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_mwh, energy_payment)
         SELECT 'A', 'G1', date, hour, 0, 0, CASE WHEN (date, hour) = ('2023-10-22', 24) THEN 4 ELSE 0 END, 0 FROM hours;
         INSERT INTO gridsettle.plant_hours (plant, date, hour, loss_pct) SELECT 'A', date, hour, 0 FROM hours;
         INSERT INTO gridsettle.market_hours (date, hour, cpf, published_price) SELECT date, hour, 0, 1000 FROM hours;
         INSERT INTO gridsettle.commitments (contract, date, hour, venue, plant, mwh)
         SELECT 'K', '2023-09-23', hour, 'exchange', 'A', 1 FROM generate_series(1, 6) AS hour;
         SELECT gridsettle.accept_findings(140207, code, 'made up') FROM gridsettle.findings WHERE holds GROUP BY code"
}
setup() { enter_round_month; }
teardown() { drop_database; }

run_job() {
    sql "SELECT gridsettle.mark_ready(140207, 'fuel'), gridsettle.mark_ready(140207, 'support')" >/dev/null
    sql "CALL gridsettle.issue_ready(adjustments => true)" >/dev/null
}

# causes PARTY OPTION...: the rows of the table that says why.
causes() {
    shown html "$@" | sed -n '/^Why the amounts changed/,$p' | tail -n +3 | sed '/^Changes since/,$d'
}

@test "the job's second run makes a statement that corrects nothing, and asks only for its own bill" {
    run_job
    for format in html xlsx; do
        rows=$(shown "$format" A --run last | tr -d '#,')
        contains "$rows" "Fuel bill (MI36 rev. 5) — Run 1" "(MI35 rev. 3) — Run 2" "Each bill is due once" "Balance|||554000" \
            "Earlier statement due separately|Run 1" "First issue (Rial): Out-of-market commitments"
        [[ $rows != *"Net amount"* && $rows != *Replaces* && $rows != *"in place of"* && $rows != *Adjustment* && $rows != *Changes* ]]
    done
    equal "$(gridsettle statement 1402/07 --party A --format csv | cut -d, -f2,9- | uniq | xargs)" \
        "bill,run,status,corrects_run fuel,1,issued, support,2,issued,"
    equal "$(gridsettle statement 1402 --party A --format csv | cut -d, -f4-6 | xargs)" \
        "run,entry,amount 1,issued,-560000 2,issued,6000"
    contains "$(gridsettle statement 1402/07 --run last --format html --folder out 2>&1)" "write them too, with --run 1."
    contains "$(gridsettle statement 1402 --party A --format html)" "Mehr 1402: run 1 (Fuel)" "Mehr 1402: run 2 (Support)"
    has_row "$(gridsettle statement 1402/07 --party A)" "plant A 1 fuel fuel_return 90,000 Plant A"
}

@test "a bill that waits for its first run is a draft, and no correction" {
    gridsettle settle 1402/07 --bill fuel
    page=$(shown html A)
    contains "$page" DRAFT "(MI36 rev. 5) — Run 1" "(MI35 rev. 3) — This draft"
    [[ $page != *Adjustment* ]]
    contains "$(gridsettle statement 1402/07 --party A --format json)" \
        '90000, "name": "Plant A", "run": 1, "status": "issued", "corrects_run": null}' \
        '6000, "name": "Plant A", "run": null, "status": "draft", "corrects_run": null}'
}

@test "a run that corrects one bill and first issues another keeps them apart" {
    gridsettle settle 1402/07 --bill fuel
    # A's 1,000 m3 now cost 10 Rials less in cash, so 10,000 more is taken back.
    sql "UPDATE gridsettle.parameters SET value = 0 WHERE name = 'fuel_cash_price'"
    gridsettle settle 1402/07
    page=$(shown html A)
    contains "$page" $'Adjustment against run 1 (Rial)\n10,000\n' $'First issue (Rial): Out-of-market commitments (MI35 rev. 3)\n6,000\n' \
        "Return of fuel cost (Cost_Fuel_Return)|90,000|100,000|10,000
Lines that did not change|−650,000|−650,000|0
All lines of the bills issued before|−560,000|−550,000|10,000"
    equal "$(gridsettle statement 1402 --party A --format csv | tail -n +2 | cut -d, -f4-6,8 | xargs)" \
        "1,issued,-560000,-560000 2,correction,10000,-550000 2,issued,6000,-544000"
}

@test "each of the job's two corrections has its own adjustment" {
    run_job
    sql "UPDATE gridsettle.parameters SET value = 0 WHERE name = 'fuel_cash_price';
         UPDATE gridsettle.market_hours SET published_price = 1500 WHERE hour = 2"
    run_job
    contains "$(shown html A --run 3)" $'Adjustment against run 2 (Rial)\n10,000\n' "All lines|−554,000|−544,000|10,000"
    equal "$(causes A --run 3)" "Cash price of fuel (π_Fuel_Cash)|10|0|Rial/m³|10,000
None of this party's own figures changed."
    contains "$(shown html A)" "Run 4" $'Adjustment against run 3 (Rial)\n500\n' "All lines|−544,000|−543,500|500"
    # One of the six MWh costs 500 more.
    contains "$(causes A)" "Average price of support — sold above the declared capability|1,000|1,083.333333|Rial/MWh|500"
    equal "$(gridsettle statement 1402/07 --party A --format csv | tail -n +2 | cut -d, -f9- | uniq | xargs)" "3,issued,1 4,issued,2"

    sql "UPDATE gridsettle.market_hours SET published_price = 1000"
    run_job
    contains "$(shown html A)" $'Adjustment against run 4 (Rial)\n500\n' "All lines|−543,500|−544,000|−500"
}

@test "a reading whose first day is corrected has one net adjustment" {
    gridsettle settle 1402/07
    # 100 kWh more at 100 Rials, with 10% duty and 9% VAT.
    sql "UPDATE gridsettle.meter_readings SET from_date = from_date + 1, mid_kwh = 1100 WHERE customer = 'C1'"
    gridsettle settle 1402/07
    page=$(shown html C1)
    contains "$page" $'Adjustment against run 1 (Rial)\n11,900\n' "All lines|119,000|130,900|11,900"
    [[ $page != *"First issue"* ]]
    contains "$(causes C1)" "Energy read — mid|1,000|1,100|kWh|11,900"
    equal "$(gridsettle statement 1402 --party C1 --format csv | tail -n +2 | cut -d, -f4-6 | xargs)" \
        "1,issued,119000 2,correction,11900"
}

@test "a plant sees its own input and the network's value, and nothing of another plant" {
    gridsettle settle 1402/07
    correct_gas
    gridsettle settle 1402/07 --reason "gas of plant A"
    # 10 MWh are 8,598,452.2786 kcal. The network burnt 4,000 m3 of 9,000 kcal, and now 4,100.
    # It now takes 410 m3 for a MWh, so A's 4 MWh earn 40,000 more, and B's 6 MWh 60,000.
    # Each of A's 100 m3 costs it 1,000 of its reward and 90 of return, and earns 50.
    average="Network's average efficiency (η_Ave)|0.238846|0.23302|"
    equal "$(causes A)" "Gas burnt|1,000|1,100|m³|104,000
$average|−40,000
Total||||64,000"
    contains "$(shown html A)" "Gas burnt: 1,100 m³ in place of 1,000; 104,000 Rials."
    equal "$(causes B)" "${average}−60,000
None of this party's own figures changed."
    [[ $(shown html B)$(shown xlsx B) != *"plant A"* ]]
    contains "$(causes D)" "200,000|205,000|Rial|5,000"
    has_row "$(shown xlsx A)" "Gas burnt|#1000|#1100|m³|#104000"
    has_row "$(shown html A --lang fa)" "گاز مصرفی|۱,۰۰۰|۱,۱۰۰|مترمکعب|۱۰۴,۰۰۰"
}

@test "of the month before, a plant sees the efficiency that its bill takes, and none of the rows" {
    sql "INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('efficiency_from_previous_month', '2023-03-21', 1);
         INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('B', 140206, 7777, 6)"
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = 8888 WHERE month = 140206"
    # 6 MWh are 5,159,071.367 kcal, which took 7,777 m3 of 9,000 kcal, and now 8,888.
    contains "$(causes B)" "Efficiency of the month before|0.073708|0.064495|"
    page=$(shown html B)
    [[ $page != *7,777* && $page != *8,888* && $page != *"None of this party"* ]]
}

@test "a customer sees the reason of its own run, and only what moved under this bill" {
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = CASE customer WHEN 'C1' THEN 1100 ELSE 7777 END;
         INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
         VALUES ('C1', '2023-10-23', '2023-11-22', 2000, 0, 10);
         INSERT INTO gridsettle.customer_terms (customer, valid_from, regime, voltage_kv, tariff, contract_kw, free_connection)
         VALUES ('C1', '2023-09-01', 'supply', 20, 'T', 6500, true), ('C1', '2023-12-01', 'supply', 20, 'T', 9000, true);
         INSERT INTO gridsettle.tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
         VALUES ('T', '2023-10-08', 120, 200, 50, 0, 0), ('other', '2023-03-21', 1, 2, 3, 0, 0);
         INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('vat_pct', '2023-03-21', 10)"
    draft=$(causes C1)
    gridsettle settle 1402/07 --party C1 --reason "meter <checked>"
    has_row "$(shown html C1)" "Reason for the correction|meter <checked>"
    # The mid rate is 100 for 15 days and 120 for 15. Energy rises by 10,500 for the kWh, and as much for the rate.
    # The free connection is 20% of 121,000. Each bears 10% of duty and 9.5% of VAT, and VAT 1% of the mean 122,600.
    # The two halves of a Rial in the VAT are rounded up. The largest cause takes the rest.
    equal "$(causes C1)" "The connection is a free one|no|yes||28,918
Tariff rate of energy — mid|100|110|Rial/kWh|12,548
Energy read — mid|1,000|1,100|kWh|12,548
Rate of value added tax|9|10|%|1,226
Total||||55,240"
    contains "$(shown html C1)" "The connection is a free one: yes in place of no; 28,918 Rials."
    equal "$draft" "$(causes C1)"
}

@test "a draft that lacks an input claims no figure to have gone" {
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.customer_terms SET regime = 'market'"
    equal "$(sql "SELECT bool_or(kind = 'unknown') FROM gridsettle.pending_adjustments WHERE party = 'C1'")" t
    equal "$(sql "SELECT label FROM gridsettle.correction_causes(140207, party => 'C1')")" ""
    [[ $(shown html C1) != *"Why the amounts changed"* ]]
}

@test "a changed regime is named as such" {
    gridsettle settle 1402/07
    # 1,000 kWh at 80 Rials in place of 100, with 10% duty and 9% VAT.
    sql "INSERT INTO gridsettle.transit_rates (month, transmission_rate, distribution_rate) VALUES (140206, 0, 0), (140207, 0, 0);
         INSERT INTO gridsettle.wholesale_prices (month, mid_price, peak_price, low_price) VALUES (140206, 80, 80, 80);
         UPDATE gridsettle.customer_terms SET regime = 'connection'"
    equal "$(causes C1)" "Regime|supply|connection|−23,800"
    contains "$(shown html C1 --lang fa)" "روش محاسبهٔ قبض: اتصال به جای تأمین؛ ۲۳,۸۰۰ ریال."
}

@test "changed hours are summed by their cause, and are no cause of the fuel bill" {
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.commitments SET mwh = 2"
    equal "$(causes A)" "Energy of support — sold above the declared capability|6|12|MWh|6,000"
}
