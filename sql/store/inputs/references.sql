-- References are kept by statement: a foreign key would make a COPY of hourly rows several times slower.

CREATE FUNCTION gridsettle_internal.referring_datasets(master text) RETURNS SETOF text
LANGUAGE sql STABLE AS $$
    SELECT dataset FROM gridsettle.dataset_columns JOIN gridsettle.datasets USING (dataset)
    WHERE refers_to = master ORDER BY is_hourly, datasets.position
$$;

-- It does nothing without an orphan.
CREATE FUNCTION gridsettle_internal.refuse_orphan(master text, referring text, orphan jsonb) RETURNS void
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
    RAISE foreign_key_violation USING SCHEMA = 'gridsettle', TABLE = master, MESSAGE = format(
        '%s (%s) is still used by %s (%s); delete the rows that use it first',
        master, gridsettle_internal.key_text(master, orphan), referring, gridsettle_internal.key_text(referring, orphan));
END
$$;

-- After UPDATE, DELETE and TRUNCATE of a master dataset: refuses if a key is gone and some row still uses it.
-- The trigger's argument names the rows that the statement ended. Without one, it looks at all that the change ended.
CREATE FUNCTION gridsettle_internal.check_still_unused() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    master text := TG_TABLE_NAME;
    master_key text := gridsettle_internal.key_sql(master);
    ended text := CASE WHEN TG_NARGS > 0 THEN quote_ident(TG_ARGV[0]) ELSE format(
        '(SELECT * FROM gridsettle_history.%I WHERE ended_by = %s)', master, gridsettle_internal.current_change()) END;
    -- OFFSET 0 keeps this from being a join, which the planner expects to leave one row however many were deleted.
    gone text := format('SELECT %1$s FROM %2$s AS old WHERE NOT EXISTS (SELECT FROM gridsettle.%3$I WHERE (%1$s) = (%4$s) OFFSET 0)',
                        master_key, ended, master, gridsettle_internal.key_sql(master, 'old.%I'));
    is_any_gone boolean;
    referring text;
    orphan jsonb;
BEGIN
    EXECUTE format('SELECT EXISTS (%s)', gone) INTO is_any_gone;
    IF NOT is_any_gone THEN
        RETURN NULL;
    END IF;
    PERFORM gridsettle_internal.require_current_snapshot();

    FOR referring IN SELECT * FROM gridsettle_internal.referring_datasets(master) LOOP
        EXECUTE format(gridsettle_internal.dataset_query(master, 'orphan'), format('gridsettle.%I', referring), gone) INTO orphan;
        PERFORM gridsettle_internal.refuse_orphan(master, referring, orphan);
    END LOOP;
    RETURN NULL;
END
$$;
