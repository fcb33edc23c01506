-- The catalog's descriptions, where psql and BI tools look for them.
DO $$
DECLARE
    statement text;
BEGIN
    FOR statement IN
        SELECT format('COMMENT ON TABLE gridsettle.%I IS %L', dataset, description) FROM gridsettle.datasets
        UNION ALL
        SELECT format('COMMENT ON COLUMN gridsettle.%I.%I IS %L', dataset, column_name,
                      concat_ws(' ', description, 'In ' || unit || '.',
                                'One of ' || array_to_string(choices, ', ') || '.'))
        FROM gridsettle.dataset_columns
        UNION ALL
        SELECT format('COMMENT ON COLUMN gridsettle.%I.%I IS %L', dataset, column_name, meaning)
        FROM gridsettle.datasets, (VALUES
            ('change', 'The row of gridsettle_history.changes that wrote these values. It is set for you.'),
            ('source_line', 'The line of the file that the row came from, if any.')) AS stamps (column_name, meaning)
    LOOP
        EXECUTE statement;
    END LOOP;
END
$$;

CALL gridsettle_internal.describe('gridsettle.datasets', 'The input tables.', '{
    "dataset": "The name of the table, and of the file or sheet that fills it.",
    "position": "An order of loading in which each dataset follows those that it refers to.",
    "is_hourly": "Whether its rows are by date and hour.",
    "description": "What a row holds."}');

CALL gridsettle_internal.describe('gridsettle.dataset_columns', 'The columns that users fill in each input table.', '{
    "dataset": "The input table.",
    "column_name": "The column.",
    "position": "Its place in the table.",
    "kind": "One of code, text, choice, day, month, year, hour, time, integer, number, boolean.",
    "is_key": "Whether it is part of the key.",
    "is_required": "Whether each row must give a value.",
    "unit": "The unit of a number.",
    "description": "What it means, and what a blank means.",
    "choices": "The words that a choice allows.",
    "choices_fa": "The same words in Persian, in the same order.",
    "bounds": "The numbers that it allows. NULL: any.",
    "refers_to": "The dataset that must have a row with this key.",
    "sql_type": "Its type in SQL."}');

CALL gridsettle_internal.describe('gridsettle.dataset_rules', 'The checks that every input row must pass.', '{
    "dataset": "The input table.",
    "position": "The order in which a row''s faults are reported.",
    "column_name": "The column that a fault is reported on.",
    "sqlstate": "The SQLSTATE of the refusal.",
    "broken_when": "The condition of a fault, as SQL on a row named r.",
    "expected": "SQL that says in words what was expected."}');

CALL gridsettle_internal.describe('gridsettle.parameter_definitions', 'The names that parameters allows.', '{
    "name": "The parameter.",
    "default_value": "What holds before its first row in parameters. NULL: the user must supply it.",
    "unit": "Its unit.",
    "bounds": "The values that it allows.",
    "is_whole": "Whether it must be a whole number, as a switch must."}');
