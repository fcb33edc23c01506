CREATE FUNCTION gridsettle_internal.require_plan_arguments(offers jsonb, scenarios jsonb) RETURNS void
LANGUAGE c STABLE AS 'MODULE_PATHNAME', 'gridsettle_require_plan_arguments';

-- The work of gridsettle_party.plan_purchases. It has the checks and the inputs of the party's what_if, so a plan shows
-- nothing that a series of what_if calls would not.
CREATE FUNCTION gridsettle_internal.plan_purchases_for_caller(month integer, customer text, offers jsonb, scenarios jsonb)
RETURNS TABLE (offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric,
               expected_cost numeric, cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET client_min_messages = error AS $$
DECLARE
    notices text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    IF NOT EXISTS (SELECT FROM gridsettle_internal.own_parties(month) AS own
                   WHERE (own.party_kind, own.party) = ('customer', gridsettle_internal.normal_code(customer))) THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'you have no grant of that customer in %s', gridsettle.month_text(month));
    END IF;
    PERFORM gridsettle_internal.require_plan_arguments(offers, scenarios);
    PERFORM gridsettle_internal.require_own_changes(changes, '{customer}', month)
    FROM jsonb_path_query(scenarios, '$[*].changes') AS changes WHERE changes <> 'null';

    BEGIN
        FOR offer, venue, band, price, kw, kwh, cost, expected_cost, cost_without_plan, saving, is_proven, gap, notices IN
            SELECT * FROM gridsettle_internal.plan_purchases(month, customer, offers, scenarios,
                                                             gridsettle_internal.inputs_supposed_by_party(month))
        LOOP
            RETURN NEXT;
        END LOOP;
    EXCEPTION
        -- The plan's own blockers, which are about this customer and the public rates.
        WHEN object_not_in_prerequisite_state OR feature_not_supported THEN
            RAISE USING ERRCODE = SQLSTATE, MESSAGE = SQLERRM;
        WHEN OTHERS OR query_canceled THEN
            PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
    PERFORM gridsettle_internal.raise_own_notices(notices);
END
$$;
