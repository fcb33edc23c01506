#!/usr/bin/env bats
# How reconcile reads hours and quantities, and the dispute that it writes. The amounts are worked out in
# tests/sql/ledger/month.psql and support.psql.
load helpers
load round_month

setup_file() {
    create_round_month
    psql -Xq -v ON_ERROR_STOP=1 -f "$BATS_TEST_DIRNAME/../sql/ledger/support.psql"
}
setup() { enter_round_month && export COLUMNS=200; }
teardown() { drop_database; }

rows_of() { python3 "$BATS_TEST_DIRNAME/document_rows.py" "$1"; }
workbook() { python3 "$BATS_TEST_DIRNAME/write_workbook.py" "$@"; }

@test "hours are named, with the Rials that they account for and the rest" {
    write lines.csv item,amount support_cost,51000
    write hours.csv "گزارش پشتیبانی" "ردیف,تاریخ,ساعت,انرژی پشتیبانی (کیلووات‌ساعت),مبلغ (تومان),توضیحات" \
        1,۱۴۰۲/۰۷/۰۱,1,20000,2000, 2,۱۴۰۲/۰۷/۰۱,2,25000,2500,x 3,۱۴۰۲/۰۷/۰۵,7,5000,500, ,جمع,,50000,5000,
    run -1 gridsettle reconcile 1402/07 lines.csv hours.csv --party H
    has_row "$output" "differs H 1402/07/01 2 25,000 20,000 5,000"
    has_row "$output" "only_ours H 1402/07/01 3 20,000 -20,000"
    has_row "$output" "differs H 1402/07/05 7 5,000 0 5,000"
    has_row "$output" "differs H 1402/07/01 2 support_mwh 25 20 5 MWh"
    contains "$output" "differs by -9,000 Rials: -10,000 because of 3 hours, and 1,000 that is not explained" \
        "4 hours compared: 1 in agreement, 3 not" '"توضیحات"'
    run -1 gridsettle reconcile 1402/07 hours.csv --party H --some-hours
    contains "$output" "would differ by 10,000 Rials because of 2 hours"
    run -0 gridsettle reconcile 1402/07 hours.csv --party H --some-hours --tolerance 5000 --ignore "column 4"
}

@test "hours may run across the page, and quantities without costs imply them" {
    write support_mwh.csv "plant,date,$(seq -s, 24)" "H,1402/07/01,20,20,23$(printf ',0%.0s' {4..24})"
    run -1 gridsettle reconcile 1402/07 support_mwh.csv
    has_row "$output" "implied H 1402/07/01 3 23,000 20,000 3,000"
    contains "$output" "24 hours compared: 23 in agreement, 1 not"
}

@test "in a table of units, a unit's capability is its own and the cost is the plant's" {
    write hours.csv plant,unit,date,hour,actual_mw,cost H,U1,1402/07/01,1,40,30000 H,U2,1402/07/01,1,30,0
    run -1 gridsettle reconcile 1402/07 hours.csv --some-hours
    has_row "$output" "differs H 1402/07/01 1 actual_mw U2 30 40 -10 MW"
    has_row "$output" "differs H 1402/07/01 1 30,000 20,000 10,000"
}

@test "a plant's quantities come across the page, by label or by fuel" {
    write across.csv "کد نیروگاه,ماه,گاز (هزار مترمکعب),ارزش حرارتی گاز" A,1402/07,1.1,9000
    write labelled.csv "کد,شرح,مقدار,واحد" "A,گاز مصرفی,1.1,هزار مترمکعب" "A,ارزش حرارتی گاز,9000," "A,ضریب دیگر,3,"
    write fuels.csv "plant,fuel,volume,Heating value" A,natural\ gas,1100,9000 A,mazut,0,0
    # 100 m3 more at 100 - 10.
    write lines.csv party,item,amount A,fuel_compensation,-50000 A,delta_payment_efficiency,-600000 A,fuel_return,99000
    for file in across labelled fuels; do
        run -1 gridsettle reconcile 1402/07 lines.csv $file.csv
        has_row "$output" "differs A gas_m3 1,100 1,000 100 m3"
        contains "$output" "fuel_return differs by 9,000 Rials, all of it because of gas_m3"
    done
    run -1 --separate-stderr gridsettle reconcile 1402/07 lines.csv fuels.csv --format csv
    equal "${lines[0]}" status,party,reference,item,theirs,ours,difference,bill,party_kind,is_first_departure,cause,note,line
    contains "${lines[1]}" ,fuel_return, ,quantities,
    run -1 gridsettle reconcile 1402/07 lines.csv fuels.csv --format csv --figures
    contains "$output" "differs,A,,,,gas_m3,,1100,1000,100,m3,fuel,plant,fuels.csv,2"
}

@test "a customer's kWh come by band in rows, in columns, or beside the lines of a register" {
    write rows.csv "بازه,مصرف (کیلووات‌ساعت)" "میان باری,900" "اوج بار,100" "کم باری,0" "جمع,1000"
    write columns.csv "شرح,میان باری,اوج بار,کم باری" "مصرف,900,100,0"
    write readings.csv mid_kwh,peak_kwh,demand_kw 900,100,10
    # 900 x 100 + 100 x 200, with 10% of duty and 9% of VAT.
    write lines.csv item,amount energy,110000 duty,11000 vat,9900
    write register.csv "customer,Mid (kWh),Peak (kWh),Energy,Duty,VAT" C1,900,100,110000,11000,9900
    for files in "lines.csv rows.csv" "lines.csv columns.csv" "lines.csv readings.csv" register.csv; do
        # shellcheck disable=SC2086 # one file or two
        run -1 gridsettle reconcile 1402/07 $files --party C1
        has_row "$output" "differs C1 1402/07/01 read_kwh peak 100 0 100 kWh"
        contains "$output" "tariff_energy differs by 10,000 Rials, all of it" "vat differs by 900 Rials, all of it"
    done
}

@test "an operator's workbook has a cover, lines and hours" {
    workbook sent.xlsx "Cover|Statement of Mehr|Plant:,H" "Lines|plant,item,amount|H,support_cost,65000" \
        "Support|date,hour,cost|1402/07/01,1,20000|1402/07/01,2,25000|1402/07/01,3,20000"
    run -1 gridsettle reconcile 1402/07 sent.xlsx
    contains "$output" "all of it because of 1 hour"
    run -1 gridsettle reconcile 1402/07 sent.xlsx --sheet Lines
    [[ $output != *hour* ]]
}

@test "our own workbook is read in either language, for all parties, and as a correction" {
    gridsettle settle 1402/07 --bill fuel
    correct_gas
    for language in en fa; do
        gridsettle statement 1402/07 --format xlsx --lang $language >$language.xlsx
        run -0 gridsettle reconcile 1402/07 $language.xlsx
        contains "$output" "3 hours compared: 3 in agreement"
        run -0 gridsettle reconcile 1402/07 $language.xlsx --sheet data
        contains "$(rows_of $language.xlsx)" "1402/07|customer|C1|1402/07/01|customer|vat|#9000"
    done
    sql "UPDATE gridsettle.heating_values SET kcal = 9100 WHERE plant = 'A';
         UPDATE gridsettle.meter_readings SET mid_kwh = 1200, demand_kw = 11 WHERE customer = 'C1';
         UPDATE gridsettle.unit_hours SET actual_mw = 45 WHERE (unit, hour) = ('U1', 2)"
    for language in en fa; do
        run -1 gridsettle reconcile 1402/07 $language.xlsx
        has_row "$output" "differs A fhv_gas 9,000 9,100 -100 kcal/m3"
        has_row "$output" "differs C1 1402/07/01 read_kwh mid 1,000 1,200 -200 kWh"
        has_row "$output" "differs H 1402/07/01 2 20,000 15,000 5,000"
        run -0 gridsettle reconcile 1402/07 $language.xlsx --party C2
    done
    run -1 gridsettle reconcile 1402/08 fa.xlsx
    contains "$output" "expected a statement of 1402/08"
}

# gridsettle 0.2.0 wrote them for this month, with: statement 1402/07 --format xlsx --lang LANGUAGE
@test "a workbook without the sheet of data still gives its lines" {
    for language in en fa; do
        cp "$BATS_TEST_DIRNAME/../formats/statement-0.2.0-$language.xlsx" $language.xlsx
        run -0 gridsettle reconcile 1402/07 $language.xlsx
        # The month's 38 lines, H's support, and the totals of A, B, H, D, C1 and C2.
        contains "$output" "no sheet of data" "45 lines compared: 45 in agreement"
    done
    correct_gas
    run -1 gridsettle reconcile 1402/07 fa.xlsx --party A
    has_row "$output" "differs A fuel_return 90,000 99,000 -9,000"
    run -1 gridsettle reconcile 1402/08 en.xlsx
    contains "$output" "expected a statement of 1402/08"
}

@test "faulty hours and quantities compare nothing" {
    refuses() {
        write bad.csv "${@:2}"
        run -1 gridsettle reconcile 1402/07 bad.csv
        contains "$output" bad.csv "$1"
        [[ $output != *"in agreement"* ]]
    }
    refuses '"much"' plant,date,hour,cost H,1402/07/01,1,much
    refuses "line 2 gives hour 1 of 1402/08/01" plant,date,hour,cost H,1402/08/01,1,5
    refuses "line 3 gives cost of H for hour 1 of 1402/07/01 again" plant,date,hour,cost H,1402/07/01,1,5 H,1402/07/01,1,5
    refuses "--party CODE" date,hour,cost 1402/07/01,1,5
    refuses "no party with that code" plant,gas_m3 C1,5
    refuses "expected 1402/07" plant,month,gas_m3 A,1402/06,5
    refuses "the unit of gas_m3" plant,quantity,value,unit A,gas,5,kWh
    write lines.csv party,item,amount A,total,1
    run -1 gridsettle reconcile 1402/07 lines.csv lines.csv
    contains "$output" "expected the lines in one table"
}

@test "the dispute has both amounts, the clause, the hours and the workings of its lines alone" {
    write lines.csv party,item,amount H,support_cost,65000 C1,energy,100000 C1,duty,10000 C1,vat,9000 \
        A,fuel_compensation,-50000 A,delta_payment_efficiency,-600000 A,fuel_return,81000
    write hours.csv plant,date,hour,cost H,1402/07/01,1,20000 H,1402/07/01,2,25000 H,1402/07/01,3,20000
    for format in html xlsx; do
        gridsettle reconcile 1402/07 lines.csv hours.csv --format $format --issuer "<IGMC>" >dispute || equal $? 1
        shown=$(rows_of dispute | tr -d '#,' | sed 's/−/-/g')
        contains "$shown" "MI35 6-1 (4)|65000|60000|5000" "1402/07/01 hour 2|25000|20000|5000" \
            $'five thousand Rials\nPayer|<IGMC>\nPayee|Plant H' $'nine thousand Rials\nPayer|Plant A\nPayee|<IGMC>' \
            "100000 - 10000|90000"
        contains "$(tr -s '|' <<<"$shown")" "cost of support differs|5000"
        [[ $shown != *Steel* && $shown != *"Fuel cost compensation"* ]]
    done
}

@test "a dispute gives each cause its Rials, and what they leave unexplained" {
    # Their 100 m3 more are returned at 100 - 10 Rials, and they have added 50.
    write lines.csv party,item,amount A,fuel_compensation,-50000 A,delta_payment_efficiency,-600000 A,fuel_return,99050
    write gas.csv plant,gas_m3 A,1100
    gridsettle reconcile 1402/07 lines.csv gas.csv --format html >dispute || equal $? 1
    contains "$(rows_of dispute)" "Gas burnt: 1,100 m³ billed, 1,000 by our figures; 9,000 Rials." "Gas burnt|1,100|1,000|m³|9,000
Not explained by these figures||||50
Total||||9,050"
}

@test "a dispute counts a total once, is not written without grounds, and may find nothing" {
    write bill.csv item,amount energy,110000 duty,11000 vat,9900 total,130900
    gridsettle reconcile 1402/07 bill.csv --party C1 --format xlsx --lang fa >dispute.xlsx || equal $? 1
    contains "$(rows_of dispute.xlsx)" "right to left" "مبلغ اصلاح درخواستی (ریال)|#11900"
    write bill.csv item,amount total,119000
    gridsettle reconcile 1402/07 bill.csv --party C1 --format html >agreed.html
    contains "$(rows_of agreed.html)" Agreed "We ask for no correction" "The net amount is not disputed."
    sql "DELETE FROM gridsettle.tariffs"
    for party in C1 nobody; do
        run -1 --separate-stderr gridsettle reconcile 1402/07 bill.csv --party $party --format html
        equal "$output" ""
        # shellcheck disable=SC2154 # run sets it
        contains "$stderr" "$party gets no dispute"
    done
}

@test "a dispute has its date, the statement's number and a place to sign, and the operator reads its workbook" {
    gridsettle settle 1402/07 --bill fuel
    gridsettle statement 1402/07 --run 1 --party A --format xlsx >received.xlsx
    # In the plant's own books it burnt 100 m3 more.
    correct_gas
    gridsettle reconcile 1402/07 received.xlsx --format xlsx >dispute.xlsx || equal $? 1
    contains "$(rows_of dispute.xlsx)" "Date|$(sql "SELECT left(gridsettle.jalali(current_date), 2)")" "Number of your statement|1" "Signature and seal"
    run -1 gridsettle reconcile 1402/07 dispute.xlsx --run 1
    has_row "$output" "differs A fuel_return 99,000 90,000 9,000"
    has_row "$output" "differs A gas_m3 1,100 1,000 100 m3"
}
