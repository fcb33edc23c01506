-- The catalog of datasets and columns, from descriptions.sql. A column's order, type and key, and whether a value is
-- required, come from the tables themselves.
DELETE FROM gridsettle.datasets;
INSERT INTO gridsettle.datasets (position, dataset, is_hourly, label_en, label_fa, description)
SELECT * FROM gridsettle_internal.dataset_meanings();

DELETE FROM gridsettle.dataset_columns;
INSERT INTO gridsettle.dataset_columns
SELECT datasets.dataset, meaning.column_name,
       row_number() OVER (PARTITION BY datasets.dataset ORDER BY stored.attnum),
       meaning.kind,
       stored.attnum = ANY (primary_key.conkey),
       -- Where notified_on may supply from_month, that is not required.
       stored.attnotnull AND NOT stored.atthasdef AND (meaning.dataset, meaning.column_name) <> ('*', 'from_month'),
       meaning.unit, meaning.label_en, meaning.label_fa, meaning.description,
       choices.words, choices.words_fa, meaning.bounds,
       masters.master,
       format_type(stored.atttypid, stored.atttypmod)
FROM gridsettle.datasets
JOIN pg_attribute AS stored ON stored.attrelid = format('gridsettle.%I', datasets.dataset)::regclass
JOIN pg_constraint AS primary_key ON primary_key.conrelid = stored.attrelid AND primary_key.contype = 'p'
CROSS JOIN LATERAL (
    SELECT * FROM gridsettle_internal.column_meanings() AS meanings
    WHERE meanings.column_name = stored.attname AND meanings.dataset IN (datasets.dataset, '*')
    ORDER BY meanings.dataset = '*' LIMIT 1
) AS meaning
LEFT JOIN gridsettle_internal.column_choices() AS choices
    ON (choices.dataset, choices.column_name) = (datasets.dataset, meaning.column_name)
-- A column refers to the master whose key it ends. The dataset has that key's other columns too.
LEFT JOIN (VALUES ('plant', 'plants'), ('unit', 'units'), ('buyer', 'buyers'), ('customer', 'customers'),
                  ('from_date', 'meter_readings')) AS masters (column_name, master)
    ON masters.column_name = meaning.column_name AND masters.master <> datasets.dataset;
