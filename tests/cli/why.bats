#!/usr/bin/env bats
# gridsettle why. Mehr is the month of tests/sql/ledger/month.psql.
load helpers
load round_month

# In Aban, A doubles its energy and its gas, which costs 20 Rials more. The network still takes 400 m3 for each MWh.
# A's 1,000 m3 more earn 50 Rials each and a mean 10 of difference, and cost a mean 100 of return; the reward rises by 600,000.
# The price moves the difference and the return by 30,000 each, in opposite directions.
setup_file() {
    create_round_month
    sql "INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140208, 2000, 8), ('B', 140208, 6000, 12);
         INSERT INTO gridsettle.fuel_terms (plant, month, gas_price) VALUES ('A', 140208, 120)"
}
setup() { enter_round_month; }
teardown() { drop_database; }

@test "a party's causes come largest first, with their groups and their total" {
    run -0 gridsettle why 1402/08 --party A
    contains "${lines[0]}" "1402/08 against 1402/07"
    has_row "${lines[2]}" "Net energy generated 4 8 MWh -560,000"
    has_row "$output" "quantity -560,000"
    has_row "$output" "total -560,000"
    equal "$(gridsettle why 1402/08 --owner O1 --by-item --format csv | cut -d, -f2,4,5,10 | xargs)" "party,item,driver,amount \
A,delta_payment_efficiency,energy_mwh,-600000 A,fuel_return,energy_mwh,100000 A,fuel_compensation,energy_mwh,-50000 \
A,delta_payment_fuel,gas_price,-30000 A,fuel_return,gas_price,30000 A,delta_payment_fuel,energy_mwh,-10000"
    run -0 gridsettle why 1402/07 --from 1402/08 --party A --lang fa --top 1
    contains "$output" "انرژی خالص تولیدی" "مگاوات‌ساعت" "560,000" "جمع" "--top all"
}

@test "a month is compared with its run, and a regime or a basis has its words" {
    gridsettle settle 1402/07
    run -0 gridsettle why 1402/07 --from-run last
    contains "$output" "No line differs between 1402/07 as of run 1 and 1402/07."
    run -0 gridsettle why 1402/07 --from-run last --lang fa
    contains "$output" "تا صورتحساب شمارهٔ ۱"
    sql "UPDATE gridsettle.fuel_use SET energy_mwh = 0 WHERE (plant, month) = ('A', 140207)"
    has_row "$(gridsettle why 1402/07 --from-run 1 --party A)" "Basis of the fuel declared idle 560,000"
    has_row "$(gridsettle why 1402/08 --from-run 1 --party A)" "total -560,000"
}

@test "an unknown line leaves the total unknown, and a mistyped code is refused" {
    sql "UPDATE gridsettle.fuel_use SET energy_mwh = NULL WHERE (plant, month) = ('A', 140208)"
    run -0 gridsettle why 1402/08 --party A
    has_row "$output" "total unknown"
    contains "$output" "gridsettle check"
    run -1 gridsettle why 1402/08 --party Z
    contains "$output" 'there is no party "Z"'
    run -1 gridsettle why 1402/08 --owner O9
    contains "$output" 'owner "O9"'
    run -1 gridsettle why 1402/08 --from-run 7
    contains "$output" "there is no run 7"
    run -2 gridsettle why 1402/08 --top many
}
