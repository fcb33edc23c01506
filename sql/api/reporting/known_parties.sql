-- Refuses a code that is neither in the inputs nor in the ledger. The kind may also be owner.
CREATE FUNCTION gridsettle_internal.require_party(party_kind text, party text) RETURNS void
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    kinds text[] := gridsettle_internal.party_kind_names();
    codes text[] := ARRAY(
        SELECT known.party FROM gridsettle_internal.party_names() AS known WHERE known.party_kind = party_kind
        UNION SELECT held.owner FROM gridsettle_internal.holdings() AS held WHERE party_kind = 'owner' AND held.owner IS NOT NULL);
BEGIN
    PERFORM gridsettle_internal.require_one_of('party_kind', coalesce(party_kind, 'NULL'),
        -- An owner is listed after the plants.
        kinds[:1] || 'owner'::text || kinds[2:]);
    -- A party whose inputs were removed may still have bills to read.
    IF NOT coalesce(party = ANY (codes), false) AND NOT EXISTS (
        SELECT FROM gridsettle_history.run_lines AS issued WHERE (issued.party, issued.party_kind) = (party, party_kind))
    THEN
        RAISE no_data_found USING MESSAGE = format('there is no %s %s%s',
            party_kind, coalesce(to_json(party)::text, 'NULL'), gridsettle_internal.suggestion(party, codes));
    END IF;
END
$$;
