CREATE TYPE gridsettle_internal.fault AS (
    source_line integer,
    column_name text,
    value text,
    expected text,
    sqlstate text,
    row_key text
);
