#!/usr/bin/env bats
# Runs the tutorials, and compares what each command prints with what the page shows.
load helpers
load pages

setup() {
    docs=$BATS_TEST_DIRNAME/../../docs
    cd "$BATS_TEST_TMPDIR" || return
    export COLUMNS=110
}

teardown() {
    grep -rohP '^\$ createdb \K\w+' "$docs/tutorials" | xargs -n1 dropdb --maintenance-db=postgres --if-exists 2>/dev/null
}

@test "the operator takes a year's last month from faulty files to a closed year" {
    follow "$docs/tutorials/operator.md"
    # 250,000 m3 x (250 - 50) and x (260 - 20). The buyers pay what the plant is paid.
    equal "$(sql "SELECT party_kind, item, sum(difference) FROM gridsettle.adjustments
                  WHERE run = 4 AND item IN ('fuel_compensation', 'fuel_return') GROUP BY 1, 2 ORDER BY 1, 2" | xargs)" \
        "buyer|fuel_compensation|50000000 plant|fuel_compensation|-50000000 plant|fuel_return|60000000"
    equal "$(sql "SELECT count(*) FROM gridsettle.journal GROUP BY run HAVING sum(debit) <> sum(credit)")" ""
    equal "$(sql "SELECT DISTINCT month FROM gridsettle.month_status WHERE is_closed ORDER BY month" | xargs)" \
        "140210 140211 140212"
}

@test "a plant finds three wrong hours and a wrong gas volume, and disputes them" {
    follow "$docs/tutorials/plant.md"
    equal "$(sql 'SELECT plant FROM gridsettle.plants')" P001
    run -1 grep -rE '\b[PBC]00[0-9]\b' published
    # The operator's lines and the plant's own come from two databases. 1,000,000 m3 x (260 - 20) is returned.
    local balance="SELECT sum(amount) FROM gridsettle.run_lines(1) WHERE party = 'P001'"
    run -0 python3 "$BATS_TEST_DIRNAME/document_rows.py" dispute.xlsx
    contains "$output" "Correction that we ask for (Rial)|#$(($(PGDATABASE=operator sql "$balance") - $(sql "$balance")))" \
        "MI36 6-5-2 (13, 14)|#3765370440|#3525370440|#240000000" "Gas burnt (m³)|#13995291|#12995291|#1000000"
    equal "$(grep -oP '^1402/07/\K\d+, hour \d+(?=\|#)' <<<"$output" | xargs)" "04, hour 23 09, hour 18 09, hour 19"
    contains "$(<dispute.html)" 'dir="rtl"' "اعتراض به صورتحساب مهر ۱۴۰۲" "۱۴۰۲/۰۷/۰۹، ساعت ۱۸"
}

@test "a plant does the same in Persian" {
    follow "$docs/tutorials/plant-fa.md"
    contains "$(<dispute.html)" 'dir="rtl"' "مدیر بازار" "۱۴۰۲/۰۷/۰۹، ساعت ۱۸"
    contains "$(python3 "$BATS_TEST_DIRNAME/document_rows.py" dispute.xlsx)" "right to left" "#13995291|#12995291|#1000000"
}

@test "a factory checks its bill, and finds an error" {
    follow "$docs/tutorials/customer.md"
    contains "$(<dispute.html)" "297,237,600"
}

@test "a factory does the same in Persian" {
    follow "$docs/tutorials/customer-fa.md"
    contains "$(<dispute.html)" 'dir="rtl"' "امضا و مهر"
}

@test "a warehouse team loads a staging table, keeps its copy current, and lets the job issue" {
    follow "$docs/tutorials/warehouse.md"
    equal "$(sql '(TABLE my_lines EXCEPT ALL TABLE statement_lines) UNION ALL (SELECT * FROM statement_lines WHERE month <> 140208 EXCEPT ALL TABLE my_lines)')" ""
    contains "$(gridsettle explain 1402/07 P003 fuel_compensation)" "staged_gas line 3"
}

@test "a budget is saved, and its difference from a real month is explained" {
    follow "$docs/tutorials/budget.md"
    # The buyers pay 260 Rials more for each m3 of gas that was burnt in 1402. A derived volume has a day more in 1403.
    equal "$(sql "SELECT abs(sum(amount) - (SELECT sum(delta_payment_fuel + 260 * gas_m3) FROM gridsettle.fuel_bills WHERE month < 140301))
                         / sum(amount) < 0.001
                  FROM gridsettle.scenario_lines WHERE (party_kind, item) = ('buyer', 'delta_payment_fuel')")" t
}

@test "a plant prices its support at 120% and 150% of its commitments" {
    follow "$docs/tutorials/commitments.md"
    equal "$(sql "SELECT round(sum(mwh)) FROM gridsettle.commitments WHERE plant = 'P001'")" 402302
}

@test "a factory works out its capacitors, and what they save" {
    follow "$docs/tutorials/capacitors.md"
    # The saving is the whole reactive charge, with 10% of duty and 10% of VAT.
    sql "SELECT gridsettle.save_scenario('as before', 140501, 140512, like_year => 1404)"
    equal "$(sql "SELECT round(sum(amount) * 1.2, -3), round(sum(amount) * 1.1, -9) FROM gridsettle.scenario_lines WHERE item = 'reactive'")" \
        "121030628000|111000000000"
}
