-- For loads by SQL, where an INSERT names only the first row that it refuses.

CREATE FUNCTION gridsettle.refused_rows(dataset text, staging regclass)
RETURNS TABLE (row_number integer, column_name text, value text, reason text, staged_row jsonb)
LANGUAGE plpgsql STABLE SET jit = off SET work_mem = '64MB' AS $$
DECLARE
    typed_cells text;
    unreadable_cells text;
BEGIN
    PERFORM gridsettle_internal.known_dataset(dataset);
    IF staging IS NULL THEN
        RAISE null_value_not_allowed USING MESSAGE = 'expected the name of a table or a view, not NULL';
    END IF;

    -- A cell of the row t that its column cannot hold becomes NULL. A date is taken as it is, as an INSERT would take it.
    SELECT string_agg(format('(%s)::%s AS %I', CASE WHEN attname IS NULL THEN 'NULL' ELSE typed END,
                             CASE WHEN is_word THEN 'text COLLATE "C"' ELSE sql_type END, known.column_name), ', '),
           string_agg(format('(%L, %L, r.%1$I IS NULL)', known.column_name, gridsettle_internal.expected_of_kind(kind)), ', ')
               FILTER (WHERE NOT is_word)
    INTO typed_cells, unreadable_cells
    FROM gridsettle.dataset_columns AS known
    LEFT JOIN pg_catalog.pg_attribute ON (attrelid, attname) = (staging, known.column_name)
    LEFT JOIN pg_catalog.pg_type ON pg_type.oid = atttypid
    CROSS JOIN LATERAL (SELECT kind IN ('code', 'text', 'choice')) AS kinds (is_word)
    CROSS JOIN format(CASE
        WHEN is_word OR typcategory = 'D' AND kind IN ('day', 'time') THEN 't.%I'
        WHEN kind = 'day' THEN 'gridsettle.try_jalali_date(t.%I::text)'
        WHEN kind = 'month' THEN 'gridsettle.try_month(t.%I::text)'
        WHEN kind = 'time' THEN $sql$substring(t.%I::text FROM '^\s*((?:[01]?\d|2[0-3])(?::[0-5]\d){1,2})\s*$')$sql$
        WHEN kind = 'boolean' THEN $sql$substring(t.%I::text FROM '(?i)^\s*(t|true|y|yes|on|1|f|false|n|no|off|0)\s*$')$sql$
        WHEN kind = 'number' THEN 'gridsettle.try_number(t.%I::text)'
        ELSE $sql$substring(gridsettle.try_number(t.%I::text)::text FROM '^(-?\d{1,$sql$
             || CASE sql_type WHEN 'smallint' THEN 4 ELSE 9 END || $sql$})(?:\.0*)?$')$sql$
    END, known.column_name) AS typed
    WHERE known.dataset = refused_rows.dataset;

    RETURN QUERY EXECUTE format($sql$
        WITH given AS MATERIALIZED (
            SELECT numbered.source_line, numbered.fields, NULL::bigint AS change, tidy.*
            FROM (SELECT (row_number() OVER ())::integer AS source_line, to_jsonb(t.*) AS fields, r AS cells
                  FROM %1$s AS t, LATERAL (SELECT %2$s) AS r) AS numbered,
                 LATERAL (SELECT (cells).*) AS r, LATERAL (SELECT %3$s) AS tidy (%4$s)),
        unreadable AS (
            SELECT source_line, cell.column_name, cell.expected
            FROM given AS r, LATERAL (VALUES %5$s) AS cell (column_name, expected, is_null)
            WHERE is_null AND btrim(fields ->> cell.column_name) <> ''),
        broken (source_line, column_name, value, expected) AS (%6$s %7$s),
        repeated AS (
            SELECT source_line, min(source_line) OVER (PARTITION BY %8$s) AS first_line FROM given WHERE ROW(%8$s) IS NOT NULL),
        faults AS (
            SELECT DISTINCT ON (source_line, column_name) * FROM (
                SELECT *, 1 AS rank FROM unreadable
                UNION ALL SELECT source_line, column_name, expected COLLATE "default", 2 FROM broken
                UNION ALL SELECT source_line, NULL, format('another key than that of row %%s', first_line), 3
                          FROM repeated WHERE source_line > first_line) AS found
            ORDER BY source_line, column_name, rank)
        SELECT source_line, faults.column_name, fields ->> faults.column_name, 'expected ' || faults.expected, fields
        FROM faults JOIN given USING (source_line) ORDER BY 1, 2
        $sql$,
        staging, typed_cells, gridsettle_internal.dataset_query(dataset, 'tidy columns'), gridsettle_internal.columns_sql(dataset),
        coalesce(unreadable_cells, $sql$('', '', false)$sql$),
        gridsettle_internal.rule_scope_sql('(SELECT ' || gridsettle_internal.columns_sql(dataset) || ', source_line FROM given)',
            jsonb_build_object(dataset, gridsettle_internal.overlaid_sql(dataset, format('gridsettle.%I', dataset), 'given'))),
        gridsettle_internal.dataset_query(dataset, 'faults'), gridsettle_internal.key_sql(dataset))
    USING NULL::integer;
END
$$;
REVOKE ALL ON FUNCTION gridsettle.refused_rows FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.refused_rows TO gridsettle_loader, gridsettle_reader;
COMMENT ON FUNCTION gridsettle.refused_rows IS
    'Every fault for which a dataset would refuse a row of your table or view, whose columns have the dataset''s names. '
    'Text is read as try_number and its like read it. A row whose key is stored counts as its replacement. It writes nothing.';
