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
CREATE FUNCTION gridsettle_internal.standing_of(month integer, whole gridsettle_internal.computed_bill)
RETURNS gridsettle_internal.bill_state
LANGUAGE sql STABLE PARALLEL RESTRICTED SET jit = off AS $$
    WITH issued AS (
        SELECT max(run) AS last_run,
               CASE WHEN bool_or(party IS NULL AND party_kind IS NULL) THEN whole.open_lines
                    ELSE whole.open_lines_of_issued_parties END AS adjustments
        FROM gridsettle_history.runs
        WHERE month = $1 AND run IN (SELECT run FROM gridsettle_history.run_details WHERE month = $1 AND bill = whole.bill))
    SELECT whole.lines, NULL::integer, NULL::integer, NULL, last_run, last_run IS NOT NULL AND adjustments = whole.open_lines,
           whole.open_lines - adjustments, adjustments, NULL::integer, NULL::integer
    FROM issued
$$;

-- The same as it was kept, or NULL if a write has reached the bill or a run was issued since.
CREATE FUNCTION gridsettle_internal.kept_standing(month integer, bill text) RETURNS gridsettle_internal.bill_state
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
#variable_conflict use_column
BEGIN
    IF gridsettle_internal.usable_bills($1, $2) = '{}' THEN
        RETURN NULL;
    END IF;
    RETURN (SELECT jsonb_populate_record(NULL::gridsettle_internal.bill_state, standing) FROM gridsettle_state.kept_results
            WHERE month = $1 AND bill = $2 AND standing_after_run = gridsettle_internal.last_run_of($1));
END
$$;

-- The lines that a run would change. A bill that is known to stand as it was issued is not compared again.
CREATE FUNCTION gridsettle_internal.pending_lines(month integer) RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE plpgsql STABLE AS $$
DECLARE
    open_bills text[] := ARRAY(
        SELECT bill FROM unnest(gridsettle_internal.bill_names()) AS bill, gridsettle_internal.kept_standing(month, bill) AS standing
        WHERE coalesce(standing.unissued_lines + standing.adjustments > 0, true));
BEGIN
    IF open_bills <> '{}' THEN
        RETURN QUERY
        SELECT * FROM gridsettle_internal.compare_with_issued(month, NULL, CASE cardinality(open_bills) WHEN 1 THEN open_bills[1] END);
    END IF;
END
$$;
