-- What the issuing job does with a bill, and why.

CREATE FUNCTION gridsettle_internal.is_marked(month integer, bill text) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (SELECT FROM gridsettle_state.ready_marks WHERE month = $1 AND bill = $2)
$$;

-- The parties that a run would leave without a bill that they were issued. That is also how a reload looks halfway.
CREATE FUNCTION gridsettle_internal.parties_losing_a_bill(month integer, bill text) RETURNS text[]
LANGUAGE sql STABLE AS $$
    SELECT ARRAY(SELECT DISTINCT party FROM gridsettle_internal.line_differences($1, $2)
                 GROUP BY party, party_kind, reference HAVING every(kind = 'withdrawn') ORDER BY party)
$$;

-- What the job should do with a bill: the outcome 'issued' or 'adjusted' still has to be carried out.
CREATE FUNCTION gridsettle_internal.decide(month integer, bill text, adjustments boolean)
RETURNS gridsettle_internal.job_outcome
LANGUAGE plpgsql STABLE AS $$
DECLARE
    state gridsettle_internal.bill_state;
    outcome text := 'waiting';
    detail text;
    unaccepted integer;
    losing text[];
BEGIN
    IF NOT gridsettle_internal.is_marked(month, bill) THEN
        RETURN (outcome, 'mark_ready has not been called'::text, NULL::integer);
    ELSIF NOT gridsettle_internal.has_ended(month) THEN
        RETURN (outcome, 'the month has not ended'::text, NULL::integer);
    END IF;

    PERFORM gridsettle_internal.require_current_schema();
    PERFORM gridsettle_history.refuse_inheritance();
    state := gridsettle_internal.bill_state(month, bill);
    -- An idle turn need not look for misdated rows.
    IF gridsettle_internal.is_strict() AND state.unissued_lines + state.adjustments > 0 THEN
        unaccepted := (SELECT count(*) FROM gridsettle_internal.warnings_of($1, NULL, ARRAY[$2], NULL));
    END IF;
    IF state.adjustments > 0 AND adjustments THEN
        losing := gridsettle_internal.parties_losing_a_bill(month, bill);
    END IF;
    IF state.is_issued AND state.adjustments = 0 THEN
        outcome := 'up_to_date';
        detail := format('nothing differs from run %s', state.last_run);
    ELSIF gridsettle_internal.is_closed(month) THEN
        detail := 'the month is closed';
    ELSIF state.blockers > 0 THEN
        detail := format('blockers: %s, such as: %s', state.blockers, state.first_blocker);
    ELSIF state.holding_warnings > 0 THEN
        detail := format('warnings that hold it until they are accepted: %s', state.holding_warnings);
    ELSIF state.lines = 0 AND state.adjustments = 0 THEN
        detail := 'the bill has no lines';
    ELSIF state.adjustments > 0 AND (SELECT count(*) > 0 FROM gridsettle.pending_from_upgrade(month, bill)) THEN
        detail := 'the defaults of this version change what an earlier one issued; only a person may issue that';
    ELSIF state.adjustments > 0 AND NOT adjustments THEN
        detail := format('adjustments that the job was not asked to issue: %s', state.adjustments);
    ELSIF losing <> '{}' THEN
        detail := format('parties whose bill only a person may withdraw: %s (the first is %s)', cardinality(losing), losing[1]);
    ELSIF unaccepted > 0 THEN
        detail := format('warnings that are not accepted: %s', unaccepted);
    ELSE
        outcome := CASE WHEN state.is_issued THEN 'adjusted' ELSE 'issued' END;
        detail := format('lines: %s', state.unissued_lines + state.adjustments);
    END IF;
    RETURN (outcome, detail, NULL::integer);
END
$$;
