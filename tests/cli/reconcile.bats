#!/usr/bin/env bats
# How reconcile reads files and reports. tests/sql/ledger/reconcile.sql has the comparison itself.
load helpers
load round_month

setup_file() { create_round_month; }
setup() { enter_round_month; }
teardown() { drop_database; }

@test "our own statement agrees, from standard input" {
    gridsettle statement 1402/07 --format csv >ours.csv
    run -0 gridsettle reconcile 1402/07 - <ours.csv
    contains "$output" "38 lines compared: 38 in agreement, 0 not."
    run -1 gridsettle reconcile 1402/08 ours.csv
    contains "$output" "ours.csv, line 2" "expected 1402/08"
}

@test "a Persian bill in Tomans and an old encoding, with a title and a total" {
    printf '%s\r\n' "صورتحساب برق مهر" "رديف;شرح;مبلغ (تومان)" "1;بهاي انرژي;10,000.0" "2;عوارض برق;1,000.0" \
        "3;ماليات بر ارزش افزوده;900.0" ";جمع كل;11,900.0" | iconv -t WINDOWS-1256 >bill.csv
    run -0 gridsettle reconcile 1402/07 bill.csv --party C1 --encoding windows-1256
    has_row "$output" "agrees C1 1402/07/01 total 119,000 119,000 0"
    run -1 gridsettle reconcile 1402/07 bill.csv --encoding windows-1256
    contains "$output" "--party CODE"
}

@test "differences come largest first, with the first departure" {
    write bill.csv customer,item,amount C1,vat,9900 C1,duty,10000 C1,tariff_energy,110000 C2,total,119000 ,total,248900
    run -1 gridsettle reconcile 1402/07 bill.csv
    contains "${lines[0]}" "line 6 is skipped"
    has_row "${lines[2]}" "differs C1 1402/07/01 tariff_energy 110,000 100,000 10,000"
    has_row "${lines[3]}" "differs C1 1402/07/01 vat 9,900 9,000 900"
    contains "$output" "customer C1 from 1402/07/01 first departs at tariff_energy" "vat comes after tariff_energy"
    run -1 gridsettle reconcile 1402/07 bill.csv --tolerance 900 --differences
    contains "$output" "3 in agreement, 1 not"
    [[ $output != *agrees* ]]
    run -0 gridsettle reconcile 1402/07 bill.csv --tolerance 10,000
    run -0 gridsettle reconcile 1402/07 bill.csv --tolerance ۱۰٬۰۰۰
    run -0 gridsettle reconcile 1402/07 bill.csv --party C2
}

@test "a statement from the plant's side agrees with its signs reversed" {
    write bill.csv party,item,amount A,fuel_compensation,50000 A,delta_payment_efficiency,600000 'A,fuel_return,(90000)'
    run -1 --separate-stderr gridsettle reconcile 1402/07 bill.csv --format csv
    equal "$(grep -c ,reversed_sign, <<<"$output")" 3
    run -0 gridsettle reconcile 1402/07 bill.csv --reverse-signs
}

@test "an accountant's statement has debits, credits and a total beside the items" {
    write bill.csv "کد,شرح,بدهکار,بستانکار" A,fuel_compensation,,50000.0 A,delta_payment_efficiency,0,600000 \
        A,fuel_return,90000,- A,مانده,,560000 "جمع,,90000,650000"
    run -0 gridsettle reconcile 1402/07 bill.csv
    has_row "$output" "agrees A fuel_compensation -50,000 -50,000 0"
    contains "$output" "line 6 is skipped as a totals row" "4 in agreement, 0 not"
    write bill.csv party,item,debit,credit A,fuel_return,90000,1
    run -1 gridsettle reconcile 1402/07 bill.csv
    contains "$output" "line 2: expected an amount under either debit or credit"
    write bill.csv party,item A,fuel_return
    run -1 gridsettle reconcile 1402/07 bill.csv
    contains "$output" "expected either the column amount or the columns debit and credit"
}

@test "a total may have the sums of both sides, with or without a balance" {
    write bill.csv item,debit,credit fuel_compensation,,50000 delta_payment_efficiency,,600000 fuel_return,90000, جمع,90000,650000
    run -0 gridsettle reconcile 1402/07 bill.csv --party A
    has_row "$output" "agrees A total -560,000 -560,000 0"
    echo "مانده,,560000" >>bill.csv
    run -0 gridsettle reconcile 1402/07 bill.csv --party A
    contains "$output" "4 in agreement, 0 not"
}

@test "a register has a row for each bill, and its items across the page" {
    write bills.csv "ردیف,مشترک,بهای انرژی,عوارض (تومان),Tax,جمع کل,Address" 1,C1,100000,1000,9000,119000,Yazd \
        2,C2,100000,1000,9900,,Qom ,جمع,200000,2000,18900,119000,
    run -1 gridsettle reconcile 1402/07 bills.csv --map Tax=vat --ignore Address
    has_row "$output" "agrees C1 1402/07/01 duty 10,000 10,000 0"
    has_row "$output" "differs C2 1402/07/01 vat 9,900 9,000 900"
    contains "$output" "line 4 is skipped as a totals row" "6 in agreement, 1 not"
}

@test "a typed bill may have colons, dashes, lines without an amount, and a second part with its own header" {
    write bill.csv شرح,مبلغ "بهای انرژی:,100000" "بهای فصل:," "حق العمل" "تجاوز از قدرت, - " "عوارض برق :,10000" "" "بخش دوم" شرح,مبلغ \
        "مالیات بر ارزش,9000" "بدهکاری:,400" "مبلغ قابل پرداخت:,119000"
    run -0 gridsettle reconcile 1402/07 bill.csv --party C1
    has_row "$output" "not_a_charge C1 1402/07/01 carried_balance 400"
    contains "$output" "3 lines compared: 3 in agreement"
}

@test "a register of several months needs no month, and gets a verdict for each bill" {
    write bills.csv customer,from_date,energy,duty,vat C1,1402/07/01,100000,10000,9000 C2,1402/07/01,100000,10000,9900 C1,1402/09/01,1,1,1
    run -1 --separate-stderr gridsettle reconcile bills.csv --summary --format csv
    equal "$output" "month,party,reference,theirs,ours,difference,verdict,claim
1402/07,C1,1402/07/01,119000,119000,0,agrees,0
1402/07,C2,1402/07/01,119900,119000,900,differs,900
1402/09,C1,1402/09/01,3,,,unknown,"
    run -1 gridsettle reconcile 1402/07..1402/08 bills.csv
    contains "$output" "it is of 1402/09"
}

@test "a run is compared though the inputs have moved on" {
    gridsettle settle 1402/07
    correct_gas
    write bill.csv party,item,amount A,total,-560000
    run -1 gridsettle reconcile 1402/07 bill.csv
    run -0 gridsettle reconcile 1402/07 bill.csv --run 1
}

@test "a faulty file compares nothing" {
    write bill.csv party,item,amount A,fuel_return,ninety
    run -1 gridsettle reconcile 1402/07 bill.csv
    contains "$output" "bill.csv, line 2" '"ninety"' "nothing was compared"
    write bill.csv party,item,amount
    run -1 gridsettle reconcile 1402/07 bill.csv
    contains "$output" "no lines to compare"
    run -1 gridsettle reconcile 1402/07 absent.csv
    run -2 gridsettle reconcile 1402/07 bill.csv --tolerance some
    run -2 gridsettle reconcile 1402/07 bill.csv --tolerance 1,5
}

@test "each word for a total is known as an item and as the label of a last row" {
    local word
    for word in Total Balance "Amount due" مانده "مبلغ قابل پرداخت" "«سرجمع»"; do
        write bill.csv party,item,amount "A,$word,-560000" "$word,,-560000"
        run -0 gridsettle reconcile 1402/07 bill.csv
        contains "$output" "line 3 is skipped" "1 in agreement"
    done
}

@test "bills and kinds of party are those of the catalog" {
    write bill.csv party,item,amount,party_kind,bill C1,total,119000,مشترک,مشترک "C2,total,119000,مشترک صنعتی,customer"
    run -0 gridsettle reconcile 1402/07 bill.csv
    run -2 gridsettle reconcile 1402/07 bill.csv --bill industrial
    contains "$output" "one of fuel, support, border, customer"
    run -2 gridsettle statement 1402/07 --kind planet
    contains "$output" "one of plant, buyer"
}
