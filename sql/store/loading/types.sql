-- `file` counts the files of one dataset from 1. It reads: COLUMN is VALUE, expected EXPECTED.
CREATE TYPE gridsettle_internal.file_fault AS (
    file integer,
    line integer,
    column_name text,
    value text,
    expected text,
    sqlstate text,
    -- For a row that contradicts an earlier one: where that is.
    first_file integer,
    first_line integer
);
