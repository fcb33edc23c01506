-- The public rates: what is shipped, whose rows stay, and the guard on issued lines.
\ir ../procedures/examples.psql
SELECT is_empty($$SELECT * FROM public_rates() WHERE num_nulls(value, inferred, nullif(source, '')) > 0$$,
    'each value has a source and a mark');
SELECT is_empty($$SELECT line FROM gridsettle_internal.public_rate_files(), string_to_table(script, E'\n') AS line
                  WHERE cardinality(string_to_array(line, ',')) NOT IN (0, 5)$$, 'no cell holds a comma');
SELECT is_empty($$SELECT name FROM public_rates() WHERE dataset <> 'parameters'
                  AND (dataset, name) NOT IN (SELECT dataset, column_name FROM dataset_columns)$$, 'each rate is a column');
SELECT is_empty('SELECT month FROM market_rates UNION ALL SELECT 0 FROM parameters', 'init loads none of them');

\ir ../procedures/scenarios/market_customer.psql
-- The factory is issued in a regime of 1398, with that procedure's power factor limit and multiplier.
DELETE FROM parameters;
CALL set_parameter('season_pct', 15, '1403/06/01');
UPDATE customer_terms SET regime = 'supply';
UPDATE meter_readings SET reactive_kvarh = 2400000;
UPDATE market_rates SET green_max = NULL WHERE month = 140408;
SELECT is(settle(140407), 1, 'the month is issued');

SET ROLE gridsettle_loader;
-- The power factor is 700 / 2,500 = 0.28, and the base 4,000,150,000. So the charge is that times 0.9 / 0.28 - 1, or
-- times (0.91 / 0.28 - 1) x 9. The duty is a tenth of that charge and of the energy's 4,000,000,000.
SELECT throws_like('SELECT load_public_rates()', '%would change issued lines: 3 in 1404/07, such as duty of M from 1285747500 to 8500303750',
    'the public limit and multiplier would change an issued line');
SELECT results_eq($$SELECT name, outcome, own_value FROM load_public_rates(change_issued => true) WHERE dataset = 'parameters'
                    ORDER BY name$$,
    $$VALUES ('power_factor_limit', 'added', NULL), ('reactive_multiplier', 'added', NULL), ('season_pct', 'kept_yours', 15.0)$$,
    'our row does not end the user''s earlier one');
RESET ROLE;
SELECT results_eq('SELECT month, average, green_max FROM market_rates WHERE month >= 140406 ORDER BY month',
    'VALUES (140406, 2945.77, 80000.0), (140407, 2500, 50000), (140408, 4000, NULL)', 'the user''s months stay whole');
SELECT set_eq('SELECT item FROM pending_adjustments', ARRAY['reactive', 'duty', 'vat'], 'with the flag, the differences are pending');

UPDATE market_rates SET mid_max = 1 WHERE month = 140404;
SELECT set_eq($$SELECT outcome FROM load_public_rates() WHERE (dataset, period) = ('market_rates', '1404/04')$$, ARRAY['kept_yours'],
    'a row that the user completes is the user''s');
SELECT set_eq('SELECT outcome FROM load_public_rates()', ARRAY['unchanged', 'kept_yours'], 'a second load changes nothing');

SELECT gridsettle_internal.name_file(gridsettle_internal.public_rates_label());
UPDATE market_rates SET average = 1 WHERE month = 140406;
SELECT results_eq($$SELECT name FROM load_public_rates() WHERE outcome = 'updated'$$, ARRAY['average'],
    'a row that an earlier version loaded is corrected, though other lines are pending');

SELECT finish();
ROLLBACK;
