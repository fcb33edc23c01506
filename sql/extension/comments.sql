-- Comments on a table or view, and on its columns, which a JSON object gives by name. It may leave out the usual ones.
CREATE PROCEDURE gridsettle_internal.describe(relation regclass, meaning text, columns jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    usual jsonb := '{
        "month": "A Jalali month, such as 140207.",
        "date": "The day.",
        "hour": "The hour, 1 to 24; 25 on an autumn clock-change day.",
        "plant": "The plant.",
        "label_en": "Its name in English.",
        "label_fa": "Its name in Persian."}'::jsonb;
    described record;
BEGIN
    EXECUTE format('COMMENT ON %s %s IS %L',
                   (SELECT CASE relkind WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END FROM pg_class WHERE oid = relation),
                   relation, meaning);
    FOR described IN
        SELECT * FROM jsonb_each_text(usual || columns)
        WHERE columns ? key OR key IN (SELECT attname FROM pg_attribute WHERE attrelid = relation)
    LOOP
        EXECUTE format('COMMENT ON COLUMN %s.%I IS %L', relation, described.key, described.value);
    END LOOP;
END
$$;
