-- What a party may ask of explain, and what it is told.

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
            'you have more than one party %s; give party_kind: %s', to_json(party), array_to_string(kinds, ' or '));
    END IF;
    RETURN kinds[1];
END
$$;

-- The source of a stored input is "dataset: file, load, role and day." and then any notes. The operator's file names
-- and roles may tell of other parties.
CREATE FUNCTION gridsettle_internal.without_origin(source text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    substring(source COLLATE "C" FROM '^([a-z_]+): ') || '.'
        || coalesce(substring(source COLLATE "C" FROM '^.*[0-9]{4}/[0-9]{2}/[0-9]{2}[.](.*)$'), ''),
    source);

-- explain refuses a question with one of these two codes, in words that only repeat it or list its choices.
CREATE FUNCTION gridsettle_internal.is_about_the_question(code text, message text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN code = 'P0002' OR code = '22023' AND message COLLATE "C" ~
    '^expected (item|lang|both a day|a day of) |has more than one .*; give |needs a day and an hour$|takes no day or hour$';
