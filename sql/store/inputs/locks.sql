-- The locks that order writers and settlers.
--
-- Each lock is a row of gridsettle_state.locks, because only a role that may update a row can lock it. Any login can
-- take an advisory lock, and also a writer's lock on a table, by preparing a statement that it may not execute.
--
-- Every writer shares the lock "inputs" and the lock of its dataset. A run or an undo takes "inputs" alone, and the
-- loader takes its datasets alone. Whoever waits for a row is overtaken by those who share it, so each lock also has a
-- table that serves as its queue: gridsettle_state.locks itself for "inputs", and its own table for a dataset.

CREATE FUNCTION gridsettle_internal.lock_row(lock_name text, is_shared boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    IF is_shared THEN
        PERFORM FROM gridsettle_state.locks WHERE name = lock_name FOR KEY SHARE;
    ELSE
        PERFORM FROM gridsettle_state.locks WHERE name = lock_name FOR UPDATE NOWAIT;
    END IF;
    IF NOT FOUND THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            'gridsettle_state.locks has no row %s; run gridsettle init', to_json(lock_name));
    END IF;
END
$$;

-- Names the other transactions that hold the lock with this queue, or that keep readers out of one of these tables.
CREATE FUNCTION gridsettle_internal.lock_holders(queue regclass, tables_to_read regclass[]) RETURNS text
LANGUAGE sql AS $$
    WITH granted AS (SELECT * FROM pg_locks WHERE granted AND pid IS DISTINCT FROM pg_backend_pid()),
    holders AS (
        SELECT virtualtransaction, pid FROM granted
        WHERE database = (SELECT oid FROM pg_database WHERE datname = current_database())
          AND (relation = queue AND mode NOT IN ('AccessShareLock', 'RowShareLock')
               OR relation = ANY (tables_to_read) AND mode = 'AccessExclusiveLock')),
    names (name) AS (
        SELECT format('process %s (%s)', pid, concat_ws(', ', 'role ' || usename, nullif(application_name, '')))
        FROM holders JOIN pg_stat_activity USING (pid)
        UNION
        SELECT format('the prepared transaction %L (role %s)', prepared.gid, prepared.owner)
        FROM holders JOIN granted USING (virtualtransaction)
        JOIN pg_prepared_xacts AS prepared ON prepared.transaction = granted.transactionid)
    SELECT coalesce(string_agg(name, ', ' ORDER BY name), 'another transaction') FROM names
$$;

-- One attempt, which waits in the queue for the given time, or for NULL not at all. If it fails, it holds nothing.
CREATE FUNCTION gridsettle_internal.try_lock_alone(lock_name text, queue regclass, tables_to_read regclass[],
                                                   stay interval) RETURNS boolean
LANGUAGE plpgsql SET lock_timeout = 0 AS $$
BEGIN
    IF stay IS NOT NULL THEN
        PERFORM set_config('lock_timeout', greatest(ceil(extract(epoch FROM stay) * 1000), 1)::text, true);
        EXECUTE format('LOCK %s IN SHARE ROW EXCLUSIVE MODE', queue);
    END IF;
    EXECUTE format('LOCK %s IN ROW EXCLUSIVE MODE NOWAIT', queue);
    -- TRUNCATE locks its table before its trigger asks for our lock. Giving way to it avoids a deadlock.
    EXECUTE format('LOCK %s IN ACCESS SHARE MODE NOWAIT', array_to_string(tables_to_read, ', '));
    PERFORM gridsettle_internal.lock_row(lock_name, is_shared => false);
    RETURN true;
EXCEPTION WHEN lock_not_available THEN
    RETURN false;
END
$$;

-- Waits until the lock is ours alone, or for as long as lock_timeout allows. It leaves the queue regularly, so that one
-- transaction that stays open does not stop all other writers.
CREATE FUNCTION gridsettle_internal.lock_alone(lock_name text, queue regclass, tables_to_read regclass[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
    deadline timestamptz := clock_timestamp() + nullif(current_setting('lock_timeout'), '0')::interval;
    stay interval;
BEGIN
    WHILE NOT gridsettle_internal.try_lock_alone(lock_name, queue, tables_to_read, NULL) LOOP
        IF clock_timestamp() >= deadline THEN
            RAISE lock_not_available USING MESSAGE = format(
                'the inputs are in use by %s', gridsettle_internal.lock_holders(queue, tables_to_read));
        END IF;
        -- The writers that come later wait behind us in the queue, so the stay is short. But if somebody waits for us,
        -- that may be a deadlock, which PostgreSQL finds only during a longer wait.
        stay := interval '0.5 s';
        IF EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))) THEN
            stay := stay + current_setting('deadlock_timeout')::interval;
        END IF;
        EXIT WHEN gridsettle_internal.try_lock_alone(lock_name, queue, tables_to_read, least(stay, deadline - clock_timestamp()));
        -- The pause varies, so that two who wait for each other meet in the queue, where PostgreSQL sees the deadlock.
        PERFORM pg_sleep_for(least(interval '0.25 s' + random() * interval '0.5 s', deadline - clock_timestamp()));
    END LOOP;
END
$$;

-- Waits for all writers and settlers, and keeps them out until this transaction ends.
CREATE FUNCTION gridsettle_internal.lock_inputs() RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    PERFORM gridsettle_internal.lock_alone('inputs', 'gridsettle_state.locks', ARRAY(
        SELECT format('gridsettle.%I', dataset)::regclass FROM gridsettle.datasets));
END
$$;

-- The same for the writers of one dataset.
CREATE FUNCTION gridsettle_internal.lock_dataset(dataset text) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.lock_alone(dataset, stored::regclass, ARRAY[stored::regclass])
    FROM format('gridsettle.%I', gridsettle_internal.known_dataset(dataset)) AS stored
$$;
GRANT EXECUTE ON FUNCTION gridsettle_internal.lock_inputs, gridsettle_internal.lock_dataset TO gridsettle_loader;
