-- The proposal: one whole row for each staged key that is new or differs from what is stored.

-- A column that no file gives for a key keeps the value of the base row, as in a what-if.
CREATE FUNCTION gridsettle_internal.propose_rows(dataset text, supplied text[], has_repeats boolean,
                                                 OUT added bigint, OUT changed bigint)
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    proposed text := gridsettle_internal.work_table('proposed', dataset);
    staged text := gridsettle_internal.work_table('staged', dataset);
    staged_once text := format('(SELECT *, ARRAY[source_file] AS files FROM %s)', staged);
    is_new text := format('(%s) IS DISTINCT FROM (%s)',
                          gridsettle_internal.key_sql(dataset, 's.%I'), gridsettle_internal.key_sql(dataset, 'r.%I'));
    new_values text;
    differs text;
BEGIN
    -- Rows of one key that do not conflict agree wherever they have a value.
    IF has_repeats THEN
        SELECT format(
            '(SELECT %s, (min(ARRAY[source_file, source_line]))[1] AS source_file,
                     (min(ARRAY[source_file, source_line]))[2] AS source_line, array_agg(DISTINCT source_file) AS files
              FROM %s GROUP BY %s)',
            string_agg(format(CASE WHEN is_key THEN '%I' WHEN kind = 'boolean' THEN 'bool_or(%1$I) AS %1$I'
                                   ELSE 'max(%1$I) AS %1$I' END, column_name), ', '),
            staged, gridsettle_internal.key_sql(propose_rows.dataset))
        INTO staged_once FROM gridsettle.dataset_columns AS known WHERE known.dataset = propose_rows.dataset;
    END IF;

    SELECT string_agg(format('%s AS %I', value, column_name), ', ' ORDER BY position),
           string_agg(format(' OR %s IS DISTINCT FROM r.%I', value, column_name), '')
               FILTER (WHERE NOT is_key AND files <> '{}')
    INTO new_values, differs
    FROM gridsettle.dataset_columns AS known,
         gridsettle_internal.files_with(column_name, supplied) AS files,
         format(CASE WHEN is_key OR cardinality(files) = cardinality(supplied) THEN 's.%1$I'
                     WHEN files = '{}' THEN 'r.%1$I'
                     ELSE 'CASE WHEN s.files && %2$L THEN s.%1$I ELSE r.%1$I END' END, column_name, files) AS value
    WHERE known.dataset = propose_rows.dataset;

    EXECUTE format(
        'CREATE TEMP TABLE %s ON COMMIT DROP AS
         SELECT %s, s.source_file AS file, s.source_line AS line, %s AS is_new FROM %s AS s %s WHERE %3$s %6$s',
        proposed, new_values, is_new, staged_once,
        format(gridsettle_internal.dataset_query(dataset, 'base row'), gridsettle_internal.stored_nearby_sql(dataset)), differs);
    EXECUTE format('SELECT count(*) FILTER (WHERE is_new), count(*) FILTER (WHERE NOT is_new) FROM %s', proposed)
    INTO added, changed;
END
$$;

-- If a plant's own row is refused, each row that names the plant would be a fault too, and hide other faults.
-- So this takes out the rows whose master is missing from a refused dataset.
CREATE FUNCTION gridsettle_internal.withdraw_orphans(dataset text, refused_datasets text[]) RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
    reference record;
    withdrawn bigint;
    total bigint := 0;
BEGIN
    FOR reference IN
        SELECT column_name, refers_to FROM gridsettle.dataset_columns AS known
        WHERE known.dataset = withdraw_orphans.dataset AND refers_to = ANY (refused_datasets)
    LOOP
        EXECUTE format(
            $sql$DELETE FROM %s AS r WHERE r.%I::text <> '' AND NOT EXISTS (SELECT FROM gridsettle.%I AS m WHERE (%s) = (%s))$sql$,
            gridsettle_internal.work_table('proposed', dataset), reference.column_name, reference.refers_to,
            gridsettle_internal.key_sql(reference.refers_to, 'm.%I'),
            gridsettle_internal.key_sql(reference.refers_to, 'r.%I'));
        GET DIAGNOSTICS withdrawn = ROW_COUNT;
        total := total + withdrawn;
    END LOOP;
    RETURN total;
END
$$;

-- Lists the first faults, and takes their rows out so that the rest can be written and later datasets checked.
CREATE FUNCTION gridsettle_internal.withdraw_faulty_rows(dataset text, max_faults integer)
RETURNS SETOF gridsettle_internal.file_fault
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    proposed text := gridsettle_internal.work_table('proposed', dataset);
    numbered text := gridsettle_internal.work_table('numbered', dataset);
    most_rows_of_a_line integer;
BEGIN
    -- input_faults() knows a row by one number.
    EXECUTE format('CREATE TEMP TABLE %s ON COMMIT DROP AS
                    SELECT *, (row_number() OVER (ORDER BY file, line))::integer AS source_line FROM %s',
                   numbered, proposed);
    EXECUTE format('ANALYZE %s (%s)', numbered, gridsettle_internal.key_sql(dataset));
    -- A line with hours across the page is many rows, which may all have the same fault.
    EXECUTE format('SELECT max(count) FROM (SELECT count(*) FROM %s GROUP BY file, line) AS lines', proposed) INTO most_rows_of_a_line;
    RETURN QUERY EXECUTE format(
        'WITH faults AS (
             SELECT r.file, r.line, fault.column_name, fault.value, fault.expected, fault.sqlstate, min(fault.ordinality) AS place
             FROM gridsettle_internal.input_faults($1, %1$L, $2 * $3) WITH ORDINALITY AS fault JOIN %1$s AS r USING (source_line)
             GROUP BY 1, 2, 3, 4, 5, 6),
         withdrawn AS (DELETE FROM %2$s WHERE (file, line) IN (SELECT file, line FROM faults))
         SELECT file, line, column_name, value, expected, sqlstate, NULL::integer, NULL::integer
         FROM faults ORDER BY place LIMIT $2', numbered, proposed)
    USING dataset, max_faults, most_rows_of_a_line;
END
$$;
