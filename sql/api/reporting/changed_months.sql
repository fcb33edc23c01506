-- What a warehouse must read again.

-- The changes that whoever saw a load may not have seen: those of later loads, and those of earlier ones that were
-- still open when it wrote. A run waits for all writers, so nothing before the last run's seal was still open.
CREATE FUNCTION gridsettle_internal.changes_unseen_with(load bigint) RETURNS bigint[]
LANGUAGE sql STABLE AS $$
    WITH seen_load AS (
        SELECT change, transaction_id, seen,
               (SELECT coalesce(max(change), 0) FROM gridsettle_history.seals WHERE seals.change < reaches.change) AS sealed
        FROM gridsettle_history.changes JOIN gridsettle_history.reaches USING (change)
        WHERE load <= $1 ORDER BY load DESC, change LIMIT 1)
    SELECT ARRAY(
        SELECT change FROM gridsettle_history.changes WHERE coalesce(load > $1, true)
        UNION
        SELECT other.change FROM seen_load JOIN gridsettle_history.changes AS other ON other.change > seen_load.sealed
        WHERE other.load < $1 AND NOT pg_visible_in_snapshot(other.transaction_id, seen_load.seen)
          AND other.transaction_id <> seen_load.transaction_id)
$$;

CREATE FUNCTION gridsettle.changed_months(since_load bigint) RETURNS TABLE (month integer, bill text)
LANGUAGE sql STABLE SET jit = off AS $$
    WITH unseen AS MATERIALIZED (SELECT gridsettle_internal.changes_unseen_with(since_load) AS changes),
    -- A month that has lost all of its rows is known only from the record of writes.
    written AS (
        SELECT DISTINCT gridsettle_internal.months_in(months) AS month
        FROM unseen, gridsettle_history.reaches WHERE change = ANY (changes)),
    -- What such rows changed in later months: the next one, and the posting month of a fiscal year.
    following AS (SELECT gridsettle_internal.months_plus(month, later) FROM written, generate_series(0, 12) AS later),
    -- The month in which a fiscal year was posted before its end was moved.
    former_postings AS (
        SELECT gridsettle_internal.possible_posting_months(last_day) FROM gridsettle_internal.day_spans('{border_hours}')),
    candidates AS (SELECT gridsettle_internal.settled_months() AS month UNION TABLE following UNION TABLE former_postings)
    SELECT month, bill
    FROM unseen, gridsettle_internal.bills_reached(changes, ARRAY(SELECT month FROM candidates WHERE month <= 149912))
    WHERE moves_amounts OR month IN (SELECT gridsettle_internal.settled_months())
       OR gridsettle_internal.months_plus(month, -1) IN (TABLE written)
    UNION
    -- A month's first inputs make the files of its other bills late.
    SELECT month, bill FROM written, gridsettle_internal.bills() AS known
    WHERE bill IN (SELECT bill FROM gridsettle_internal.arriving_datasets() WHERE is_awaited)
      AND NOT gridsettle_internal.has_inputs(month, bill) AND EXISTS (
        SELECT FROM gridsettle_history.reaches
        WHERE months && gridsettle_internal.months_compared(month) AND dataset IN (
            SELECT dataset FROM gridsettle_internal.arriving_datasets() AS due WHERE due.bill = known.bill
            UNION ALL SELECT 'customer_terms' WHERE 'customer_terms' = ANY (known.datasets)))
    UNION
    -- A misdated row is warned of in another month than its own.
    SELECT key::integer, listed ->> 'bill'
    FROM unseen, jsonb_each(gridsettle_internal.misdated_rows()), jsonb_array_elements(value) AS listed
    WHERE changes <> '{}'
    ORDER BY month, bill
$$;
COMMENT ON FUNCTION gridsettle.changed_months IS
    'The bills whose lines, findings or views may have changed since a load, for a warehouse''s incremental models. '
    'Give the highest load in gridsettle.loads at the last reading, or NULL for all. It may name too many, never too few.';
