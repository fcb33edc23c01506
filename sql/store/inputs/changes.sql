-- Numbers each write. Writers share a lock that settle takes alone, and draw their number only once they hold it.
-- So a run sees every change up to some number and none after it, and that number is all it has to remember.

-- The role to record as the writer. current_user will not do: inside a SECURITY DEFINER function it is the owner.
CREATE FUNCTION gridsettle_internal.acting_role() RETURNS text
LANGUAGE sql STABLE
RETURN coalesce(nullif(current_setting('role'), 'none'), session_user::text);

CREATE FUNCTION gridsettle_internal.name_file(file text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    PERFORM set_config('gridsettle.file', coalesce(file, ''), true);
END
$$;

CREATE FUNCTION gridsettle_internal.named_file() RETURNS text
LANGUAGE sql STABLE
RETURN nullif(current_setting('gridsettle.file', true), '');

CREATE FUNCTION gridsettle_internal.draw_change(load bigint) RETURNS bigint
LANGUAGE sql AS $$
    LOCK gridsettle_state.locks IN ROW EXCLUSIVE MODE;
    SELECT gridsettle_internal.lock_row('inputs', is_shared => true);
    INSERT INTO gridsettle_history.changes (load, changed_by, file)
    VALUES (load, gridsettle_internal.acting_role(), gridsettle_internal.named_file())
    RETURNING change;
$$;

-- The writes that follow in this transaction are one load, which can be listed and undone.
CREATE FUNCTION gridsettle_internal.open_load(note text DEFAULT NULL, undoes bigint DEFAULT NULL) RETURNS bigint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    opened bigint;
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    INSERT INTO gridsettle_history.loads (loaded_by, note, undoes)
    VALUES (gridsettle_internal.acting_role(), open_load.note, open_load.undoes)
    RETURNING load INTO opened;
    PERFORM gridsettle_internal.draw_change(opened);
    RETURN opened;
END
$$;
GRANT EXECUTE ON FUNCTION gridsettle_internal.open_load TO gridsettle_loader;

-- The change that this transaction is writing. It draws a new one for another file, and after a run of its own.
-- The setting gridsettle.change hands the number to the default of the column `change`. Anyone can SET it, so this
-- function looks the number up and does not read the setting.
CREATE FUNCTION gridsettle_internal.current_change() RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
    latest record;
BEGIN
    SELECT * INTO latest FROM gridsettle_history.changes
    WHERE transaction_id = pg_current_xact_id() AND changed_at = now()
    ORDER BY change + 0 DESC LIMIT 1;  -- "+ 0" keeps the planner from walking the whole primary key

    IF NOT FOUND THEN
        PERFORM gridsettle_internal.open_load();
        RETURN gridsettle_internal.current_change();
    END IF;
    IF latest.file IS DISTINCT FROM gridsettle_internal.named_file()
       OR latest.change <= (SELECT max(change) FROM gridsettle_history.seals) THEN
        latest.change := gridsettle_internal.draw_change(latest.load);
    END IF;
    RETURN set_config('gridsettle.change', latest.change::text, true)::bigint;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.current_change FROM PUBLIC;

-- The change for a file's rows. A large COPY is quicker if it sends this number than if each row's default reads it.
CREATE FUNCTION gridsettle_internal.change_for_file(file text) RETURNS bigint
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.name_file(file);
    SELECT gridsettle_internal.current_change();
$$;
GRANT EXECUTE ON FUNCTION gridsettle_internal.change_for_file TO gridsettle_loader;

-- Raises a serialization failure if another writer has committed since this transaction took its snapshot.
-- Above READ COMMITTED, a check of other rows would not see that writer's rows. So we try to insert every change number
-- that was drawn since the last run: PostgreSQL raises the failure if one conflicts with a row that we cannot see.
CREATE FUNCTION gridsettle_internal.require_current_snapshot() RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    IF current_setting('transaction_isolation') NOT IN ('repeatable read', 'serializable') THEN
        RETURN;
    END IF;
    BEGIN
        INSERT INTO gridsettle_history.changes (change, load, changed_by)
        SELECT drawn, 0, ''
        FROM generate_series((SELECT coalesce(max(change), 0) + 1 FROM gridsettle_history.seals),
                             (SELECT last_value FROM gridsettle_history.changes_change_seq)) AS drawn
        ON CONFLICT DO NOTHING;
        RAISE SQLSTATE 'GS000';  -- rolls back the numbers that were free, and so were inserted
    EXCEPTION WHEN SQLSTATE 'GS000' THEN
        NULL;
    END;
END
$$;
