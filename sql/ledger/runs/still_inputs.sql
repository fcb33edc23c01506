-- A run can be computed again only if it saw each write whole or not at all.

-- Returns once no input can change until this transaction ends.
CREATE FUNCTION gridsettle_internal.hold_inputs_still(caller text DEFAULT 'settle') RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    -- A snapshot taken before the wait would miss the writes that we waited for.
    IF current_setting('transaction_isolation') NOT IN ('read committed', 'read uncommitted') THEN
        RAISE invalid_transaction_state USING MESSAGE = format(
            '%s needs the isolation level READ COMMITTED, not %s', caller, upper(current_setting('transaction_isolation')));
    END IF;
    PERFORM gridsettle_internal.lock_inputs();
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.hold_inputs_still FROM PUBLIC;

-- Whether this transaction has written inputs and then issued a run that saw a change beyond the given one.
-- It is VOLATILE so that it sees what the calling statement itself has done.
CREATE FUNCTION gridsettle_internal.has_issued_beyond(seal bigint) RETURNS boolean
LANGUAGE plpgsql VOLATILE AS $$
DECLARE
    last_seal bigint := (SELECT max(change) FROM gridsettle_history.seals);
BEGIN
    IF last_seal IS NOT DISTINCT FROM seal THEN
        RETURN false;
    END IF;
    -- Nobody else can have issued since our first change, as we have shared the lock from then on.
    RETURN EXISTS (SELECT FROM gridsettle_history.changes
                   WHERE transaction_id = pg_current_xact_id() AND changed_at = now() AND change <= last_seal);
END
$$;

-- After each write. A run that was issued in the middle of it saw rows whose history was not yet kept.
-- It is STABLE so that it reads the seals as they were when the write began.
CREATE FUNCTION gridsettle_internal.refuse_run_within_write() RETURNS trigger
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF gridsettle_internal.has_issued_beyond((SELECT max(change) FROM gridsettle_history.seals)) THEN
        RAISE invalid_transaction_state USING
            MESSAGE = format('a run cannot be issued by the statement that writes %s', TG_TABLE_NAME),
            HINT = 'Call settle in the next statement. Both can be in one transaction.';
    END IF;
    RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.refuse_run_within_write FROM PUBLIC;
