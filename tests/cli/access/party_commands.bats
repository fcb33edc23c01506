#!/usr/bin/env bats
# The command under a party's login. tests/sql/access/secrets.sql tests what its queries can reveal.
load ../helpers
load ../ledger/sessions

# Mehr is issued and then corrected. The owner O1 has the plant A throughout, and buys the customer C1 in Aban.
setup_file() {
    new_month
    sql "SET search_path = gridsettle;
         INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140208, 1200, 4), ('B', 140208, 2800, 6);
         INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
         SELECT customer, '2023-10-23', '2023-11-22', 3000, 0, 10, 0 FROM customers;
         INSERT INTO ownership (party_kind, party, from_month, owner) VALUES ('customer', 'C1', 140208, 'O1');
         SELECT settle(140207);
         UPDATE fuel_use SET gas_m3 = 3500 WHERE (plant, month) = ('B', 140207);
         UPDATE meter_readings SET mid_kwh = 2000 WHERE from_date = '2023-09-23';
         SELECT settle(140207, reason => 'B was misread');
         CREATE ROLE own_plant LOGIN; CREATE ROLE own_factory LOGIN; CREATE ROLE own_buyer LOGIN; CREATE ROLE own_holding LOGIN;
         SELECT grant_party('own_plant', 'plant', 'A'), grant_party('own_factory', 'customer', 'C1'),
                grant_party('own_buyer', 'buyer', 'D'), grant_party('own_holding', 'owner', 'O1')" >/dev/null
}

teardown_file() {
    drop_database
}

# as_staff_get ROLE CHOICE ARGUMENT...: the role needs no choice of a party to get what the staff get with it.
as_staff_get() {
    local expected
    # shellcheck disable=SC2086
    expected=$(gridsettle "${@:3}" $2)
    [[ -n $expected ]]
    equal "$(PGUSER=$1 gridsettle "${@:3}")" "$expected"
}

@test "a party's statement is the one that the staff would send it" {
    for asker in own_plant:A own_factory:C1 own_buyer:D; do
        as_staff_get "${asker%:*}" "--party ${asker#*:}" statement 1402/07 --run last --format html --lang fa
        as_staff_get "${asker%:*}" "--party ${asker#*:}" statement 1402
    done
    as_staff_get own_plant "--party A" statement 1402/08 --format html
    as_staff_get own_factory "--party C1" statement 1402/08 --format html
    contains "$(PGUSER=own_plant gridsettle statement 1402/07 --run 1)" "-560,000"
    PGUSER=own_factory gridsettle statement 1402/07 --format xlsx --folder "$BATS_TEST_TMPDIR"
    equal "$(find "$BATS_TEST_TMPDIR" -name '*.xlsx' | wc -l)" 1
}

@test "a holding gets its plant and its factory, each in its own months" {
    as_staff_get own_holding "--owner O1" statement 1402 --format csv
    as_staff_get own_holding "" statement 1402/08 --owner O1 --format html
    PGUSER=own_holding run -1 gridsettle statement 1402/07 --party C1
    contains "$output" "you have no grant of such a party in 1402/07"
}

@test "a party asks why, and has an amount explained" {
    as_staff_get own_plant "--party A" why 1402/08 --format csv
    as_staff_get own_factory "" why 1402/07 --from-run 1 --party C1 --lang fa
    as_staff_get own_holding "" why 1402/08 --owner O1 --kind plant
    as_staff_get own_plant "" explain 1402/07 A fuel_return --run last --depth 0
    contains "$(PGUSER=own_factory gridsettle explain 1402/07 C1 vat)" "vat = 18,000 Rial"
    contains "$(PGUSER=own_plant gridsettle explain 1402/07 A delta_payment_efficiency --run 1)" "600,000"
    PGUSER=own_plant run -1 gridsettle why 1402/08 --scenario budget
    contains "$output" "saved scenarios are for the operator's staff"
}

@test "a rival is refused in the same words as a code that nobody has" {
    for command in "statement 1402/07 --party X" "statement 1402 --party X" "statement 1402/07 --owner O2X" \
        "explain 1402/07 X fuel_return" "why 1402/08 --party X" "why 1402/08 --owner O2X"; do
        rival=${command/O2X/O2}
        # shellcheck disable=SC2086
        PGUSER=own_plant run -1 gridsettle ${rival/ X/ B}
        refusal=${output/\"B\"/\"X\"}
        # shellcheck disable=SC2086
        PGUSER=own_plant run -1 gridsettle $command
        equal "${output/O2X/O2}" "$refusal"
    done
}

@test "any other subcommand says that it is for the staff, and names no role of theirs" {
    for command in "settle 1402/07" "check 1402/07" status runs loads health "estimate 1402/08" "load - --as buyers"; do
        # shellcheck disable=SC2086
        PGUSER=own_plant run -1 gridsettle $command </dev/null
        contains "$output" "${command%% *} is for the operator's staff"
        [[ $output != *"the role"* ]]
    done
}

@test "a party is sent to its own view for further warnings, and not to a command of the staff" {
    sql "INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
         SELECT 'C1', date '2023-11-22' + 6 * part, date '2023-11-28' + 6 * part, 600, 0, 10 FROM generate_series(0, 4) AS part"
    PGUSER=own_factory run -0 gridsettle statement 1402/09
    contains "$output" "and 2 more, which gridsettle_party.findings lists [blank_reactive]"
    run -0 gridsettle statement 1402/09
    contains "$output" "and 2 more, which gridsettle check 1402/09 lists [blank_reactive]"
}
