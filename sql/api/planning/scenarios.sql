-- For each scenario, the FROM-items of the datasets that differ from their tables. Without scenarios there is one, which
-- changes nothing. Checking supposed rows is most of a plan's work, so rows that several scenarios share are checked once.
CREATE FUNCTION gridsettle_internal.scenario_relations(scenarios jsonb, inputs jsonb)
RETURNS TABLE (place integer, dataset text, relation text)
LANGUAGE plpgsql STABLE AS $$
DECLARE
    referring text[] := ARRAY(SELECT columns.dataset FROM gridsettle.dataset_columns AS columns WHERE refers_to IS NOT NULL);
    objects jsonb := jsonb_path_query_array(scenarios, '$[*] ? (@.type() == "object")');
    changes jsonb;
    relevant jsonb;
    relation_key text;
    known jsonb := '{}'::jsonb;
BEGIN
    FOR changes, place IN
        SELECT coalesce(nullif(value -> 'changes', 'null'), '{}'), ordinality
        FROM jsonb_array_elements(coalesce(nullif(objects, '[]'), '[{}]')) WITH ORDINALITY
    LOOP
        PERFORM gridsettle_internal.require_overlay_shape(changes);
        PERFORM gridsettle_internal.require_overlay_size(changes, most_rows => 1000);
        FOR dataset IN SELECT jsonb_object_keys(changes) UNION SELECT jsonb_array_elements_text(inputs -> 'own_rows') ORDER BY 1 LOOP
            relevant := CASE WHEN NOT changes ? dataset THEN '{}'
                             WHEN dataset = ANY (referring) THEN changes
                             ELSE jsonb_build_object(dataset, changes -> dataset) END;
            relation_key := dataset || relevant::text;
            relation := known ->> relation_key;
            IF relation IS NULL THEN
                relation := gridsettle_internal.relation_sql(dataset, gridsettle_internal.with_changes(inputs, relevant));
                known := known || jsonb_build_object(relation_key, relation);
            END IF;
            RETURN NEXT;
        END LOOP;
    END LOOP;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR undefined_column THEN
    RAISE USING ERRCODE = SQLSTATE, MESSAGE = concat('scenario ' || place || ': ', SQLERRM);
END
$$;
