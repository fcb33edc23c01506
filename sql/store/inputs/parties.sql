-- Every party that the inputs list, or those with one code.
CREATE FUNCTION gridsettle_internal.party_names(only_party text DEFAULT NULL)
RETURNS TABLE (party_kind text, party text, name text)
LANGUAGE plpgsql STABLE AS $$
DECLARE
    kind record;
    has_names boolean;
BEGIN
    FOR kind IN SELECT * FROM gridsettle_internal.party_kinds() LOOP
        IF kind.dataset IS NULL THEN
            RETURN QUERY SELECT kind.party_kind, kind.party_kind, NULL::text WHERE coalesce(kind.party_kind = only_party, true);
        ELSE
            has_names := EXISTS (
                SELECT FROM gridsettle.dataset_columns WHERE dataset = kind.dataset AND column_name = 'name');
            RETURN QUERY EXECUTE format(
                'SELECT DISTINCT %L::text, %I, %s FROM gridsettle.%I WHERE $1 IS NULL OR %2$I = $1', kind.party_kind,
                kind.code_column, CASE WHEN has_names THEN 'name' ELSE 'NULL::text' END, kind.dataset)
            USING only_party;
        END IF;
    END LOOP;
END
$$;
