BEGIN;
\ir month.psql
SELECT no_plan();

SET LOCAL ROLE gridsettle_settler;
SELECT is(gridsettle.settle(140207, reason => 'first issue'), 1, 'the first run is number 1');
SELECT results_eq('SELECT month, issued_by, reason, version IS NOT NULL FROM gridsettle.runs',
                  $$VALUES (140207, 'gridsettle_settler', 'first issue', true)$$, 'it records who and why');
SELECT is(count(*), 38::bigint, 'it issues every line, those of 0 too') FROM gridsettle.issued_lines;
SELECT is(gridsettle.settle(140207), NULL, 'a second call has nothing to issue');
SELECT is_empty('TABLE gridsettle.pending_adjustments', 'and nothing is pending');

-- With 1,500 m3 at A, the network burns 450 m3 a MWh: A saves 300 m3, and B wastes 300.
SET LOCAL ROLE gridsettle_loader;
SELECT gridsettle_internal.name_file('gas.csv');
UPDATE gridsettle.fuel_use SET gas_m3 = 1500, source_line = 7 WHERE plant = 'A';
SELECT gridsettle_internal.name_file(NULL);
UPDATE gridsettle.plants SET name = 'Renamed' WHERE plant = 'A';
DELETE FROM gridsettle.meter_readings WHERE customer = 'C2';
DELETE FROM gridsettle.customer_terms WHERE customer = 'C2';
CREATE TEMP TABLE backup AS TABLE gridsettle.buyer_hours;
TRUNCATE gridsettle.buyer_hours;
INSERT INTO gridsettle.buyer_hours TABLE backup;

SET LOCAL ROLE gridsettle_settler;
CREATE TEMP TABLE expected (party, item, previous_amount, amount, difference) AS VALUES
    ('A', 'fuel_compensation', -50000, -75000, -25000),
    ('A', 'delta_payment_efficiency', -600000, -300000, 300000),
    ('A', 'fuel_return', 90000, 135000, 45000),
    ('B', 'delta_payment_efficiency', 600000, 300000, -300000),
    ('D', 'fuel_compensation', 200000, 225000, 25000),
    ('C2', 'tariff_energy', 100000, NULL, -100000),
    ('C2', 'duty', 10000, NULL, -10000),
    ('C2', 'vat', 9000, NULL, -9000);
SELECT bag_eq('SELECT party, item, previous_amount, amount, difference FROM gridsettle.pending_adjustments WHERE difference <> 0',
              'TABLE expected', 'a correction is pending for everyone whom it reaches');
SELECT results_eq('SELECT dataset, row_key, month, kind, old_values, new_values, file, source_line FROM gridsettle.input_changes(1)', $$VALUES
    ('plants', 'plant A', NULL::integer, 'changed', '{"name": "Plant A"}'::jsonb, '{"name": "Renamed"}'::jsonb, NULL, NULL::integer),
    ('fuel_use', 'plant A, month 1402/07', 140207, 'changed', '{"gas_m3": 1000}', '{"gas_m3": 1500}', 'gas.csv', 7),
    ('customer_terms', 'customer C2, valid_from 1402/01/01', NULL, 'removed',
     '{"regime": "supply", "voltage_kv": 20, "tariff": "T", "contract_kw": 6000}', NULL, NULL, NULL),
    ('meter_readings', 'customer C2, from_date 1402/07/01', NULL, 'removed',
     '{"to_date": "1402/08/01", "mid_kwh": 1000, "peak_kwh": 0, "demand_kw": 10, "reactive_kvarh": 0}', NULL, NULL, NULL)$$,
    'the changed inputs are listed, and rows that were put back as they were are not');

SELECT is(gridsettle.settle(140207), 2, 'the adjustments are run 2');
SELECT bag_eq('SELECT party, item, previous_amount, amount, difference FROM gridsettle.adjustments WHERE run = 2 AND difference <> 0',
              'TABLE expected', 'which records what was pending');
SELECT bag_eq('SELECT kind, count(*) FROM gridsettle.adjustments WHERE run = 2 GROUP BY kind',
              $$VALUES ('changed', 5), ('withdrawn', 14)$$, 'and nothing else');
SELECT is_empty($$SELECT FROM gridsettle.issued_lines WHERE party = 'C2'$$, 'a withdrawn line is no longer issued');
SELECT is(count(*), 4::bigint, 'the same inputs differ between the two runs') FROM gridsettle.input_changes(1, 2);
SELECT is_empty('SELECT * FROM gridsettle.input_changes(2)', 'and none since');

SELECT results_eq($$SELECT run, name, (details #>> '{fuel_bills,0,gas_m3}')::numeric, details ? 'fuel_network'
                    FROM generate_series(1, 2) AS run, gridsettle.run_details(run) WHERE party = 'A' ORDER BY run$$,
                  $$VALUES (1, 'Plant A', 1000::numeric, true), (2, 'Renamed', 1500, true)$$,
                  'each run keeps the name and the quantities that its statement showed');
SELECT results_eq('SELECT run, count(*), bool_and(agrees) FROM generate_series(1, 2) AS run, gridsettle.verify(run) GROUP BY 1 ORDER BY 1',
                  'VALUES (1, 38::bigint, true), (2, 24, true)', 'both runs verify');
SELECT throws_ok('SELECT gridsettle.verify(3)', 'P0002', 'there is no run 3; the last is 2');
SELECT throws_ok('SELECT gridsettle.input_changes(2, 1)', '22023', 'expected the earlier run first, not 2 and then 1');

SELECT throws_ok('UPDATE gridsettle.runs SET reason = NULL', '42501', NULL, 'a settler cannot rewrite a run');
RESET ROLE;
SET LOCAL client_min_messages = warning;
SELECT throws_ok(statement, '23001', NULL, 'not even a superuser may ' || statement) FROM unnest(ARRAY[
    'UPDATE gridsettle.runs SET reason = NULL', 'DELETE FROM gridsettle.issued_lines', 'DELETE FROM gridsettle.adjustments',
    'TRUNCATE gridsettle_history.runs CASCADE', 'DELETE FROM gridsettle_history.run_details']) AS statement;

ALTER TABLE gridsettle_history.run_lines DISABLE TRIGGER gridsettle_permanent;
UPDATE gridsettle_history.run_lines SET amount = 1 WHERE party = 'C1' AND item = 'vat';
SELECT bag_eq('SELECT item, issued_amount, computed_amount FROM gridsettle.verify(1) WHERE NOT agrees',
              $$VALUES ('vat', 1, 9000)$$, 'verify finds an amount that was altered with the guard off');

SELECT * FROM finish();
ROLLBACK;
