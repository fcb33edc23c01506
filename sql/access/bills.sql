-- Which bills concern a party.

CREATE FUNCTION gridsettle_internal.bills_of(party_kind text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT bill FROM gridsettle_internal.bills() WHERE party_kind = ANY (party_kinds) ORDER BY position);

-- The computations that give the bills of these parties. A customer is computed alone, and the parties of another kind
-- together; then the party is NULL.
CREATE FUNCTION gridsettle_internal.batches_of(kinds text[], codes text[]) RETURNS TABLE (party_kind text, party text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 2 AS $$
    SELECT kind, CASE count(DISTINCT code) WHEN 1 THEN min(code) END
    FROM unnest(kinds, codes) AS own (kind, code) GROUP BY kind, CASE kind WHEN 'customer' THEN code END
$$;

-- The one bill that has rows for the caller, or NULL if several may. A buyer has lines of the fuel bill only, but also
-- findings of the support bill.
CREATE FUNCTION gridsettle_internal.only_own_bill(month integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.only_bill_of(array_agg(party_kind))
    FROM gridsettle_internal.own_parties(month) HAVING bool_and(party_kind <> 'buyer')
$$;
