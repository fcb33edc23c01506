-- The work of gridsettle_party.what_if.

-- The computation runs with all messages switched off, since they may name other parties. These are the caller's own.
CREATE FUNCTION gridsettle_internal.raise_own_notices(notices text[]) RETURNS void
LANGUAGE sql STABLE SET client_min_messages = notice AS $$
    SELECT gridsettle_internal.raise_notices(notices)
$$;

CREATE FUNCTION gridsettle_internal.what_if_for_caller(month integer, changes jsonb, bill text)
RETURNS SETOF gridsettle_internal.supposed_line
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET client_min_messages = error AS $$
#variable_conflict use_variable
DECLARE
    kinds text[];
    supposed record;
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, bill);
    kinds := ARRAY(SELECT DISTINCT own.party_kind FROM gridsettle_internal.own_parties(month) AS own
                   WHERE coalesce(bill = ANY (gridsettle_internal.bills_of(own.party_kind)), true));
    IF kinds = '{}' THEN
        RAISE insufficient_privilege USING MESSAGE = format('you have no grant of a party with a %s in %s',
            concat_ws(' ', bill, 'bill'), gridsettle.month_text(month));
    END IF;
    PERFORM gridsettle_internal.require_own_changes(changes, kinds, month);

    BEGIN
        supposed := gridsettle_internal.supposed_lines(
            month, gridsettle_internal.inputs_supposed_by_party(month), changes, coalesce(bill, gridsettle_internal.only_own_bill(month)),
            (SELECT coalesce(jsonb_agg(own), '[]') FROM gridsettle_internal.own_parties(month) AS own), 'party');
    EXCEPTION WHEN OTHERS OR query_canceled THEN
        PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
    PERFORM gridsettle_internal.raise_own_notices(supposed.notices);
    RETURN QUERY SELECT * FROM unnest(supposed.lines);
END
$$;
