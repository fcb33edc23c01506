#!/usr/bin/env bats
# settle, runs, pending, changes, verify, explain, publish, loads and undo.
load helpers
load round_month

setup_file() { create_round_month; }
setup() { enter_round_month; }
teardown() { drop_database; }

@test "settle issues a run once, and then only differences" {
    run -0 gridsettle settle 1402/07 --reason "first issue"
    has_row "$output" "1 fuel plant 2 8 0 0 160,000"
    has_row "$output" "1 customer customer 2 28 0 0 238,000"
    contains "$output" "1402/07 is issued as run 1."
    run -0 gridsettle settle 1402/07
    contains "$output" "no new run"

    sql "UPDATE gridsettle.meter_readings SET mid_kwh = 1100 WHERE customer = 'C2'"
    run -0 gridsettle pending
    has_row "$output" "1402/07 customer C2 1402/07/01 vat changed 9,000 9,900 900"
    contains "$output" "3 lines would change"
    run -0 --separate-stderr gridsettle settle 1402/07 --format csv
    equal "${lines[1]}" 2,customer,customer,1,0,3,0,11900
    equal "$(gridsettle runs --format csv | cut -d, -f1,2,7 | xargs)" "run,month,reason 1,1402/07,first issue 2,1402/07,"
}

@test "a dry run issues nothing" {
    run -0 gridsettle settle 1402/07 --party C1 --dry-run
    has_row "$output" "1 customer customer 1 14 0 0 119,000"
    equal "$(sql 'SELECT count(*) FROM gridsettle.runs')" 0
}

@test "a blocker is named, and leaves other bills free" {
    sql "DELETE FROM gridsettle.parameters WHERE name = 'ffp_gas'"
    run -1 gridsettle settle 1402/07
    contains "$output" ffp_gas "gridsettle check 1402/07"
    equal "${#lines[@]}" 1
    run -0 gridsettle settle 1402/07 --bill customer
    run -1 gridsettle settle 1402/07 --bill support
    contains "$output" "no such lines"
    run -1 gridsettle settle 1390/01
}

@test "changes lists old and new values, since a run or between two" {
    gridsettle settle 1402/07
    correct_gas
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.buyer_hours SET consumption_mwh = 2"
    run -0 gridsettle changes 1 2
    has_row "$output" "fuel_use plant A, month 1402/07 changed gas_m3 1000 gas_m3 1100 $(sql "SELECT load FROM gridsettle.loads WHERE files <> '{}'") postgres fuel_use.csv:2"
    contains "$output" "1 row changed between runs 1 and 2."
    run -0 gridsettle changes 1
    contains "$output" "721 rows changed since run 1; --all prints the rest."
    equal "$(grep -c ^buyer_hours <<<"$output")" 20
    equal "$(gridsettle changes last --format csv | wc -l)" 721
    equal "$(gridsettle changes 1 --dataset fuel_use --format csv | wc -l)" 2
    run -1 gridsettle changes 1 --dataset fuel
}

@test "verify passes after a correction, and fails once history is tampered with" {
    gridsettle settle 1402/07
    correct_gas
    run -0 gridsettle verify 1
    contains "$output" "the same 38 lines"
    sql "ALTER TABLE gridsettle.meter_readings DISABLE TRIGGER USER;
         UPDATE gridsettle.meter_readings SET mid_kwh = 2000 WHERE customer = 'C1'"
    run -1 gridsettle verify last
    has_row "$output" "customer customer C1 1402/07/01 duty 10,000 20,000 differs"
    contains "$output" "differs in 3 of 38 lines"
}

@test "a run that is not one is refused" {
    run -1 gridsettle verify last
    contains "$output" "nothing has been issued"
    run -1 gridsettle publish 7 out
    contains "$output" "there is no run 7"
    run -2 gridsettle changes first
    contains "$output" 'RUN is "first", expected a run'
    [[ ! -e out ]]
}

@test "explain draws a tree that fits the terminal, live or as issued" {
    gridsettle settle 1402/07
    correct_gas
    COLUMNS=64 run -0 gridsettle explain 1402/07 A fuel_return
    contains "$output" "fuel_return = 99,000 Rial" "[MI36 6-5-1 (8)]" "= round(1,100 × 100)" fuel_use.csv "└─ "
    (($(LC_ALL=C.UTF-8 wc -L <<<"$output") <= 64))
    run -0 gridsettle explain 1402/07 A "برگشت هزينه سوخت" --run 1 --lang fa --depth 0
    contains "$output" "fuel_return = 90,000 Rial" "برگشت هزینه سوخت" "--depth leaves out"
    [[ $output != *─* ]]
    contains "$(gridsettle explain 1402/07 C1 vat --kind customer --reference 2023-09-23 --format json)" \
        '{"depth": 0, "quantity": "vat", "label": "Value added tax", "value": 9000,'
}

@test "explain shows a flag as a word, and gives programs its number" {
    sql "INSERT INTO gridsettle.fuel_terms (plant, month, cash_paid, return_applies) VALUES ('A', 140207, true, false)"
    contains "$(gridsettle explain 1402/07 A fuel_return)" "cash_paid = yes  "
    contains "$(gridsettle explain 1402/07 A fuel_return --lang fa)" "return_applies = خیر"
    contains "$(gridsettle explain 1402/07 A fuel_return --format csv)" "The fuel cost is returned,0,yes/no,"
}

@test "a table leaves out a column that is empty, and CSV keeps it" {
    has_row "$(gridsettle statement 1402/07 --party A)" "kind party run bill item Rial name"
    has_row "$(gridsettle statement 1402/07 --party C2)" "kind party run bill reference item Rial name"
    contains "$(gridsettle statement 1402/07 --party A --format csv)" party,reference,item
}

@test "explain says what it lacks" {
    run -2 gridsettle explain 1402/07 A support_cost --hour 3
    run -2 gridsettle explain 1402/07 A support_cost --day 1402/07 --hour 3
    run -1 gridsettle explain 1402/07 A tip
    contains "$output" fuel_compensation '"tip"'
}

@test "publish writes the run's values, not the present ones, and overwrites nothing unasked" {
    gridsettle settle 1402/07 --bill fuel
    correct_gas
    run -0 gridsettle publish 1 out
    # 3,600,000 / 4.1868 kcal x 10 MWh / 36,000,000 kcal is 100 / 4.1868 percent.
    equal "$(tail -1 out/published_months.csv)" 1402/07,9000,23.884589662749593962
    equal "$(ls out)" $'parameters.csv\npublished_months.csv'
    run -1 gridsettle publish 1 out
    contains "$output" --overwrite
    run -0 gridsettle publish 1 out --overwrite
}

@test "a load is listed and undone" {
    correct_gas
    number=$(gridsettle loads --last 1 --format csv | tail -1 | cut -d, -f1)
    contains "$(gridsettle loads --last 1 --format csv)" ,postgres,0,1,0,fuel_use,fuel_use.csv,
    run -0 gridsettle undo "$number"
    contains "$output" "undo of load $number"
    equal "$(sql "SELECT gas_m3::integer FROM gridsettle.fuel_use WHERE plant = 'A'")" 1000
    run -1 gridsettle undo "$number"
    contains "$output" "has changed since"
    run -2 gridsettle undo that
}
