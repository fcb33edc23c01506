#!/usr/bin/env bats
# The scenario and its prices are those of tests/sql/procedures/commitments_cost.sql.
load helpers
load round_month

# Hour 13 of the 10th is 24 MWh short at 600,000. The 11th sells 29 too many, at 750,000 + 400,000.
setup_file() {
    new_database
    psql -Xq -v ON_ERROR_STOP=1 -c 'SET search_path = gridsettle, public' \
        -c "CREATE PROCEDURE public.set_parameter(text, numeric, text) LANGUAGE sql
            AS 'INSERT INTO parameters (name, value, valid_from) VALUES (\$1, \$2, from_jalali(\$3))'" \
        -c "CREATE FUNCTION public.hours(text, text) RETURNS TABLE (date date, hour integer) LANGUAGE sql
            AS 'SELECT from_jalali(\$1) + n / 24, n % 24 + 1 FROM generate_series(0, 719) AS n'" \
        -f "$ROOT/tests/sql/procedures/scenarios/commitments.psql" \
        -c "UPDATE unit_hour SET actual_mw = 20 WHERE unit = 'G1';
            INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
            VALUES ('K1', the_day() + 1, 20, 'bilateral', 'P', 200)" >/dev/null
}

@test "the hours are ranked by cost, and summed by cause" {
    run -0 gridsettle costly-hours 1402/07 --owner first --format csv
    equal "$output" "date,hour,plant,cause,support_mwh,price,cost
1402/07/11,20,P,above_declared,29.000,750000,33350000
1402/07/10,13,P,shortfall,24.000,600000,14400000"

    run -0 gridsettle costly-hours 1402/07 --party P --top 1
    has_row "$output" "1402/07/11 20 P above_declared 29.000 750,000 33,350,000"
    [[ $output != *1402/07/10* ]]
    has_row "$output" "shortfall 1 24.000 14,400,000"
    contains "$output" "These are 1 of the 2 hours"

    run -0 gridsettle costly-hours 1402/07 --lang fa
    contains "$output" "علت اصلی" "فروش بیش از قابلیت ابرازشده"
    sql "INSERT INTO gridsettle.ownership (party_kind, party, from_month, owner)
         VALUES ('plant', 'H', 140207, 'second'), ('plant', 'P', 140208, 'second')"
    run -0 gridsettle costly-hours 1402/07 --owner second
    equal "$output" "No hour of 1402/07 has a support cost."
}

@test "a mistyped plant, owner or month is refused" {
    run -1 gridsettle costly-hours 1402/07 --party Q
    contains "$output" 'there is no plant "Q"'
    run -1 gridsettle costly-hours 1402/07 --owner third
    contains "$output" 'no plant has the owner "third"'
    run -1 gridsettle costly-hours 1403/07
    contains "$output" "1403/07 has no commitments"
}

@test "an unknown cost comes first, and is not 0" {
    new_database "$PGDATABASE"
    sql "UPDATE gridsettle.commitments SET mwh = 172 WHERE hour = 20; DELETE FROM gridsettle.parameters"
    run -0 gridsettle costly-hours 1402/07
    contains "${lines[1]}" 1402/07/11 unknown
    has_row "$output" "above_declared 1 1.000 unknown"
    contains "$output" "The cost of 1 hour is unknown"
}
