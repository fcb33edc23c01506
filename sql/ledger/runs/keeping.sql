-- Computes results and keeps them. Only writers of inputs and the job do this, so a replica reads them too.

-- Keepers take turns. One that has written anything does not wait, since the other may be waiting for it. It returns
-- false then, and leaves the work to a later keeper. The update fails in a snapshot that is older than the last turn.
CREATE FUNCTION gridsettle_internal.take_keepers_turn() RETURNS boolean
LANGUAGE plpgsql AS $$
BEGIN
    IF pg_current_xact_id_if_assigned() IS NOT NULL THEN
        PERFORM FROM gridsettle_state.keeper FOR UPDATE SKIP LOCKED;
        IF NOT FOUND THEN
            RETURN false;
        END IF;
    END IF;
    UPDATE gridsettle_state.keeper SET last_turn = now();
    RETURN FOUND;
END
$$;

CREATE FUNCTION gridsettle_internal.mark_reached_results() RETURNS void
LANGUAGE sql AS $$
    WITH taken AS (DELETE FROM gridsettle_state.new_writes RETURNING dataset, months),
    written AS MATERIALIZED (
        SELECT bill, range_agg(months) AS months FROM taken JOIN gridsettle_internal.bills() ON dataset = ANY (datasets)
        GROUP BY bill)
    UPDATE gridsettle_state.kept_results AS kept SET is_reached = months && months_read, compared_after_run = NULL
    FROM written
    WHERE written.bill = kept.bill AND NOT is_reached
      AND (months && months_read OR months && gridsettle_internal.months_compared(month))
$$;

-- One statement, so that the runs are read in the snapshot that the lines were compared in.
CREATE FUNCTION gridsettle_internal.store_results(month integer, bills text[]) RETURNS void
LANGUAGE sql AS $$
    WITH computed AS MATERIALIZED (SELECT * FROM gridsettle_internal.compute_bills($1, $2, 'keeping')),
    -- Only the parties whose lines differ are written. A full join is never made pair by pair.
    differing AS MATERIALIZED (
        SELECT bill, party, party_kind, new.line_references, new.items, new.amounts, old.ctid AS old_row
        FROM (SELECT * FROM computed WHERE party IS NOT NULL) AS new
        FULL JOIN (SELECT ctid, * FROM gridsettle_state.kept_lines WHERE month = $1 AND bill = ANY ($2)) AS old
            USING (bill, party, party_kind)
        WHERE (new.line_references, new.items, new.amounts) IS DISTINCT FROM (old.line_references, old.items, old.amounts)),
    gone_lines AS (
        DELETE FROM gridsettle_state.kept_lines WHERE ctid = ANY (ARRAY(SELECT old_row FROM differing WHERE items IS NULL))),
    new_lines AS (
        INSERT INTO gridsettle_state.kept_lines
        SELECT $1, bill, party, party_kind, line_references, items, amounts FROM differing WHERE items IS NOT NULL
        ON CONFLICT (month, bill, party, party_kind) DO UPDATE
        SET (line_references, items, amounts) = (excluded.line_references, excluded.items, excluded.amounts)),
    wholes AS MATERIALIZED (SELECT * FROM computed WHERE party IS NULL),
    gone_findings AS (DELETE FROM gridsettle_state.kept_findings WHERE month = $1 AND bill = ANY ($2)),
    new_findings AS (
        INSERT INTO gridsettle_state.kept_findings
        SELECT $1, found.bill, ordinality, severity, code, found.party, message, found.party_kind, touches, facts, message_fa, holds
        FROM wholes, unnest(findings) WITH ORDINALITY AS found)
    INSERT INTO gridsettle_state.kept_results
        (month, bill, version, months_read, is_reached, views, standing, standing_after_run, compared_after_run, had_begun)
    SELECT $1, bill, gridsettle_internal.extension_version(), (gridsettle_internal.months_read($1, bill)).findings, false,
           views, to_jsonb(gridsettle_internal.standing_of($1, whole::gridsettle_internal.computed_bill)),
           gridsettle_internal.last_run_of($1), gridsettle_internal.last_run_before($1, bill),
           (SELECT gridsettle_internal.has_begun($1))
    FROM wholes AS whole
    ON CONFLICT (month, bill) DO UPDATE
    SET (version, months_read, is_reached, views, standing, standing_after_run, compared_after_run, had_begun)
      = (excluded.version, excluded.months_read, false, excluded.views, excluded.standing, excluded.standing_after_run,
         excluded.compared_after_run, excluded.had_begun)
$$;

-- Brings one month's kept results up to date.
CREATE FUNCTION gridsettle_internal.keep_results(month integer) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
#variable_conflict use_column
DECLARE
    all_bills text[] := ARRAY(SELECT bill FROM gridsettle_internal.bills() ORDER BY position);
    due text[];
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    IF gridsettle_internal.current_bills($1, NULL, with_findings => true) = all_bills
       AND NOT EXISTS (SELECT FROM gridsettle_state.new_writes)
       AND NOT EXISTS (SELECT FROM gridsettle_state.kept_results
                       WHERE month = $1 AND standing_after_run <> gridsettle_internal.last_run_of($1)) THEN
        RETURN;
    ELSIF NOT gridsettle_internal.take_keepers_turn() THEN
        RETURN;
    END IF;

    PERFORM gridsettle_internal.mark_reached_results();
    due := ARRAY(SELECT unnest(all_bills) EXCEPT SELECT unnest(gridsettle_internal.current_bills($1, NULL, with_findings => true)));
    IF due <> '{}' THEN
        PERFORM gridsettle_internal.store_results($1, due);
    END IF;

    due := ARRAY(SELECT bill FROM gridsettle_state.kept_results
                 WHERE month = $1 AND standing_after_run <> gridsettle_internal.last_run_of($1));
    IF due <> '{}' THEN
        UPDATE gridsettle_state.kept_results AS kept
        SET standing = to_jsonb(compared.standing), standing_after_run = gridsettle_internal.last_run_of($1)
        FROM (SELECT bill, gridsettle_internal.standing_of($1, whole) AS standing
              FROM gridsettle_internal.compute_bills($1, due, 'standing') AS whole) AS compared
        WHERE kept.month = $1 AND kept.bill = compared.bill;
    END IF;
END
$$;

-- Each bill that is worth asking about.
CREATE FUNCTION gridsettle_internal.month_bills() RETURNS TABLE (month integer, bill text)
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 48 SET search_path = pg_catalog, pg_temp AS $$
    SELECT month, bill
    FROM (SELECT gridsettle_internal.settled_months()
          UNION SELECT month FROM gridsettle_history.runs
          UNION SELECT month FROM gridsettle_state.ready_marks) AS known (month),
         unnest(gridsettle_internal.bill_names()) WITH ORDINALITY AS bills (bill, place)
    ORDER BY month, place
$$;

-- The oldest first, since a month's checks read the kept results of those before it.
CREATE PROCEDURE gridsettle.refresh()
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.keep_results(month)
    FROM (SELECT DISTINCT month FROM gridsettle_internal.month_bills() ORDER BY month) AS known
$$;
COMMENT ON PROCEDURE gridsettle.refresh IS
    'Computes each month and bill that a write has reached since it was last computed, and keeps the result, so that '
    'the monthly views need not compute it. The views are right without it. Call it after writing inputs by SQL.';

CREATE PROCEDURE gridsettle.refresh_month(month integer)
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.require_month_and_bill(month, NULL);
    SELECT gridsettle_internal.keep_results(month);
$$;
COMMENT ON PROCEDURE gridsettle.refresh_month IS 'As refresh, for one month.';

REVOKE ALL ON ROUTINE gridsettle.refresh, gridsettle.refresh_month, gridsettle_internal.keep_results FROM PUBLIC;
GRANT EXECUTE ON ROUTINE gridsettle.refresh, gridsettle.refresh_month, gridsettle_internal.keep_results
TO gridsettle_loader, gridsettle_settler;
