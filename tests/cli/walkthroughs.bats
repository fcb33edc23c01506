#!/usr/bin/env bats
# Runs the console blocks of the walk-throughs, and compares what each command prints with what the page shows.
load helpers

setup() {
    docs=$BATS_TEST_DIRNAME/../../docs
    cd "$BATS_TEST_TMPDIR" || return
    export COLUMNS=110
}

teardown() {
    for database in market operator plant; do
        dropdb --maintenance-db=postgres --if-exists "$database"
    done
}

# prints COMMAND SHOWN: the command succeeds and prints that, where … stands for anything.
prints() {
    local pattern=${2%$'\n'}
    eval "$1" >printed 2>&1 || { echo "failed: $1" && cat printed && return 1; }
    pattern=${pattern//\[/\\[}
    pattern=${pattern//\*/\\*}
    pattern=${pattern//\?/\\?}
    # shellcheck disable=SC2053 # it is meant as a pattern
    [[ $(<printed) == ${pattern//…/*} ]] || { printf '$ %s\nshown:\n%s\nprinted:\n%s\n' "$1" "$2" "$(<printed)" && return 1; }
}

follow() {
    local lines line command="" shown=""
    # shellcheck disable=SC2016 # the backticks are Markdown's
    mapfile -t lines < <(sed -n '/^```console$/,/^```$/{/^```/!p}' "$1")
    ((${#lines[@]} > 0))
    for line in "${lines[@]}" '$ '; do
        if [[ $line == '$ '* ]]; then
            prints "$command" "$shown"
            command=${line#'$ '} shown=""
        else
            shown+=$line$'\n'
        fi
    done
}

@test "an issued month is corrected" {
    follow "$docs/walkthrough-correction.md"
    # 250,000 m3 x (250 - 50) and x (260 - 20). The buyers pay what the plant is paid.
    equal "$(sql "SELECT party_kind, item, sum(difference) FROM gridsettle.adjustments
                  WHERE run = 2 AND item IN ('fuel_compensation', 'fuel_return') GROUP BY 1, 2 ORDER BY 1, 2" | xargs)" \
        "buyer|fuel_compensation|50000000 plant|fuel_compensation|-50000000 plant|fuel_return|60000000"
}

@test "a plant checks its own bills" {
    follow "$docs/walkthrough-own-bill.md"
    equal "$(sql 'SELECT plant FROM gridsettle.plants')" P001
    run -1 grep -rE '\b[PBC]00[0-9]\b' published
}
