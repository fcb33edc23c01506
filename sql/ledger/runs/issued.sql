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

-- The lines of a month that a run would add, change or withdraw, or that are unknown; with_unchanged, the others too.
CREATE FUNCTION gridsettle_internal.compare_with_issued(month integer, inputs jsonb, only_bill text, only_party text DEFAULT NULL,
                                                        up_to_run integer DEFAULT NULL, with_unchanged boolean DEFAULT false)
RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_compare_with_issued';

CREATE FUNCTION gridsettle_internal.line_differences(month integer, only_bill text DEFAULT NULL)
RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE sql STABLE AS $$
    SELECT * FROM gridsettle_internal.compare_with_issued($1, NULL, only_bill, with_unchanged => true)
$$;

-- Computes some bills once, compares them with what was issued, and gives a row for each whole bill. For the purpose
--   standing  that is all. It takes lines that are kept, and such a bill has NULL for its findings;
--   keeping   the whole bill has the views that are kept, and each party has a row with its live lines;
--   issuing   each party that has open lines has a row with those, and the views are those that a run stores.
CREATE FUNCTION gridsettle_internal.compute_bills(month integer, bills text[], purpose text, only_party text DEFAULT NULL,
                                                  only_kind text DEFAULT NULL)
RETURNS SETOF gridsettle_internal.computed_bill
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 50000 AS 'MODULE_PATHNAME', 'gridsettle_computed_bills';

CREATE FUNCTION gridsettle.verify(run integer)
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text,
               issued_amount numeric, computed_amount numeric, agrees boolean)
LANGUAGE sql STABLE AS $$
    SELECT scope.month, line.bill, line.party_kind, line.party, reference, item, previous_amount, amount, kind = 'unchanged'
    FROM gridsettle_internal.known_run($1) AS scope,
         gridsettle_internal.compare_with_issued(month, gridsettle_internal.inputs_of_run($1), bill, party, $1, true) AS line
    WHERE coalesce(line.party_kind = scope.party_kind, true)
$$;
COMMENT ON FUNCTION gridsettle.verify IS
    'Computes a run again from the inputs as they then stood, and puts each line beside the one that was issued.';
