#!/usr/bin/env bats
# Opens each kind of page in Chromium, and workbooks in LibreOffice. What they draw stays in build/statements, to be
# looked at.
load ../cli/helpers

# pages NAME ARGUMENT...: the page of that command in both languages.
pages() {
    local language
    for language in en fa; do
        gridsettle "${@:2}" --format html --lang "$language" >"$1-$language.html"
    done
}

# Both bills of P003 are corrected, C003 has a name that looks like code, and amounts of 19 digits.
write_statements() {
    gridsettle sample "$BATS_FILE_TMPDIR/month" && gridsettle load "$BATS_FILE_TMPDIR/month"
    gridsettle settle 1402/07
    sql "UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3 + 250000 WHERE plant = 'P003';
         UPDATE gridsettle.commitments SET mwh = mwh * 1.1 WHERE plant = 'P003';
         UPDATE gridsettle.customers SET name = '=1+2 <b>x</b>' || ' ' || repeat('W', 60) WHERE customer = 'C003';
         UPDATE gridsettle.meter_readings SET mid_kwh = 1234567890123456 WHERE customer = 'C003'"
    gridsettle settle 1402/07 --party P003 --reason "The gas company corrected its meter reading"
    pages plant statement 1402/07 --party P003 --run last
    pages buyer statement 1402/07 --party B001
    pages customer statement 1402/07 --party C002
    pages long-customer statement 1402/07 --party C003
    pages year statement 1402 --party P003 --party C002 --party C003
    write_dispute
    gridsettle statement 1402/07 --party P003 --format xlsx --lang fa >P003-fa.xlsx
    gridsettle statement 1402/07 --party C003 --format xlsx >C003-en.xlsx
}

# They have another volume of gas, and every line and a whole day of hours wrong.
write_dispute() {
    psql -X --csv -c "SELECT party, item, amount * 1000 + 7 AS amount FROM gridsettle.statement_lines
                      WHERE month = 140207 AND party = 'P003'" >lines.csv
    psql -X --csv -c "SELECT plant, gridsettle.jalali(date) AS date, hour, cost + 1234567 AS cost FROM gridsettle.support_hours
                      WHERE month = 140207 AND plant = 'P003' ORDER BY 2, 3 LIMIT 24" >hours.csv
    write quantities.csv plant,month,gas_m3 P003,1402/07,123456789
    # The status of a dispute is 1.
    pages dispute reconcile 1402/07 lines.csv hours.csv quantities.csv --some-hours || true
}

write_pages_of_factory() {
    PGOPTIONS='-c search_path=gridsettle' psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/procedures/scenarios/market_customer.psql"
    write offers.csv offer,venue,band,price,max_kw A,exchange,mid,3000,2500 B,bilateral,,3100,900 C,green,mid,40000,100
    pages plan plan 1404/07 M offers.csv
    write offers.csv offer,venue,band,price,max_kw mid-{1,2,3},exchange,mid,3000,300 low-{1,2},exchange,low,1000,300 \
        peak,exchange,peak,3000,300 dear-{1,2,3},bilateral,,90000,500
    pages nine-offers plan 1404/07 M offers.csv
    gridsettle settle 1404/07
    sql "UPDATE gridsettle.market_rates SET mid_max = 3100"
    pages market-customer statement 1404/07
    sql "UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh * 1000000000, demand_kw = demand_kw * 1000000;
         UPDATE gridsettle.customer_terms SET contract_kw = contract_kw * 1000000"
    write offers.csv offer,venue,band,price,max_kw,lot_kw A,exchange,mid,3000,1000000,1000
    pages long-plan plan 1404/07 M offers.csv
}

setup_file() {
    export OUT=$BATS_TEST_DIRNAME/../../${BUILD:-build}/statements
    [[ ${BUILD:-} != /* ]] || OUT=$BUILD/statements
    rm -rf "$OUT" && mkdir -p "$OUT" && cd "$OUT" || return
    new_database
    write_pages_of_factory
    new_database
    write_statements
    cp "$BATS_TEST_DIRNAME/spoilt.html" .
    # Debian installs Selenium for its own Python only.
    /usr/bin/python3 "$BATS_TEST_DIRNAME/measure.py" ./*.html >faults.txt 3>&-
}

setup() { cd "$OUT" || return; }

balance_of() {
    sql "SELECT sum(amount) FROM gridsettle.statement_lines WHERE month = 140207 AND party = '$1'"
}

# answers PAGE TEXT...: the first sheet and a phone's first screen both have each text.
answers() {
    contains "$(pdftotext -l 1 "$1.pdf" - | tr '\n' ' ')" "${@:2}"
    contains "$(<"$1.screen")" "${@:2}"
}

# As a page writes the size of that amount.
grouped() { sql "SELECT to_char(abs($1), 'FM999,999,999,999,999,999')"; }
in_persian() { sql "SELECT translate('$1', '0123456789', '۰۱۲۳۴۵۶۷۸۹')"; }

spreadsheet() {
    soffice "-env:UserInstallation=file://$BATS_FILE_TMPDIR/office" --headless --convert-to "$@" 3>&-
}

@test "no figure is cut off, covered or broken, at any width or on paper" {
    equal "$(grep -v spoilt.html faults.txt)" ""
}

@test "each of those faults is found on a page that has it" {
    contains "$(grep 'spoilt.html: screen 320' faults.txt)" '"111,111" leaves the window' '"222,222" leaves its box' \
        '"333,333" is covered by a box' '"444,444" runs into another text' '"555,555" has a figure on two lines'
}

@test "a correction of both bills begins with its amount, its payer and its cause" {
    contains "$(pdfinfo plant-en.pdf)" "(A4)"
    equal "$(sql "SELECT count(DISTINCT bill) FROM gridsettle.adjustments WHERE run = 2")" 2
    adjustment=$(grouped "(SELECT sum(difference) FROM gridsettle.adjustments WHERE run = 2 AND party = 'P003')")
    answers plant-en "$adjustment" Payer "Largest cause"
    answers plant-fa "$(in_persian "$adjustment")" "علت"
    contains "$(pdftotext -l 1 plant-en.pdf -)" "Why the amounts changed" "Changes since run 1"
}

@test "each sheet says whose it is" {
    name=$(sql "SELECT name FROM gridsettle.plants WHERE plant = 'P003'")
    for page in {plant,dispute}-{en,fa}; do
        pdftotext "$page.pdf" - | tr '\n\f' ' \n' >sheets.txt
        (($(wc -l <sheets.txt) > 1))
        equal "$(grep -vcF "${name##* }" sheets.txt)" 0
    done
}

@test "no column is empty, and a yes is a word" {
    [[ $(pdftotext -l 1 customer-en.pdf -) != *"Credit (Rial)"* ]]
    pdftotext -layout plant-en.pdf - | grep -E 'cash part.* yes$'
}

@test "a Persian page is laid out from the right" {
    # The code is the second of the facts under the name. A4 is 595 points wide.
    (($(pdftotext -l 1 -bbox plant-fa.pdf - | sed -n 's/.*xMin="\([0-9]*\).*>P003<.*/\1/p') > 300))
}

@test "a dispute of a whole day's hours begins with its amount, its payer and its cause" {
    claim=$(grouped "(SELECT sum(amount * 999 + 7) FROM gridsettle.statement_lines WHERE month = 140207 AND party = 'P003')")
    # The lines are a thousand times ours, and the gas only 14 times, so it explains the smaller part.
    answers dispute-en "$claim" Payer "Largest cause — Not explained"
    answers dispute-fa "$(in_persian "$claim")" "علت"
    contains "$(pdftotext dispute-en.pdf -)" 1,234,567 123,456,789 "How the lines"
}

@test "a plan of nine offers begins with what to buy, and lists the rejected ones apart" {
    for language in en fa; do
        answers "nine-offers-$language" mid-{1,2,3} low-{1,2} peak
        [[ $(<"nine-offers-$language.screen") != *dear* ]]
    done
    text=$(pdftotext nine-offers-en.pdf -)
    [[ ${text%%Rejected offers*} != *dear* ]]
    contains "${text#*Rejected offers}" dear-{1,2,3}
}

@test "a heading and its note stay on the sheet of their charts" {
    # The tables end near the foot of the first sheet. 6,300 is a mark on a chart's axis.
    sheet=$(pdftotext nine-offers-fa.pdf - | tr '\n\f' ' \n' | grep میلیون)
    contains "$sheet" ۶,۳۰۰
}

@test "a Persian sheet has its number in Persian" {
    contains "$(pdftotext -layout plan-fa.pdf - | tr -d '\f' | grep . | tail -1)" ۱ از
}

@test "a plan fits one sheet" {
    equal "$(for language in en fa; do pdfinfo "plan-$language.pdf" | grep Pages; done | xargs)" "Pages: 1 Pages: 1"
}

@test "a browser shows a name as it was typed" {
    contains "$(pdftotext -l 1 long-customer-en.pdf -)" "=1+2 <b>x</b>" DRAFT
}

@test "a spreadsheet reads numbers as numbers, and changes no name and no long amount" {
    spreadsheet fods P003-fa.xlsx C003-en.xlsx
    contains "$(<P003-fa.fods)" "office:value-type=\"float\" office:value=\"$(balance_of P003)\"" 'style:writing-mode="rl-tb"'
    run -1 grep -c table:formula= C003-en.fods
    contains "$(tr -d , <C003-en.fods)" ">=1+2 &lt;b&gt;x&lt;/b&gt; W" ">$(balance_of C003)<"
    spreadsheet pdf --outdir workbooks P003-fa.xlsx C003-en.xlsx
    [[ $(pdftotext workbooks/P003-fa.pdf -)$(pdftotext workbooks/C003-en.pdf -) != *'###'* ]]
}
