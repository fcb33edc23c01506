-- References are kept by statement: a foreign key would make a COPY of hourly rows several times slower.

-- Whether the masters that some rows refer to exist. They are locked first, so they stay until we commit.
CREATE FUNCTION gridsettle_internal.hold_masters(dataset text, referring_rows jsonb) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
    referring text := format('jsonb_populate_recordset(NULL::gridsettle.%I, $1)', dataset);
    master text;
    are_all_there boolean;
BEGIN
    FOR master IN
        SELECT refers_to FROM gridsettle.dataset_columns AS columns
        WHERE columns.dataset = hold_masters.dataset AND refers_to IS NOT NULL ORDER BY position
    LOOP
        -- Writers of one customer's readings take turns, or each could add one that overlaps only the other's.
        EXECUTE format('SELECT FROM gridsettle.%1$I WHERE (%2$s) IN (SELECT %2$s FROM %3$s) ORDER BY %2$s FOR %4$s',
                       master, gridsettle_internal.key_sql(master), referring,
                       CASE dataset WHEN 'meter_readings' THEN 'NO KEY UPDATE' ELSE 'KEY SHARE' END)
        USING referring_rows;
    END LOOP;
    IF NOT FOUND THEN
        RETURN true;
    END IF;

    EXECUTE format('%s SELECT count(*) = 0 FROM checked AS r WHERE %s',
                   gridsettle_internal.rule_scope_sql(referring), gridsettle_internal.is_faulty_sql(dataset, true))
    INTO are_all_there USING referring_rows;
    RETURN are_all_there;
END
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
