-- MI36 rev. 5: the network's values, one company's own data, and the two interpretations of note 5.
\ir examples.psql
\ir scenarios/fuel.psql

-- A: 750,000 (10 + 90 (1 - 1.2)), and (10e9 - 7.2e9) / 8,000 x 3,000.
SELECT example('published values take the place of (5) and (7)',
    'INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 8000, 36)',
    $$SELECT delta_payment_fuel, delta_payment_efficiency FROM fuel_bills WHERE plant = 'A'$$,
    '-6,000,000 1,050,000,000');
SELECT example('each is published by itself',
    'INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, 36)',
    'SELECT fhv_gas_n, eta_ave FROM fuel_network', '9,000 0.36');
SELECT example('either way round', 'INSERT INTO published_months (month, fhv_gas_n) VALUES (140207, 8000)',
    'SELECT fhv_gas_n, eta_ave FROM fuel_network', '8,000 0.4');
SELECT example('a published value keeps more than six decimals: (3.6e9 / 0.400000004 - 7.2e9) / 3',
    'INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, 40.0000004)',
    $$SELECT delta_payment_efficiency FROM fuel_bills WHERE plant = 'A'$$, '599,999,970');
SELECT example('a plant of unknown energy may be idle or not, so both averages are unknown',
    $$DELETE FROM unit_hours WHERE plant = 'A'$$,
    $$SELECT fhv_gas_n, eta_ave, delta_payment_efficiency FROM fuel_network JOIN fuel_bills USING (month)
      WHERE plant = 'B'$$,
    'NULL NULL NULL');
SELECT example('one whose liquid fuel has no heating value leaves only the efficiency unknown', $$DELETE FROM heating_values WHERE fuel = 'mazut'$$,
    'SELECT fhv_gas_n, eta_ave FROM fuel_network', '9,000 NULL');

-- E is 90% of EU, so QU = 7.2e9 / 0.9, and the reward is (9e9 - 8e9) / 3.
SELECT example('(6) takes the units'' energy at the efficiency that the plant''s meter gives',
    $$INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, 40);
      INSERT INTO plant_hours (plant, date, hour, energy_mwh) SELECT 'A', date, hour, 5.2335
      FROM hours('1402/07/01', '1402/07/30')$$,
    $$SELECT efficiency, delta_payment_efficiency FROM fuel_bills WHERE plant = 'A'$$, '0.45 333,333,333');
SELECT example(claim,
    $$INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40);
      INSERT INTO plant_hours (plant, date, hour, energy_mwh) SELECT 'B', date, hour, 5.2335
      FROM hours('1402/07/01', '1402/07/30'); $$ || given,
    $$SELECT delta_payment_efficiency FROM fuel_bills WHERE plant = 'B'$$, reward)
FROM (VALUES
    ('with fuel groups QU is Q, whatever the meter gives: (9e9 - 10.8e9) / 3', 'CALL group_the_fuel_of_b()',
     '-600,000,000'),
    ('and for derived gas: (9e9 - 18e9) / 3', $$DELETE FROM fuel_use WHERE plant = 'B'$$, '-3,000,000,000'),
    ('EU is E where the units'' energy is blank: (8.1e9 - 10.8e9) / 3',
     $$UPDATE unit_hours SET energy_mwh = NULL WHERE plant = 'B'$$, '-900,000,000')
) AS cases (claim, given, reward);

-- The compensation is 160 Rials a m3 or litre, and the two efficiency payments are 600,000,000 and -600,000,000.
SELECT example(claim, given, 'SELECT plant, basis, fuel_compensation, delta_payment_efficiency FROM fuel_bills WHERE month = 140207',
    expected)
FROM (VALUES
    ('a gap in A''s hours reaches both rewards, and neither compensation',
     $$DELETE FROM unit_hours WHERE plant = 'A' AND hour > 12$$, 'A declared 120,000,000 NULL; B declared 196,800,000 NULL'),
    ('with published averages it reaches only A''s',
     $$DELETE FROM unit_hours WHERE plant = 'A' AND hour > 12;
       INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40)$$,
     'A declared 120,000,000 NULL; B declared 196,800,000 -600,000,000'),
    ('an absent fuel row does not make a plant derived', $$UPDATE fuel_use SET month = 140206 WHERE plant = 'A'$$,
     'A NULL NULL NULL; B declared 196,800,000 NULL'),
    ('a plant that has sent nothing keeps its row',
     $$DELETE FROM fuel_use WHERE plant = 'A'; DELETE FROM unit_hours WHERE plant = 'A'$$,
     'A NULL NULL NULL; B declared 196,800,000 NULL'),
    ('one owner''s plants are not the network', $$UPDATE plants SET owner = 'first'$$,
     'A declared 120,000,000 NULL; B declared 196,800,000 NULL'),
    ('unless own_data is set to 0', $$CALL set_parameter('own_data', 0); UPDATE plants SET owner = 'first'$$,
     'A declared 120,000,000 600,000,000; B declared 196,800,000 -600,000,000')
) AS cases (claim, given, expected);
-- Before 0.3.0, a buyer could be issued alone beside such a gap. A's penalty was then (7.2e9 - 1.8e9 / 0.4) / 3.
SELECT example('the inputs of a run of 0.2.0 add up the hours that there were',
    $$DELETE FROM unit_hours WHERE plant = 'A' AND hour > 12;
      INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40)$$,
    $$SELECT amount FROM gridsettle_internal.statement_lines(140207, '{"version": "0.2.0"}', 'fuel')
      WHERE (party, item) = ('A', 'delta_payment_efficiency')$$, '900,000,000');
SELECT example('a gap in a buyer''s hours leaves every share unknown', $$DELETE FROM buyer_hours WHERE buyer = 'X' AND hour = 1$$,
    'SELECT buyer, consumption_mwh, fuel_compensation FROM buyer_fuel_shares', 'X NULL NULL; Y 4,320 NULL');

SELECT example('own data: the network''s values are never computed',
    $$CALL set_parameter('own_data', 1)$$,
    $$SELECT fuel_compensation, delta_payment_fuel, delta_payment_efficiency FROM fuel_bills WHERE plant = 'A'$$,
    '120,000,000 NULL NULL');
SELECT example('own data: with the published values a plant gets the bill that the market computes',
    $$CALL set_parameter('own_data', 1); DELETE FROM unit_hours WHERE plant = 'B'; DELETE FROM fuel_use
      WHERE plant = 'B';
      DELETE FROM buyer_hours; INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40)$$,
    'SELECT plant, delta_payment_fuel, delta_payment_efficiency FROM fuel_bills', 'A 3,000,000 600,000,000; B NULL NULL');
SELECT example('own data: a neighbour''s heating value is not the nation''s highest',
    $$CALL set_parameter('own_data', 1); DELETE FROM heating_values WHERE plant = 'B' AND fuel = 'gas'$$,
    'SELECT plant, efficiency FROM fuel_bills', 'A 0.5; B NULL');

-- In Shahrivar A had an efficiency of 3.6e9 / (1,250,000 x 9,600) = 0.3, and B has no record.
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140206, 1250000, 4186.8);
CREATE VIEW public.rewards AS SELECT plant, delta_payment_efficiency FROM fuel_bills WHERE month = 140207;

SELECT example('note 5: (6) uses the same month''s efficiency', 'TABLE rewards', 'A 600,000,000; B -600,000,000');
SELECT example('which is also assigned to the units for the next month',
    $$SELECT month, efficiency, assigned_month FROM unit_efficiencies WHERE plant = 'A' AND unit = 'G1'$$,
    '140206 0.3 140207; 140207 0.5 140208');
SELECT example('with the switch, last month''s where there is one: (9e9 - 12e9) / 3',
    $$CALL set_parameter('efficiency_from_previous_month', 1)$$, 'TABLE rewards', 'A -1,000,000,000; B -600,000,000');
SELECT example('a switch is read on the last day',
    $$CALL set_parameter('efficiency_from_previous_month', 1, '1402/07/30')$$,
    'TABLE rewards', 'A -1,000,000,000; B -600,000,000');
SELECT example('last month''s efficiency is unknown while that month lacks hours',
    $$CALL set_parameter('efficiency_from_previous_month', 1);
      INSERT INTO plant_hours (plant, date, hour, energy_mwh) VALUES ('A', from_jalali('1402/06/31'), 24, 5)$$,
    $$SELECT * FROM rewards WHERE plant = 'A'$$, 'A NULL');
SELECT example('an efficiency that (1) did not give is not carried forward',
    $$CALL set_parameter('efficiency_from_previous_month', 1); UPDATE fuel_use SET gas_m3 = 0 WHERE month = 140206$$,
    'TABLE rewards', 'A 600,000,000; B -600,000,000');

-- Last month's groups had 1.8 / 4.2 and 1.8 / 8.4, so QU = 12.6e9.
SELECT example('each unit takes last month''s efficiency of its own group',
    $$CALL set_parameter('efficiency_from_previous_month', 1); CALL group_the_fuel_of_b();
      INSERT INTO fuel_use (plant, month, fuel_group, gas_m3, energy_mwh)
      VALUES ('B', 140206, 'steam', 500000, 2093.4), ('B', 140206, 'turbine', 1000000, 2093.4)$$,
    'TABLE rewards', 'A -1,000,000,000; B -1,200,000,000');

SELECT example('Farvardin looks back to the Esfand of the year before',
    $$CALL set_parameter('efficiency_from_previous_month', 1);
      INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140301, 9000, 40);
      INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh)
      VALUES ('A', 140212, 1250000, 4186.8), ('A', 140301, 750000, 4186.8)$$,
    'SELECT delta_payment_efficiency FROM fuel_bills WHERE month = 140301', '-1,000,000,000');

-- One day at 250 + 870 adds 870 / 29 = 30 in 1402, and 870 / 30 = 29 in 1403, to the 160 a m3.
SELECT example('Esfand has 29 days, and 30 in a leap year',
    $$CALL set_parameter('fsp_gas', 1120, '1402/12/29'); CALL set_parameter('fsp_gas', 250, '1403/01/01');
      CALL set_parameter('fsp_gas', 1120, '1403/12/30');
      INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140212, 1000, 5), ('A', 140312, 1000, 5)$$,
    'SELECT month, fuel_compensation FROM fuel_bills WHERE month IN (140212, 140312)',
    '140212 190,000; 140312 189,000');
SELECT example('the days of the clock changes have 23 and 25 hours',
    $$INSERT INTO plant_hours (plant, date, hour, energy_mwh)
      SELECT 'A', date, hour, 1 FROM hours('1401/01/01', '1401/01/31') WHERE (date, hour) <> (from_jalali('1401/01/02'), 1)
      UNION ALL SELECT 'A', date, hour, 1 FROM hours('1401/06/01', '1401/06/31')
      UNION ALL SELECT 'A', from_jalali('1401/06/30'), 25, 1$$,
    $$SELECT month, energy_mwh FROM fuel_bills WHERE month < 140200 AND plant = 'A'$$, '140101 743; 140106 745');

SELECT * FROM finish();
ROLLBACK;
