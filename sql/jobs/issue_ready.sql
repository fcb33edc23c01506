-- The issuing job.

-- Writes are counted, since they may commit out of order. No write, mark, run or upgrade leaves this text as it was.
CREATE FUNCTION gridsettle_internal.circumstances(month integer, bill text, adjustments boolean) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT concat_ws(' ', (SELECT count(*) FROM gridsettle_history.writes),
                     (SELECT count(*) FROM gridsettle_history.run_lines WHERE month = $1 AND bill = $2),
                     gridsettle_internal.is_marked($1, $2), gridsettle_internal.has_ended($1), adjustments,
                     gridsettle_internal.extension_version())
$$;

-- The log gets an entry, and listeners a notice, only when there is news. Anyone may LISTEN, so a notice has no detail.
CREATE FUNCTION gridsettle_internal.log_outcome(month integer, bill text, result gridsettle_internal.job_outcome,
                                                circumstances text, last_entry bigint) RETURNS void
LANGUAGE plpgsql AS $$
#variable_conflict use_variable
BEGIN
    UPDATE gridsettle_state.job_log AS last SET last_checked_at = clock_timestamp(), circumstances = circumstances
    WHERE last.entry = last_entry AND result.run IS NULL
      AND ((last.outcome, last.detail) = (result.outcome, result.detail)
           OR result.outcome = 'up_to_date' AND last.run IS NOT NULL);
    IF NOT FOUND THEN
        INSERT INTO gridsettle_state.job_log
            (month, bill, outcome, detail, run, logged_by, logged_at, last_checked_at, circumstances)
        SELECT month, bill, result.outcome, result.detail, result.run, gridsettle_internal.acting_role(), moment, moment,
               circumstances
        FROM clock_timestamp() AS moment;
        PERFORM pg_notify('gridsettle', jsonb_build_object(
            'month', month, 'bill', bill, 'outcome', result.outcome, 'run', result.run)::text);
    END IF;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.log_outcome FROM PUBLIC;

-- One bill's turn. Returns false if it failed.
CREATE FUNCTION gridsettle_internal.attend_to(month integer, bill text, adjustments boolean) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
DECLARE
    last record;
    circumstances text;
    result gridsettle_internal.job_outcome;
BEGIN
    PERFORM pg_advisory_xact_lock(gridsettle_internal.lock_key('jobs'));
    SELECT * INTO last FROM gridsettle_state.job_log AS logged
    WHERE (logged.month, logged.bill) = (month, bill) ORDER BY logged.entry DESC LIMIT 1;
    circumstances := gridsettle_internal.circumstances(month, bill, adjustments);

    BEGIN
        IF last.circumstances = circumstances AND last.outcome <> 'failed' THEN
            result := (last.outcome, last.detail, NULL);
        ELSIF gridsettle_internal.is_marked(month, bill) OR gridsettle_internal.is_overdue(month, bill) THEN
            result := gridsettle_internal.decide(month, bill, adjustments);
            -- Loaders are held up only when there is something to issue. One of them may have come first.
            IF result.outcome IN ('issued', 'adjusted') THEN
                PERFORM gridsettle_internal.hold_inputs_still();
                IF gridsettle_internal.circumstances(month, bill, adjustments) <> circumstances THEN
                    result := gridsettle_internal.decide(month, bill, adjustments);
                END IF;
                IF result.outcome IN ('issued', 'adjusted') THEN
                    result.run := gridsettle.settle(month, bill, reason => 'scheduled job');
                END IF;
                circumstances := gridsettle_internal.circumstances(month, bill, adjustments);
            END IF;
        ELSE
            RETURN true;
        END IF;
    EXCEPTION WHEN OTHERS THEN
        result := ('failed', format('%s [%s]', SQLERRM, SQLSTATE), NULL);
    END;

    PERFORM gridsettle_internal.log_outcome(month, bill, result, circumstances, last.entry);
    RETURN result.outcome <> 'failed';
END
$$;

-- A procedure that commits can neither be SECURITY DEFINER nor set its search_path.
CREATE PROCEDURE gridsettle.issue_ready(adjustments boolean DEFAULT false, commit_each boolean DEFAULT true)
LANGUAGE plpgsql AS $$
DECLARE
    due record;
    failed text[];
    complaint text;
BEGIN
    FOR due IN SELECT * FROM gridsettle_internal.month_bills() LOOP
        IF NOT gridsettle_internal.attend_to(due.month, due.bill, coalesce(adjustments, false)) THEN
            failed := failed || pg_catalog.format('%s %s', gridsettle.month_text(due.month), due.bill);
        END IF;
        IF commit_each THEN
            COMMIT;
        END IF;
    END LOOP;

    -- An error tells the scheduler; within the caller's transaction it would also undo the bills that went well.
    complaint := pg_catalog.format('issuing failed for %s; gridsettle.job_log says why',
                                   pg_catalog.array_to_string(failed, ', '));
    IF failed IS NOT NULL AND commit_each THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = complaint;
    ELSIF failed IS NOT NULL THEN
        RAISE WARNING '%', complaint;
    END IF;
END
$$;
COMMENT ON PROCEDURE gridsettle.issue_ready IS
    'Issues each bill that is marked ready, whose month has ended and that has no blocker; with adjustments, also what '
    'has changed since. It commits after each bill, unless commit_each is false, and writes to job_log. Safe to repeat.';

REVOKE ALL ON ROUTINE gridsettle.issue_ready, gridsettle_internal.attend_to FROM PUBLIC;
GRANT EXECUTE ON ROUTINE gridsettle.issue_ready, gridsettle_internal.attend_to TO gridsettle_settler;
