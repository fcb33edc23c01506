-- One statement for each file, so that history has its name and readings can move together without overlapping.
CREATE FUNCTION gridsettle_internal.write_proposed(dataset text, file_names text[]) RETURNS void
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    proposed text := gridsettle_internal.work_table('proposed', dataset);
    file_number integer;
    is_all_new boolean;
BEGIN
    IF cardinality(file_names) > 3 THEN
        EXECUTE format('CREATE INDEX ON %1$s (file); ANALYZE %1$s (file)', proposed);
    END IF;
    FOR file_number, is_all_new IN
        EXECUTE format('SELECT file, bool_and(is_new) FROM %s GROUP BY file ORDER BY file', proposed)
    LOOP
        PERFORM gridsettle_internal.name_file(file_names[file_number]);
        EXECUTE format(
            'INSERT INTO gridsettle.%1$I (%2$s, source_line) SELECT %2$s, line FROM %3$s WHERE file = $1 '
            || CASE WHEN is_all_new THEN ''
                    ELSE 'ON CONFLICT (%4$s) DO UPDATE SET (%2$s, source_line) = (%5$s, excluded.source_line)' END,
            dataset, gridsettle_internal.columns_sql(dataset), proposed, gridsettle_internal.key_sql(dataset),
            gridsettle_internal.columns_sql(dataset, 'excluded.%I'))
        USING file_number;
    END LOOP;
END
$$;

-- Only a table's owner may ANALYZE it. Plans depend on the keys alone, of which a small sample tells enough, and a few
-- corrections do not move them.
CREATE FUNCTION gridsettle_internal.refresh_statistics(dataset text, added_or_removed bigint) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET default_statistics_target = 20 AS $$
DECLARE
    stored regclass := format('gridsettle.%I', gridsettle_internal.known_dataset(dataset));
BEGIN
    IF added_or_removed > least((SELECT reltuples FROM pg_class WHERE oid = stored) / 20, 1000) THEN
        EXECUTE format('ANALYZE %s (%s, change)', stored, gridsettle_internal.key_sql(dataset));
    END IF;
END
$$;
GRANT EXECUTE ON FUNCTION gridsettle_internal.refresh_statistics TO gridsettle_loader;
