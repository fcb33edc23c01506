-- Computes results and keeps them. Only writers of inputs and the job do this, so a replica reads them too.

-- Brings one month's kept results up to date.
CREATE FUNCTION gridsettle_internal.keep_results(month integer) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
#variable_conflict use_column
DECLARE
    stale text[];
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    stale := ARRAY(SELECT bill FROM gridsettle_internal.bills()
                   EXCEPT SELECT unnest(gridsettle_internal.current_bills($1, NULL, with_findings => true)));

    -- One statement, so that the writes are counted in the snapshot that the inputs are read in.
    IF stale <> '{}' THEN
        WITH computed AS MATERIALIZED (SELECT * FROM gridsettle_internal.compute_bills($1, stale))
        INSERT INTO gridsettle_state.kept_results
        SELECT $1, wanted.bill, gridsettle_internal.extension_version(), read.findings,
               gridsettle_internal.count_writes(wanted.bill, read.findings), pg_current_xact_id(), own_lines.*,
               (SELECT coalesce(jsonb_agg(finding), '[]') FROM unnest(computed.findings) AS finding WHERE finding.bill = wanted.bill),
               (SELECT coalesce(jsonb_object_agg(view_name, view_rows), '{}')
                FROM (SELECT view_name, jsonb_agg(fields ORDER BY ordinality) AS view_rows
                      FROM unnest(computed.details) WITH ORDINALITY
                      JOIN gridsettle_internal.kept_views() AS listed USING (view_name)
                      WHERE listed.bill = wanted.bill GROUP BY view_name) AS by_view),
               NULL, NULL, gridsettle_internal.count_writes(wanted.bill, gridsettle_internal.months_compared($1)),
               gridsettle_internal.last_run_before($1, wanted.bill)
        FROM computed, gridsettle_internal.bills() AS wanted, gridsettle_internal.months_read($1, wanted.bill) AS read,
             LATERAL (SELECT coalesce(array_agg(party_kind), '{}'), coalesce(array_agg(party), '{}'),
                             coalesce(array_agg(reference), '{}'), coalesce(array_agg(item), '{}'),
                             coalesce(array_agg(amount), '{}')
                      FROM unnest(computed.lines) AS line WHERE line.bill = wanted.bill) AS own_lines
        WHERE wanted.bill = ANY (stale)
        ORDER BY wanted.position
        ON CONFLICT (month, bill) DO UPDATE
        SET (version, months_read, writes, kept_in, party_kinds, parties, line_references, items, amounts, findings,
             views, standing, standing_after_run, compared_after_writes, compared_after_run)
          = (excluded.version, excluded.months_read, excluded.writes, excluded.kept_in, excluded.party_kinds,
             excluded.parties, excluded.line_references, excluded.items, excluded.amounts, excluded.findings,
             excluded.views, NULL, NULL, excluded.compared_after_writes, excluded.compared_after_run);
    END IF;

    -- The lines are taken from the row that is updated, which another keeper may have just replaced.
    UPDATE gridsettle_state.kept_results AS kept
    SET standing_after_run = gridsettle_internal.last_run_of($1),
        standing = to_jsonb(gridsettle_internal.standing_of($1, kept.bill, ARRAY(
            SELECT (kept.bill, line.*)::gridsettle_internal.line
            FROM unnest(kept.party_kinds, kept.parties, kept.line_references, kept.items, kept.amounts) AS line)))
    WHERE kept.month = $1 AND kept.standing_after_run IS DISTINCT FROM gridsettle_internal.last_run_of($1);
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
