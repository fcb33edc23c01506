-- A month's findings look at the twelve months before it. So a write to one of those, or a run, makes the kept findings
-- stale, while the kept lines and views stay current.

-- Runs are issued one at a time, so a bill's last one in those months stands for all of them.
CREATE FUNCTION gridsettle_internal.last_run_before(month integer, bill text) RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
#variable_conflict use_column
BEGIN
    RETURN (SELECT coalesce(max(run), 0)
            FROM (SELECT run FROM gridsettle_history.runs
                  WHERE month >= lower(gridsettle_internal.months_compared($1)) AND month < $1 AND coalesce(bill = $2, true)
                  OFFSET 0) AS earlier);
END
$$;
