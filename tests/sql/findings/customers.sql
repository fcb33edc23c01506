\ir findings.psql
\ir ../procedures/scenarios/customer.psql

SELECT example('a sound bill has no finding', 'DELETE FROM wholesale_prices WHERE month = 140206',
    'SELECT code, message FROM findings WHERE month = 140207', 'nothing');
SELECT example('nor has one without the inputs that it does not need',
    'DELETE FROM time_bands; DELETE FROM transit_rates; DELETE FROM wholesale_prices',
    'SELECT code, message FROM findings WHERE month = 140207', 'nothing');

SELECT finds('no terms', 'DELETE FROM customer_terms', 'missing_customer_terms', 'blocker C');
SELECT says('no other tariff for a large non-industrial share',
    'UPDATE customer_terms SET non_industrial_pct = 35, other_tariff = NULL', 'missing_customer_terms', 'other_tariff');
SELECT finds('a tariff that begins too late', $$UPDATE tariffs SET valid_from = from_jalali('1402/07/02')$$,
    'missing_tariff', 'blocker C');
SELECT says('no cap for kvarh without kWh', 'UPDATE meter_readings SET mid_kwh = 0, peak_kwh = 0, low_kwh = 0',
    'missing_tariff', 'reactive_cap');
SELECT finds('purchases without time bands', 'CALL buy(1000); DELETE FROM time_bands', 'missing_time_bands',
    'blocker C');
SELECT finds('or without a transit rate', 'CALL buy(1000); DELETE FROM transit_rates', 'missing_transit_rate',
    'blocker C');
SELECT says('or, below 63 kV, without its distribution part',
    'CALL buy(1000); UPDATE transit_rates SET distribution_rate = NULL', 'missing_transit_rate', 'distribution_rate');
SELECT says('a connection without last month''s wholesale price',
    $$UPDATE customer_terms SET regime = 'connection'; DELETE FROM wholesale_prices$$, 'missing_wholesale_price',
    '1402/06');

SELECT finds(claim,
    format($$INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
             VALUES ('C', from_jalali('1402/06/01'), from_jalali(%L), 1, 1, 1)$$, to_date),
    'gap_between_readings', expected)
FROM (VALUES ('a day between two readings', '1402/06/31', 'warning C'), ('none', '1402/07/01', 'nothing'))
    AS cases (claim, to_date, expected);
SELECT finds('a customer who was read last month and not in this one',
    $$CALL read_between('1402/06/01', '1402/07/01'); INSERT INTO customers (customer, network) VALUES ('D', 'N');
      INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
      VALUES ('D', from_jalali('1402/07/01'), from_jalali('1402/08/01'), 1, 1, 1)$$, 'missing_reading', 'warning C');
SELECT finds('terms that change within the period', $$CALL renew_terms('1402/07/02', 12000)$$, 'terms_changed',
    'warning C');
SELECT finds('or on its first day', $$CALL renew_terms('1402/07/01', 12000)$$, 'terms_changed', 'nothing');
SELECT finds('first terms are no change', $$UPDATE customer_terms SET valid_from = from_jalali('1402/07/02')$$,
    'terms_changed', 'nothing');
SELECT finds('terms of a single day before them are',
    $$UPDATE customer_terms SET valid_from = from_jalali('1402/07/01'); CALL renew_terms('1402/07/02')$$,
    'terms_changed', 'warning C');
SELECT finds('a contract of exactly 5 MW', 'UPDATE customer_terms SET contract_kw = 5000', 'small_contract',
    'warning C');
SELECT finds('one above it', 'UPDATE customer_terms SET contract_kw = 5001', 'small_contract', 'nothing');
SELECT finds('blank kvarh', 'UPDATE meter_readings SET reactive_kvarh = NULL', 'blank_reactive', 'warning C');
SELECT finds(claim,
    format($$UPDATE customer_terms SET regime = 'mixed', connection_kw = 3000; UPDATE meter_readings SET low_kwh = %s$$,
    low_kwh),
    'block_above_meter', expected)
FROM (VALUES ('a block above the meter', 719999, 'warning C'), ('a block equal to it', 720000, 'nothing'))
    AS cases (claim, low_kwh, expected);
SELECT says('VAT typed as a fraction', $$CALL set_parameter('vat_pct', 0.09)$$, 'percent_as_fraction', 'vat_pct');
SELECT finds(format('VAT of %s', pct), format($$CALL set_parameter('vat_pct', %s)$$, pct),
    'percent_as_fraction', 'nothing')
FROM unnest('{0,1}'::integer[]) AS pct;
SELECT finds(format('a non-industrial share of %s', pct),
    format('UPDATE customer_terms SET non_industrial_pct = %s', pct), 'percent_as_fraction', expected)
FROM (VALUES (0.1, 'warning C'), (1, 'nothing')) AS cases (pct, expected);

SELECT finds(claim, 'CALL buy(1000); UPDATE meter_readings SET friday_peak_kwh = ' || kwh, 'empty_friday_band', expected)
FROM (VALUES ('a Friday reading of 0 swallows purchases', '0', 'warning C'), ('a blank one does not', 'NULL', 'nothing'),
             ('nor does one above 0', '1', 'nothing')) AS cases (claim, kwh, expected);
SELECT finds('without purchases it does no harm', 'UPDATE meter_readings SET friday_peak_kwh = 0', 'empty_friday_band',
    'nothing');

SELECT example('a bill of 1403/08 may still follow the procedure', $$CALL read_between('1403/08/01', '1403/09/01')$$,
    'SELECT code FROM findings', 'nothing');
SELECT example('one that ends in 1403/09 is warned of, even without purchases',
    $$CALL read_between('1403/08/02', '1403/09/02')$$, 'SELECT severity, code FROM findings',
    'warning later_market_rules; warning outdated_defaults; warning tariff_carried');
CALL read_between('1404/01/01', '1404/02/01');
SELECT finds('the parameters of 1404 end the warning of old defaults',
    $$CALL set_parameter('vat_pct', 10); CALL set_parameter('power_factor_limit', 0.91);
      CALL set_parameter('reactive_multiplier', 9); CALL set_parameter('season_pct', 0)$$, 'outdated_defaults',
      'nothing', 140401);
SELECT finds('purchases in 1404', $$CALL buy(1000, last_day => '1404/01/01')$$, 'later_market_rules', 'warning C',
    140401);

SELECT * FROM finish();
ROLLBACK;
