-- The work of the functions that install/25_answers.sql makes. A refusal is the same whether or not the party or the run exists.
CREATE FUNCTION gridsettle_internal.own_answer_for_caller(function_name text, arguments jsonb) RETURNS SETOF record
LANGUAGE plpgsql STABLE SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET client_min_messages = error SET jit = off AS $$
DECLARE
    shown record;
    asked record;
    own record;
    last_asked integer;
BEGIN
    SELECT * INTO shown FROM gridsettle_internal.party_policy() WHERE (name, sees) = (function_name, 'own answer');
    IF NOT FOUND THEN
        RAISE invalid_parameter_value USING MESSAGE = format('gridsettle_party has no function %s', to_json(function_name));
    END IF;
    SELECT * INTO asked FROM jsonb_to_record(arguments) AS given (
        month integer, last_month integer, run integer, bill text, party text, party_kind text, lang text);
    last_asked := CASE shown.dated_by WHEN 'its months' THEN asked.last_month ELSE asked.month END;
    PERFORM gridsettle_internal.require_month_and_bill(asked.month, asked.bill), gridsettle_internal.require_month_and_bill(last_asked, NULL),
            gridsettle_internal.require_one_of('party_kind', asked.party_kind, gridsettle_internal.party_kind_names()),
            gridsettle_internal.require_one_of('lang', asked.lang, '{en,fa}');

    SELECT array_agg(party_kind) AS kinds, array_agg(party) AS codes, jsonb_agg(granted) AS spans INTO own
    FROM gridsettle_internal.own_parties() AS granted
    WHERE days && range_merge(gridsettle.month_days(asked.month), gridsettle.month_days(last_asked))
      AND coalesce(party = gridsettle_internal.normal_code(asked.party), true) AND coalesce(party_kind = asked.party_kind, true)
      AND shown.readers IN ('any party', party_kind);
    IF own.codes IS NULL THEN
        RAISE insufficient_privilege USING MESSAGE = format('you have no grant of such a party in %s; gridsettle_party.my_parties lists yours',
            concat_ws('..', gridsettle.month_text(asked.month), gridsettle.month_text(nullif(last_asked, asked.month))));
    END IF;
    PERFORM gridsettle_internal.require_own_run(asked.run, CASE shown.dated_by WHEN 'its month' THEN asked.month END);

    BEGIN
        RETURN QUERY EXECUTE gridsettle_internal.dataset_query(function_name, 'own answer') USING arguments, own.kinds, own.codes, own.spans;
    EXCEPTION WHEN OTHERS OR query_canceled THEN
        PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
END
$$;
