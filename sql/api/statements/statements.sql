-- What a party's statement shows.

-- Each line that a run of a month changed. Without a limit on the runs, what the present inputs would change follows
-- as a draft, whose run is NULL. corrected_run is NULL where the party has that bill for the first time.
CREATE FUNCTION gridsettle_internal.line_changes(month integer, up_to_run integer, only_bill text, only_party text)
RETURNS TABLE (party_kind text, party text, bill text, reference text, item text, run integer, previous_amount numeric,
               amount numeric, is_withdrawn boolean, corrected_run integer)
LANGUAGE sql STABLE AS $$
    WITH changes AS (
        SELECT party_kind, party, bill, reference, item, run, previous_amount, amount, amount IS NULL AS is_withdrawn
        -- With an OR, the party would not reach the index.
        FROM (SELECT * FROM gridsettle_history.run_lines WHERE only_party IS NULL
              UNION ALL SELECT * FROM gridsettle_history.run_lines WHERE party = only_party) AS lines
        WHERE month = $1 AND (up_to_run IS NULL OR run <= up_to_run)
        UNION ALL
        SELECT party_kind, party, bill, reference, item, NULL, previous_amount, amount, kind = 'withdrawn'
        FROM gridsettle_internal.compare_with_issued($1, NULL, only_bill, only_party) WHERE up_to_run IS NULL),
    followed AS (
        SELECT *, max(run) OVER (of_bill GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS run_before,
               count(*) FILTER (WHERE previous_amount IS NULL) OVER of_bill
                   = count(*) FILTER (WHERE is_withdrawn) OVER of_bill AS leaves_no_line
        FROM changes
        WINDOW of_bill AS (PARTITION BY party_kind, party, bill, reference ORDER BY run))
    -- A reading whose first day is corrected gets another reference. Its bill corrects the one that the run withdraws.
    SELECT party_kind, party, bill, reference, item, run, previous_amount, amount, is_withdrawn,
           coalesce(run_before, max(run_before) FILTER (WHERE leaves_no_line) OVER (PARTITION BY party_kind, party, bill, run))
    FROM followed
$$;

-- The lines of each party's statement, beside those of its statement before. Each run that changes a party's lines
-- makes one statement, so the differences of its statements add up to its sum in the ledger.
CREATE FUNCTION gridsettle_internal.stated_lines(month integer, up_to_run integer, only_party text, only_kind text)
RETURNS TABLE (party_kind text, party text, bill text, reference text, item text, amount numeric,
               previous_amount numeric, is_withdrawn boolean, run integer, previous_run integer, bill_run integer,
               previous_bill_run integer, issue text)
LANGUAGE sql STABLE AS $$
    WITH aged AS (
        -- In descending order, a draft comes first.
        SELECT *, dense_rank() OVER (PARTITION BY party_kind, party ORDER BY run DESC) AS age
        FROM gridsettle_internal.line_changes($1, up_to_run, NULL, only_party) WHERE coalesce(party_kind = only_kind, true)),
    latest AS (
        SELECT DISTINCT ON (party_kind, party, bill, reference, item) *,
               max(run) FILTER (WHERE age = 1) OVER of_party AS last_run,
               max(run) FILTER (WHERE age = 2) OVER of_party AS previous_run,
               first_value(run) OVER of_bill AS bill_run, first_value(corrected_run) OVER of_bill AS previous_bill_run,
               first_value(age) OVER of_bill AS bill_age
        FROM aged
        WINDOW of_party AS (PARTITION BY party_kind, party), of_bill AS (PARTITION BY party_kind, party, bill, reference ORDER BY age)
        ORDER BY party_kind, party, bill, reference, item, age)
    SELECT party_kind, party, bill, reference, item, amount, CASE age WHEN 1 THEN previous_amount ELSE amount END,
           is_withdrawn, last_run, previous_run, bill_run, previous_bill_run,
           CASE WHEN bill_age > 1 THEN 'earlier' WHEN previous_bill_run IS NULL THEN 'first' ELSE 'correction' END
    FROM latest WHERE age = 1 OR NOT is_withdrawn
$$;

-- The reason of a run that was for this party alone. That of any other run may be about someone else.
CREATE FUNCTION gridsettle_internal.reason_for(run integer, party_kind text, party text) RETURNS text
LANGUAGE sql STABLE STRICT AS $$
    SELECT reason FROM gridsettle_history.runs
    WHERE runs.run = $1 AND runs.party = $3
      AND NOT EXISTS (SELECT FROM gridsettle_history.run_details AS other
                      WHERE (other.month, other.party) = (runs.month, $3) AND other.run + 0 = $1 AND other.party_kind <> $2)
$$;
