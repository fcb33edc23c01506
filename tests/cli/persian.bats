#!/usr/bin/env bats
# check, settle and reconcile with --lang fa.
load helpers
load round_month

setup_file() { create_round_month; }
setup() { enter_round_month; }
teardown() { drop_database; }

# The output without the marks that keep a Persian cell from reordering its neighbours.
visible() {
    local text=${output//$'\xe2\x81\xa8'/}
    printf '%s\n' "${text//$'\xe2\x81\xa9'/}"
}

@test "a blocker is worded in Persian by check and by settle" {
    sql "DELETE FROM gridsettle.parameters WHERE name = 'ffp_gas'"
    local sentence="پارامتر «نرخ آزاد گاز» (ffp_gas) از ۱۴۰۲/۰۷/۰۱ تا ۱۴۰۲/۰۷/۳۰ مقدار ندارد."
    run -1 gridsettle check 1402/07 --lang fa
    has_row "$(visible)" "نوع صورتحساب کد یافته پیام"
    contains "$(visible | tr -s ' ')" "مانع سوخت missing_parameter $sentence" "ماه ۱۴۰۲/۰۷: ۱ مانع و"
    run -1 gridsettle check 1402/07 --lang fa --format csv
    contains "$output" "severity,bill,party,code,message" "blocker,fuel,,missing_parameter,$sentence"
    run -1 gridsettle settle 1402/07 --lang fa
    contains "$output" "ماه ۱۴۰۲/۰۷ صادر نشد، چون یک مانع دارد: صورتحساب سوخت: $sentence"
    run -1 gridsettle settle 1402/07 --lang fa --dry-run
    contains "$output" "$sentence"
}

@test "a run is summed up in Persian" {
    run -0 gridsettle settle 1402/07 --lang fa
    has_row "$(visible)" "1 سوخت نیروگاه 2 8 0 0 160,000"
    contains "$output" "ماه ۱۴۰۲/۰۷ با شمارهٔ ۱ صادر شد."
    run -0 gridsettle settle 1402/07 --lang fa
    contains "$output" "اصلاحیه‌ای صادر نشد"
}

@test "reconcile names items and causes in Persian" {
    write bill.csv party,item,amount C1,tariff_energy,10000 C1,duty,10000 C1,vat,9000 C1,total,29001
    run -1 gridsettle reconcile 1402/07 bill.csv --lang fa
    has_row "$(visible)" "مطابق C1 1402/07/01 عوارض برق 10,000 10,000 0"
    contains "$(visible)" "نخستین مغایرت صورتحساب مشترک صنعتی C1 از ۱۴۰۲/۰۷/۰۱" "گویی به تومان" "که ۲۹,۰۰۰ ریال است" \
        "۲ قلم مطابق و ۲ قلم مغایر است"
    write bill.csv party,item,amount C1,vat,9000 C1,vat,9000
    run -1 gridsettle reconcile 1402/07 bill.csv --lang fa
    contains "$output" "سطرهای ۲ و ۳ هر دو قلم vat از C1 را آورده‌اند"
}
