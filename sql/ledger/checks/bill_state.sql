-- Where a month's bill stands. The issuing job acts on it, and month_status shows it.

CREATE FUNCTION gridsettle_internal.has_ended(month integer) RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN upper(gridsettle.month_days(month)) <= (now() AT TIME ZONE 'Asia/Tehran')::date;

-- `misdated` is the result of misdated_rows(), which a query finds once for all of its months.
CREATE FUNCTION gridsettle_internal.bill_state(month integer, bill text, misdated jsonb DEFAULT '{}')
RETURNS gridsettle_internal.bill_state
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED COST 100000 SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    state gridsettle_internal.bill_state := gridsettle_internal.kept_standing(month, bill);
    computed gridsettle_internal.computed_bill;
BEGIN
    IF state IS NULL THEN
        SELECT * INTO computed FROM gridsettle_internal.compute_bills(month, ARRAY[bill], 'standing');
        state := gridsettle_internal.standing_of(month, computed);
    END IF;

    SELECT count(*) FILTER (WHERE severity = 'blocker'), min(message COLLATE "C") FILTER (WHERE severity = 'blocker'),
           count(*) FILTER (WHERE severity = 'warning'), count(*) FILTER (WHERE severity = 'warning' AND accepted_at IS NULL),
           count(*) FILTER (WHERE holds)
    INTO state.blockers, state.first_blocker, state.warnings, state.unaccepted_warnings, state.holding_warnings
    FROM gridsettle_internal.reviewed($1, computed.findings, $2, NULL, misdated, false);
    RETURN state;
END
$$;
