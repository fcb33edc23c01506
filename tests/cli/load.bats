#!/usr/bin/env bats
# What a load does to the stored rows.
load helpers
load small_market

setup_file() { create_small_market; }
setup() { enter_small_market; }
teardown() { drop_database; }

hours=plant,unit,date,hour
commitments=contract,date,hour,venue,plant,mwh

@test "loading again changes nothing, and a correction keeps the columns that it lacks" {
    write unit_hours.csv $hours,energy_mwh,declared_mw 0101,G1,1402/07/01,1,12.300000000000001,20 0101,G1,1402/07/01,2,5,20
    loads "unit_hours 2 0 0 0" unit_hours.csv
    loads "unit_hours 0 0 2 0" unit_hours.csv
    write unit_hours-fix.csv $hours,energy_mwh 0101,G1,2023-09-23,3,7 0101,G1,2023-09-23,2, 0101,G1,2023-09-23,1,12.3
    loads "unit_hours 1 1 1 0" unit_hours-fix.csv
    equal "$(stored unit_hours hour,energy_mwh,declared_mw)" "1|12.3|20 2||20 3|7|"
    equal "$(stored 'unit_hours JOIN gridsettle_history.changes USING (change)' hour,file,source_line)" \
        "1|unit_hours.csv|2 2|unit_hours-fix.csv|3 3|unit_hours-fix.csv|2"
}

@test "a new dated row keeps the values in force for the columns that its file lacks" {
    write unit_terms.csv plant,unit,valid_from,contract_type,internal_use_pct,practical_mw \
        0101,G1,1402/01/01,competitive,3,100 0101,G1,1402/09/01,competitive,4,120
    loads "unit_terms 2 0 0 0" unit_terms.csv
    write unit_terms.csv plant,unit,valid_from,internal_use_pct 0101,G1,1402/07/01,3 0101,G1,1402/10/01,5
    loads "unit_terms 2 0 0 0" unit_terms.csv
    equal "$(stored unit_terms valid_from,internal_use_pct,practical_mw)" \
        "2023-03-21|3|100 2023-09-23|3|100 2023-11-22|4|120 2023-12-22|5|120"
    write unit_terms.csv plant,unit,valid_from,internal_use_pct 0101,G1,1401/01/01,3
    refuses "the file has no column contract_type" unit_terms.csv
}

@test "a blank across the page corrects the stored hour" {
    write customer_hours.csv customer,date,1,2,3 C1,1402/07/01,5,6,7 C1,1402/07/02,8,,
    loads "customer_hours 4 0 0 0" customer_hours.csv
    write customer_hours.csv customer,date,1,2,3 C1,1402/07/03,1,, "C1,1402/07/01, - ,6,9" C1,1402/07/02,,,
    loads "customer_hours 1 1 1 2" customer_hours.csv
    contains "$(<notes)" "blank hours remove 2 stored rows"
    equal "$(stored customer_hours date,hour,kwh)" "2023-09-23|2|6 2023-09-23|3|9 2023-09-25|1|1"

    # Files may complete each other, and days may run across too.
    write customer_hours-a.csv customer,hour,1402/07/01,1402/07/03 C1,1,,- C1,2,,
    write customer_hours-b.csv customer,date,2 C1,1402/07/01,4
    loads "customer_hours 0 1 0 1" customer_hours-?.csv
    equal "$(stored customer_hours date,hour,kwh)" "2023-09-23|2|4 2023-09-23|3|9"

    # A row that can do without the figure keeps its other columns. The clocks went back on this day.
    write unit_hours.csv $hours,energy_mwh,declared_mw 0101,G1,1401/06/30,25,5,20
    loads "unit_hours 1 0 0 0" unit_hours.csv
    write unit_hours-energy.csv plant,unit,date,H25 0101,G1,1401/06/30, 0101,G2,1401/06/30,
    loads "unit_hours 0 1 0 0" unit_hours-energy.csv
    equal "$(stored unit_hours hour,energy_mwh,declared_mw)" "25||20"
}

@test "a code that a program wrote as a number is not stored beside itself" {
    write buyers.csv buyer 7001 7.000
    loads "buyers 2 0 0 0" buyers.csv
    sql "INSERT INTO gridsettle.buyers (buyer) VALUES ('4.0')"
    write buyers.csv buyer 7001.0 ۷۰۰۱٫۰۰ 4.0
    loads "buyers 0 0 2 0" buyers.csv
    for twin in '"7,001":7001' 07001:7001 4:4.0; do
        write buyers.csv buyer "${twin%:*}"
        refuses "expected ${twin#*:}, which is stored" buyers.csv
    done
}

@test "each bad line across the page is one fault" {
    bad=$(printf ',-1%.0s' {1..24})
    write customer_hours.csv "customer,date,$(seq -s, 24)" C1,1402/07/0{1,2,3}"$bad"
    refuses "because of 3 faults" customer_hours.csv
    write customer_hours.csv "customer,date,$(seq -s, 24)" C1,1402/07/{01..30}"$bad"
    refuses "the first 20 faults" customer_hours.csv
    contains "$(<notes)" "line 21:"
}

@test "a deadlock is no lost connection" {
    sql "CREATE FUNCTION collide() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE deadlock_detected; END';
         CREATE TRIGGER collide BEFORE INSERT ON gridsettle.buyers EXECUTE FUNCTION collide()"
    write buyers.csv buyer B2
    refuses "run the command again" buyers.csv
}

@test "the summary and the commonest faults are in Persian too" {
    write buyers.csv buyer B2
    run -0 gridsettle load buyers.csv --lang fa --dry-run
    contains "$output" خریداران افزوده "چیزی تغییر نکرد"

    write in/fuel_use.csv plant,month,gas_m3 0101,1402/13,1 0101,1402/07,x 0109,1402/07,1 0101,1402/08,-1 ,1402/07,1 \
        0102,1402/07,1 0102,1402/07,2
    write in/plants.csv plant 0103
    write in/units.csv plant,yunit 0101,G3
    write in/customers.csv customer,network $'C2,\xC7\xD1\xC7\x98'
    write in/bayers.csv buyer B3
    run -1 gridsettle load in/fuel_use.csv --lang fa
    contains "$output" "fuel_use.csv، سطر ۲:" "ماه شمسی" "باید عدد باشد" "تعریف نشده" "منفی" "خالی" "سطر ۷" "۶ خطا"
    run -1 gridsettle load in --lang fa
    contains "$output" '--map "yunit=unit"' "--encoding windows-1256" "--as"
    [[ $output != *expected* && $output != *" is "* && $output != *" has "* ]]
}

@test "the faults of a file's form, its units and its rows are in Persian too" {
    says() {
        local words=$1 file=$2
        shift 2
        write "$file" "$@"
        run -1 gridsettle load "$file" --lang fa
        contains "$output" "$words"
        [[ $output != *expected* && $output != *" is "* && $output != *" the "* ]]
    }
    run -1 gridsettle load absent.csv --lang fa
    contains "$output" "فایل باز نشد"
    says "PDF خوانده نمی‌شود" buyers.csv %PDF-1.4
    says "Save As" buyers.xls "<html><table>"
    says "بسته نشده" buyers.csv buyer,name 'B2,"Second'
    says "این سطر ۲ خانه و سطر عنوان ۳ خانه دارد" fuel_use.csv plant,month,gas_m3 0101,1402/07
    says "پس از آخرین ستون" fuel_use.csv plant,month,gas_m3 0101,1402/07,1,234
    says "هر دو ستون" fuel_use.csv plant,month,gas_m3,گاز 0101,1402/07,1,1
    says "تبدیل نمی‌شود" fuel_use.csv "plant,month,gas (gallons)" 0101,1402/07,1
    says "--unit energy_mwh=kwh را بیفزایید" unit_hours.csv "Figures (kWh)" $hours,energy 0101,G1,1402/07/01,1,5
    says "کمیت آن‌ها روشن نیست" unit_hours.csv plant,unit,date,H1,H2 0101,G1,1402/07/01,5,6
    says "--first-hour 0 را بیفزایید" market_hours-cpf.csv date,H0,H1 1402/07/01,1,1
    says "سال باید چهاررقمی باشد" market_hours.csv date,hour,cpf 02/07/01,1,1
    says "گرد کرده است" buyers.csv buyer 1.23457E+11
    says "فرمول این خانه خطا دارد" fuel_use.csv plant,month,gas_m3 0101,1402/07,#N/A
    says "خارج از محدودهٔ مجاز" plant_hours.csv plant,date,hour,loss_pct 0101,1402/07/01,1,100
    says "پارامتری با این نام" parameters.csv name,valid_from,value vat,1402/07/01,9
    says "پایان دوره" maintenance.csv plant,unit,first_day,last_day 0101,G1,1402/07/02,1402/07/01
}

@test "a correction may lack a required column, and a new row may not" {
    write plants.csv plant,name $'0101,"Tab\tand back\\slash,' 'two lines"'
    loads "plants 0 1 0 0" plants.csv
    equal "$(sql "SELECT to_json(name), kind FROM gridsettle.plants WHERE plant = '0101'")" \
        '"Tab and back\\slash,\ntwo lines"|thermal'
    write plants.csv plant,name 0103,Third
    refuses "plants.csv, line 2: the file has no column kind, and this row has no stored value" plants.csv
}

@test "one key twice is fine with the same values, and a fault with different ones" {
    write unit_hours-a.csv $hours,energy_mwh 0101,G1,1402/07/01,1,5 0101,G1,1402/07/01,1,5.0
    write unit_hours-b.csv $hours,energy_mwh 0101,G1,1402/07/01,2,6 0101,G1,1402/07/01,1,6
    refuses 'unit_hours-b.csv, line 3: energy_mwh is "6", expected 5 as on line 2 of unit_hours-a.csv' unit_hours-?.csv
    loads "unit_hours 1 0 0 0" unit_hours-a.csv
    write unit_hours.csv $hours,energy_mwh 0101,G1,1402/07/01,1,5 0101,G1,1402/07/01,1,
    refuses 'line 3: energy_mwh is blank, expected 5 as on line 2, which has the same key' unit_hours.csv
}

@test "files with different columns complete each other" {
    write market_hours-a.csv date,hour,fuel_restricted 1402/07/01,1,yes
    write market_hours-cpf.csv date,H1,H2 1402/07/01,0.5,2
    loads "market_hours 2 0 0 0" market_hours-*.csv
    equal "$(stored market_hours hour,cpf,fuel_restricted)" "1|0.5|t 2|2|"
}

@test "a file's steps replace that unit-hour's whole offer" {
    write offers.csv $hours,upto_mw,price 0101,G1,1402/07/02,{1\,10\,100,1\,20\,200,2\,10\,100}
    loads "offers 3 0 0 0" offers.csv
    write offers-new.csv $hours,upto_mw,price 0101,G1,1402/07/01,1,5,50 0101,G1,1402/07/02,1,30,300
    loads "offers 2 0 0 2" offers-new.csv
    equal "$(stored offers date,hour,upto_mw)" "2023-09-23|1|5 2023-09-24|1|30 2023-09-24|2|10"

    sql "TRUNCATE gridsettle.offers"
    refuses 'offers-new.csv, line 3: upto_mw is "30", expected the steps 10, 20 as from line 2 of offers.csv' \
        offers.csv offers-new.csv
}

@test "a notice sets the month after it" {
    write heating_values.csv plant,fuel,notified_on,kcal 0101,gas,1402/12/05,9000
    loads "heating_values 1 0 0 0" heating_values.csv
    loads "heating_values 0 0 1 0" heating_values.csv
    equal "$(stored heating_values from_month)" 140301
}

@test "--replace removes what the period's files no longer have, and --where narrows it" {
    write commitments.csv $commitments {A,B},1402/07/0{1,2},1,bilateral,0101,5 C,1402/07/01,1,bilateral,0102,5 \
        D,1402/08/01,1,bilateral,0101,5
    loads "commitments 6 0 0 0" commitments.csv --replace 1402/07
    write commitments.csv $commitments A,1402/07/0{1,2},1,bilateral,0101,5
    loads "commitments 0 0 2 0" commitments.csv
    loads "commitments 0 0 2 1" --where plant=۰۱۰۱ commitments.csv --replace 1402/07/02
    loads "commitments 0 0 2 1" commitments.csv --replace "مهر ۱۴۰۲" --where plant=0101
    equal "$(stored commitments contract)" "A A C D"
    write commitments.csv $commitments
    loads "commitments 0 0 0 3" commitments.csv --replace 140207
    run -2 gridsettle load commitments.csv --replace 1402/08 --where plnt=0101
    equal "$(stored commitments contract)" D
}

@test "--replace takes a reading by the month of its bill, with its charges, and leaves masters alone" {
    readings=customer,from_date,to_date,mid_kwh,peak_kwh,demand_kw
    write in/meter_readings.csv $readings C1,1402/06/06,1402/07/06,1,1,1 C1,1402/07/06,1402/08/06,1,1,1
    write in/extra_charges.csv customer,from_date,item,amount C1,1402/06/06,levy,9
    gridsettle load in
    write in/meter_readings.csv $readings C1,1402/06/07,1402/07/06,1,1,1
    refuses "is still used by extra_charges" in/meter_readings.csv --replace 1402/07
    write in/extra_charges.csv customer,from_date,item,amount
    write in/plants.csv plant,kind
    loads "plants 0 0 0 0 meter_readings 1 0 0 1 extra_charges 0 0 0 1" in --replace 1402/07
    contains "$(<notes)" "plants: --replace removes nothing here"
    equal "$(stored meter_readings 'gridsettle.jalali(from_date)')" "1402/06/07 1402/07/06"
}

@test "standard input, gzip and flags serve a file that is nothing like ours" {
    printf '%s\n' 'Tag;Gen (kWh);Remarks;hr' '02/07/01;1.500,5;fine;0' | gzip >export.gz
    loads "unit_hours 1 0 0 0" - --as unit_hours --map "Tag=date" --map "Gen (kWh)=energy_mwh" --ignore remarks \
        --set plant=0101 --set unit=G2 --first-hour 0 --date-order ymd --century 1400 <export.gz
    contains "$(<notes)" "divided by 1,000 to give MWh"
    equal "$(stored unit_hours $hours,energy_mwh)" "0101|G2|2023-09-23|1|1.5005"
}

@test "a flag that no file has a use for is wrong usage" {
    write buyers.csv buyer B2
    for flag in --set=plant=0101 --map=Code=buyer --quantity=kwh --unit=kwh=MWh; do
        run -2 gridsettle load buyers.csv $flag
        contains "$output" "has no use"
    done
}

@test "codes are spelled as the database spells them, and so is a guaranteed contract" {
    code=$' \u200Fكي\u200Cشـ\u00A0 ۱٢ﻻ '
    write border_hours.csv border,date,hour "$code,1402/07/01,1"
    write unit_terms.csv plant,unit,valid_from,contract_type,internal_use_pct \
        0101,G1,1400/01/01,Guaranteed,3% ۰۱۰۱,G2,1400/01/01,تضميني,3
    write parameters.csv name,valid_from,value vat_pct,1400/01/01,10%
    gridsettle load .
    equal "$(sql "SELECT border = gridsettle_internal.normal_code('$code') FROM gridsettle.border_hours")" t
    equal "$(stored unit_terms contract_type)" "guaranteed guaranteed"
    equal "$(stored parameters value)" 10
}

@test "stray files in a folder are skipped with a note" {
    write in/buyers.csv buyer B2
    for stray in \~\$buyers.xlsx '.~lock.buyers.csv#' buyers.csv.bak buyers.csv~ README.txt notes.csv old/buyers.csv; do
        write "in/$stray" "not a table"
    done
    loads "buyers 1 0 0 0" in
    equal "$(grep -c skipped notes)" 7
}

@test "a file with the header of a dataset and another name stops the load, unless a profile skips it" {
    write in/buyers.csv buyer B2
    write in/notes.csv "buyer,remark,author" "B2,late,me"
    write in/meters.csv "Plant;Date;Hour;Energy (MWh);Loss;Remark" "0101;1402/07/01;1;5;2;"
    run -1 gridsettle load in
    contains "$output" "in/meters.csv: it has the header of plant_hours" "because of 1 fault"
    write skip.ini "[meters.csv]" skip
    loads "buyers 1 0 0 0" in --profile skip.ini
}

@test "--dry-run says how a file is understood and what would change, and changes nothing" {
    write plant_hours-reverse.csv "Reverse energy of Mehr" "نيروگاه;تاريخ;H1;H2" "0101;1402/07/01;1,5;2" "Total;;1,5;2"
    run -0 gridsettle load --dry-run plant_hours-reverse.csv
    contains "$output" "2 rows of plant_hours" "separated by semicolons, header on line 2, decimal comma" \
        '"H1" to "H2" are reverse_mwh in hours 1 to 2' "kept as stored: energy_mwh, loss_pct" \
        "line 4 is skipped as a totals row" "plant_hours      2        0"
    equal "$(stored plant_hours hour)" ""
}

@test "a loader needs no superuser, and the planner learns of the rows" {
    sql "CREATE ROLE load_clerk LOGIN IN ROLE gridsettle_loader; CREATE ROLE load_stranger LOGIN"
    write unit_hours.csv $hours 0101,G1,1402/07/01,{1..24}
    refuses "permission denied" unit_hours.csv -d user=load_stranger
    loads "unit_hours 24 0 0 0" unit_hours.csv -d user=load_clerk
    loads "unit_hours 0 0 24 0" unit_hours.csv --replace 1402/07 -d user=load_clerk
    equal "$(sql "SELECT reltuples FROM pg_class WHERE oid = 'gridsettle.unit_hours'::regclass")" 24
}

@test "two loads of the same rows at once add them once" {
    write unit_hours.csv $hours 0101,G{1,2},1402/07/{1..30},{1..24}
    gridsettle load unit_hours.csv >first &
    gridsettle load unit_hours.csv >second
    wait $!
    equal "$(tail -qn 1 first second | tr -s ' ' | sort | xargs)" "unit_hours 0 0 1,440 0 unit_hours 1,440 0 0 0"
}

@test "a terminal shows progress" {
    write buyers.csv buyer B2
    contains "$(script -qec 'gridsettle load buyers.csv' /dev/null </dev/null)" "100% buyers.csv"
}

@test "a lost connection is status 3, and leaves nothing behind" {
    write in/buyers.csv buyer B2
    write in/unit_hours.csv $hours 0101,G1,1402/07/01,1
    sql "CREATE FUNCTION quit() RETURNS trigger LANGUAGE plpgsql
             AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); RETURN NULL; END';
         CREATE TRIGGER quit AFTER INSERT ON gridsettle.unit_hours EXECUTE FUNCTION quit()"
    run -3 gridsettle load in
    contains "$output" "the connection to the database was lost"
    equal "$(stored buyers buyer)" B1
}
