-- Industrial customers, part 1: clauses 1-6 to 1-15. Their usual base is 4,100 + 648 + 0.1 = 4,748.1 million.
\ir examples.psql
\ir scenarios/customer.psql

SELECT example('1-6: a free connection costs 20%, whoever sold the energy',
    'UPDATE customer_terms SET free_connection = true; CALL buy(2000)', bill('free_connection'), '949,620,000');

SELECT example('1-7: ' || claim,
    format('UPDATE meter_readings SET demand_kw = %s; UPDATE customer_terms SET overrun_warned_on = from_jalali(%L)',
    demand, warned_on),
    bill('overrun'), overrun)
FROM (VALUES
    ('exactly the contract is no overrun', 9000, '1402/06/31', '0'),
    ('r = 4% costs 2% of 4,100 + 675', 9375, '1402/06/31', '95,500,000'),
    ('exactly 10% costs 5% of 4,100 + 720', 10000, '1402/06/31', '241,000,000'),
    ('r = 25% costs 20% of 4,100 + 864', 12000, '1402/06/31', '992,800,000'),
    ('a warning on the first day is too late', 12000, '1402/07/01', '0'),
    ('without a warning there is no charge', 12000, NULL, '0')
) AS cases (claim, demand, warned_on, overrun);

SELECT example(claim,
    $$UPDATE meter_readings SET demand_kw = 12000;
      UPDATE customer_terms SET overrun_warned_on = from_jalali('1400/06/01'); $$ || given,
    bill('overrun'), overrun)
FROM (VALUES
    ('a warning stands until later terms drop it', $$CALL renew_terms('1402/01/01')$$, '0'),
    ('purchases do not lessen an overrun', 'CALL buy(5000)', '992,800,000'),
    ('option 3 has no demand in its base: 20% of 4,100', 'UPDATE tariffs SET demand_rate = 0', '820,000,000'),
    ('a free connection is in it: 20% of 4,964 + 992.82', 'UPDATE customer_terms SET free_connection = true',
     '1,191,364,000'),
    ('its threshold and factor are parameters: 25% - 20% + 20% x 0.25',
     $$CALL set_parameter('overrun_threshold_pct', 20); CALL set_parameter('overrun_low_factor', 0.25)$$, '496,400,000')
) AS cases (claim, given, overrun);

SELECT example(format('1-8: a non-industrial share of %s%%', share),
    format('UPDATE customer_terms SET non_industrial_pct = %s', share), bill('non_industrial, tariff_energy'), lines)
FROM (VALUES
    (4.999999, '0 4,100,000,000'), (5, '949,620,000 4,100,000,000'), (20, '949,620,000 4,100,000,000'),
     (20.000001, '0 8,200,000,000')
) AS cases (share, lines);
SELECT example('1-9: the other tariff prices energy and demand, and neither the subscription nor the duty',
    'UPDATE customer_terms SET non_industrial_pct = 35', bill('demand, subscription, duty'),
    '1,296,000,000 100,000 474,800,000');
SELECT example('without one they are unknown', 'UPDATE customer_terms SET non_industrial_pct = 35, other_tariff = NULL',
    bill('tariff_energy, demand, subscription'), 'NULL NULL 100,000');

SELECT example('1-10: ' || claim, format('UPDATE customer_terms SET licence_until = from_jalali(%L); %s', until, given),
    bill('licence_expiry'), surcharge)
FROM (VALUES
    ('a licence is valid on its last day', '1402/07/30', '', '0'),
    ('10 days without one cost a third of 20%', '1402/07/20', '', '316,540,000'),
    ('each day is judged by its own terms: 5 days', '1402/07/20', $$CALL renew_terms('1402/07/26')$$, '158,270,000'),
    ('a day without terms leaves it unknown', '1402/07/30',
     $$UPDATE customer_terms SET valid_from = from_jalali('1402/07/02')$$, 'NULL'),
    ('the non-industrial line is in its base', '1402/06/31', 'UPDATE customer_terms SET non_industrial_pct = 10',
     '1,139,544,000')
) AS cases (claim, until, given, surcharge);

-- 4,000,000 kWh and 3,000,000 kvarh give PF = 0.8, and a loss factor of 0.9 / 0.8 - 1 = 0.125.
SELECT example('1-11: ' || claim, 'UPDATE meter_readings SET reactive_kvarh = 3000000; ' || given,
    bill('power_factor, reactive'), lines)
FROM (VALUES
    ('the reactive charge is the loss factor times the base', '', '0.8 593,512,500'),
    ('whoever sold the energy', 'CALL buy(2000)', '0.8 593,512,500'),
    ('it is capped by the kvarh', 'UPDATE tariffs SET reactive_cap = 100', '0.8 300,000,000'),
    ('a cap above it changes nothing', 'UPDATE tariffs SET reactive_cap = 1000', '0.8 593,512,500'),
    ('the cap holds though the next month''s tariff has none',
     $$UPDATE tariffs SET reactive_cap = 100;
       INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, reactive_cap)
       VALUES ('industry', from_jalali('1402/08/01'), 1, 1, 1, 1, 1, NULL)$$, '0.8 300,000,000'),
    ('0 kvarh are a power factor of 1', 'UPDATE meter_readings SET reactive_kvarh = 0', '1 0'),
    ('a power factor exactly at the limit is free', $$CALL set_parameter('power_factor_limit', 0.8)$$, '0.8 0'),
    ('the root is exact: 0.9 x sqrt(2) - 1', 'UPDATE meter_readings SET reactive_kvarh = 4000000',
     '0.707107 1,295,244,674'),
    ('without kWh it is the cap',
     'UPDATE tariffs SET reactive_cap = 100; UPDATE meter_readings SET mid_kwh = 0, peak_kwh = 0, low_kwh = 0',
     '0 300,000,000'),
    ('without kvarh there is none', 'UPDATE meter_readings SET reactive_kvarh = NULL', 'NULL 0'),
    ('in 1404 the factor is (0.91 / 0.8 - 1) x 9',
     $$CALL set_parameter('power_factor_limit', 0.91); CALL set_parameter('reactive_multiplier', 9)$$,
     '0.8 5,875,773,750')
) AS cases (claim, given, lines);

SELECT example('1-12: 15 days of Shahrivar cost half of 20%, and 1-14 takes duty on that',
    $$CALL read_between('1402/06/17', '1402/07/16')$$, bill('season, duty'), '474,810,000 522,281,000');
SELECT example('summer begins on 1 Tir: one day in 30', $$CALL read_between('1402/03/03', '1402/04/02')$$,
    bill('season'), '31,654,000');
SELECT example('the reactive charge is in its base: 10% of 4,748.1 + 593.5125',
    $$CALL read_between('1402/06/17', '1402/07/16'); UPDATE meter_readings SET reactive_kvarh = 3000000$$,
    bill('season'), '534,161,250');

-- The billed surcharge is 20% of 2,660 + 504 + 0.1, and the starred one 20% of 4,748.1.
SELECT example(claim,
    format($$CALL buy(2000); UPDATE customer_terms SET non_industrial_pct = 10;
        CALL set_parameter('as_if_reuses_billed_surcharges', %s)$$, switch),
    bill('non_industrial, duty'), lines)
FROM (VALUES
    ('duty takes a surcharge as if the network had supplied everything', 0, '632,820,000 569,762,000'),
    ('or, with the switch, as billed', 1, '632,820,000 538,082,000')
) AS cases (claim, switch, lines);

SELECT example('Dem* has the floor of 90% too: the duty is 10% of 4,100 + 583.2',
    'UPDATE meter_readings SET demand_kw = 5000', bill('duty'), '468,320,000');

-- At 400 kV and 12,000 kW, En* + Dem* = 3,690 + 777.6.
--   free connection   20% of 4,467.7                 overrun    20% of 4,467.6 + 893.54
--   non-industrial    20% of 6,433.468               licence    20% of 7,720.1616
--   reactive          0.125 x 9,264.19392            season     10% of 10,422.21816
--   duty              10% of 11,464.439976 - 0.1     VAT        9% of 11,464.439976
SELECT example('each surcharge is in the base of those below it',
    $$CALL read_between('1402/06/17', '1402/07/16');
      UPDATE meter_readings SET demand_kw = 12000, reactive_kvarh = 3000000;
      UPDATE customer_terms SET voltage_kv = 400, free_connection = true, non_industrial_pct = 10,
          licence_until = from_jalali('1401/01/01'), overrun_warned_on = from_jalali('1401/01/01')$$,
    bill('free_connection, overrun, non_industrial, licence_expiry, reactive, season, duty, vat'),
    '893,540,000 1,072,228,000 1,286,693,600 1,544,032,320 1,158,024,240 1,042,221,816 1,146,433,998 1,031,799,598');

SELECT example('1-15: VAT is averaged over the days, to 9.5%', $$CALL set_parameter('vat_pct', 10, '1402/07/16')$$,
    bill('vat'), '451,069,500');
SELECT example('extra charges are rounded one by one, away from zero',
    $$INSERT INTO extra_charges (customer, from_date, item, amount)
      SELECT 'C', from_jalali('1402/07/01'), *
      FROM (VALUES ('first', 10.5), ('second', 10.5), ('rebate', -100.5)) AS charges$$,
    bill('extra'), '-79');

-- With 3,000,000 kvarh and no extra charge: reactive 593.5125, duty 534.15125, VAT 480.745125.
SELECT example('an extra charge of 8 million that is ' || claim,
    format($$UPDATE meter_readings SET reactive_kvarh = 3000000;
        INSERT INTO extra_charges (customer, from_date, item, amount, in_reactive_base, dutiable, taxable)
        VALUES ('C', from_jalali('1402/07/01'), 'levy', 8000000, %s)$$, flags),
    bill('reactive, duty, vat'), lines)
FROM (VALUES
    ('taxable, as by default', 'NULL, NULL, NULL', '593,512,500 534,151,250 481,465,125'),
    ('dutiable', 'false, true, false', '593,512,500 534,951,250 480,745,125'),
    ('in the reactive base', 'true, false, false', '594,512,500 534,251,250 480,835,125')
) AS cases (claim, flags, lines);

SELECT * FROM finish();
ROLLBACK;
