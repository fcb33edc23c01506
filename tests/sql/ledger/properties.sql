-- A seeded sequence of loads, edits, undoings and runs.
BEGIN;
\ir month.psql
SELECT plan(6);
SELECT setseed(0.1402);

CREATE FUNCTION pg_temp.any_of(VARIADIC choices text[]) RETURNS text LANGUAGE sql
RETURN choices[1 + floor(random() * cardinality(choices))];

CREATE FUNCTION pg_temp.any_edit() RETURNS text LANGUAGE sql
RETURN format(pg_temp.any_of(
    'UPDATE gridsettle.fuel_use SET gas_m3 = 1000 + %1$s WHERE plant = %2$L',
    'UPDATE gridsettle.heating_values SET kcal = 8500 + %1$s WHERE plant = %2$L',
    $$INSERT INTO gridsettle.parameters VALUES ('vat_pct', DATE '2023-09-23' + %1$s %% 5, %1$s %% 20)
      ON CONFLICT (name, valid_from) DO UPDATE SET value = excluded.value$$,
    $$DELETE FROM gridsettle.parameters WHERE name = 'vat_pct'$$,
    'DELETE FROM gridsettle.meter_readings WHERE customer = %3$L',
    'TRUNCATE gridsettle.meter_readings',
    $$MERGE INTO gridsettle.meter_readings USING (SELECT) AS once ON customer = %3$L
      WHEN MATCHED THEN UPDATE SET mid_kwh = %1$s
      WHEN NOT MATCHED THEN INSERT VALUES (%3$L, '2023-09-23', '2023-10-23', %1$s, 5, NULL, NULL, 10, 0)$$,
    $$INSERT INTO gridsettle.meter_readings VALUES (%3$L, '2023-09-23', '2023-10-23', %1$s, 0, NULL, NULL, 10, 0)
      ON CONFLICT DO NOTHING$$,
    'SELECT gridsettle.undo_load(max(load)) FROM gridsettle.loads HAVING count(*) > 1'),
    floor(random() * 1000), pg_temp.any_of('A', 'B'), pg_temp.any_of('C1', 'C2'));

CREATE TEMP TABLE seen AS SELECT 0 AS after_run, * FROM gridsettle.issued_lines;
DO $$
DECLARE
    issued integer;
BEGIN
    FOR step IN 1..100 LOOP
        PERFORM gridsettle_internal.open_load();
        EXECUTE pg_temp.any_edit();
        CONTINUE WHEN random() < 0.5;
        BEGIN
            issued := gridsettle.settle(140207, pg_temp.any_of(NULL, NULL, 'fuel', 'customer'),
                                        pg_temp.any_of(NULL, NULL, NULL, 'A', 'C1'));
            INSERT INTO seen SELECT issued, * FROM gridsettle.issued_lines WHERE issued IS NOT NULL;
        EXCEPTION WHEN object_not_in_prerequisite_state THEN
            NULL;  -- a blocker
        END;
        -- In the same load as the edit before the run.
        EXECUTE pg_temp.any_edit();
    END LOOP;
END
$$;

SELECT cmp_ok(count(*), '>', 15::bigint, 'the sequence issues many runs') FROM gridsettle.runs;
SELECT bag_eq('SELECT DISTINCT kind FROM gridsettle.adjustments', ARRAY['added', 'changed', 'withdrawn'], 'of every kind');
SELECT is_empty($$
    SELECT party, item FROM gridsettle.adjustments
    FULL JOIN gridsettle.issued_lines USING (month, bill, party_kind, party, reference, item)
    GROUP BY party, party_kind, reference, item, issued_lines.amount
    HAVING sum(difference) IS DISTINCT FROM coalesce(issued_lines.amount, 0)$$,
    'each line''s differences add up to its issued amount');
SELECT is_empty('SELECT run, item FROM gridsettle.runs, gridsettle.verify(run) WHERE NOT agrees', 'every run verifies');
SELECT bag_eq('SELECT run, lines.* FROM gridsettle.runs, gridsettle.run_lines(run) AS lines', 'TABLE seen',
              'each run still shows what was issued at the time');
SELECT bag_eq($$SELECT party, item, sum(difference)
                FROM (TABLE gridsettle.adjustments UNION ALL TABLE gridsettle.pending_adjustments) AS both_kinds
                GROUP BY 1, 2 HAVING sum(difference) <> 0$$,
              'SELECT party, item, amount FROM gridsettle.statement_lines WHERE month = 140207 AND amount <> 0',
              'issued and pending differences add up to the live lines');
ROLLBACK;
