-- The present names by kind and by code. A query looks each one up, since the planner cannot know how many parties
-- there are, and might join them pair by pair. Use #>> for that: -> would copy all the names of a kind each time.
CREATE FUNCTION gridsettle_internal.names_of_parties(only_party text) RETURNS jsonb
LANGUAGE sql STABLE AS $$
    SELECT jsonb_object_agg(party_kind, names)
    FROM (SELECT party_kind, jsonb_object_agg(party, name) AS names
          FROM gridsettle_internal.party_names(only_party) GROUP BY party_kind) AS kinds
$$;
