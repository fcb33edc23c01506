-- An INSERT must not end a dated value by leaving its column out.
\ir masters.psql
SELECT no_plan();

SET LOCAL search_path = gridsettle, public;
INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, fuel_levy)
VALUES ('capped', '2023-03-21', 1, 2, 3, 0, 0, 400), ('plain', '2023-03-21', 1, 2, 3, 0, 0, NULL);
CREATE TEMP TABLE like_tariffs (LIKE tariffs INCLUDING DEFAULTS);

\set columns '(tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription'
\set short 'INSERT INTO tariffs ' :columns ')'
\set whole 'INSERT INTO tariffs ' :columns ', fuel_levy)'

SELECT throws_ok(:'short' || $$VALUES ('plain', '2023-09-23', 1, 2, 3, 0, 0), ('capped', '2023-09-23', 1, 2, 3, 0, 0)$$, '23502',
    'tariffs (tariff capped, valid_from 1402/07/01): fuel_levy is blank, '
    'expected 400 to keep the value in force, or NULL to end it; the statement leaves the column out',
    'a column that has a value in force cannot be left out');
SELECT throws_like($$MERGE INTO tariffs USING (SELECT) AS one ON false WHEN NOT MATCHED THEN INSERT $$ || :'columns'
                   || $$) VALUES ('capped', '2023-09-23', 1, 2, 3, 0, 0)$$, '%fuel_levy is blank%', 'nor by MERGE');
SELECT throws_like(:'whole' || $$VALUES ('new', '2023-09-23', 1, 2, 3, 0, 0, DEFAULT), ('new', '2023-03-21', 1, 2, 3, 0, 0, 5)$$,
                   '%expected 5 to keep%', 'nor where one statement gives both rows');

SELECT lives_ok(:'short' || $$VALUES ('plain', '2023-09-23', 1, 2, 3, 0, 0), ('capped', '2022-03-21', 1, 2, 3, 0, 0)$$,
                'it can where no value is in force');
SELECT lives_ok(:'short' || $$VALUES ('capped', '2023-03-21', 9, 2, 3, 0, 0)
                              ON CONFLICT (tariff, valid_from) DO UPDATE SET mid_rate = excluded.mid_rate$$,
                'and where a stored row is corrected');
INSERT INTO like_tariffs :columns) VALUES ('capped', '2023-09-23', 1, 2, 3, 0, 0);
SELECT lives_ok(:'whole' || $$VALUES ('capped', '2023-09-23', 1, 2, 3, 0, 0, NULL)$$,
                'NULL ends the value, whatever an earlier statement left out');
SELECT results_eq($$SELECT fuel_levy FROM tariffs WHERE tariff = 'capped' ORDER BY valid_from$$,
                  'VALUES (NULL), (400.0), (NULL)', 'and each row is stored as it was written');

SELECT bag_eq($$SELECT tgrelid::regclass::text FROM pg_trigger WHERE tgname = 'gridsettle_left_out_after'$$,
              ARRAY['unit_terms', 'customer_terms', 'tariffs', 'network_terms'], 'every dated dataset with an optional column is guarded');

SELECT * FROM finish();
ROLLBACK;
