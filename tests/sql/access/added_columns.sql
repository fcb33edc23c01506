-- Columns that the operator adds to the input tables change nothing, and reach no party.
\ir market.psql
SELECT settle(140207) \gset
CALL add_hours();

CREATE TEMP TABLE before AS
SELECT question, answer_to(question) AS answer FROM unnest(ARRAY[
    'SELECT * FROM published_rows(1)', 'SELECT * FROM verify(1)', $$SELECT * FROM explain(140207, 'A', 'fuel_return', run => 1)$$,
    $$SELECT * FROM support_workings(140207, run => 1)$$,
    $$SELECT * FROM reconcile(140207, '[{"party": "A", "item": "fuel_return", "amount": 1}]', run => 1)$$,
    $$SELECT * FROM what_if(140207, '{"plants": [{"plant": "A", "name": "B"}]}')$$,
    'TABLE statement_lines', 'TABLE findings']) AS question;

-- These names also occur in the queries that read the tables.
SELECT format('ALTER TABLE %I ADD IF NOT EXISTS %I text DEFAULT %L', dataset, name, 'under audit')
FROM datasets, unnest(ARRAY['note', 'cost', 'rate', 'party', 'status', 'bill', 'run']) AS name \gexec

SELECT is(answer_to(question), answer, 'the same answer to ' || question) FROM before;
CALL install();
SELECT is(answer_to(question), answer, 'after init, the same answer to ' || question) FROM before;

SELECT finish();
ROLLBACK;
