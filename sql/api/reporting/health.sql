-- What needs a person. The view health adds the sentences.

CREATE FUNCTION gridsettle_internal.health_messages() RETURNS TABLE (problem text, message text, message_fa text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 8 AS 'MODULE_PATHNAME', 'gridsettle_health_messages';

CREATE FUNCTION gridsettle_internal.parameter_on(name text, day date) RETURNS numeric
LANGUAGE sql STABLE AS $$
    SELECT coalesce((SELECT value FROM gridsettle.parameters WHERE name = $1 AND valid_from <= $2 ORDER BY valid_from DESC LIMIT 1),
                    gridsettle.parameter_default($1))
$$;

-- A loader may not read month_status itself.
CREATE FUNCTION gridsettle_internal.health_problems()
RETURNS TABLE (problem text, month integer, bill text, since timestamptz, detail text)
LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 10 SET search_path = pg_catalog, pg_temp SET jit = off AS $$
#variable_conflict use_column
DECLARE
    today date := gridsettle.market_date(now());
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    -- Each turn of the job touches the last entry of every marked bill. Without a mark, the job has nothing to do.
    RETURN QUERY
    SELECT 'job_not_run', NULL::integer, NULL, last_sign, NULL
    FROM (SELECT coalesce((SELECT max(last_checked_at) FROM gridsettle_state.job_log), min(marked_at))
          FROM gridsettle_state.ready_marks HAVING count(*) > 0) AS job (last_sign)
    WHERE extract(epoch FROM now() - last_sign) > 3600 * gridsettle_internal.parameter_on('warn_job_hours', today)
    UNION ALL
    SELECT 'job_failed', month, bill COLLATE "default", logged_at, detail
    FROM gridsettle_state.ready_marks AS marks,
         LATERAL (SELECT outcome, logged_at, detail FROM gridsettle_state.job_log AS logged
                  WHERE (logged.month, logged.bill) = (marks.month, marks.bill) ORDER BY entry DESC LIMIT 1) AS last
    WHERE outcome = 'failed';

    -- A month that cannot be computed must not hide the job's own failure.
    BEGIN
        RETURN QUERY
        WITH bills AS MATERIALIZED (
            SELECT *, bill IN (SELECT bill FROM gridsettle_internal.arriving_datasets() WHERE is_awaited) AS is_monthly
            FROM gridsettle.month_status WHERE has_ended),
        -- Inputs are awaited from the first month that was issued, or until then from the latest that has any.
        absent (month) AS (
            SELECT gridsettle_internal.months_between(coalesce(min(month) FILTER (WHERE last_run IS NOT NULL), max(month)),
                                                      gridsettle.jalali_month(today))
            FROM bills WHERE is_monthly
            EXCEPT
            SELECT month FROM bills WHERE is_monthly),
        unfinished AS (
            SELECT month, bill, status, marked_ready_at, blockers, first_blocker, holding_warnings FROM bills WHERE status <> 'issued'
            UNION ALL
            SELECT month, NULL, NULL, NULL, 0, NULL, 0 FROM absent),
        dated AS (
            SELECT *, CASE WHEN due_on <= today THEN due_on::timestamp AT TIME ZONE 'Asia/Tehran' END AS overdue_since
            FROM unfinished, upper(gridsettle.month_days(month)) AS month_end,
                 LATERAL (SELECT month_end + gridsettle_internal.parameter_on('warn_overdue_days', month_end - 1)::integer) AS due (due_on)),
        judged AS (
            -- Blockers are usual while a month's files are still coming.
            SELECT *, CASE WHEN blockers > 0 AND (coalesce(marked_ready_at, overdue_since) IS NOT NULL OR status = 'pending_adjustments')
                           THEN 'bill_blocked'
                           WHEN blockers = 0 AND holding_warnings > 0 THEN 'bill_held'
                           WHEN status = 'pending_adjustments' THEN 'correction_pending'
                           WHEN overdue_since IS NOT NULL AND bill IS NULL THEN 'month_overdue'
                           WHEN overdue_since IS NOT NULL THEN 'bill_overdue' END AS problem
            FROM dated)
        SELECT problem, month, bill COLLATE "default", CASE WHEN problem IN ('month_overdue', 'bill_overdue') THEN overdue_since END,
               first_blocker COLLATE "default"
        FROM judged WHERE problem IS NOT NULL;
    EXCEPTION WHEN OTHERS THEN
        RETURN QUERY SELECT 'status_unknown', NULL::integer, NULL, NULL::timestamptz, SQLERRM;
    END;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.health_problems FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle_internal.health_problems TO gridsettle_loader, gridsettle_settler, gridsettle_reader;
