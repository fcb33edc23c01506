-- Work follows the size of what is asked for. These tests count rows, on tables that have no statistics or stale ones.
BEGIN;
\ir month.psql
SET LOCAL search_path = gridsettle, public;
SELECT no_plan();

CREATE FUNCTION public.rows_read_so_far() RETURNS numeric LANGUAGE sql AS $$
    SELECT sum(pg_stat_get_xact_tuples_returned(class.oid))
    FROM pg_class AS class LEFT JOIN pg_index ON indexrelid = class.oid
    JOIN pg_class AS owner ON owner.oid = coalesce(indrelid, class.oid)
    WHERE owner.relnamespace IN ('gridsettle'::regnamespace, 'gridsettle_history'::regnamespace)
      AND (owner.relname IN (SELECT dataset FROM datasets) OR starts_with(owner.relname, 'run_'))
$$;

-- The rows and index entries of the inputs, their history and the ledger that a statement reads.
CREATE FUNCTION public.reads_fewer(statement text, most numeric, claim text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    before numeric := rows_read_so_far();
BEGIN
    EXECUTE statement;
    RETURN cmp_ok(rows_read_so_far() - before, '<', most, claim);
END $$;

-- The pairs of rows that the joins of a query on a load's changes try and reject.
CREATE FUNCTION public.pairs_rejected(query text, load bigint) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, FORMAT JSON) ' || query INTO plan USING gridsettle_internal.changes_of_load(load);
    RETURN (SELECT coalesce(sum((node -> 'Rows Removed by Join Filter')::numeric * (node -> 'Actual Loops')::numeric), 0)
            FROM jsonb_path_query(plan, 'strict $.** ? (exists (@."Rows Removed by Join Filter"))') AS node);
END $$;

\set many 1000
SELECT gridsettle_internal.open_load() AS first_load \gset
INSERT INTO customers (customer, network) SELECT 'D' || number, 'N' FROM generate_series(1, :many) AS number;
INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, contract_kw)
SELECT customer, '2023-03-21', 'supply', 20, 'T', 6000 FROM customers WHERE customer LIKE 'D%';
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
SELECT customer, lower(days), upper(days), 1000, 0, 10, 0
FROM customers, unnest(ARRAY[month_days(140207), month_days(140208)]) AS days WHERE customer LIKE 'D%';

SELECT cmp_ok(pairs_rejected(gridsettle_internal.dataset_query('meter_readings', 'later edit'), :first_load),
              '<', :many::numeric, 'undo does not compare each row of a load with every other');
SAVEPOINT statistics;
UPDATE pg_class SET reltuples = 0, relpages = 1 WHERE oid = 'meter_readings'::regclass;
SELECT pairs_rejected(gridsettle_internal.dataset_query('meter_readings', 'later edit'), :first_load)
     + pairs_rejected(format('WITH %s SELECT', gridsettle_internal.dataset_query('meter_readings', 'undo')), :first_load)
       AS pairs \gset
ROLLBACK TO statistics;
SELECT cmp_ok(:pairs::numeric, '<', :many::numeric, 'nor where a vacuum has just found the table empty');

-- A bill has 14 lines, so the square of the customers is far above each of these bounds.
SELECT reads_fewer($$SELECT settle(140207, 'customer')$$, 100 * :many, 'the first run of many customers');
ANALYZE meter_readings, gridsettle_history.run_lines, gridsettle_history.run_details;
SELECT reads_fewer($$SELECT settle(140208, party => 'D7')$$, :many, 'a run of one customer does not read the others');
SELECT reads_fewer($$SELECT settle(140208, 'customer')$$, 100 * :many, 'a month that the statistics do not know');
SELECT reads_fewer($$SELECT settle(140208, 'customer')$$, 300 * :many, 'and its comparison with what was issued');

SELECT gridsettle_internal.open_load() AS correction \gset
UPDATE meter_readings SET mid_kwh = 1001;
SELECT reads_fewer('SELECT count(*) FROM verify(1)', 100 * :many, 'verify after every reading was corrected');
SELECT is(count(*) FILTER (WHERE agrees), 14::bigint, 'a run of one customer verifies') FROM verify(2);
SELECT reads_fewer(format('SELECT undo_load(%s)', :correction), 100 * :many, 'the undoing of that correction');

UPDATE customers SET name = 'renamed';
SELECT reads_fewer($$INSERT INTO customers VALUES ('D7', 'again', 'N') ON CONFLICT (customer) DO UPDATE SET name = excluded.name$$,
                   20, 'an upsert does not read what its transaction changed before');
SELECT reads_fewer($$INSERT INTO extra_charges (customer, from_date, item, amount) VALUES ('D7', '2023-09-23', 'debt', 1)$$,
                   20, 'one row that refers to masters does not read them all');

SELECT * FROM finish();
ROLLBACK;
