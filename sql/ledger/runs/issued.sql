-- Reading the ledger.
CREATE FUNCTION gridsettle_internal.known_run(run integer, OUT month integer, OUT bill text, OUT party_kind text,
                                              OUT party text, OUT as_of bigint)
LANGUAGE plpgsql STABLE AS $$
BEGIN
    SELECT runs.month, runs.bill, runs.party_kind, runs.party, runs.as_of INTO month, bill, party_kind, party, as_of
    FROM gridsettle_history.runs WHERE runs.run = known_run.run;
    IF NOT FOUND THEN
        RAISE no_data_found USING MESSAGE = format('there is no run %s; %s', coalesce(run::text, 'NULL'), coalesce(
            'the last is ' || (SELECT max(runs.run) FROM gridsettle_history.runs), 'nothing has been issued'));
    END IF;
END
$$;

CREATE FUNCTION gridsettle.run_lines(run integer)
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text, amount numeric,
               issued_by_run integer)
LANGUAGE sql STABLE AS $$
    SELECT * FROM (
        SELECT DISTINCT ON (party, bill, party_kind, reference, item)
               month, bill, party_kind, party, reference, item, amount, lines.run
        FROM gridsettle_history.run_lines AS lines
        WHERE month = (SELECT month FROM gridsettle_internal.known_run($1)) AND lines.run <= $1
        ORDER BY party, bill, party_kind, reference, item, lines.run DESC) AS latest
    WHERE amount IS NOT NULL
$$;
COMMENT ON FUNCTION gridsettle.run_lines IS
    'All issued lines of a run''s month as they stood after that run, each with the run that last changed it.';

CREATE FUNCTION gridsettle.run_details(run integer)
RETURNS TABLE (month integer, bill text, party_kind text, party text, name text, details jsonb, issued_by_run integer)
LANGUAGE sql STABLE AS $$
    SELECT DISTINCT ON (party, bill, party_kind) month, bill, party_kind, party, name, details, frozen.run
    FROM gridsettle_history.run_details AS frozen
    WHERE month = (SELECT month FROM gridsettle_internal.known_run($1)) AND frozen.run <= $1
    ORDER BY party, bill, party_kind, frozen.run DESC
$$;
COMMENT ON FUNCTION gridsettle.run_details IS
    'For each bill in run_lines, the party''s name and the rows of the live views as they were when it was issued. '
    'details maps a view''s name to an array of its rows.';

-- Every line of a month that is among the live lines or was issued. Its kind says what a run would do with it.
-- The two sides are grouped and not joined, so the work is linear whatever the statistics say, and a caller's filter on
-- the party reaches the index of the ledger.
CREATE FUNCTION gridsettle_internal.compare_with_issued(month integer, only_bill text, only_party text,
                                                        live_lines gridsettle_internal.line[],
                                                        up_to_run integer DEFAULT NULL)
RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE sql STABLE PARALLEL SAFE AS $$
    SELECT bill, party_kind, party, reference, item, CASE WHEN issued_amount IS NOT NULL THEN run END, issued_amount, live_amount,
           CASE WHEN NOT is_live THEN 'withdrawn'
                WHEN live_amount IS NULL THEN 'unknown'
                WHEN issued_amount IS NULL THEN 'added'
                WHEN live_amount <> issued_amount THEN 'changed'
                ELSE 'unchanged' END
    FROM (
        SELECT bill, party_kind, party, reference, item, max(run) AS run, bool_or(run IS NULL) AS is_live,
               max(live_amount) AS live_amount,
               -- The greatest pair is that of the last run.
               (max(ARRAY[run, amount]) FILTER (WHERE run IS NOT NULL))[2] AS issued_amount
        FROM (SELECT bill, party_kind, party, reference, item, run, amount, NULL AS live_amount
              FROM gridsettle_history.run_lines WHERE month = $1 AND (up_to_run IS NULL OR run <= up_to_run)
              UNION ALL
              SELECT bill COLLATE "C", party_kind COLLATE "C", party COLLATE "C", reference COLLATE "C", item COLLATE "C",
                     NULL, NULL, amount
              FROM unnest(live_lines)) AS sides
        WHERE (only_bill IS NULL OR bill = only_bill) AND (only_party IS NULL OR party = only_party)
        GROUP BY party, bill, party_kind, reference, item) AS lines
    WHERE is_live OR issued_amount IS NOT NULL
$$;

CREATE FUNCTION gridsettle_internal.line_differences(month integer, only_bill text DEFAULT NULL)
RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE sql STABLE AS $$
    SELECT * FROM gridsettle_internal.compare_with_issued($1, only_bill, NULL, ARRAY(
        SELECT live::gridsettle_internal.line FROM gridsettle_internal.statement_lines($1, NULL, only_bill) AS live))
$$;

CREATE FUNCTION gridsettle.verify(run integer)
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text,
               issued_amount numeric, computed_amount numeric, agrees boolean)
LANGUAGE plpgsql STABLE AS $$
DECLARE
    scope record := gridsettle_internal.known_run(run);
    inputs jsonb := gridsettle_internal.inputs_of_run(run);
    computed gridsettle_internal.line[];
BEGIN
    IF scope.party IS NULL THEN
        computed := ARRAY(SELECT line::gridsettle_internal.line
                          FROM gridsettle_internal.statement_lines(scope.month, inputs, scope.bill) AS line);
    ELSE
        computed := (gridsettle_internal.compute_month(scope.month, inputs, scope.bill, scope.party)).lines;
    END IF;
    RETURN QUERY
    SELECT scope.month, line.bill, line.party_kind, line.party, line.reference, line.item, line.previous_amount,
           line.amount, line.kind = 'unchanged'
    FROM gridsettle_internal.compare_with_issued(scope.month, scope.bill, scope.party, computed, verify.run) AS line
    WHERE coalesce(line.party_kind = scope.party_kind, true);
END
$$;
COMMENT ON FUNCTION gridsettle.verify IS
    'Computes a run again from the inputs as they then stood, and puts each line beside the one that was issued.';
