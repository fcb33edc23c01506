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
    (1, 'support_bills', 'support_bills', 'plain SQL', 'plain_support_bills', true, 15),
    (2, 'support_bills', 'support_bills', 'DuckDB on doubles', 'duckdb_support_bills', true, 1),
    (3, 'support_bills on one core', 'support_bills_one_core', 'plain SQL', 'plain_support_bills', true, NULL),
    (4, 'unit_commitments', 'unit_commitments', 'plain SQL', 'plain_unit_commitments', true, 25),
    (5, 'unit_commitments on one core', 'unit_commitments_one_core', 'plain SQL', 'plain_unit_commitments', true, NULL),
    (6, 'statement_lines', 'statement_lines', 'support_bills', 'support_bills', false, 2),
    (7, 'findings', 'findings', 'statement_lines', 'statement_lines', false, 3),
    (8, 'settle', 'settle', 'statement_lines', 'statement_lines', false, 3),
    (9, '10,000 customer bills', 'customer_bills', 'support in plain SQL', 'plain_support_bills', false, 1),
    (10, 'load of unit_hours', 'load', 'bare COPY', 'bare_copy', false, 2.5),
    (11, 'the same, unchanged', 'reload', 'bare COPY', 'bare_copy', false, 4),
    (12, 'ten times the plants', 'plants', 'support_bills', 'beside_plants', false, 12),
    (13, 'one month of 24', 'years', 'one of one', 'beside_years', false, 1.2),
    (14, 'the same, prepared', 'years_prepared', 'one of one', 'beside_years_prepared', false, 1.2),
    (15, 'the same, by a join', 'years_join', 'one of one', 'beside_years_join', false, 1.2),
    (16, 'its hours, by date', 'years_dates', 'one of one', 'beside_years_dates', false, 1.2)
) AS goals (position, work, our_name, against, their_name, is_speedup, goal)
JOIN measures AS ours ON ours.name = our_name
JOIN measures AS theirs ON theirs.name = their_name
ORDER BY position;

SELECT measure, round(value, decimals) AS value, unit, 'at most ' || goal AS goal,
       CASE WHEN value <= goal THEN 'met' WHEN value > goal THEN 'MISSED' ELSE '' END AS verdict
FROM (VALUES
    (1, 'one customer''s bill', 'one_customer', 'ms', 1, 50),
    (2, 'a party''s issued lines for a year', 'party_year', 'ms', 1, 50),
    (3, 'the backend''s own memory', 'backend_mb', 'MB', 0, 256),
    (4, 'the loader''s memory', 'loader_mb', 'MB', 0, 100),
    (5, 'a month''s offers on disk', 'offers_mb', 'MB', 0, NULL),
    (6, 'its other inputs', 'other_inputs_mb', 'MB', 0, NULL),
    (7, 'plain SQL''s largest error in a bill', 'plain_rials_off', 'Rial', 0, NULL),
    (8, 'DuckDB''s', 'duckdb_rials_off', 'Rial', 0, NULL)
) AS goals (position, measure, name, unit, decimals, goal)
JOIN measures USING (name)
ORDER BY position;
