-- The work of gridsettle_party.explain.
CREATE FUNCTION gridsettle_internal.explain_for_caller(month integer, party text, item text, party_kind text,
                                                       reference text, run integer, day date, hour integer, lang text)
RETURNS TABLE (depth integer, quantity text, clause text, formula text, value numeric, source text,
               label text, unit text, calculation text, step integer)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET client_min_messages = error AS $$
#variable_conflict use_variable
DECLARE
    own_kind text := gridsettle_internal.own_kind(month, party, party_kind);
    may_read_month_before boolean := EXISTS (
        SELECT FROM gridsettle_internal.own_parties() AS own
        WHERE (own.party_kind, own.party) = (own_kind, gridsettle_internal.normal_code(party))
          AND own.days @> lower(gridsettle.month_days(month)) - 1);
    closed_at_depth integer;
    term text;
BEGIN
    PERFORM gridsettle_internal.require_own_run(run, month);

    BEGIN
        step := 0;
        FOR depth, quantity, clause, formula, value, source, label, unit, calculation, term IN
            SELECT steps.depth, steps.quantity, steps.clause, steps.formula, steps.value, steps.source, steps.label,
                   steps.unit, steps.calculation, steps.term
            FROM gridsettle_internal.explained_steps(month, party, item, own_kind, reference, run, day, hour, lang,
                                                     is_for_party => true) AS steps
        LOOP
            CONTINUE WHEN depth > closed_at_depth;
            closed_at_depth := NULL;
            -- The bill rests on this value, but the fuel and energy behind it are those of a hidden month.
            IF term = 'previous_efficiency' AND NOT may_read_month_before THEN
                closed_at_depth := depth;
                formula := NULL;
                calculation := NULL;
                source := CASE lang WHEN 'fa' THEN 'از ماهی است که به آن دسترسی ندارید.'
                                    ELSE 'It comes from a month that is not granted to you.' END;
            END IF;
            step := step + 1;
            RETURN NEXT;
        END LOOP;
    EXCEPTION
        -- Only a refusal of the question itself has one of these two codes (pg/explain/explain.cpp).
        WHEN SQLSTATE 'GSQ01' THEN RAISE invalid_parameter_value USING MESSAGE = SQLERRM;
        WHEN SQLSTATE 'GSQ02' THEN RAISE no_data_found USING MESSAGE = SQLERRM;
        WHEN OTHERS OR query_canceled THEN PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
END
$$;
