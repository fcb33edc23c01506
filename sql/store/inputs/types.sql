CREATE TYPE gridsettle_internal.fault AS (
    source_line integer,
    column_name text,
    value text,
    expected text,
    sqlstate text,
    row_key text
);

CREATE TYPE gridsettle_internal.write_summary AS (
    rows bigint,
    first_day date,
    last_day date,
    has_other_stamps boolean,
    is_faulty boolean,
    referring_rows jsonb
);
