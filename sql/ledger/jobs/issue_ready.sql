-- The issuing job.

-- The log gets an entry, and listeners a notice, only when there is news. Anyone may LISTEN, so a notice has no detail.
CREATE FUNCTION gridsettle_internal.log_outcome(month integer, bill text, result gridsettle_internal.job_outcome,
                                                last_entry bigint) RETURNS void
LANGUAGE plpgsql AS $$
#variable_conflict use_variable
BEGIN
    UPDATE gridsettle_state.job_log AS last SET last_checked_at = clock_timestamp()
    WHERE last.entry = last_entry AND result.run IS NULL
      AND ((last.outcome, last.detail) = (result.outcome, result.detail)
           OR result.outcome = 'up_to_date' AND last.run IS NOT NULL);
    IF NOT FOUND THEN
        INSERT INTO gridsettle_state.job_log
            (month, bill, outcome, detail, run, logged_by, logged_at, last_checked_at)
        SELECT month, bill, result.outcome, result.detail, result.run, gridsettle_internal.acting_role(), moment, moment
        FROM clock_timestamp() AS moment;
        PERFORM pg_notify('gridsettle', jsonb_build_object(
            'month', month, 'bill', bill, 'outcome', result.outcome, 'run', result.run)::text);
    END IF;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.log_outcome FROM PUBLIC;

-- Decides on one bill, issues it if it is ready, and logs the outcome. Returns false if that failed.
CREATE FUNCTION gridsettle_internal.issue_if_ready(month integer, bill text, adjustments boolean) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
DECLARE
    last_entry bigint;
    result gridsettle_internal.job_outcome;
BEGIN
    -- Jobs take turns. This mode needs the right to update the log, and conflicts with no reader's or writer's lock.
    LOCK gridsettle_state.job_log IN SHARE UPDATE EXCLUSIVE MODE;
    SELECT max(entry) INTO last_entry FROM gridsettle_state.job_log AS logged
    WHERE (logged.month, logged.bill) = (month, bill);

    BEGIN
        -- A bill that nobody has marked is worth an entry only if it is overdue.
        IF NOT gridsettle_internal.is_marked(month, bill) AND (
            NOT gridsettle_internal.has_ended(month)
            OR EXISTS (SELECT FROM gridsettle_history.run_lines AS issued WHERE (issued.month, issued.bill) = (month, bill))
            OR NOT gridsettle_internal.has_inputs(month, bill))
        THEN
            RETURN true;
        END IF;
        result := gridsettle_internal.decide(month, bill, adjustments);
        -- Writers are held up only when there is something to issue. One may have written meanwhile, so decide again.
        IF result.outcome IN ('issued', 'adjusted') THEN
            PERFORM gridsettle_internal.hold_inputs_still();
            result := gridsettle_internal.decide(month, bill, adjustments);
        END IF;
        IF result.outcome IN ('issued', 'adjusted') THEN
            result.run := gridsettle.settle(month, bill, reason => 'scheduled job');
        END IF;
    EXCEPTION WHEN OTHERS THEN
        result := ('failed', format('%s [%s]', SQLERRM, SQLSTATE), NULL);
    END;

    PERFORM gridsettle_internal.log_outcome(month, bill, result, last_entry);
    RETURN result.outcome <> 'failed';
END
$$;

-- A month that cannot be computed must not stop the others. issue_if_ready meets the same error, and logs it.
CREATE FUNCTION gridsettle_internal.try_keep_results(month integer) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    PERFORM gridsettle_internal.keep_results(month);
EXCEPTION WHEN OTHERS THEN
    RAISE LOG 'gridsettle kept no results for %: %', gridsettle.month_text(month), SQLERRM;
END
$$;

-- False if the calling procedure runs inside its caller's transaction.
CREATE FUNCTION gridsettle_internal.may_commit() RETURNS boolean
LANGUAGE c AS 'MODULE_PATHNAME', 'gridsettle_may_commit';

-- A procedure that commits can neither be SECURITY DEFINER nor set its search_path.
CREATE PROCEDURE gridsettle.issue_ready(adjustments boolean DEFAULT false, commit_each boolean DEFAULT true)
LANGUAGE plpgsql AS $$
DECLARE
    due record;
    failed text[];
    reasons text[];
    commits boolean := commit_each AND gridsettle_internal.may_commit();
    callers_timeout text := pg_catalog.current_setting('lock_timeout');
    longest_wait text := coalesce(nullif(callers_timeout, '0'), '1min');
BEGIN
    PERFORM pg_catalog.set_config('lock_timeout', longest_wait, true);
    -- A step without a bill keeps the month's results, from which its bills are then decided.
    FOR due IN
        SELECT month, bill FROM gridsettle_internal.month_bills() WITH ORDINALITY
        GROUP BY month, ROLLUP (bill) ORDER BY month, bill IS NOT NULL, pg_catalog.min(ordinality)
    LOOP
        IF commits THEN
            COMMIT;
            SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
            PERFORM pg_catalog.set_config('lock_timeout', longest_wait, true);
        END IF;
        IF due.bill IS NULL THEN
            PERFORM gridsettle_internal.try_keep_results(due.month);
        ELSIF NOT gridsettle_internal.issue_if_ready(due.month, due.bill, coalesce(adjustments, false)) THEN
            failed := failed || pg_catalog.format('%s %s', gridsettle.month_text(due.month), due.bill);
            reasons := reasons || (SELECT detail FROM gridsettle.job_log
                                   WHERE (month, bill) = (due.month, due.bill) ORDER BY entry DESC LIMIT 1);
        END IF;
    END LOOP;
    PERFORM pg_catalog.set_config('lock_timeout', callers_timeout, true);
    IF commits THEN
        COMMIT;
    END IF;

    -- Only an error reaches a scheduler. Within the caller's transaction it undoes the log too, so it has the reasons.
    IF failed IS NOT NULL THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = pg_catalog.format('issuing failed for %s', pg_catalog.array_to_string(failed, ', ')),
            DETAIL = pg_catalog.array_to_string(reasons, E'\n'),
            HINT = CASE WHEN commits THEN 'The other bills that were ready are issued. gridsettle.job_log has each outcome.'
                        ELSE 'Nothing is issued, since the call was one transaction. To issue the other bills, call '
                             'issue_ready() with autocommit on, or take back the failed bill''s mark with unmark_ready.' END;
    END IF;
END
$$;
COMMENT ON PROCEDURE gridsettle.issue_ready IS
    'Issues each bill that is marked ready, whose month has ended and that has no blocker; with adjustments, also what '
    'has changed since, but it never withdraws a party''s bill. It commits after each bill, unless commit_each is false '
    'or the caller has a transaction open, and writes to job_log. If a bill fails, it ends with an error. Safe to repeat.';

REVOKE ALL ON ROUTINE gridsettle.issue_ready, gridsettle_internal.issue_if_ready FROM PUBLIC;
GRANT EXECUTE ON ROUTINE gridsettle.issue_ready, gridsettle_internal.issue_if_ready TO gridsettle_settler;
