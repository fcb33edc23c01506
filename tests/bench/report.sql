-- Prints the measures that arrive on standard input, each beside its goal.
CREATE TEMPORARY TABLE arrived (name text, value numeric);
\copy arrived FROM pstdin CSV
CREATE TEMPORARY VIEW measures AS SELECT name, min(value) AS value FROM arrived GROUP BY name;

\pset footer off
SELECT work, round(ours.value) AS ms, against, round(theirs.value) AS "its ms",
       CASE WHEN is_speedup THEN round(theirs.value / ours.value, 1) || ' times as fast'
            ELSE round(ours.value / theirs.value, 2) || ' times as long' END AS ratio,
       CASE WHEN is_speedup THEN 'at least ' ELSE 'at most ' END || goal AS goal,
       CASE WHEN goal IS NULL THEN ''
            WHEN CASE WHEN is_speedup THEN theirs.value / ours.value >= goal ELSE ours.value / theirs.value <= goal END
            THEN 'met' ELSE 'MISSED' END AS verdict
FROM (VALUES
    (1, 'support_bills, kept', 'support_bills_kept', 'plain SQL', 'plain_support_bills', true, 150),
    (2, 'statement_lines, kept', 'statement_lines_kept', 'computed', 'statement_lines', true, NULL),
    (3, 'statement_lines of 12 months, kept', 'year_kept', 'one month computed', 'one_month_computed', false, 1),
    (4, 'month_status of 120 months, one changed', 'decade_status', 'one month', 'one_status', false, 3),
    (5, 'pending_adjustments, likewise', 'decade_pending', 'one month', 'one_pending', false, 3),
    (6, 'a turn of the job, likewise', 'decade_job', 'one month', 'one_job', false, 3),
    (7, 'load of a new name', 'load_name', 'computing 120 months', 'refresh_decade', false, NULL),
    (8, 'load of a rate for ten years', 'load_parameter', 'computing 120 months', 'refresh_decade', false, NULL),
    (9, 'health of 120 months, one changed', 'decade_health', 'month_status', 'decade_status', false, 1.2),
    (11, 'support_bills', 'support_bills', 'plain SQL', 'plain_support_bills', true, 15),
    (12, 'support_bills', 'support_bills', 'DuckDB on doubles', 'duckdb_support_bills', true, 1),
    (13, 'support_bills on one core', 'support_bills_one_core', 'plain SQL', 'plain_support_bills', true, NULL),
    (14, 'unit_commitments', 'unit_commitments', 'plain SQL', 'plain_unit_commitments', true, 30),
    (15, 'unit_commitments on one core', 'unit_commitments_one_core', 'plain SQL', 'plain_unit_commitments', true, NULL),
    (16, 'unit_commitments, as one plant', 'own_unit_commitments', 'all plants', 'unit_commitments', false, 0.1),
    (17, 'statement_lines', 'statement_lines', 'support_bills', 'support_bills', false, 2),
    (18, 'findings', 'findings', 'statement_lines', 'statement_lines', false, 3),
    (19, 'settle', 'settle', 'statement_lines', 'statement_lines', false, 3),
    (20, '10,000 customer bills', 'customer_bills', 'support in plain SQL', 'plain_support_bills', false, 1),
    (21, 'load of unit_hours, and keeping', 'load', 'bare COPY', 'bare_copy', false, 2.5),
    (22, 'the same, unchanged', 'reload', 'bare COPY', 'bare_copy', false, 4),
    (23, 'ten times the plants', 'plants', 'support_bills', 'beside_plants', false, 12),
    (24, 'one month of 24', 'years', 'one of one', 'beside_years', false, 1.2),
    (25, 'the same, prepared', 'years_prepared', 'one of one', 'beside_years_prepared', false, 1.2),
    (26, 'the same, by a join', 'years_join', 'one of one', 'beside_years_join', false, 1.2),
    (27, 'its hours, by date', 'years_dates', 'one of one', 'beside_years_dates', false, 1.2),
    (28, 'reconciling a line among 10,000', 'many_reconcile', 'the national sample', 'few_reconcile', false, 1.5),
    (29, 'statements'' figures, 41 runs', 'figures_many_runs', 'one run', 'figures_one_run', false, 2),
    (30, 'the bridge of all plants', 'bridge_plants', 'computing both months', 'bridge_sides', false, 3),
    (35, 'a scenario of 12 months, like another year', 'year_scenario', 'their lines', 'year_computed', false, 2),
    (36, 'one with a rule for commitments', 'year_scenario_hours', 'their lines', 'year_computed', false, 2),
    (41, 'findings of 50,000 customers', 'retail_findings', 'their customer_bills', 'retail_bills', false, 2),
    (42, 'their first settle', 'retail_settle', 'a bare INSERT of the lines', 'retail_insert', false, 2.5),
    (43, 'refresh after one correction', 'retail_refresh', 'their customer_bills', 'retail_bills', false, 4),
    (44, 'settle of that correction', 'retail_correction', 'their customer_bills', 'retail_bills', false, 4),
    (45, 'the same, for that party', 'retail_settle_one', 'their customer_bills', 'retail_bills', false, 0.1),
    (46, 'load of one reading', 'retail_load', 'their customer_bills', 'retail_bills', false, 1.5),
    (47, 'kept lines of one customer', 'retail_kept_one', 'of all', 'retail_kept_lines', false, 0.05),
    (51, 'kept lines after 5,000 writes', 'many_writes_lines', 'after 12', 'few_writes_lines', false, 1.5),
    (52, 'month_status, likewise', 'many_writes_status', 'after 12', 'few_writes_status', false, 1.5),
    (53, 'an idle job, likewise', 'many_writes_job', 'after 12', 'few_writes_job', false, 1.5)
) AS goals (position, work, our_name, against, their_name, is_speedup, goal)
JOIN measures AS ours ON ours.name = our_name
JOIN measures AS theirs ON theirs.name = their_name
ORDER BY position;

SELECT measure, round(value, decimals) AS value, unit, 'at most ' || goal AS goal,
       CASE WHEN value <= goal THEN 'met' WHEN value > goal THEN 'MISSED' ELSE '' END AS verdict
FROM (VALUES
    (1, 'one customer''s bill', 'one_customer', 'ms', 1, 50),
    (2, 'a party''s issued lines for a year', 'party_year', 'ms', 1, 50),
    (3, 'a plan of 20 offers and 50 scenarios', 'plan_purchases', 'ms', 0, 1500),
    (4, 'the backend''s own memory', 'backend_mb', 'MB', 0, 256),
    (5, 'the loader''s memory', 'loader_mb', 'MB', 0, 100),
    (6, 'a month''s offers on disk', 'offers_mb', 'MB', 0, NULL),
    (7, 'its other inputs', 'other_inputs_mb', 'MB', 0, NULL),
    (8, 'plain SQL''s largest error in a bill', 'plain_rials_off', 'Rial', 0, NULL),
    (9, 'DuckDB''s', 'duckdb_rials_off', 'Rial', 0, NULL),
    (11, 'memory to settle 50,000 customers', 'retail_settle_mb', 'MB', 0, 400),
    (12, 'to refresh and settle a correction', 'retail_correction_mb', 'MB', 0, 400),
    (13, 'to refresh and check without rates', 'retail_blocked_mb', 'MB', 0, 400),
    (14, 'a customer''s issued month on disk', 'customer_bytes_issued', 'bytes', 0, NULL),
    (15, 'its kept lines', 'customer_bytes_kept', 'bytes', 0, NULL),
    (16, 'the bridge of one customer', 'bridge_customer', 'ms', 1, 50)
) AS goals (position, measure, name, unit, decimals, goal)
JOIN measures USING (name)
ORDER BY position;
