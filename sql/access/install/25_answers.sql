-- Makes a function from each 'own answer' of party_policy(). It has the arguments and the columns of its namesake, and
-- hands them to own_answer_for_caller(), which checks the question and runs the query that is stored here.
--
-- In a query, `asked` has the arguments under their plain names. $2 and $3 are the kinds and codes of the caller's parties
-- that were asked for, and $4 has their months.
DELETE FROM gridsettle_state.dataset_queries WHERE purpose = 'own answer';

DO $do$
DECLARE
    shown record;
    source text;
BEGIN
    FOR shown IN
        SELECT name, parts.*,
               replace(pg_get_function_arguments(oid), ', spans jsonb DEFAULT NULL::jsonb', '') AS signature
        FROM gridsettle_internal.party_policy()
        JOIN pg_proc ON (pronamespace, proname) = ('gridsettle'::regnamespace, name)
        CROSS JOIN LATERAL (
            SELECT string_agg(format('%I %s', argument, type), ', ' ORDER BY place) FILTER (WHERE mode = 't') AS defined,
                   string_agg(format('r.%I', argument), ', ' ORDER BY place) FILTER (WHERE mode = 't') AS queried,
                   string_agg(format('%I %s', plain, type), ', ' ORDER BY place) FILTER (WHERE mode = 'i') AS received,
                   string_agg(format('%L, $%s', plain, place), ', ' ORDER BY place) FILTER (WHERE mode = 'i') AS handed,
                   string_agg(CASE WHEN plain IN ('party', 'party_kind') THEN 'batch.' ELSE 'asked.' END || quote_ident(plain),
                              ', ' ORDER BY place) FILTER (WHERE mode = 'i') AS passed
            FROM unnest(proargnames, proallargtypes::regtype[], proargmodes) WITH ORDINALITY AS listed (argument, type, mode, place),
                 regexp_replace(replace(argument, 'only_kind', 'party_kind'), '^(only|up_to|first)_', '') AS plain
            WHERE argument <> 'spans') AS parts
        WHERE sees = 'own answer'
    LOOP
        source := CASE shown.name
            -- Its sums span parties and months, so it has to know the grants.
            WHEN 'period_accounts' THEN
                'gridsettle.period_accounts(month, last_month, run, parties, owner, asked.party_kind, $4) AS r
                 WHERE (r.party_kind, r.party) IN (TABLE own) ORDER BY r.party_kind COLLATE "C", r.party COLLATE "C", r.month, r.run, entry'
            -- A warning is shown as far as the view findings would show it.
            WHEN 'bill_warnings' THEN
                'LATERAL (SELECT DISTINCT ON (code COLLATE "C", party COLLATE "C", message COLLATE "C") *
                          FROM gridsettle_internal.own_findings(asked.month, asked.run)
                          WHERE severity = ''warning'' AND accepted_at IS NULL AND coalesce(bill = ANY (bills), true)
                            AND (party_kind, party) IN (TABLE own)
                          ORDER BY code COLLATE "C", party COLLATE "C", message COLLATE "C", bill) AS r'
            ELSE format(
                'gridsettle_internal.batches_of($2, $3) AS batch, gridsettle.%I(%s) WITH ORDINALITY AS r
                 WHERE %s ORDER BY batch.party_kind, batch.party, ordinality',
                shown.name, shown.passed, CASE shown.name
                    WHEN 'support_workings' THEN '(''plant'', r.plant) IN (TABLE own)'
                    -- A bill is frozen with the whole market's rows, which not every kind of party may read.
                    WHEN 'bill_details' THEN
                        'EXISTS (SELECT FROM gridsettle_internal.party_policy() WHERE (name, readers) = (r.view_name, batch.party_kind)
                                 AND (sees = ''all rows'' AND r.party IS NULL OR (r.party_kind, r.party) IN (TABLE own)))'
                    ELSE '(r.party_kind, r.party) IN (TABLE own)' END)
        END;

        INSERT INTO gridsettle_state.dataset_queries VALUES (shown.name, 'own answer', format(
            'WITH own AS MATERIALIZED (SELECT * FROM unnest($2, $3)) SELECT %s FROM jsonb_to_record($1) AS asked (%s), %s',
            shown.queried, shown.received, source));
        EXECUTE format(
            'CREATE OR REPLACE FUNCTION gridsettle_party.%1$I(%2$s) RETURNS TABLE (%3$s) LANGUAGE sql STABLE
             AS $$SELECT * FROM gridsettle_internal.own_answer(%1$L, pg_catalog.jsonb_build_object(%4$s)) AS own (%3$s)$$;
             GRANT EXECUTE ON FUNCTION gridsettle_party.%1$I TO PUBLIC;
             COMMENT ON FUNCTION gridsettle_party.%1$I IS %5$L',
            shown.name, shown.signature, shown.defined, shown.handed, format('gridsettle.%s for your own parties and months.', shown.name));
    END LOOP;
END
$do$;
