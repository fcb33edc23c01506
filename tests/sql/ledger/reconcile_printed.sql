-- Bills as companies print them, and what can be claimed on them. The right amounts are at the top of reconcile_market.sql.
\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql

-- "energy=5; overrun=" as the lines of the factory's bill.
CREATE FUNCTION public.paper(lines text) RETURNS jsonb RETURN (
    SELECT jsonb_agg(jsonb_build_object('party', 'M', 'item', split_part(line, '=', 1),
                                        'amount', nullif(replace(split_part(line, '=', 2), ',', ''), '')))
    FROM regexp_split_to_table(lines, ';\s*') AS line);

-- The main bill, with these lines in place of its subscription, its duty and its VAT.
CREATE FUNCTION public.main(rest text) RETURNS text
RETURN 'energy=2,600,000,000; regulation_difference=2,350,000,000; article16=840,000,000; fuel_levy=280,000,000; ' || rest;
\set right 'آبونمان=150,000; عوارض=619,750,000; مالیات=607,015,000'
\set transit 'ترانزیت=150,000,000; مالیات=15,000,000'

CREATE FUNCTION public.verdict(lines text, tolerance numeric DEFAULT NULL, month integer DEFAULT 140407) RETURNS text
RETURN answer_to(format('SELECT verdict, claim FROM reconcile_summary(%s, paper(%L), %L)', month, lines, tolerance));
CREATE FUNCTION public.listed(lines text, status text) RETURNS text
RETURN answer_to(format('SELECT item FROM reconcile(140407, paper(%L)) WHERE status = %L', lines, status));

SELECT is(reconcile_item(wording), item, wording) FROM (VALUES
    ('بهاي انرژي راکتيو:', 'reactive'), ('مابه التفاوت اجرای', 'regulation_difference'), ('مالیات بر ارزش اف', 'vat'),
    ('۳- میزان تجاوز از قدرت', 'overrun'), ('مالیات بر ارزش افزوده ۱۰٪', 'vat'), ('مبلغ قابل پرداخت (ريال):', 'payable'),
    ('قسط 4 از 12', 'instalment'), ('جریمه دیرکرد مرداد', 'late_fee'), ('بستانکاری', 'carried_balance'),
    ('بستانکاری خرید', 'surplus_credit'), ('مابه التفاوت', NULL), ('بهای', NULL), (':', NULL)) AS cases (wording, item);

\set others 'بهای قدرت=; بیمه=-; پیک فصل=0; جمع دوره=7,296,915,000; قسط ۲=9,000,400; بدهکاری=500,000,000; کسر هزار ریال=400; مبلغ قابل پرداخت=7,805,915,000'
SELECT is(listed(main(:'right' || '; ' || :'others'), 'not_a_charge'), 'carried_balance; instalment; payable; rounding',
    'what is no charge is named');
SELECT is(answer_to(format('SELECT * FROM reconcile_summary(140407, paper(%L))', main(:'right' || '; ' || :'others'))),
    '140407 M 1404/07/01 7296915000 7296915000 0 agrees 0', 'and is no part of the verdict');

SELECT is(verdict(lines), expected, name) FROM (VALUES
    ('a subtotal before the taxes', main('آبونمان=150,000; بهای برق دوره=6,070,150,000; عوارض=619,750,000; مالیات=607,015,000'), 'agrees 0'),
    ('a plain total there', main('آبونمان=150,000; جمع=6,070,150,000; عوارض=619,750,000; مالیات=607,015,000; جمع کل=7,296,915,000'), 'agrees 0'),
    ('a total with the arrears', main(:'right' || '; بدهی قبلی=3,085,000; جمع کل=7,300,000,000'), 'agrees 0'),
    ('a wrong subtotal is no claim', main(:'right' || '; جمع دوره=7,396,915,000'), 'differs 0'),
    ('nor is a total alone', 'مبلغ قابل پرداخت=9,000,000,000', 'differs 0'),
    ('the transit part may come first', :'transit' || '; ' || main(:'right'), 'agrees 0'),
    ('one charge on two lines', 'ترانزیت توزیع=45,000,000; ترانزیت فوق توزیع=105,000,000; مالیات=15,000,000', 'agrees 0'),
    ('one of which has a new wording', 'ترانزیت توزیع=45,000,000; حق عبور=105,000,000; مالیات=15,000,000', 'agrees 0'),

    ('5 Rials agree', 'ترانزیت=150,000,000; مالیات=15,000,005', 'agrees 0'),
    ('and 0.01%', 'ترانزیت=150,015,000; مالیات=15,000,000', 'agrees 0'),
    ('more is claimed', 'ترانزیت=150,015,001; مالیات=15,000,000', 'differs 15001'),
    ('the claim is the net', main('آبونمان=1,150,000; عوارض=619,550,000; مالیات=607,115,000'), 'differs 900000'),
    ('with a line that is missing', main('عوارض=620,750,000; مالیات=607,015,000'), 'differs 850000'),
    ('and never below 0', main('عوارض=619,750,000; مالیات=607,015,000'), 'differs 0'),

    -- A late fee of 40,000,000 bears 4,000,000 of either tax.
    ('a late fee without taxes', main('دیرکرد=40,000,000; ' || :'right'), 'agrees 0'),
    ('with both', main('دیرکرد=40,000,000; آبونمان=150,000; عوارض=623,750,000; مالیات=611,015,000'), 'agrees 0'),
    ('with a VAT that only the subtotal has',
     main('دیرکرد=40,000,000; آبونمان=150,000; عوارض=623,750,000; مالیات=607,015,000; جمع دوره=7,344,915,000'), 'agrees 0'),
    ('in the VAT of transit', main(:'right' || '; ترانزیت=150,000,000; دیرکرد=40,000,000; مالیات=19,000,000'), 'agrees 0'),
    ('one unknown line of two is taxed', main('الف=40,000,000; ب=7,000,000; آبونمان=150,000; عوارض=619,750,000; مالیات=607,715,000'), 'agrees 0'),
    ('an error of 50,000,000 and its VAT, beside a fee with VAT',
     main('دیرکرد=40,000,000; آبونمان=50,150,000; عوارض=619,750,000; مالیات=616,015,000'), 'differs 55000000'),
    ('and beside one without', main('دیرکرد=40,000,000; آبونمان=50,150,000; عوارض=619,750,000; مالیات=612,015,000'), 'differs 55000000'),
    ('a VAT that is 9,000,000 too high may hold that of the fee',
     main('دیرکرد=40,000,000; آبونمان=150,000; عوارض=619,750,000; مالیات=616,015,000'), 'differs 5000000'),
    ('nothing is known of a bill without a known line', 'الف=5', 'unknown NULL'),
    ('less transit is in doubt', 'ترانزیت=120,000,000; مالیات=12,000,000', 'doubt 0')
) AS cases (name, lines, expected);

SELECT throws_like($$SELECT verdict('ترانزیت=150,000,000; بهای ترانزیت=150,000,000')$$, 'lines 1 and 2 both give transit%',
    'a line that is typed twice is refused');
SELECT is(verdict('ترانزیت=150,000,000; مالیات=15,000,005', 0), 'differs 5', 'a tolerance that is given holds');
SELECT is(listed(main('دیرکرد=40,000,000; حق عبور=7; بهای قدرت=9; ' || :'right'), 'not_checked'), 'demand; late_fee; حق عبور',
    'a line that we cannot place is listed');
INSERT INTO wordings (wording, item) VALUES ('حق عبور', 'transit');
SELECT is(verdict('حق عبور:=160,000,000; مالیات=16,000,000'), 'differs 11000000', 'a user adds a wording');

-- 60,000 kWh of low hours are left over, at 75% of 1,600. Energy falls by 200,000 x 2,600, and VAT by 10% of both.
CALL printed('bilateral', 0, 0, 260000);
CREATE FUNCTION public.with_credit(credit text) RETURNS text
RETURN verdict(replace(main('آبونمان=150,000; عوارض=619,750,000; مالیات=547,815,000; ' || credit), '2,600,', '2,080,'));
SELECT is(with_credit(credit), expected, name) FROM (VALUES
    ('a credit', 'بستانکاری خرید=-72,000,000', 'agrees 0'),
    ('is known by its amount', 'برگشت مازاد=-72,000,000', 'agrees 0'),
    ('is claimed if it is missing', 'بیمه=0', 'differs 72000000'),
    ('but not beside an unknown credit', 'برگشت مازاد=-70,000,000', 'differs 0'),
    ('nor if its sign was not typed', 'بستانکاری خرید=72,000,000', 'differs 0'),
    ('unless their sum shows that it was charged', 'بستانکاری خرید=72,000,000; جمع دوره=6,789,715,000', 'differs 144000000')
) AS cases (name, credit, expected);
DELETE FROM reading_purchases;

-- 700,000 kWh and 2,400,000 kvarh give a power factor of 0.28, and a charge of (0.91 / 0.28 - 1) x 9 x 5,767,650,000.
UPDATE meter_readings SET reactive_kvarh = 2400000;
SELECT is(listed('مبلغ مصرف=119,394,912,500; بهای انرژی=0; راکتیو=0', 'agrees'), 'energy_and_reactive', 'two charges on one line');
SELECT is(listed('مبلغ مصرف=116,794,912,500; بهای انرژی=2,600,000,000', 'agrees'), 'reactive; wholesale_energy',
    'which stands for what is not printed apart');
UPDATE meter_readings SET reactive_kvarh = 0;

INSERT INTO extra_charges (customer, from_date, item, amount, taxable) VALUES ('M', from_jalali('1404/07/01'), 'late payment', 40000000, false);
SELECT is(verdict(main('تعدیل دیرکرد=41,000,000; ' || :'right')), 'differs 1000000', 'a late fee that the user has entered is checked');
SELECT is(verdict('ترانزیت=150,000,000; دیرکرد=40,000,000; مالیات=19,000,000'), 'agrees 0', 'and may be in the VAT of transit');
DELETE FROM extra_charges;

-- A register. The transit of Aban is 1,500 x 200,000, and that of Dey 1,500 x 100,000.
INSERT INTO transit_rates (month, transmission_rate, distribution_rate) VALUES (140410, 70000, 30000);
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
SELECT 'M', from_jalali(first), from_jalali(next), 1, 1, 1500
FROM (VALUES ('1404/08/01', '1404/09/01'), ('1404/09/01', '1404/10/01'), ('1404/10/01', '1404/11/01')) AS days (first, next);
SELECT example('a register has many months and parties', $$
    SELECT month, party, verdict, claim FROM reconcile_summary(NULL, (
        SELECT jsonb_agg(jsonb_build_object('party', party, 'reference', reference, 'item', item, 'amount', amount))
        FROM (VALUES ('M', '1404/07/01', 150000000), ('M', '1404/08/01', 310000000), ('M', '1404/09/01', 1), ('M', '1404/10/01', 160000000),
                     ('X', '1404/07/01', 1), ('M', '1403/01/01', 1)) AS bills (party, reference, transit),
             LATERAL (VALUES ('transit', transit), ('transit_vat', transit / 10)) AS lines (item, amount)))$$,
    '140301 M unknown NULL; 140407 M agrees 0; 140407 X unknown NULL; 140408 M differs 11000000; 140409 M unknown NULL; '
    '140410 M doubt 11000000');

UPDATE customer_terms SET contract_kw = 5001;
SELECT is(verdict('ترانزیت=160,000,000; مالیات=15,000,000'), 'doubt 10000000', 'a difference above 5 MW is in doubt');
SELECT is(verdict(:'transit'), 'agrees 0', 'and agreement is not');

SELECT finish();
ROLLBACK;
