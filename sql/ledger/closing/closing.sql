-- Closing a month, and opening it again. Both take the lock that settle takes, so neither overlaps a run or a write.

CREATE FUNCTION gridsettle_internal.is_closed(month integer) RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
    RETURN coalesce((SELECT action = 'closed' FROM gridsettle_history.closings
                     WHERE closings.month = is_closed.month ORDER BY entry DESC LIMIT 1), false);
END
$$;

-- What keeps a month's bills from being closed, or NULL.
CREATE FUNCTION gridsettle_internal.obstacles_to_closing(month integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT string_agg(format('the %s bill %s', bill, obstacle), '; ' ORDER BY place)
    FROM unnest(gridsettle_internal.bill_names()) WITH ORDINALITY AS bills (bill, place),
         gridsettle_internal.bill_state($1, bill) AS state,
         LATERAL (SELECT CASE
             WHEN holding_warnings = 1 THEN 'is held by a warning that is not accepted'
             WHEN holding_warnings > 1 THEN format('is held by %s warnings that are not accepted', holding_warnings)
             WHEN adjustments = 1 THEN 'has a pending adjustment'
             WHEN adjustments > 1 THEN format('has %s pending adjustments', adjustments)
             WHEN is_issued AND bill = ANY (gridsettle_internal.uncleared_bills($1)) THEN 'has a balance in a clearing account'
             WHEN is_issued THEN NULL
             WHEN blockers > 0 THEN 'is not issued, and has a blocker'
             WHEN unissued_lines > 0 AND last_run IS NULL THEN 'is not issued'
             WHEN unissued_lines > 0 THEN 'is not issued to all of its parties' END) AS found (obstacle)
    WHERE obstacle IS NOT NULL
$$;

CREATE FUNCTION gridsettle_internal.record_closing(month integer, action text, reason text) RETURNS void
LANGUAGE sql AS $$
    INSERT INTO gridsettle_history.closings (entry, month, action, done_by, done_at, reason, last_run)
    SELECT coalesce(max(entry), 0) + 1, $1, $2, gridsettle_internal.acting_role(), clock_timestamp(), $3,
           gridsettle_internal.last_run_of($1)
    FROM gridsettle_history.closings
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.record_closing FROM PUBLIC;

CREATE FUNCTION gridsettle.close_month(month integer, reason text DEFAULT NULL) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    obstacles text;
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    PERFORM gridsettle_internal.hold_inputs_still('close_month');
    IF gridsettle_internal.is_closed(month) THEN
        RETURN false;
    END IF;
    obstacles := coalesce(gridsettle_internal.obstacles_to_closing(month),
                          CASE gridsettle_internal.last_run_of(month) WHEN 0 THEN 'nothing has been issued for it' END);
    IF obstacles IS NOT NULL THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s cannot be closed: %s', gridsettle.month_text(month), obstacles),
            HINT = 'Settle the month first. gridsettle check lists its blockers and warnings.';
    END IF;
    PERFORM gridsettle_internal.record_closing(month, 'closed', reason);
    RETURN true;
END
$$;
COMMENT ON FUNCTION gridsettle.close_month IS
    'Closes a month whose bills are all issued, with nothing pending. settle and the job then refuse it, and a write '
    'that reaches it gives a warning. Returns false if it was closed already.';

CREATE FUNCTION gridsettle.reopen_month(month integer, reason text) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    IF coalesce(gridsettle_internal.normal_code(reason), '') = '' THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'expected the reason for reopening %s, not a blank', gridsettle.month_text(month));
    END IF;
    PERFORM gridsettle_internal.hold_inputs_still('reopen_month');
    IF NOT gridsettle_internal.is_closed(month) THEN
        RETURN false;
    END IF;
    PERFORM gridsettle_internal.record_closing(month, 'reopened', reason);
    RETURN true;
END
$$;
COMMENT ON FUNCTION gridsettle.reopen_month IS
    'Opens a closed month, so that it can be settled again. The reason is kept for good. Returns false if it was open.';

REVOKE ALL ON FUNCTION gridsettle.close_month, gridsettle.reopen_month FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.close_month, gridsettle.reopen_month TO gridsettle_settler;
