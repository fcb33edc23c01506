#!/usr/bin/env bats
# The factory's one sheet. Its bill is that of tests/sql/ledger/reconcile_market.sql, with those invented rates typed in.
load helpers

setup_file() { new_database; }
setup() { cd "$BATS_TEST_TMPDIR" && export COLUMNS=200; }
teardown_file() { drop_database; }

rows_of() { python3 "$BATS_TEST_DIRNAME/document_rows.py" "$1"; }

# fill LABEL=VALUE...: the Persian template with a further column, in which the first row of each label has its value.
fill() {
    [[ -e bills.csv ]] || { gridsettle template . --for factory --lang fa >/dev/null && sed -i 's/\r$//; s/,$//; 1s/,.*//' bills.csv; }
    printf '%s\n' "$@" | awk -F= 'NR == FNR { value[$1] = $2; next }
        { label = $0; sub(/( \(.*\))?(,.*)?$/, "", label); print $0 "," value[label]; delete value[label] }' - bills.csv >filled
    mv filled bills.csv
}

reading=("کد مشترک=M" "از تاریخ=1404/07/01" "تا تاریخ=۱۴۰۴/۰۸/۰۱" "قدرت قراردادی=2000" ولتاژ=20 "تاریخ اعتبار پروانه=1499/12/29"
    "مصرف میان‌باری=400000" "مصرف اوج بار=100000" "مصرف کم‌باری=200000" "مصرف راکتیو=0" "قدرت قرائت‌شده=1500"
    "نرخ میان‌باری=6000" "نرخ اوج بار=12000" "نرخ کم‌باری=2000")
amounts=("بهای انرژی=2600000000" آبونمان=150000 "تجاوز از قدرت=-" "مابه‌التفاوت اجرای مقررات=2350000000"
    "ماده 16 جهش تولید=840000000" "هزینه سوخت نیروگاهی=280000000" "عوارض برق=619750000"
    "مالیات بر ارزش افزوده=607015000" "جمع دوره=7296915000" "بدهکاری / بستانکاری=5000" ترانزیت=150000000
    "مالیات بر ارزش افزوده ترانزیت=15000000")
rates=("حداکثر نرخ بازار میان‌باری=3000" "حداکثر نرخ بازار اوج بار=4000" "حداکثر نرخ بازار کم‌باری=2000" "متوسط نرخ بازار=2500"
    "نرخ تجدیدپذیر=46000" "نرخ ترانزیت=100000")
dey=("از تاریخ=1404/10/01" "تا تاریخ=1404/11/01")

@test "a column for each bill gets a verdict, and nothing is stored" {
    fill "${reading[@]}" "${amounts[@]}" "${rates[@]}"
    fill "${reading[@]}" "${amounts[@]}" "${rates[@]}" "کد مشترک=N" "نرخ هزینه سوخت نیروگاهی=400" "هزینه سوخت نیروگاهی=287000000"
    fill "${reading[@]}" "${amounts[@]}" "${rates[@]}" "${dey[@]}" ترانزیت=151000000
    verdicts="month,party,reference,theirs,ours,difference,verdict,claim
1404/07,M,1404/07/01,7461915000,7461915000,0,agrees,0
1404/07,N,1404/07/01,7468915000,7461915000,7000000,differs,7000000
1404/10,M,1404/10/01,7462915000,7461915000,1000000,doubt,1000000"
    run -1 --separate-stderr gridsettle reconcile bills.csv --summary --format csv
    equal "$output" "$verdicts"
    # shellcheck disable=SC2154 # run sets it
    contains "$stderr" "5 lines not checked: fuel_levy, subscription"
    equal "$(sql "SELECT count(*) FROM gridsettle.customers, gridsettle.loads")" 0
    equal "$(sql "SELECT count(*) FROM gridsettle.market_rates")" 0

    python3 -c 'import csv, sys; csv.writer(sys.stdout).writerows(zip(*csv.reader(sys.stdin)))' <bills.csv >rows.csv
    run -1 --separate-stderr gridsettle reconcile 1404 rows.csv --summary --format csv
    equal "$output" "$verdicts"
    for format in html xlsx; do
        gridsettle reconcile bills.csv --party N --summary --format $format >verdicts || equal $? 1
        contains "$(rows_of verdicts | tr -d '#,')" "7000000|differs|7000000"
    done
}

@test "the dispute says that the rules are observed, and what it has not checked" {
    fill "${reading[@]}" "${amounts[@]}" "${rates[@]}" "${dey[@]}" "شماره قبض=0471" ترانزیت=151000000 "تعدیل دیرکرد=900"
    gridsettle reconcile bills.csv --format html >dispute.html || equal $? 1
    contains "$(rows_of dispute.html)" "0471" "observed from companies" "no bill later than 1404/09" "one million Rials" "تعدیل دیرکرد|900"
}

@test "all the rates that we lack are asked for at once, and so are all blank cells" {
    fill "${reading[@]}" "${amounts[@]}" "${dey[@]}"
    run -1 gridsettle reconcile bills.csv
    contains "$output" unknown "rates of 1404/10" \
        "Highest market price, mid; Highest market price, peak; Highest market price, low; Average market price; Renewable rate; Transit rate."
    fill "${reading[@]}" "${amounts[@]}" "کد مشترک=N" "مصرف راکتیو=" ولتاژ= آبونمان=much "تعداد روز=29"
    run -1 gridsettle reconcile bills.csv
    contains "$output" "bill 2: fill in Voltage, Reactive energy read" '"much"' "30 days apart" "nothing was compared"
}

@test "a bad cell is named in Persian" {
    fill "${reading[@]}" "${amounts[@]}" آبونمان=زیاد "تا تاریخ=1404/07/31" "مصرف اوج بار=-5" ولتاژ=0
    run -1 gridsettle reconcile bills.csv --lang fa
    contains "$output" 'مقدار "زیاد" برای «آبونمان» پذیرفته نیست: باید عدد باشد' 'مقدار "1404/07/31" برای «تا تاریخ»' "نمی‌تواند منفی باشد" "بیشتر از صفر"
    [[ $output != *expected* && $output != *line* ]]
}

@test "the make target writes the empty sheet, and then checks it" {
    "$ROOT/tools/check-bills" new.xlsx
    contains "$(rows_of new.xlsx)" "right to left" "قدرت قراردادی"
    fill "${reading[@]}" "${amounts[@]}" "${rates[@]}" ترانزیت=151000000
    run -1 "$ROOT/tools/check-bills" bills.csv dispute.html
    dropdb bills
    contains "$output" "قابل مطالبه" "Wrote dispute.html"
    contains "$(rows_of dispute.html)" "یک میلیون ریال"
}
