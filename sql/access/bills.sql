-- Which bills concern a party.

CREATE FUNCTION gridsettle_internal.bills_of(party_kind text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT bill FROM gridsettle_internal.bills() WHERE party_kind = ANY (party_kinds) ORDER BY position);

-- The one bill that has rows for the caller, or NULL if several may. A buyer has lines of the fuel bill only, but also
-- findings of the support bill.
CREATE FUNCTION gridsettle_internal.only_own_bill(month integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.only_bill_of(array_agg(party_kind))
    FROM gridsettle_internal.own_parties(month) HAVING bool_and(party_kind <> 'buyer')
$$;
