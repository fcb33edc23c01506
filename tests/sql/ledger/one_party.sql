-- One party's work does not grow with the other parties. These tests count rows, on tables without statistics.
\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql

-- The rows and index entries of these tables, and of their history, that a statement reads.
CREATE FUNCTION public.rows_read(statement text, VARIADIC tables name[]) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    relations oid[] := ARRAY(
        SELECT class.oid FROM pg_class AS class LEFT JOIN pg_index ON indexrelid = class.oid
        JOIN pg_class AS owner ON owner.oid = coalesce(indrelid, class.oid) WHERE owner.relname = ANY (tables));
    before numeric := (SELECT sum(pg_stat_get_xact_tuples_returned(relation)) FROM unnest(relations) AS relation);
BEGIN
    EXECUTE statement;
    RETURN (SELECT sum(pg_stat_get_xact_tuples_returned(relation)) FROM unnest(relations) AS relation) - before;
END $$;

\set many 1000
INSERT INTO customers (customer, name, network)
SELECT 'D' || number, 'Works ' || number, network FROM customers, generate_series(1, :many) AS number;
INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, contract_kw)
SELECT 'D' || number, valid_from, regime, voltage_kv, tariff, contract_kw FROM customer_terms, generate_series(1, :many) AS number;
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh)
SELECT 'D' || number, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh
FROM meter_readings, generate_series(1, :many) AS number;
\set of_customers '''customer_terms'', ''meter_readings'', ''run_lines'''

-- No suspect explains a duty of 1 Rial, so each of them is tested.
\set line '[{"party": "M", "item": "duty", "amount": 1}]'
\set reconciling 'SELECT * FROM reconcile(140407, ''' :line ''')'
SELECT cmp_ok(rows_read(:'reconciling', :of_customers), '<', :many::numeric, 'reconciling one line reads no other customer');
SELECT cmp_ok(rows_read($$SELECT * FROM reconcile_effects(140407, '[{"party": "M", "demand_kw": 9000}]')$$, :of_customers),
              '<', :many::numeric, 'nor does reconciling one figure');
SELECT cmp_ok(rows_read($$SELECT * FROM reconcile(140407, '[{"party": "M", "item": "total", "amount": 7461915000}]')$$, 'customers'),
              '<', :many::numeric, 'a code is looked up alone');
SELECT is(answer_to($$SELECT DISTINCT party FROM reconcile(140407, '[{"party": "works 7", "item": "duty", "amount": 1}]')$$),
          'D7', 'a party is still found by its name');
SELECT alike(answer_to($$SELECT note FROM reconcile(140407, '[{"party": "M", "item": "duty", "amount": 1},
                                                              {"party": "D1000x", "item": "duty", "amount": 1}]')
                         WHERE cause = 'unknown_party'$$),
             '%did you mean D1000?%', 'and a mistyped code among all that have lines');
SELECT is(count(DISTINCT party) FILTER (WHERE item = 'subscription' AND status = 'agrees'), 60::bigint,
          'a statement of many parties finds each')
FROM reconcile(140407, (SELECT jsonb_agg(jsonb_build_object('party', 'D' || number, 'item', 'subscription', 'amount', 150000))
                        FROM generate_series(1, 60) AS number));

INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, fuel_levy)
SELECT 'other ' || number, '2025-03-21', number, number, number, 0, 0, 0 FROM generate_series(1, 100) AS number;
-- The bill is computed about 20 times. Once more for each tariff would be 120 times.
SELECT cmp_ok(rows_read(:'reconciling', 'tariffs'), '<', 40 * 100::numeric, 'the tariffs are not read again for each tariff');
SELECT cmp_ok(rows_read($$SELECT * FROM bridge(140408, party => 'M')$$, :of_customers, 'customers'), '<', :many::numeric,
              'the bridge of one customer reads no other');

SELECT settle(140407) AS run \gset
SELECT cmp_ok(rows_read(format('SELECT * FROM reconcile(140407, %L, run => %s)', :'line', :run), :of_customers),
              '<', :many::numeric, 'reconciling with a run reads no other customer either');

-- Each run corrects two customers, so the last statements rest on six states of the inputs.
DO $$
BEGIN
    FOR pair IN 1..5 LOOP
        UPDATE meter_readings SET mid_kwh = mid_kwh + 1000 WHERE customer IN ('D1' || pair, 'D2' || pair);
        PERFORM settle(140407, party => 'D1' || pair), settle(140407, party => 'D2' || pair);
    END LOOP;
END $$;
SELECT cmp_ok(rows_read(format('SELECT * FROM %I(140407, run => %s)', evidence, (SELECT max(run) FROM runs)), 'customers'),
              '<', most, evidence || ' reads each customer for its own statement, and not for each run')
FROM (VALUES ('bill_figures', 2.0 * :many), ('correction_causes', 100)) AS functions (evidence, most);
SELECT is(count(DISTINCT party), 10::bigint, 'and each corrected customer has its cause')
FROM correction_causes(140407, run => (SELECT max(run) FROM runs)) WHERE new_value - old_value = 1000;

UPDATE meter_readings SET demand_kw = 1 WHERE customer = 'D7';
SELECT is(count(*), 1::bigint, 'one customer has a warning') FROM findings WHERE month = 140407 AND code = 'energy_above_demand';
SELECT cmp_ok(rows_read($$SELECT accept_finding(140407, 'energy_above_demand', 'D7', 'checked')$$, :of_customers),
              '<', :many::numeric, 'accepting a warning reads no other customer');
SELECT cmp_ok(rows_read($$SELECT settle(140407, party => 'D7')$$, :of_customers, 'run_details', 'customers'),
              '<', :many::numeric, 'nor does a run for one party');
CREATE ROLE works_7;
SELECT grant_party('works_7', 'customer', 'D7') \gset
SET LOCAL ROLE works_7;
SELECT cmp_ok(rows_read('SELECT * FROM gridsettle_party.' || question, :of_customers, 'run_details', 'customers'), '<', :many::numeric,
              'a customer''s own ' || question || ' reads no other')
FROM unnest(ARRAY['statement_lines', 'issued_lines', 'runs', 'findings', 'fact_bills', 'fact_adjustments', 'fact_changes',
                  'dim_parties', 'fact_findings', 'pending_adjustments',
                  'party_statements(140407)', 'period_accounts(140401, 140412)', 'bill_details(140407)', 'bill_figures(140407)',
                  'bill_workings(140407)', 'correction_causes(140407)', 'bill_warnings(140407)']) AS question;
RESET ROLE;
CALL refresh();
SELECT cmp_ok(rows_read($$SELECT * FROM statement_lines WHERE month = 140407 AND party = 'D7'$$, 'kept_lines'),
              '<', 10::numeric, 'one party''s kept lines are read alone');

DELETE FROM transit_rates;
SELECT is(answer_to($$SELECT party IS NULL, cardinality(touches), message ~ 'customer D1 needs.* 1,?000 other parties'
                      FROM findings WHERE month = 140407 AND code = 'missing_transit_rate'$$),
          'true 1001 true', 'a rate that 1,001 customers lack is one blocker');
SELECT is(count(*), 1001::bigint, 'which the star has for each of them') FROM fact_findings WHERE code = 'missing_transit_rate';
SELECT throws_like($$SELECT settle(140407, party => 'D999')$$, '%customer D999 needs%', 'and which stops a run for any of them');

SELECT finish();
ROLLBACK;
