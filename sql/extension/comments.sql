-- Comments on a table or view, and on its columns, which a JSON object gives by name.
CREATE PROCEDURE gridsettle_internal.describe(relation regclass, meaning text, columns jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    described record;
BEGIN
    EXECUTE format('COMMENT ON %s %s IS %L',
                   (SELECT CASE relkind WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END FROM pg_class WHERE oid = relation),
                   relation, meaning);
    FOR described IN SELECT * FROM jsonb_each_text(columns) LOOP
        EXECUTE format('COMMENT ON COLUMN %s.%I IS %L', relation, described.key, described.value);
    END LOOP;
END
$$;
