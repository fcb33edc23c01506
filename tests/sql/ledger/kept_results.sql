-- When a kept result is used. To see that, these tests falsify the kept amounts.
BEGIN;
SELECT plan(23);
\ir month.psql
INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
VALUES ('C1', '2023-10-23', '2023-11-22', 2000, 0, 10, 0);

CREATE PROCEDURE pg_temp.keep_false_results() LANGUAGE plpgsql AS $$
BEGIN
    CALL gridsettle.refresh();
    UPDATE gridsettle_state.kept_lines SET amounts = array_fill(7::numeric, ARRAY[cardinality(amounts)]);
    UPDATE gridsettle_state.kept_results SET views = '{"fuel_bills": [{"plant": "kept"}]}' WHERE bill = 'fuel';
END
$$;
CREATE FUNCTION pg_temp.kept() RETURNS text LANGUAGE sql STABLE AS $$
    SELECT coalesce(string_agg(DISTINCT month || ' ' || bill, ', '), 'nothing') FROM gridsettle.statement_lines WHERE amount = 7
$$;
CREATE FUNCTION pg_temp.changed_by(statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    load bigint := gridsettle_internal.open_load();
BEGIN
    EXECUTE statement;
    RETURN (SELECT coalesce(string_agg(month || ' ' || bill, ', '), 'nothing') FROM gridsettle.changed_months(load - 1));
END
$$;

CALL pg_temp.keep_false_results();
SELECT is(pg_temp.kept(), '140207 customer, 140207 fuel, 140208 customer', 'the lines come from kept results');
SELECT results_eq('SELECT plant FROM gridsettle.fuel_bills WHERE month = 140207', $$VALUES ('kept')$$, 'so does a monthly view');

SET gridsettle.kept_results = off;
SELECT is(pg_temp.kept(), 'nothing', 'the setting turns them off');
RESET gridsettle.kept_results;

SELECT gridsettle.settle(140207) AS run \gset
SELECT is((SELECT amount FROM gridsettle.issued_lines WHERE (party, item) = ('A', 'fuel_return')), 90000::numeric,
          'settle computes');
SELECT is((SELECT bool_and(agrees) FROM gridsettle.verify(:run)), true, 'verify computes');

SELECT is(pg_temp.changed_by($$UPDATE gridsettle.plants SET name = 'New' WHERE plant = 'A'$$), 'nothing',
          'a new name changes no month');
SELECT is(pg_temp.changed_by('UPDATE gridsettle.fuel_use SET gas_m3 = gas_m3'), 'nothing',
          'nor an update that changes no value');
SELECT is(pg_temp.kept(), '140207 customer, 140207 fuel, 140208 customer', 'and the kept results stay in use');

SELECT is(pg_temp.changed_by($$UPDATE gridsettle.meter_readings SET mid_kwh = 3000 WHERE to_date = '2023-11-22'$$),
          '140208 customer, 140208 fuel, 140209 customer',
          'a reading reaches its month, the findings of the next, and a bill whose files it makes late');
SELECT is(pg_temp.kept(), '140207 customer, 140207 fuel', 'only its own bill is computed again');

SELECT is(pg_temp.changed_by('DELETE FROM gridsettle.fuel_use'), '140207 fuel, 140208 fuel',
          'a month is named after it has lost its rows');
SELECT is(pg_temp.kept(), '140207 customer', 'and is computed again');
SELECT results_eq($$SELECT month, bill FROM gridsettle.load_reach((SELECT max(load) FROM gridsettle.loads))
                    WHERE moves_amounts AND is_issued$$,
                  $$VALUES (140207, 'fuel')$$, 'that load reached an issued bill');

-- The same change writes the same month before and after a refresh.
UPDATE gridsettle.meter_readings SET mid_kwh = 1100 WHERE customer = 'C2';
CALL pg_temp.keep_false_results();
UPDATE gridsettle.meter_readings SET mid_kwh = 1200 WHERE customer = 'C2';
SELECT is(pg_temp.kept(), 'nothing', 'a write after a refresh in one transaction counts');

CALL pg_temp.keep_false_results();
WITH gone AS (DELETE FROM gridsettle.customers WHERE customer = 'C1' RETURNING *)
INSERT INTO gridsettle.customers (customer, network) SELECT customer, 'elsewhere' FROM gone;
SELECT is(pg_temp.kept(), 'nothing', 'so does a customer''s row that one statement replaces');

CALL pg_temp.keep_false_results();
CREATE TABLE pg_temp.seen (kept text);
CREATE FUNCTION pg_temp.look() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO pg_temp.seen VALUES (pg_temp.kept());
    RETURN NULL;
END
$$;
CREATE TRIGGER a_users_own AFTER UPDATE ON gridsettle.tariffs EXECUTE FUNCTION pg_temp.look();
UPDATE gridsettle.tariffs SET mid_rate = 101;
SELECT results_eq('TABLE pg_temp.seen', $$VALUES ('nothing')$$, 'a trigger in the middle of a write is shown no kept result');

CALL pg_temp.keep_false_results();
CREATE ROLE kept_own_grants;
GRANT SELECT ON ALL TABLES IN SCHEMA gridsettle TO kept_own_grants;
SET ROLE kept_own_grants;
SELECT is(pg_temp.kept(), 'nothing', 'a role that may not read kept results computes');
SELECT throws_ok('CALL gridsettle.refresh()', '42501', NULL, 'and may not keep any');
RESET ROLE;

SELECT is_empty('TABLE gridsettle_state.new_writes', 'a reader has no past write to look at once a keeper has marked them');
UPDATE gridsettle.tariffs SET mid_rate = 102;
CALL gridsettle.refresh_month(140208);
SELECT is(pg_temp.kept(), 'nothing', 'a month that the keeper did not compute stays out of use');

DELETE FROM gridsettle.meter_readings WHERE customer = 'C2';
CALL gridsettle.refresh();
SELECT is_empty($$SELECT FROM gridsettle.statement_lines WHERE party = 'C2'$$, 'a party that lost its bill has no kept lines');

SET ROLE gridsettle_loader;
SELECT isnt_empty('SELECT * FROM gridsettle.changed_months(0)', 'a loader may ask which months changed');
RESET ROLE;

CALL gridsettle.install();
SELECT is(pg_temp.kept(), 'nothing', 'install() discards them');

SELECT finish();
ROLLBACK;
