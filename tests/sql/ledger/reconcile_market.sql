-- reconcile on a bill in the regime market. The scenario's bill, in Rials:
--   energy 2,600,000,000 + subscription 150,000 + regulation 2,350,000,000 + article 16 840,000,000
--   + fuel levy 280,000,000 + duty 619,750,000 + VAT 607,015,000 = 7,296,915,000
--   transit 150,000,000 + its VAT 15,000,000 = 165,000,000; both bills 7,461,915,000
\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql

-- "energy=5; total=7" as the lines of the factory's bill.
CREATE FUNCTION public.paper(lines text) RETURNS jsonb RETURN (
    SELECT jsonb_agg(jsonb_build_object('party', 'M', 'item', split_part(line, '=', 1),
                                        'amount', replace(split_part(line, '=', 2), ',', '')::numeric))
    FROM regexp_split_to_table(lines, ';\s*') AS line);

CREATE FUNCTION public.compared(columns text, lines text, condition text DEFAULT 'true') RETURNS text
RETURN answer_to(format('SELECT %s FROM reconcile(140407, paper(%L)) WHERE %s', columns, lines, condition));

\set electricity 'بهای انرژی=2,600,000,000; آبونمان=150,000; مابه التفاوت اجرای مقررات=2,350,000,000; مابه‌التفاوت ماده 16 جهش تولید=840,000,000; هزینه سوخت نیروگاهی، تبصره ۱۴=280,000,000; عوارض برق=619,750,000; مالیات بر ارزش افزوده=607,015,000'
\set transit 'ترانزیت=150,000,000; مالیات بر ارزش افزوده=15,000,000'

SELECT is(compared('status, count(*) OVER ()', :'electricity' || '; مبلغ صورتحساب=7,296,915,000', 'true LIMIT 1'), 'agrees 8',
    'the electricity bill agrees by its printed names, and does not miss the transit bill');
SELECT is(compared('item, status', :'transit' || '; جمع کل=165,000,000'), 'transit agrees; transit_total agrees; transit_vat agrees',
    'so does the transit bill on its own');
SELECT is(compared('count(*), every(status = ''agrees'')',
                   :'electricity' || '; جمع=7,296,915,000; ' || :'transit' || '; جمع=165,000,000'), '11 true',
    'and both in one file, with VAT and the total twice');
SELECT is(compared('item, status', 'total=7,461,915,000'), 'total agrees', 'a total of both bills is known as that');
SELECT is(compared('item, difference', 'total=7,396,915,000'), 'total_without_transit 100000000',
    'any other is the electricity bill''s');
SELECT is(compared('cause, note', :'transit' || '; جمع=175,000,000', 'status <> ''agrees'''),
    'wrong_sum is not the sum of their own lines, which is 165,000,000', 'each total is checked against its own lines');
SELECT is(compared('note', 'fuel_retrun=5', 'status = ''not_checked'' AND note LIKE ''%fuel_return%'''), 'nothing',
    'a plant''s item is not suggested');
SELECT alike(compared('note', 'fuel_levi=50', 'status = ''not_checked'''), '%did you mean fuel_levy?%', 'a customer''s is');

-- A bill without duty does not print the line.
SELECT is(compared('status, note', replace(:'electricity', 'عوارض برق=619,750,000; ', ''), 'status <> ''agrees'''),
    'only_ours agrees with duty_exempt set to true in customer_terms', 'an exemption from duty');
SELECT is(compared('note', 'article16=0', 'item = ''article16'''),
    'agrees with article16_exempt set to true in customer_terms', 'an exemption from article 16');
-- 2,000 kW x 100,000
SELECT is(compared('note', 'transit=200,000,000', 'item = ''transit'''),
    'agrees with transit_on_contract set to true in customer_terms', 'transit on the contract');

-- 1,500 kW x 90,000 = 135,000,000, with its VAT. The duty falls by 10% of the 15,000,000.
INSERT INTO transit_rates (month, transmission_rate, distribution_rate) VALUES (140406, 63000, 27000);
SELECT is(compared('item, is_first_departure', 'duty=618,250,000; transit=135,000,000; transit_total=148,500,000',
                   'cause = ''earlier_transit_rate'''),
    'duty false; transit true; transit_total false', 'the transit rate of the month before');

-- 400,000 x (5,000 - 2,500) + 100,000 x (10,000 - 2,500)
INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, fuel_levy)
VALUES ('4-2', from_jalali('1404/01/01'), 5000, 10000, 2000, 0, 150000, 400);
SELECT is(compared('note', 'regulation_difference=1,750,000,000', 'status = ''differs'''),
    'agrees with the tariff 4-2 in place of the customer''s own', 'a tariff of another class');

-- 10,000 kWh of Friday's peak at 6,000 - 2,500
UPDATE meter_readings SET friday_peak_kwh = 10000;
SELECT is(compared('note', 'regulation_difference=2,385,000,000', 'status = ''differs'''),
    'agrees with friday_at_mid_tariff set to true in network_terms', 'a practice of the company');
SELECT is((SELECT note FROM reconcile_statement(140407, paper('regulation_difference=2,385,000,000'), lang => 'fa')
           WHERE (kind, status) = ('line', 'differs')),
    'با مبلغ محاسبه‌شده مطابق می‌شود اگر در رویه‌های شرکت توزیع، «اوج بار جمعه به نرخ میان‌باری» برابر «بله» باشد', 'in Persian');
-- 1.3 x 3,000.01 = 3,900.013, or 3,900.01 rounded; 400,000 x 3,900.01 + 110,000 x 5,200 + 200,000 x 2,600
UPDATE market_rates SET mid_max = 3000.01;
SELECT is((SELECT note FROM reconcile(140407, paper('energy=2,652,004,000'), tolerance => 0) WHERE status = 'differs'),
    'agrees with price_decimals set to 2 in network_terms', 'a rounded price');

-- 400,000 x 6,000 + 110,000 x 12,000 + 200,000 x 2,000
UPDATE customer_terms SET contract_kw = 1000;
SELECT is(compared('item', 'بهای انرژی=4,120,000,000', 'status = ''agrees'''), 'tariff_energy',
    'up to 1 MW, the printed energy is that at the tariff');

UPDATE customer_terms SET regime = 'supply';
INSERT INTO extra_charges (customer, from_date, item, amount) VALUES ('M', from_jalali('1404/07/01'), 'fuel_levy', 70);
SELECT is(compared('item', 'fuel_levy=70', 'status = ''agrees'''), 'fuel_levy',
    'in an older regime, an extra charge may have the name of a market line');

SELECT finish();
ROLLBACK;
