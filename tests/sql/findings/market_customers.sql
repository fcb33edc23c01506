\ir findings.psql
\ir ../procedures/scenarios/market_customer.psql

\set all_codes 'SELECT DISTINCT severity, code FROM findings'
SELECT example('a sound bill below 5 MW has no finding', :'all_codes', 'nothing');
SELECT example('nor has one without the inputs that it does not need',
    $$DELETE FROM time_bands; UPDATE transit_rates SET low_voltage_rate = NULL;
      UPDATE market_rates SET green_max = NULL, mid_board = NULL, peak_board = NULL, low_board = NULL;
      CALL printed('bilateral', 400000); UPDATE market_rates SET low_max = NULL; UPDATE meter_readings SET low_kwh = 0$$,
    :'all_codes', 'nothing');
SELECT example('a demand rate is not of an industrial bill', 'UPDATE tariffs SET demand_rate = 70000',
    'SELECT code, party, holds FROM findings', 'unbilled_demand_rate M true');
-- The month before bought 30,000 kWh in 31 days.
SELECT example('a purchase ten times the usual one holds the bill',
    $$INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh)
      VALUES ('M', from_jalali('1404/06/01'), from_jalali('1404/07/01'), 400000, 100000, 200000, 1500, 0);
      CALL printed('bilateral', 30000); UPDATE reading_purchases SET mid_kwh = 300000 WHERE from_date = from_jalali('1404/07/01')$$,
    $$SELECT code, facts -> 'value', facts -> 'last_value', holds FROM findings WHERE month = 140407$$, 'unusual_purchase 10000 967.74 true');
SELECT example('a small shop needs no market rate, no transit rate and no kvarh',
    $$UPDATE customer_terms SET contract_kw = 25;
      UPDATE meter_readings SET demand_kw = 20, reactive_kvarh = NULL, mid_kwh = 3000, peak_kwh = 1000, low_kwh = 1000;
      DELETE FROM market_rates; DELETE FROM transit_rates; DELETE FROM parameters WHERE name = 'article16_pct'$$,
    :'all_codes', 'nothing');

SELECT example(format('%s is a blocker that says where to read it', rate), given,
    format($$SELECT severity, code, message LIKE '%%%s%%%s%%' FROM findings$$, rate, whence), 'blocker ' || code || ' true')
FROM (VALUES
    ('peak_max', 'UPDATE market_rates SET peak_max = NULL', 'missing_market_rate', 'IGMC'),
    ('average', 'UPDATE market_rates SET average = NULL', 'missing_market_rate', 'متوسط نرخ بازار'),
    ('renewable_rate', 'UPDATE market_rates SET renewable_rate = NULL', 'missing_market_rate', 'SATBA'),
    ('mid_board', $$UPDATE market_rates SET mid_board = NULL; CALL printed('exchange', 400001)$$, 'missing_market_rate',
     'Energy Exchange'),
    ('green_max', $$UPDATE market_rates SET green_max = NULL; UPDATE meter_readings SET demand_kw = 2001;
                    UPDATE customer_terms SET overrun_warned_on = valid_from$$, 'missing_market_rate', 'تابلو سبز'),
    ('fuel_levy', 'UPDATE tariffs SET fuel_levy = NULL', 'missing_tariff', 'divide'),
    ('low_voltage_rate', 'UPDATE customer_terms SET voltage_kv = 0.4; UPDATE transit_rates SET low_voltage_rate = NULL',
     'missing_transit_rate', 'Tavanir')
) AS cases (rate, given, code, whence);
SELECT example('article16_pct has no default before its law',
    $$UPDATE meter_readings SET from_date = from_jalali('1401/07/01'), to_date = from_jalali('1401/08/01');
      UPDATE customer_terms SET valid_from = from_jalali('1401/01/01')$$,
    $$SELECT severity, message ~ 'The law' FROM findings WHERE month = 140107 AND code = 'missing_parameter'$$, 'blocker true');

-- The overrun is 500 / 2,500 x 700,000 x 1.3 x 50,000 = 9,100 million. Duty and VAT add a tenth of it each.
SELECT example(claim, 'UPDATE meter_readings SET demand_kw = 2500; ' || given,
    $$SELECT severity, facts -> 'amount' FROM findings WHERE month = 140407 AND code = 'overrun_not_billed'$$, expected)
FROM (VALUES
    ('an overrun that is not billed yet says what it will cost', '', 'warning 10,920,000,000'),
    ('so it does if the warning came within the reading', $$UPDATE customer_terms SET overrun_warned_on = from_jalali('1404/07/01')$$,
     'warning 10,920,000,000'),
    ('without the rate, it gives no amount', 'UPDATE market_rates SET green_max = NULL', 'warning NULL'),
    ('one that is billed needs no warning', 'UPDATE customer_terms SET overrun_warned_on = valid_from', 'nothing'),
    ('nor does a demand that equals the contract', 'UPDATE customer_terms SET contract_kw = 2500', 'nothing')
) AS cases (claim, given, expected);

SELECT example('only the lines that need the rate are unknown', 'UPDATE market_rates SET average = NULL',
    'SELECT item FROM statement_lines WHERE amount IS NULL', 'duty; regulation_difference; vat');

SELECT example(claim, given, :'all_codes', expected)
FROM (VALUES
    ('a contract needs time bands', $$CALL contract('bilateral', 1); DELETE FROM time_bands$$, 'blocker missing_time_bands'),
    ('but only for its own days',
     $$CALL contract('bilateral', 1, since => '1404/07/10'); UPDATE time_bands SET valid_from = from_jalali('1404/07/10')$$,
     'nothing'),
    ('exactly 5 MW is tested', 'UPDATE customer_terms SET contract_kw = 5000', 'nothing'),
    ('more is not', 'UPDATE customer_terms SET contract_kw = 5001', 'warning untested_market_bill'),
    ('nor is 63 kV', 'UPDATE customer_terms SET voltage_kv = 63', 'warning untested_market_bill'),
    ('a licence may run until 1499', $$UPDATE customer_terms SET licence_until = from_jalali('1499/12/29')$$, 'nothing'),
    ('the defaults are today''s', 'DELETE FROM parameters', 'nothing'),
    ('last year''s tariff', $$UPDATE tariffs SET valid_from = from_jalali('1403/12/30')$$, 'warning tariff_carried'),
    ('last year''s share of article 16', $$UPDATE parameters SET valid_from = from_jalali('1403/01/01')$$,
     'warning yearly_rate_carried'),
    ('a share typed as a fraction', $$CALL set_parameter('article16_pct', 0.03, '1404/01/01')$$, 'warning percent_as_fraction'),
    ('blank kvarh', 'UPDATE meter_readings SET reactive_kvarh = NULL', 'warning blank_reactive')
) AS cases (claim, given, expected);
SELECT example('terms of 1398 are ignored, with a warning',
    $$UPDATE customer_terms SET other_tariff = 'x', non_industrial_pct = 30, free_connection = true, connection_kw = 5$$,
    bill($$total, (SELECT code FROM findings
                   WHERE message LIKE '%other_tariff, non_industrial_pct, free_connection, connection_kw%')$$),
    '7,461,915,000 ignored_terms');

UPDATE customer_terms SET regime = 'supply', contract_kw = 9000;
SELECT finds(claim, given, code, expected, 140407)
FROM (VALUES
    ('an older regime ignores the terms of market', 'UPDATE customer_terms SET duty_exempt = true', 'ignored_terms',
     'warning M'),
    ('it has no rule for printed purchases', $$CALL printed('bilateral', 1)$$, 'purchase_without_rule', 'blocker M'),
    ('or for a green one', $$CALL contract('green', 1)$$, 'purchase_without_rule', 'blocker M'),
    ('unless that begins later', $$CALL contract('green', 1, since => '1404/08/01')$$, 'purchase_without_rule', 'nothing')
) AS cases (claim, given, code, expected);
SELECT example('such a bill has no total', $$CALL contract('green', 1)$$, bill('regime, total'), 'supply NULL');

SELECT example(format('the rules may have changed for %s kW in a reading until %s', kw, to_date),
    format($$UPDATE customer_terms SET regime = 'market', contract_kw = %s;
             UPDATE meter_readings SET from_date = from_jalali('1405/04/01'), to_date = from_jalali(%L)$$, kw, to_date),
    $$SELECT count(*) FROM findings WHERE month = 140504 AND code = 'changed_market_rules'$$, warnings)
FROM (VALUES (150, '1405/04/23', '1'), (1000, '1405/05/01', '1'), (500, '1405/04/22', '0'), (149, '1405/05/01', '0'),
             (1001, '1405/05/01', '0')) AS cases (kw, to_date, warnings);

SELECT * FROM finish();
ROLLBACK;
