-- References are kept by statement: a foreign key would make a COPY of hourly rows several times slower.

-- Statements that lock the masters which new_rows refer to, so that nobody deletes one before we commit.
CREATE FUNCTION gridsettle_internal.lock_masters_sql(dataset text) RETURNS SETOF text
LANGUAGE sql STABLE AS $$
    SELECT format('SELECT FROM gridsettle.%1$I AS m WHERE (%2$s) IN (SELECT DISTINCT %2$s FROM new_rows)
                   FOR KEY SHARE OF m', refers_to, gridsettle_internal.key_sql(refers_to))
    FROM gridsettle.dataset_columns AS referring
    WHERE dataset = lock_masters_sql.dataset AND refers_to IS NOT NULL
      -- A unit keeps its own plant in place.
      AND NOT (refers_to = 'plants' AND EXISTS (
          SELECT FROM gridsettle.dataset_columns
          WHERE dataset = referring.dataset AND refers_to = 'units' AND is_required))
    ORDER BY position
$$;

CREATE FUNCTION gridsettle_internal.is_master(dataset text) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (SELECT FROM gridsettle.dataset_columns WHERE refers_to = is_master.dataset)
$$;

-- Refuses if a key that this change took from a master dataset is gone for good and some row still uses it.
CREATE FUNCTION gridsettle_internal.refuse_orphans(master text, change bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
    master_key text := gridsettle_internal.key_sql(master);
    gone text := format('SELECT %1$s FROM gridsettle_history.%2$I AS old WHERE ended_by = %3$s
                         AND NOT EXISTS (SELECT FROM gridsettle.%2$I WHERE (%1$s) = (%4$s))',
                        master_key, master, change, gridsettle_internal.key_sql(master, 'old.%I'));
    is_any_gone boolean;
    referring text;
    orphan jsonb;
BEGIN
    EXECUTE format('SELECT EXISTS (%s)', gone) INTO is_any_gone;
    IF NOT is_any_gone THEN
        RETURN;
    END IF;
    PERFORM gridsettle_internal.require_current_snapshot();

    FOR referring IN
        SELECT dataset FROM gridsettle.dataset_columns JOIN gridsettle.datasets USING (dataset)
        WHERE refers_to = master ORDER BY is_hourly, datasets.position
    LOOP
        EXECUTE format('SELECT to_jsonb(r) FROM gridsettle.%I AS r WHERE (%s) IN (%s) LIMIT 1',
                       referring, master_key, gone) INTO orphan;
        IF orphan IS NOT NULL THEN
            RAISE foreign_key_violation USING SCHEMA = 'gridsettle', TABLE = master, MESSAGE = format(
                '%s (%s) is still used by %s (%s); delete the rows that use it first',
                master, gridsettle_internal.key_text(master, orphan),
                referring, gridsettle_internal.key_text(referring, orphan));
        END IF;
    END LOOP;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.refuse_orphans FROM PUBLIC;
