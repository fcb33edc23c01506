-- A month can be free of blockers and still lack a file. Only the ETL job knows when it has loaded everything.

CREATE FUNCTION gridsettle.mark_ready(month integer, bill text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    bills text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, bill);
    bills := ARRAY(SELECT known FROM unnest(gridsettle_internal.bill_names()) AS known
                   WHERE coalesce(known = bill, gridsettle_internal.has_inputs(month, known)));
    IF bills = '{}' THEN
        RAISE no_data_found USING MESSAGE = format(
            'expected a month with inputs to mark, and %s has none', gridsettle.month_text(month));
    END IF;
    INSERT INTO gridsettle_state.ready_marks
    SELECT month, unnest(bills), gridsettle_internal.acting_role() ON CONFLICT DO NOTHING;
END
$$;
COMMENT ON FUNCTION gridsettle.mark_ready IS
    'Says that a month''s inputs are all loaded, for one bill or for each that has inputs now, so that issue_ready may '
    'issue it. Safe to repeat.';

CREATE FUNCTION gridsettle.unmark_ready(month integer, bill text DEFAULT NULL) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, $2);
    DELETE FROM gridsettle_state.ready_marks WHERE month = $1 AND coalesce(bill = $2, true);
$$;
COMMENT ON FUNCTION gridsettle.unmark_ready IS
    'Takes back mark_ready, for one bill or all. issue_ready then neither issues nor adjusts them. What was issued stays.';

REVOKE ALL ON FUNCTION gridsettle.mark_ready, gridsettle.unmark_ready FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.mark_ready, gridsettle.unmark_ready TO gridsettle_loader, gridsettle_settler;
