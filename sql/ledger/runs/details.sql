-- What a statement shows besides amounts, kept with each run.

-- Says whose each row of a detail view is. A row without a party belongs to the whole bill.
CREATE FUNCTION gridsettle_internal.details_by_party(details gridsettle_internal.view_row[])
RETURNS TABLE (bill text, party_kind text, party text, view_name text, fields jsonb)
LANGUAGE sql IMMUTABLE AS $$
    SELECT bill, party_kind, fields ->> code_column, view_name, fields
    FROM unnest(details) WITH ORDINALITY
    JOIN gridsettle_internal.detail_views() USING (view_name)
    LEFT JOIN gridsettle_internal.party_kinds() USING (party_kind)
    ORDER BY ordinality
$$;

-- The present names by kind and by code, of all parties or of those with one code. A query looks each one up, since
-- the planner cannot know how many parties there are, and might join them pair by pair.
CREATE FUNCTION gridsettle_internal.names_of_parties(only_party text) RETURNS jsonb
LANGUAGE sql STABLE AS $$
    SELECT jsonb_object_agg(party_kind, names)
    FROM (SELECT party_kind, jsonb_object_agg(party, name) AS names
          FROM gridsettle_internal.party_names(only_party) GROUP BY party_kind) AS kinds
$$;

-- A bill that a run left alone keeps the details of the run that issued its amounts.
CREATE FUNCTION gridsettle_internal.freeze_details(run integer, month integer, party text,
                                                   lines gridsettle_internal.line_difference[],
                                                   details gridsettle_internal.view_row[]) RETURNS void
LANGUAGE sql SET jit = off AS $$
    WITH by_view AS (
        SELECT bill, party_kind, party, view_name, jsonb_agg(fields ORDER BY ordinality) AS view_rows
        FROM gridsettle_internal.details_by_party($5) WITH ORDINALITY
        GROUP BY bill, party_kind, party, view_name
        UNION ALL
        -- A row without a view marks a bill that the run changed.
        SELECT DISTINCT bill, party_kind, party, NULL, NULL::jsonb FROM unnest(lines)),
    by_party AS (
        SELECT bill, party_kind, party, bool_or(view_name IS NULL) AS is_changed,
               jsonb_object_agg(view_name, view_rows) FILTER (WHERE view_name IS NOT NULL) AS details
        FROM by_view GROUP BY bill, party_kind, party),
    shared AS (SELECT jsonb_object_agg(bill, details) FROM by_party WHERE party IS NULL)
    INSERT INTO gridsettle_history.run_details (month, bill, party_kind, party, run, name, details)
    SELECT $2, bill, party_kind, party, $1, (SELECT gridsettle_internal.names_of_parties($3)) -> party_kind ->> party,
           coalesce((TABLE shared) -> bill, '{}') || coalesce(details, '{}')
    FROM by_party WHERE is_changed
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.freeze_details FROM PUBLIC;
