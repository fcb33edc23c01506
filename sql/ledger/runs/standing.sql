-- How a bill's lines compare with those that were issued.

-- Runs are issued one at a time, so a month's last one stands for all of them. It is 0 if there is none.
CREATE FUNCTION gridsettle_internal.last_run_of(month integer) RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
BEGIN
    RETURN (SELECT coalesce(max(run), 0) FROM gridsettle_history.runs WHERE runs.month = last_run_of.month);
END
$$;

-- The part of a bill's state that does not come from its findings.
-- A bill is issued once a run has covered all of its parties. From then on a new line is an adjustment too; until then
-- only a change to the lines of a party that was issued alone is.
CREATE FUNCTION gridsettle_internal.standing_of(month integer, bill text, live_lines gridsettle_internal.line[])
RETURNS gridsettle_internal.bill_state
LANGUAGE sql STABLE PARALLEL RESTRICTED SET jit = off AS $$
    WITH lines AS (
        SELECT kind, bool_or(run IS NOT NULL) OVER (PARTITION BY party_kind, party) AS is_party_issued
        FROM gridsettle_internal.compare_with_issued($1, $2, NULL, live_lines)),
    issued AS (
        SELECT max(run) AS last_run, coalesce(bool_or(runs.party IS NULL AND runs.party_kind IS NULL), false) AS is_whole
        FROM gridsettle_history.runs
        WHERE month = $1 AND EXISTS (SELECT FROM gridsettle_history.run_lines WHERE run = runs.run AND bill = $2)),
    counted AS (
        SELECT count(*) FILTER (WHERE kind <> 'withdrawn') AS lines,
               count(*) FILTER (WHERE kind <> 'unchanged' AND NOT (is_whole OR is_party_issued)) AS unissued,
               count(*) FILTER (WHERE kind <> 'unchanged' AND (is_whole OR is_party_issued)) AS adjustments
        FROM lines, issued)
    SELECT counted.lines::integer, NULL::integer, NULL::integer, NULL, last_run, last_run IS NOT NULL AND unissued = 0,
           unissued::integer, adjustments::integer, NULL::integer, NULL::integer
    FROM counted, issued
$$;

-- The same for a bill whose kept result is current. It compares the lines again only if a run was issued since.
CREATE FUNCTION gridsettle_internal.kept_standing(month integer, bill text) RETURNS gridsettle_internal.bill_state
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    standing jsonb := (
        SELECT kept.standing FROM gridsettle_state.kept_results AS kept
        WHERE kept.month = kept_standing.month AND kept.bill = kept_standing.bill
          AND kept.standing_after_run = gridsettle_internal.last_run_of(kept_standing.month));
BEGIN
    IF standing IS NOT NULL THEN
        RETURN jsonb_populate_record(NULL::gridsettle_internal.bill_state, standing);
    END IF;
    RETURN gridsettle_internal.standing_of(month, bill, ARRAY(
        SELECT line FROM gridsettle_internal.kept_lines(month, ARRAY[bill]) AS line));
END
$$;

-- The lines that a run would change. A bill that is known to stand as it was issued is not compared again.
CREATE FUNCTION gridsettle_internal.pending_lines(month integer) RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE plpgsql STABLE AS $$
DECLARE
    open_bills text[] := ARRAY(
        SELECT unnest(gridsettle_internal.bill_names())
        EXCEPT
        SELECT bill FROM unnest(gridsettle_internal.usable_bills(month, NULL)) AS bill,
                         gridsettle_internal.kept_standing(month, bill) AS standing
        WHERE standing.unissued_lines + standing.adjustments = 0);
BEGIN
    IF open_bills <> '{}' THEN
        RETURN QUERY
        SELECT * FROM gridsettle_internal.line_differences(month, CASE cardinality(open_bills) WHEN 1 THEN open_bills[1] END)
        WHERE kind <> 'unchanged';
    END IF;
END
$$;
