\ir masters.psql
SELECT no_plan();

INSERT INTO gridsettle.tariffs VALUES ('T', '2021-03-21', 100, 200, NULL, 50, 7, 8), ('T', '2024-03-20', 101, 201, NULL, 51, 7, 8);
CREATE FUNCTION pg_temp.overlaid(dataset text, columns text, changes jsonb) RETURNS text LANGUAGE sql
RETURN format('SELECT %s FROM %s AS state', columns,
              gridsettle_internal.relation_sql(dataset, jsonb_build_object('changes', changes)));

SELECT bag_eq(pg_temp.overlaid('tariffs', 'gridsettle.jalali(valid_from), mid_rate, peak_rate, change IS NULL', '{"tariffs": [
                  {"tariff": "T", "valid_from": "۱۴۰۲/۰۷/۰۱", "peak_rate": 900},
                  {"tariff": "T", "valid_from": "2024-03-20", "mid_rate": "۵۰۰"}]}'),
              $$VALUES ('1400/01/01', 100, 200, false), ('1402/07/01', 100, 900, true), ('1403/01/01', 500, 201, true)$$,
              'columns that are left out come from the row with that key, or the one then in force');
SELECT bag_eq(pg_temp.overlaid('heating_values', 'fuel, from_month', '{
                  "plants": [{"plant": "new", "kind": "حرارتی"}],
                  "heating_values": [{"plant": "new", "fuel": "gas", "notified_on": "1402/07/30", "kcal": 9000},
                                     {"plant": "0101", "fuel": "mazut", "from_month": "1402/7", "kcal": 1},
                                     {"plant": "0101", "fuel": "gas", "from_month": "مهر 1401", "kcal": 1}]}'),
              $$VALUES ('gas', 140208), ('mazut', 140207), ('gas', 140107)$$,
              'rows are spelt as in files, and may refer to each other');

SET LOCAL transaction_read_only = on;
SELECT lives_ok($$SELECT pg_temp.overlaid('buyers', '*', '{"buyers": [{"buyer": "B"}]}')$$, 'it needs no write');
SELECT throws_like(format($$SELECT pg_temp.overlaid('tariffs', '*', %L)$$, changes), message, message) FROM (VALUES
    ('{"tarifs": []}', 'expected a name from gridsettle.datasets, not "tarifs" (did you mean tariffs?)'),
    ('{"offers": [{"price": 1}]}', 'offers is hourly, so expected a rule %, and not a row'),
    ('{"tariffs": {}}', 'expected changes such as %, not {"tariffs": {}}'),
    ('{"tariffs": [1]}', 'expected changes such as %, not {"tariffs": [1]}'),
    ('{"tariffs": [{}]}', 'tariffs: tariff is blank, expected a value'),
    ('{"tariffs": [{"peak_rat": 1}]}', 'tariffs has no column "peak_rat" (did you mean peak_rate?)'),
    ('{"tariffs": [{"valid_from": "1404/12/30"}]}', 'tariffs: valid_from is "1404/12/30", expected a day of the calendar, %'),
    ('{"tariffs": [{"tariff": "T", "valid_from": "1402/07/01", "low_rate": -1}]}', '%low_rate is "-1", expected a number of at least 0'),
    ('{"tariffs": [{"tariff": "U", "valid_from": "1402/07/01"}]}', '%mid_rate is blank, expected a value')
) AS refusals (changes, message);

SELECT * FROM finish();
ROLLBACK;
