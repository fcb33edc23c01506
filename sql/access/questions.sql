-- What a party may ask of explain and bridge, and what it is told.

-- The refusal is the same whether or not the party exists.
CREATE FUNCTION gridsettle_internal.own_kind(month integer, party text, party_kind text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    kinds text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    kinds := ARRAY(
        SELECT own.party_kind FROM gridsettle_internal.own_parties(month) AS own
        WHERE own.party = gridsettle_internal.normal_code(party) AND coalesce(own.party_kind = party_kind, true)
        ORDER BY 1);
    IF kinds = '{}' THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'you have no grant of that party in %s; gridsettle_party.my_parties lists yours',
            gridsettle.month_text(month));
    ELSIF cardinality(kinds) > 1 THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'you have more than one party %s; give %s as %s',
            to_json(party), gridsettle_internal.the_argument('party_kind'), array_to_string(kinds, ' or '));
    END IF;
    RETURN kinds[1];
END
$$;

-- Without a month, it may be of any.
CREATE FUNCTION gridsettle_internal.require_own_run(run integer, month integer) RETURNS void
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
BEGIN
    IF run IS NOT NULL AND run NOT IN (SELECT own.run FROM gridsettle_party.runs AS own WHERE coalesce(own.month = month, true)) THEN
        RAISE no_data_found USING MESSAGE = format(
            'expected a run%s from gridsettle_party.runs, not %s', ' of ' || gridsettle.month_text(month), run);
    END IF;
END
$$;
