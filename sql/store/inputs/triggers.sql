-- What happens around each write to an input table. Transition tables are visible only to the trigger function
-- itself, so these functions run the queries of install/21_queries.sql.

-- Fires only for a row of a small table that needs respelling, or that lacks a required value.
CREATE FUNCTION gridsettle_internal.tidy_row() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    tidied jsonb;
    fault gridsettle_internal.fault;
BEGIN
    EXECUTE format('SELECT to_jsonb(tidy) FROM (SELECT %s FROM (SELECT ($1).*) AS r) AS tidy (%s)',
                   gridsettle_internal.dataset_query(TG_TABLE_NAME, 'tidy columns'), gridsettle_internal.columns_sql(TG_TABLE_NAME))
    INTO tidied USING NEW;
    NEW := jsonb_populate_record(NEW, tidied);

    -- NOT NULL is about to refuse such a row, with a poorer message than ours.
    IF EXISTS (SELECT FROM gridsettle.dataset_columns
               WHERE dataset = TG_TABLE_NAME AND (is_required OR is_key) AND tidied ->> column_name IS NULL) THEN
        EXECUTE gridsettle_internal.rule_scope_sql('(SELECT ($2).*)') || gridsettle_internal.dataset_query(TG_TABLE_NAME, 'faults')
        INTO fault USING 1, NEW;
        PERFORM gridsettle_internal.refuse(TG_TABLE_NAME, fault);
    END IF;
    RETURN NEW;
END
$$;

-- A row's stamp is its `change` and `source_line`. An UPDATE that alters a value gives the row a new stamp. Any other
-- cannot alter the stamp, and its trigger says so with an argument.
CREATE FUNCTION gridsettle_internal.stamp_row() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
    IF TG_NARGS > 0 THEN
        NEW.change := OLD.change;
        NEW.source_line := OLD.source_line;
    ELSE
        NEW.change := pg_catalog.current_setting('gridsettle.change')::bigint;
        NEW.source_line := CASE WHEN gridsettle_internal.named_file() IS NOT NULL THEN NEW.source_line END;
    END IF;
    RETURN NEW;
END
$$;

-- True during the UPDATE by which check_rows() corrects stamps, which needs no checks or history. Anyone can SET the
-- setting, so it counts only within a trigger that runs as the owner.
CREATE FUNCTION gridsettle_internal.is_restamping() RETURNS boolean
LANGUAGE sql STABLE
RETURN CASE WHEN current_setting('gridsettle.restamping', true) = 'on'
            THEN pg_trigger_depth() > 0 AND has_table_privilege('gridsettle_history.changes'::text, 'INSERT')
            ELSE false END;

-- After INSERT and UPDATE: checks new_rows, and corrects the stamp of any row for which the writer gave one.
CREATE FUNCTION gridsettle_internal.check_rows() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
DECLARE
    this_change bigint := gridsettle_internal.current_change();
    scope text := gridsettle_internal.rule_scope_sql('new_rows');
    written gridsettle_internal.write_summary;
    hold_masters text := gridsettle_internal.dataset_query(TG_TABLE_NAME, 'hold masters');
    has_masters boolean := true;
    -- A reading must not overlap another, which can be checked only after its customer is locked.
    has_neighbours boolean := TG_TABLE_NAME = 'meter_readings';
    fault gridsettle_internal.fault;
BEGIN
    EXECUTE scope || gridsettle_internal.dataset_query(TG_TABLE_NAME, 'summary') INTO written USING this_change;
    IF coalesce(written.rows, 0) = 0 THEN
        RETURN NULL;
    END IF;

    IF hold_masters IS NOT NULL THEN
        EXECUTE hold_masters INTO has_masters USING written.referring_rows, jsonb_array_length(written.referring_rows);
    END IF;
    IF has_neighbours THEN
        PERFORM gridsettle_internal.require_current_snapshot();
    END IF;
    IF written.is_faulty OR NOT has_masters OR has_neighbours THEN
        EXECUTE scope || gridsettle_internal.dataset_query(TG_TABLE_NAME, 'faults') INTO fault USING 1;
        IF fault.column_name IS NOT NULL THEN
            PERFORM gridsettle_internal.refuse(TG_TABLE_NAME, fault);
        END IF;
    END IF;

    IF written.has_other_stamps THEN
        PERFORM set_config('gridsettle.restamping', 'on', true);
        EXECUTE gridsettle_internal.dataset_query(TG_TABLE_NAME, 'restamp after ' || TG_OP)
        USING this_change, gridsettle_internal.named_file();
        PERFORM set_config('gridsettle.restamping', '', true);
    END IF;

    INSERT INTO gridsettle_history.writes (change, dataset, added, changed, removed, first_day, last_day)
    VALUES (this_change, TG_TABLE_NAME, CASE TG_OP WHEN 'INSERT' THEN written.rows ELSE 0 END, 0, 0,
            written.first_day, written.last_day);
    RETURN NULL;
END
$$;

-- After UPDATE and DELETE, and before TRUNCATE: keeps the rows that end.
CREATE FUNCTION gridsettle_internal.keep_history() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
DECLARE
    this_change bigint := gridsettle_internal.current_change();
    ended bigint;
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        PERFORM gridsettle_internal.require_current_snapshot();
    END IF;
    EXECUTE gridsettle_internal.dataset_query(TG_TABLE_NAME, 'history of ' || TG_OP) USING this_change;
    GET DIAGNOSTICS ended = ROW_COUNT;

    IF ended > 0 THEN
        INSERT INTO gridsettle_history.writes (change, dataset, added, changed, removed)
        VALUES (this_change, TG_TABLE_NAME, 0, CASE TG_OP WHEN 'UPDATE' THEN ended ELSE 0 END,
                CASE TG_OP WHEN 'UPDATE' THEN 0 ELSE ended END);
    END IF;
    RETURN NULL;
END
$$;
