#!/usr/bin/env bats
# gridsettle plan. The scenario's file describes the factory M, and tests/sql/planning works out its plans.
load helpers
load pages

setup_file() {
    new_database
    PGOPTIONS='-c search_path=gridsettle' psql -Xq -v ON_ERROR_STOP=1 -f "$ROOT/tests/sql/procedures/scenarios/market_customer.psql"
    export FACTORY=$PGDATABASE
}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export COLUMNS=400
    new_database "$FACTORY"
    write offers.csv offer,venue,band,price,max_kw A,exchange,mid,3000,2500
}

teardown() {
    drop_database
}

# planned ARGUMENT...: the kW and the saving of each offer. What the command says besides goes to the file said.
planned() {
    gridsettle plan "$@" --format csv 2>said | tail -n +2 | cut -d, -f5,10 | xargs
}

@test "JSON says whether a plan is proven with a boolean" {
    run -0 gridsettle plan 1404/07 M offers.csv --format json
    contains "$output" '"is_proven": true,'
}

@test "the words that a plan prints for a band and a venue are read back" {
    write blank.csv offer,venue,band,price,max_kw A,bilateral,,3000,900
    write words.csv offer,venue,band,price,max_kw "A,bilateral,all hours,3000,900"
    write persian.csv offer,venue,band,price,max_kw "A,دوجانبه,همهٔ ساعت‌ها,3000,900"
    expected=$(planned 1404/07 M blank.csv)
    [[ -n $expected ]]
    equal "$(planned 1404/07 M words.csv)" "$expected"
    equal "$(planned 1404/07 M persian.csv)" "$expected"
}

@test "a forecast's totals row is no scenario" {
    rows=("scenario,mid_kwh,peak_kwh,demand_kw" "Total shutdown,36000,0,100" "max,72000,0,200")
    write forecast.csv "${rows[@]}"
    expected=$(planned 1404/07 M offers.csv --forecast forecast.csv)
    [[ -n $expected && $(<said) != *skipped* ]]
    for label in Total "جمع کل"; do
        write forecast.csv "${rows[@]}" "$label,108000,0,300"
        equal "$(planned 1404/07 M offers.csv --forecast forecast.csv)" "$expected"
    done
    write forecast.csv "${rows[@]}" ,108000,0,300
    run -1 gridsettle plan 1404/07 M offers.csv --forecast forecast.csv
    contains "$output" "write Total in it"
}

@test "a stored month is planned, with the cost of using less and more" {
    run -0 gridsettle plan 1404/07 M offers.csv
    # The plan has 399,960 kWh. With 10% less use, 360,000 of them save 900 each and 39,960 lose 1,500.
    contains "$(tr -s ' ' <<<"$output")" "A exchange mid 3,000 1,111 399,960 1,199,880,000" \
        "as expected 6,479,936,000 6,839,900,000 359,964,000" " 264,060,000" "The use is that of the stored reading."
    [[ $output != *Warning* ]]
}

@test "earlier readings are the scenarios, with the latest rates" {
    sql "INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh)
         VALUES ('M', gridsettle.from_jalali('1404/06/01'), gridsettle.from_jalali('1404/07/01'), 744000, 0, 0, 1500, 0)"
    # Azar has 30 days, so Shahrivar's 744,000 kWh are 720,000. At Aban's rates a kWh too few loses 4,800 and one too many 1,500.
    # The savings are 720,000 x 4,800, and 400,000 x 4,800 - 320,000 x 1,500.
    equal "$(planned 1404/09 M offers.csv)" 2000,2448000000
    contains "$(<said)" "like that of the last 2 readings" "Market rates that are not known for 1404/09 are those of 1404/08." \
        "Transit rates that are not known for 1404/09 are those of 1404/08."
}

@test "rates that are more than three months old are taken only on request" {
    run -1 gridsettle plan 1404/12 M offers.csv
    contains "$output" "nothing is planned" "market_rates of 1404/12 are last known for 1404/08" --old-rates
    # Esfand has 348 mid hours, and at Aban's rates each kWh saves 4,800.
    equal "$(planned 1404/12 M offers.csv --old-rates)" 1111,1855814400
    contains "$(<said)" "Warning: Some market_rates of 1404/12 are taken from 1404/08"
}

@test "the planned reading follows the last one's day of the month, and has its own generation" {
    sql "UPDATE gridsettle.meter_readings SET (from_date, to_date) = (from_date - 16, to_date - 16);
         INSERT INTO gridsettle.reading_purchases (customer, from_date, source, mid_kwh, price)
         SELECT customer, from_date, 'own', 40000, 0 FROM gridsettle.meter_readings"
    run -0 gridsettle plan 1404/08 M offers.csv
    contains "$(tr -s ' ' <<<"$output")" "1404/07/15 to 1404/08/14" "3,000 1,000 360,000" "Own generation is as in the last reading"
}

@test "the month's hours so far come before earlier readings" {
    sql "INSERT INTO gridsettle.customer_hours (customer, date, hour, kwh)
         SELECT 'M', gridsettle.from_jalali('1404/08/01') + day, hour, 500 FROM generate_series(0, 23) AS day, generate_series(1, 24) AS hour"
    # The last 6 days may be 10% lower or higher, so the month's mean is 490, 500 or 510 kW, with weights of 1, 2 and 1.
    # Above 500 kW, a kWh would gain 4,800 / 4 and lose 1,500 x 3 / 4. The saving is 360 x (500 x 4,800 - (20 + 2 x 10) x 1,500 / 4).
    equal "$(planned 1404/08 M offers.csv)" 510,858600000
    contains "$(<said)" "The use of 576 hours is known."
}

@test "a forecast has weights and rates, and files may be in Persian" {
    write forecast.csv scenario,weight,mid_kwh,peak_kwh,low_kwh,demand_kw,reactive_kvarh,mid_max \
        'quiet,4,"360,000",0,0,1500,0,' 'busy,1,"720,000",0,0,1500,0,3000'
    write persian.csv 'پیشنهاد,venue,band,قیمت,حداکثر توان' 'الف,بورس,میان‌باری,۳۰۰۰,۲۵۰۰'
    # (4 x 4,800 + 900) / 5 x 360,000
    equal "$(planned 1404/08 M persian.csv --forecast forecast.csv)" 1000,1447200000
    contains "$(<said)" "that of the forecast, in 2 scenarios"
}

@test "it warns near the contract, and near the threshold of article 16" {
    write forecast.csv mid_kwh,peak_kwh,low_kwh,demand_kw,reactive_kvarh 1,1,1,1850,0 1,1,1,1040,0
    run -0 gridsettle plan 1404/08 M offers.csv --forecast forecast.csv
    contains "$output" "1,850 kW, which is near the contract's 2,000 kW" "1,040 kW, which is near article 16's threshold of 1,000 kW" \
        "Rejected offers: A" "None of these offers saves money."
}

@test "hindsight replaces what was bought, and needs its price" {
    sql "INSERT INTO gridsettle.reading_purchases (customer, from_date, source, mid_kwh)
         SELECT customer, from_date, 'bilateral', 500000 FROM gridsettle.meter_readings"
    run -1 gridsettle plan 1404/07 M offers.csv --hindsight
    contains "$output" "has no price"
    sql "UPDATE gridsettle.reading_purchases SET price = 3000"
    # What was bought saved 400,000 x 900 - 100,000 x 1,500 = 210 million, and the best plan 359,964,000.
    run -0 gridsettle plan 1404/07 M offers.csv --hindsight
    contains "$output" "the month cost 6,629,900,000 Rials. Hindsight would have saved 149,964,000 Rials."
    # Own generation needs no price, and stays: the best plan then buys 360,000 kWh.
    sql "INSERT INTO gridsettle.reading_purchases (customer, from_date, source, mid_kwh)
         SELECT customer, from_date, 'own', 40000 FROM gridsettle.meter_readings"
    equal "$(planned 1404/07 M offers.csv --hindsight)" 1000,324000000
    run -1 gridsettle plan 1404/08 M offers.csv --hindsight
    contains "$output" "has no reading that ends in 1404/08"
}

@test "the page is one file in either language, and shows a name as text" {
    write offers.csv offer,venue,band,price,max_kw '<script>,exchange,mid,3000,2500'
    run -0 gridsettle plan 1404/07 M offers.csv --format html
    contains "$output" 'lang="en"' "359,964,000" "&lt;script&gt;" "<polyline"
    [[ $output != *'<script'* ]]
    run -0 gridsettle plan 1404/07 M offers.csv --format html --lang fa
    contains "$output" 'dir="rtl"' "۳۵۹,۹۶۴,۰۰۰"
}

@test "what is wrong or missing is named" {
    write bad.csv offer,venue,price,max_kw A,exchange,cheap,100
    run -1 gridsettle plan 1404/07 M bad.csv
    contains "$output" bad.csv '"cheap"'
    run -1 gridsettle plan 1404/07 X offers.csv
    contains "$output" 'there is no customer "X"'
    run -1 gridsettle plan 1404/06 M offers.csv
    contains "$output" "Give a forecast (--forecast"
    run -2 gridsettle plan 1404/07 M offers.csv --hindsight --forecast offers.csv
    sql "UPDATE gridsettle.market_rates SET mid_board = NULL"
    run -1 gridsettle plan 1404/08 M offers.csv
    contains "$output" "nothing is planned" mid_board
}

@test "the tutorial's factory plans, is billed, and sees what hindsight would have saved" {
    local own_database=$PGDATABASE
    follow "$ROOT/docs/tutorials/planning.md"
    # The purchases of hindsight, once stored, cost what the page says. A day has 11 mid, 4 peak and 9 low hours.
    sql "UPDATE gridsettle.reading_purchases SET (mid_kwh, peak_kwh, low_kwh) = (mid_kw * 330, other_kw * 120, other_kw * 270)
         FROM (VALUES ('bilateral', 750, 750), ('exchange', 340, 0), ('green', 60, 0)) AS best (venue, mid_kw, other_kw)
         WHERE source = venue"
    equal "$(sql "SELECT sum(amount) + 1620000000 + 359040000 + 891000000 FROM gridsettle.statement_lines
                  WHERE month = 140408 AND item NOT IN ('vat', 'transit_vat')")" 6972323100
    drop_database
    export PGDATABASE=$own_database
}

@test "files are read no further than the limits, and other customers' rows do not count" {
    { echo offer,venue,price,max_kw; seq -f 'A%g,exchange,3000,10' 101; echo B,exchange,cheap,10; } >many.csv
    run -1 gridsettle plan 1404/07 M many.csv
    equal "$output" "gridsettle: expected offers of at most 100 rows; line 102 of many.csv is past that limit"

    { echo customer,mid_kwh,peak_kwh,low_kwh,demand_kw,reactive_kvarh; seq -f 'C%g,1,0,0,1,0' 300; echo M,400000,0,0,1500,0; } >use.csv
    run -0 gridsettle plan 1404/07 M offers.csv --forecast use.csv
    seq -f 'M,%g,0,0,1500,0' 300 >>use.csv
    run -1 gridsettle plan 1404/07 M offers.csv --forecast use.csv
    contains "$output" "expected a forecast of at most 200 rows; line 502 of use.csv"
}
