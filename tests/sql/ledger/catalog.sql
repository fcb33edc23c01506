-- A bill is declared once. Whatever else it needs, and lacks, fails here.
BEGIN;
SELECT plan(11);
\ir month.psql

SELECT results_eq(
    $$SELECT bill, party_kinds FROM gridsettle.bills WHERE position <= 5 ORDER BY position$$,
    $$VALUES ('fuel', '{plant,buyer}'::text[]), ('support', '{plant}'), ('industrial', '{}'),
             ('border', '{tavanir,transmission}'), ('customer', '{customer}')$$,
    'each bill names the kinds of party that have its lines');

SELECT is_empty(
    $$SELECT unnest(party_kinds) FROM gridsettle.bills EXCEPT SELECT party_kind FROM gridsettle.party_kinds$$,
    'those kinds are declared');

SELECT is_empty(
    $$SELECT dataset, code_column FROM gridsettle.party_kinds WHERE dataset IS NOT NULL
      EXCEPT SELECT dataset, column_name FROM gridsettle.dataset_columns$$,
    'a kind of party is listed in a column that exists');

SELECT set_eq(
    $$SELECT unnest(datasets) FROM gridsettle.bills$$, $$SELECT dataset FROM gridsettle.datasets$$,
    'every dataset is described, and belongs to a bill');

SELECT is_empty(
    $$SELECT bill FROM gridsettle.bills WHERE NOT public_datasets <@ datasets
      UNION ALL
      SELECT bill FROM gridsettle.bills
      JOIN gridsettle.dataset_columns ON dataset = ANY (public_datasets)
      WHERE column_name IN (SELECT code_column FROM gridsettle.party_kinds)$$,
    'a public dataset is one of the bill''s, and has no column for a party');

SELECT results_eq(
    $$SELECT bill FROM gridsettle.bills WHERE is_worked_by_hour$$, ARRAY['support'],
    'one bill is worked by the hour, and support_workings finds it by that');

SELECT is_empty(
    $$SELECT bill || suffix FROM unnest(gridsettle_internal.bill_names()) AS bill, unnest('{_months,_has_inputs}'::text[]) AS suffix
      WHERE to_regproc('gridsettle_internal.' || bill || suffix) IS NULL$$,
    'each bill says which months have it');

SELECT is_empty(
    $$SELECT view_name, fields FROM gridsettle.bill_details(140207) LEFT JOIN gridsettle.party_kinds USING (party_kind)
      WHERE fields ->> code_column IS DISTINCT FROM party$$,
    'each row of a detail view goes to the party that it names');

SELECT is_empty(
    $$SELECT bill, party_kind, item FROM gridsettle.statement_lines
      EXCEPT SELECT bill, party_kind, item FROM gridsettle.items$$,
    'every line is a declared item');

-- Whether the month has begun is no bill's own input. A kept result records it apart.
ALTER FUNCTION gridsettle_internal.has_begun SECURITY DEFINER;

-- Computes a bill as a role that may read only the datasets that the bill declares.
CREATE FUNCTION pg_temp.undeclared_dataset(of_bill text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    dataset text;
BEGIN
    CREATE ROLE catalog_reader;
    FOR dataset IN SELECT unnest(datasets) FROM gridsettle.bills WHERE bill = of_bill LOOP
        EXECUTE format('GRANT SELECT ON gridsettle.%I TO catalog_reader', dataset);
    END LOOP;
    SET LOCAL ROLE catalog_reader;
    PERFORM gridsettle_internal.findings(month, NULL, of_bill), gridsettle_internal.live_details(month, of_bill, NULL)
    FROM unnest('{140207,140212}'::integer[]) AS month;
    RAISE no_data_found;  -- takes back the role
EXCEPTION
    WHEN no_data_found THEN RETURN NULL;
    WHEN insufficient_privilege THEN RETURN SQLERRM;
END
$$;

SELECT is_empty(
    $$SELECT bill, refusal FROM gridsettle.bills, pg_temp.undeclared_dataset(bill) AS refusal WHERE refusal IS NOT NULL$$,
    'a bill reads only the datasets that it declares');

SELECT set_eq(
    $$SELECT bill, party_kind, party, line.*
      FROM gridsettle_internal.compute_run(140207, NULL, NULL, NULL),
           unnest(line_references, items, amounts) AS line (reference, item, amount)$$,
    $$SELECT bill, party_kind, party, reference, item, amount FROM gridsettle.statement_lines WHERE month = 140207$$,
    'settle is given the lines that the view shows');

SELECT finish();
ROLLBACK;
