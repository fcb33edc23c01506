-- The work of gridsettle_party.bridge. A driver is a party's own figure, a public rate or a total of the network.
CREATE FUNCTION gridsettle_internal.bridge_for_caller(month integer, from_month integer, run integer, from_run integer,
                                                      only_bill text, only_party text, only_kind text, scenario text,
                                                      from_scenario text)
RETURNS TABLE (bill text, party_kind text, party text, item text, driver text, driver_group text, from_value numeric,
               to_value numeric, unit text, amount numeric)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET client_min_messages = error AS $$
#variable_conflict use_variable
DECLARE
    kinds text[];
    codes text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, only_bill),
            gridsettle_internal.require_one_of('party_kind', only_kind, gridsettle_internal.party_kind_names());
    IF num_nonnulls(scenario, from_scenario) > 0 THEN
        RAISE insufficient_privilege USING MESSAGE = 'saved scenarios are for the operator''s staff';
    END IF;
    from_month := coalesce(from_month, CASE WHEN from_run IS NULL THEN gridsettle.add_months(month, -1) ELSE month END);
    SELECT array_agg(own.party_kind), array_agg(own.party) INTO kinds, codes
    FROM (SELECT * FROM gridsettle_internal.own_parties(month) INTERSECT SELECT * FROM gridsettle_internal.own_parties(from_month)) AS own
    WHERE coalesce(own.party = gridsettle_internal.normal_code(only_party), true) AND coalesce(own.party_kind = only_kind, true);
    IF codes IS NULL THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'you have no grant of such a party in both %s and %s; gridsettle_party.my_parties lists yours',
            gridsettle.month_text(from_month), gridsettle.month_text(month));
    END IF;
    PERFORM gridsettle_internal.require_own_run(run, month), gridsettle_internal.require_own_run(from_run, from_month);

    BEGIN
        RETURN QUERY
        SELECT causes.*
        FROM gridsettle_internal.batches_of(kinds, codes) AS batch,
             gridsettle.bridge(month, from_month, run, from_run, only_bill, batch.party, batch.party_kind) AS causes
        WHERE coalesce(only_bill = ANY (gridsettle_internal.bills_of(batch.party_kind)), true)
          AND (causes.party_kind, causes.party) IN (SELECT * FROM unnest(kinds, codes));
    EXCEPTION WHEN OTHERS OR query_canceled THEN
        PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
END
$$;
