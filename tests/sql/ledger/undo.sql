BEGIN;
\ir month.psql
SELECT plan(7);
SET LOCAL ROLE gridsettle_loader;

CREATE TEMP VIEW state AS
SELECT format('%s %s', plant, kind) FROM gridsettle.plants
UNION ALL SELECT format('%s %s %s', plant, month, gas_m3) FROM gridsettle.fuel_use
UNION ALL SELECT format('%s %s %s', customer, from_date, to_date) FROM gridsettle.meter_readings
UNION ALL SELECT format('%s %s %s', date, hour, consumption_mwh) FROM gridsettle.buyer_hours;
CREATE TEMP TABLE at_first AS TABLE state;

SELECT gridsettle_internal.open_load('a mistake') AS mistake, gridsettle_internal.name_file('wrong.csv') \gset
INSERT INTO gridsettle.plants (plant, kind) VALUES ('X', 'thermal');
UPDATE gridsettle.fuel_use SET plant = 'X' WHERE plant = 'B';
UPDATE gridsettle.fuel_use SET gas_m3 = 1 WHERE plant = 'A';
UPDATE gridsettle.fuel_use SET gas_m3 = 2 WHERE plant = 'A';
DELETE FROM gridsettle.buyer_hours WHERE hour = 3;
INSERT INTO gridsettle.buyer_hours VALUES ('D', '2023-12-01', 1, 5);
UPDATE gridsettle.meter_readings SET to_date = '2023-10-01' WHERE customer = 'C1';
INSERT INTO gridsettle.meter_readings VALUES ('C1', '2023-10-01', '2023-10-23', 1, 1, NULL, NULL, 1);
CREATE TEMP TABLE after_mistake AS TABLE state;
SELECT bag_eq(format('SELECT files, added, changed, removed FROM gridsettle.loads WHERE load = %s', :mistake),
              $$VALUES ('{wrong.csv}'::text[], 3, 4, 30)$$, 'a load is listed with what it did');

SELECT gridsettle_internal.open_load() AS later \gset
UPDATE gridsettle.fuel_use SET gas_m3 = 3 WHERE plant = 'A';
SELECT throws_like(format('SELECT gridsettle.undo_load(%s)', :mistake),
                   'load % cannot be undone, because fuel_use (plant A, month 1402/07) has changed since; %',
                   'undoing never overwrites a later edit');

SELECT gridsettle.undo_load(:later) AS ignored \gset
SELECT gridsettle.undo_load(:mistake) AS undoing \gset
SELECT bag_eq('TABLE state', 'TABLE at_first', 'undone in reverse order, the inputs are as they were');
SELECT is(undoes, :mistake::bigint, 'the undoing is a load of its own') FROM gridsettle.loads WHERE load = :undoing;
SELECT gridsettle.undo_load(:undoing) AS ignored \gset
SELECT bag_eq('TABLE state', 'TABLE after_mistake', 'and can be undone in turn');

SELECT gridsettle_internal.open_load() AS idle \gset
UPDATE gridsettle.buyer_hours SET hour = hour;
SELECT is_empty(format('SELECT FROM gridsettle.loads WHERE load = %s', :idle), 'a load that changes nothing is not listed');
SELECT throws_ok('SELECT gridsettle.undo_load(-1)', 'P0002', 'expected the number of a load in gridsettle.loads, not -1');
ROLLBACK;
