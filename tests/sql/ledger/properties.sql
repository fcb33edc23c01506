-- A seeded sequence of loads, edits, undoings and runs.
BEGIN;
\ir month.psql
-- A has a bill of support too: 1 MWh that it has committed and cannot deliver.
INSERT INTO gridsettle.units (plant, unit) VALUES ('A', 'G1');
INSERT INTO gridsettle.unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
VALUES ('A', 'G1', '2023-03-21', 'competitive', 0);
INSERT INTO gridsettle.unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_mwh, energy_payment)
SELECT 'A', 'G1', date, hour, 0, 0, CASE WHEN (date, hour) = ('2023-10-22', 24) THEN 4 ELSE 0 END, 0 FROM gridsettle.buyer_hours;
INSERT INTO gridsettle.plant_hours (plant, date, hour, loss_pct) SELECT 'A', date, hour, 0 FROM gridsettle.buyer_hours;
INSERT INTO gridsettle.market_hours (date, hour, cpf, published_price) SELECT date, hour, 0, 1000 FROM gridsettle.buyer_hours;
INSERT INTO gridsettle.commitments (contract, date, hour, venue, plant, mwh) VALUES ('K', '2023-09-23', 1, 'exchange', 'A', 1);
SELECT plan(9);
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
    'UPDATE gridsettle.commitments SET mwh = 1 + %1$s',
    $$UPDATE gridsettle.meter_readings SET from_date = DATE '2023-09-23' + %1$s %% 3 WHERE customer = %3$L$$,
    'DELETE FROM gridsettle.meter_readings WHERE customer = %3$L',
    'TRUNCATE gridsettle.meter_readings',
    $$MERGE INTO gridsettle.meter_readings USING (SELECT) AS once ON customer = %3$L
      WHEN MATCHED THEN UPDATE SET mid_kwh = %1$s
      WHEN NOT MATCHED THEN INSERT VALUES (%3$L, '2023-09-23', '2023-10-23', %1$s, 5, NULL, NULL, 10, 0)$$,
    $$INSERT INTO gridsettle.meter_readings SELECT %3$L, '2023-09-23', '2023-10-23', %1$s, 0, NULL, NULL, 10, 0
      WHERE %3$L NOT IN (SELECT customer FROM gridsettle.meter_readings)$$,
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
        PERFORM gridsettle.accept_findings(140207, code, 'drawn') FROM gridsettle.findings WHERE month = 140207 AND holds GROUP BY code;
        BEGIN
            issued := gridsettle.settle(140207, pg_temp.any_of(NULL, NULL, 'fuel', 'support', 'customer'),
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

-- A statement asks for its total, or else for its adjustment and for the bills that it issues for the first time.
CREATE TEMP TABLE asked AS
SELECT party_kind, party, runs.run, total_difference,
       coalesce(adjustment + coalesce(sum(amount) FILTER (WHERE issue = 'first'), 0), total) AS due,
       array_agg(DISTINCT issue) AS issues
FROM gridsettle.runs AS runs (run, month, of_bill, of_kind, of_party), gridsettle.party_statements(month, runs.run) AS stated
WHERE stated.run = runs.run
GROUP BY party_kind, party, runs.run, total, total_difference, adjustment;
SELECT ok(bool_or(issues @> '{correction,earlier}'), 'some statements correct one of a party''s two bills') FROM asked;
SELECT bag_eq('SELECT party, sum(due), sum(total_difference) AS stated FROM asked GROUP BY party HAVING sum(due) <> 0',
              'SELECT party, sum(amount), sum(amount) AS stated FROM gridsettle.issued_lines GROUP BY party HAVING sum(amount) <> 0',
              'paying each statement pays a party''s sum in the ledger');
SELECT bag_eq('SELECT party, run, due FROM asked',
              'SELECT party, run, sum(difference) FROM gridsettle.adjustments GROUP BY party, run', 'and it did so after each run');
ROLLBACK;
