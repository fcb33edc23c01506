\ir masters.psql
SELECT plan(12);

CREATE FUNCTION pg_temp.state(dataset text, columns text, inputs jsonb) RETURNS text LANGUAGE sql
RETURN format('SELECT %s FROM %s AS state', columns, gridsettle_internal.relation_sql(dataset, inputs));
CREATE TEMP VIEW stamps AS
SELECT month, gas_m3, file, source_line, changed_by FROM gridsettle.fuel_use JOIN gridsettle_history.changes USING (change);

SELECT gridsettle_internal.name_file('first.csv');
INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, source_line) VALUES ('0101', 140206, 60, 2), ('0101', 140207, 70, 3);
SELECT max(change) AS first FROM gridsettle.fuel_use \gset
SELECT is_empty('TABLE gridsettle_history.fuel_use', 'a first load writes nothing twice');

SELECT gridsettle_internal.name_file('second.csv');
INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, source_line) VALUES ('0101', 140206, 60, 8), ('0101', 140207, 71, 9)
ON CONFLICT (plant, month, fuel_group) DO UPDATE SET gas_m3 = excluded.gas_m3, source_line = excluded.source_line;
SELECT max(change) AS second FROM gridsettle.fuel_use \gset
SELECT bag_eq('TABLE stamps', $$VALUES (140206, 60, 'first.csv', 2, 'gridsettle_loader'),
                                       (140207, 71, 'second.csv', 9, 'gridsettle_loader')$$,
              'only the row whose value changed has a new source');
SELECT bag_eq('SELECT gas_m3, change, source_line, ended_by FROM gridsettle_history.fuel_use',
              format('VALUES (70, %s, 3, %s)', :first, :second), 'the replaced row is kept');

SELECT gridsettle_internal.name_file(NULL);
SET LOCAL gridsettle.change = 1;
UPDATE gridsettle.fuel_use SET change = 1, source_line = 1;
INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, change, source_line) VALUES ('0101', 140208, 80, :first, 4);
UPDATE gridsettle.fuel_use SET gas_m3 = 72 WHERE month = 140207 AND set_config('gridsettle.change', gas_m3::int::text, true) <> '';
SELECT bag_eq('SELECT month, file, source_line FROM stamps',
              $$VALUES (140206, 'first.csv', 2), (140207, NULL, NULL), (140208, NULL, NULL)$$,
              'a stamp that the writer supplies, in the row or in the setting, is not believed');
SELECT bag_eq('SELECT gas_m3 FROM gridsettle_history.fuel_use', 'VALUES (70), (71)', 'mending a stamp leaves no history');

DELETE FROM gridsettle.fuel_use WHERE month = 140206;
TRUNCATE gridsettle.fuel_use;
SELECT bag_eq('SELECT gas_m3 FROM gridsettle_history.fuel_use', 'VALUES (60), (70), (71), (72), (80)',
              'deleted and truncated rows are kept');
SELECT bag_eq(pg_temp.state('fuel_use', 'gas_m3', jsonb_build_object('as_of', :first)), 'VALUES (60), (70)', 'the first state');
SELECT bag_eq(pg_temp.state('fuel_use', 'gas_m3', jsonb_build_object('as_of', :second)), 'VALUES (60), (71)', 'the second state');
SELECT is_empty(pg_temp.state('fuel_use', 'gas_m3', jsonb_build_object('as_of', :first - 1)), 'the state before both');

SELECT throws_ok('DELETE FROM gridsettle_history.fuel_use', '42501', NULL, 'a loader cannot touch history');
RESET ROLE;
SELECT throws_ok('DELETE FROM gridsettle_history.fuel_use', '23001',
                 'gridsettle_history.fuel_use is a permanent record, and DELETE is refused', 'nor can a superuser');
SET LOCAL ROLE gridsettle_reader;
SELECT throws_ok('DELETE FROM gridsettle.buyers', '42501', NULL, 'a reader cannot write');
ROLLBACK;
