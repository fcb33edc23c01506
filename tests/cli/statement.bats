#!/usr/bin/env bats
# check and statement, on the sample month.
load helpers

setup_file() {
    gridsettle sample "$BATS_FILE_TMPDIR/sample" >/dev/null 2>&1
    new_database
    gridsettle load "$BATS_FILE_TMPDIR/sample" >/dev/null
    export SAMPLE=$PGDATABASE
}

setup() { new_database "$SAMPLE"; }
teardown() { drop_database; }

@test "CSV and JSON hold the view's lines" {
    expected=$(sql "SELECT concat_ws(',', month, bill, party_kind, party, reference, item, amount)
                    FROM gridsettle.statement_lines WHERE month = 140207" | sort)
    [[ -n $expected ]]
    equal "$(gridsettle statement 1402/07 --format csv | tail -n +2 | cut -d, -f1-7 | sort)" "$expected"
    equal "$(gridsettle statement "مهر ۱۴۰۲" --format json | python3 -c '
import json, sys
for line in json.load(sys.stdin):
    print(*list(line.values())[:7], sep=",")' | sort)" "$expected"
}

@test "a party's table ends in its total" {
    total=$(sql "SELECT to_char(sum(amount), 'FM999,999,999,999,999') FROM gridsettle.statement_lines
                 WHERE month = 140207 AND party = 'P001'")
    run -0 --separate-stderr gridsettle statement 1402/07 --party P۰۰۱
    contains "${lines[-1]}" total " $total "
    equal "$(tail -n +2 <<<"$output" | grep -vc P001)" 0
}

@test "a name stays text" {
    sql "UPDATE gridsettle.plants SET name = '=1+2' || chr(27) || '[2J' WHERE plant = 'P001'"
    contains "$(gridsettle statement 1402/07 --party P001 --format csv)" ",'=1+2"
    contains "$(gridsettle statement 1402/07 --party P001)" "=1+2 [2J"
}

@test "an amount that lacks an input is unknown, and check names the blocker" {
    run -0 gridsettle check 1402/07
    contains "$output" "1402/07: 0 blockers"
    sql "DELETE FROM gridsettle.parameters WHERE name = 'fsp_gas'"
    run -1 gridsettle check 1402/07
    contains "$output" blocker fsp_gas
    run -0 gridsettle statement 1402/07 --party P001
    contains "$(grep fuel_compensation <<<"$output")" unknown
    contains "$(grep total <<<"$output")" unknown
    contains "$output" "gridsettle check 1402/07 lists"
    contains "$(gridsettle statement 1402/07 --party P001 --format json)" '"fuel_compensation", "amount": null'
    contains "$(gridsettle statement 1402/07 --party P001 --format csv)" "fuel_compensation,,"
}

@test "a month or a party without lines is refused" {
    run -1 gridsettle statement 1390/01
    contains "$output" "1390/01 has no lines"
    run -1 gridsettle check 1390/01
    contains "$output" "nothing to settle"
    run -1 gridsettle statement 1402/07 --party nobody
    contains "$output" 'a party with the code "nobody"'
}
