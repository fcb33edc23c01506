-- The loader's way for rows that may correct stored ones. It copies all files of a dataset into one staged table,
-- and the files here take them from there, in the order of their numbers.
-- Throughout, `supplied` has an element for each file: the columns that it has, with commas between.

CREATE FUNCTION gridsettle_internal.work_table(purpose text, dataset text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN format('pg_temp.%I', purpose || '_' || dataset);

CREATE FUNCTION gridsettle_internal.open_staging(dataset text) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
    staged text := gridsettle_internal.work_table('staged', gridsettle_internal.known_dataset(dataset));
BEGIN
    EXECUTE format('CREATE TEMP TABLE %s ON COMMIT DROP AS SELECT %s, source_line, 0 AS source_file, false AS is_blank
                    FROM gridsettle.%I WITH NO DATA', staged, gridsettle_internal.columns_sql(dataset), dataset);
    RETURN staged;
END
$$;

CREATE FUNCTION gridsettle_internal.close_staging(dataset text, OUT row_count bigint, OUT key_count bigint)
LANGUAGE plpgsql SET work_mem = '64MB' SET default_statistics_target = 10 AS $$
DECLARE
    staged text := gridsettle_internal.work_table('staged', dataset);
    key text := gridsettle_internal.key_sql(dataset);
BEGIN
    IF dataset IN (SELECT known.dataset FROM gridsettle.datasets AS known WHERE NOT is_hourly) THEN
        EXECUTE format('UPDATE %1$s AS r SET (%2$s) = ROW(%3$s) WHERE ROW(%2$s) IS DISTINCT FROM ROW(%3$s)', staged,
                       gridsettle_internal.columns_sql(dataset), gridsettle_internal.dataset_query(dataset, 'tidy columns'));
    END IF;
    EXECUTE format('ANALYZE %s (%s)', staged, key);
    EXECUTE format('SELECT coalesce(sum(copies), 0), count(*) FROM (SELECT count(*) AS copies FROM %s GROUP BY %s) AS keys',
                   staged, key)
    INTO row_count, key_count;
END
$$;

-- A FROM-item with the stored rows that staged ones can meet, so that other months are not read.
CREATE FUNCTION gridsettle_internal.stored_nearby_sql(dataset text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    first_day date;
    last_day date;
BEGIN
    IF dataset IN (SELECT known.dataset FROM gridsettle.datasets AS known WHERE NOT is_hourly) THEN
        RETURN format('gridsettle.%I', dataset);
    END IF;
    EXECUTE format('SELECT min(date), max(date) FROM %s', gridsettle_internal.work_table('staged', dataset))
    INTO first_day, last_day;
    RETURN format('(SELECT * FROM gridsettle.%I WHERE date BETWEEN %L AND %L)', dataset, first_day, last_day);
END
$$;

CREATE FUNCTION gridsettle_internal.files_with(column_name text, supplied text[]) RETURNS integer[]
LANGUAGE sql IMMUTABLE
RETURN ARRAY(SELECT file::integer FROM unnest(supplied) WITH ORDINALITY AS files (columns, file)
             WHERE column_name = ANY (string_to_array(columns, ',')));
