-- Which inputs give the bills as they were issued.

-- Each party's bills as last issued up to a run, or up to now. inputs_run is the first run that saw the same inputs of
-- that bill, so that one computation serves all parties, however many runs issued them one by one. earlier_inputs_run
-- is the same for the issue before. It checks the arguments of the public functions.
CREATE FUNCTION gridsettle_internal.issued_bills(month integer, only_bill text, only_party text, only_kind text, up_to_run integer)
RETURNS TABLE (bill text, party_kind text, party text, run integer, inputs_run integer, earlier_inputs_run integer)
LANGUAGE plpgsql STABLE SET jit = off AS $$
#variable_conflict use_column
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill($1, only_bill), gridsettle_internal.require_run_of_month(up_to_run, $1),
            gridsettle_internal.require_one_of('party_kind', only_kind, gridsettle_internal.party_kind_names());
    only_party := gridsettle_internal.normal_code(only_party);
    RETURN QUERY
    WITH reaching AS MATERIALIZED (
        -- One party has nobody to share a computation with, and months_read looks at all of them.
        SELECT bill, CASE WHEN only_party IS NULL THEN ARRAY(
                   SELECT DISTINCT change FROM gridsettle_history.reaches, gridsettle_internal.months_read($1, bill) AS read
                   WHERE dataset = ANY (datasets) AND finding_months && read.findings ORDER BY change) END AS changes
        FROM gridsettle_internal.bills()
        WHERE coalesce(bill = only_bill, true)),
    issues AS (
        -- width_bucket counts the changes that the run saw.
        SELECT frozen.bill, party_kind, party, run,
               min(run) OVER (PARTITION BY frozen.bill, version, coalesce(width_bucket(as_of, changes), run)) AS inputs_run
        FROM (SELECT * FROM gridsettle_history.run_details WHERE only_party IS NULL
              UNION ALL SELECT * FROM gridsettle_history.run_details WHERE party = only_party) AS frozen
        JOIN reaching USING (bill)
        CROSS JOIN LATERAL (SELECT version, as_of FROM gridsettle_history.runs WHERE runs.run = frozen.run OFFSET 0) AS state
        WHERE month = $1 AND coalesce(run <= up_to_run, true) AND coalesce(party_kind = only_kind, true))
    SELECT DISTINCT ON (bill, party_kind, party) *, lead(inputs_run) OVER (PARTITION BY bill, party_kind, party ORDER BY run DESC)
    FROM issues ORDER BY bill, party_kind, party, run DESC;
END
$$;

-- The computations that give those bills. NULL stands for all parties, and for the present inputs.
CREATE FUNCTION gridsettle_internal.bill_batches(month integer, bill text, party text, party_kind text, run integer)
RETURNS TABLE (bill text, party_kind text, parties text[], inputs jsonb)
LANGUAGE sql STABLE ROWS 5 AS $$
    SELECT bill, party_kind, array_agg(party), gridsettle_internal.inputs_of_run(inputs_run)
    FROM gridsettle_internal.issued_bills($1, $2, $3, $4, $5) GROUP BY bill, party_kind, inputs_run HAVING max($5) IS NOT NULL
    UNION ALL
    SELECT bill, kind, CASE WHEN $3 IS NOT NULL THEN ARRAY[gridsettle_internal.normal_code($3)] END, NULL
    FROM gridsettle_internal.bills(), unnest(party_kinds) AS kind
    WHERE $5 IS NULL AND coalesce(bill = $2, true) AND coalesce(kind = $4, true)
$$;
