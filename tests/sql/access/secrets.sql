-- Two markets that differ only in other parties' rows and in hidden months, and that have the same network totals,
-- look the same to a party by every route. SEED=7 in the environment draws other markets and questions.
\ir ../procedures/examples.psql
\ir two_markets.psql
\set seed 1
\getenv seed SEED
-- With parallel mode forced, each of its many small queries would start a worker. views.sql covers that mode.
SET LOCAL max_parallel_workers_per_gather = 0;

CREATE ROLE rival;
CREATE TEMP TABLE askers (role, party, month, hidden_month) AS
VALUES ('purchaser', 'A', 140207, 140206), ('distributor', 'D', 140207, 140206), ('factory', 'C1', 140207, 140208),
       ('carrier', 'T1', 140212, 140207);
SELECT format('CREATE ROLE %1$I; CREATE SCHEMA %1$I AUTHORIZATION %1$I', role) FROM askers \gexec

-- A row of a dataset, with its key and about half of its other columns. Its dates lie in and around the grants.
CREATE FUNCTION public.drawn_row(dataset text, party text, key text) RETURNS jsonb LANGUAGE sql AS $$
    SELECT jsonb_object_agg(column_name, CASE
        WHEN column_name IN ('plant', 'buyer', 'customer', 'company') THEN party
        WHEN column_name = 'unit' THEN 'G1'
        WHEN column_name LIKE '%tariff' THEN 'T'
        WHEN column_name = 'fuel_group' THEN ''
        WHEN kind = 'choice' THEN choices[1 + pick % cardinality(choices)]
        WHEN kind = 'day' THEN (ARRAY['1402/06/01', '1402/07/01', '1402/07/20', '1402/07/25', '1402/08/01'])[1 + pick % 5]
        WHEN kind = 'month' THEN (ARRAY['140206', '140207', '140207', '140207'])[1 + pick % 4]
        WHEN kind = 'year' THEN '1402'
        WHEN kind = 'time' THEN '12:00'
        WHEN kind = 'boolean' THEN (pick % 2)::text
        ELSE (1 + pick % coalesce(upper(bounds), 20000))::text END)
    FROM dataset_columns, whole(key || column_name, 0, 1000000) AS pick
    WHERE dataset = $1 AND (is_key OR drawn(column_name || key, 0, 1) < 0.5)
$$;

CREATE FUNCTION public.suppositions(seed integer) RETURNS TABLE (role text, dataset text, fields jsonb) LANGUAGE sql AS $$
    SELECT role, dataset, drawn_row(dataset, party, concat(seed, dataset, draw))
    FROM askers
    JOIN dataset_columns ON column_name = CASE party WHEN 'A' THEN 'plant' WHEN 'D' THEN 'buyer' WHEN 'C1' THEN 'customer' ELSE 'company' END
    JOIN datasets USING (dataset), generate_series(1, 2) AS draw
    WHERE NOT is_hourly
    -- Rows that are aimed at a rival's fallback, at a plant that was sold, and at the values of hidden rows.
    UNION ALL VALUES
        ('purchaser', 'heating_values', '{"plant": "A", "fuel": "mazut", "from_month": 140207, "kcal": 20000}'::jsonb),
        ('purchaser', 'heating_values', '{"plant": "A", "fuel": "gas", "notified_on": "1402/05/10", "kcal": 9000}'),
        ('purchaser', 'heating_values', '{"plant": "S", "fuel": "gas", "from_month": 140205, "kcal": 20000}'),
        ('purchaser', 'plants', '{"plant": "S", "kind": "non_thermal"}'),
        ('purchaser', 'ownership', '{"party_kind": "plant", "party": "S", "from_month": 140207, "owner": "O1"}'),
        ('purchaser', 'published_months', '{"month": 140207, "eta_ave_pct": 30}'),
        ('purchaser', 'parameters', '{"name": "mazut_price", "valid_from": "1402/06/01", "value": 300}'),
        ('factory', 'tariffs', '{"tariff": "T", "valid_from": "1402/06/15", "mid_rate": 1}'),
        ('factory', 'meter_readings', '{"customer": "C1", "from_date": "1402/07/20", "to_date": "1402/08/01"}'),
        ('factory', 'meter_readings', '{"customer": "C1", "from_date": "1402/07/20", "to_date": "1402/08/01",
                                        "mid_kwh": 1, "peak_kwh": 1, "demand_kw": 1, "reactive_kvarh": 0}'),
        ('factory', 'meter_readings', '{"customer": "C1", "from_date": "1402/07/25", "to_date": "1402/08/01",
                                        "mid_kwh": 1, "peak_kwh": 1, "demand_kw": 1, "reactive_kvarh": 0}')
$$;

-- Rules for all that a party has, from before its grant, and aimed at the rivals' rows and at its own hidden ones. A
-- negative result is a fault, which quotes its row. Only one market has the rival R.
CREATE FUNCTION public.drawn_rules(seed integer) RETURNS TABLE (role text, month integer, dataset text, fields jsonb) LANGUAGE sql AS $$
    SELECT role, month, dataset, jsonb_strip_nulls(jsonb_build_object(
               'where', chosen, 'from', first_day, verb, jsonb_build_object(column_name, amount)))
    FROM (VALUES ('purchaser', 140207, 'fuel_use', 'gas_m3'), ('purchaser', 140207, 'heating_values', 'kcal'),
                 ('purchaser', 140208, 'unit_terms', 'internal_use_pct'), ('purchaser', 140208, 'unit_hours', 'energy_payment'),
                 ('purchaser', 140208, 'commitments', 'mwh'), ('distributor', 140207, 'buyer_hours', 'consumption_mwh'),
                 ('factory', 140207, 'customer_terms', 'contract_kw'), ('factory', 140207, 'meter_readings', 'mid_kwh'),
                 ('factory', 140207, 'extra_charges', 'amount')) AS edited (role, month, dataset, column_name),
         format('%s', CASE role WHEN 'purchaser' THEN 'plant' WHEN 'distributor' THEN 'buyer' ELSE 'customer' END) AS code,
         LATERAL (VALUES (NULL, NULL, 'multiply', 3), (NULL, NULL, 'add', -100000000), (NULL, '1402/06/01', 'set', 0),
                         (NULL, '1402/09/01', 'add', -100000000), (jsonb_build_object(code, 'S'), NULL, 'multiply', -1),
                         (jsonb_build_object(code, CASE role WHEN 'factory' THEN '' ELSE 'R' END || md5(seed || ' 1')), NULL, 'multiply', -1)
         ) AS rules (chosen, first_day, verb, amount)
    UNION ALL VALUES
        ('purchaser', 140207, 'heating_values', '{"where": {"from_month": 140201}, "set": {"kcal": 1}}'::jsonb),
        ('purchaser', 140207, 'plants', '{"set": {"kind": "non_thermal"}}'),
        ('purchaser', 140207, 'parameters', '{"where": {"name": "mazut_price"}, "multiply": {"value": 2}}'),
        ('factory', 140207, 'extra_charges', jsonb_build_object('where', jsonb_build_object('item', md5(seed || ' 1')), 'add', '{"amount": 1}'::jsonb))
$$;

-- A run's time and its as_of are all that is masked. docs/access.md lists them.
CREATE FUNCTION public.questions(seed integer) RETURNS TABLE (role text, route text, question text) LANGUAGE sql AS $$
    SELECT role, 'views', format($sql$SELECT to_jsonb(r) - '{issued_at,as_of}'::text[] FROM gridsettle_party.%I AS r$sql$, viewname)
    FROM askers, pg_views WHERE schemaname = 'gridsettle_party'
    UNION ALL
    SELECT role, 'a materialized view', format('TABLE %I.kept', role) FROM askers
    UNION ALL
    SELECT role, 'explain', format('SELECT * FROM gridsettle_party.explain(%s, %L, %L, %s)', month, party, item, options)
    FROM askers JOIN (VALUES
        ('A', 'delta_payment_efficiency', 'run => 1'), ('A', 'delta_payment_efficiency', $sql$lang => 'fa'$sql$),
        ('A', 'delta_payment_fuel', 'run => NULL'), ('A', 'fuel_return', 'run => NULL'), ('D', 'delta_payment_fuel', 'run => 1'),
        ('C1', 'total', 'run => NULL'), ('T1', 'border_compensation', 'run => NULL')) AS asked (party, item, options) USING (party)
    UNION ALL
    SELECT 'purchaser', 'explain',
           $sql$SELECT * FROM gridsettle_party.explain(140208, 'A', 'support_cost', day => from_jalali('1402/08/10'), hour => 13)$sql$
    UNION ALL
    SELECT role, 'explain', format($sql$SELECT * FROM gridsettle_party.explain(%s, %L, 'total')$sql$, hidden_month, party) FROM askers
    UNION ALL
    SELECT role, 'bridge', format('SELECT * FROM gridsettle_party.bridge(%s)', arguments)
    FROM askers, LATERAL (VALUES (month::text), ((month + 1)::text), (format('%s, %s', month, hidden_month)),
                                 (format('%s, %s', hidden_month, month)), (format('%s, from_run => 1', month)),
                                 (format('%s, %s, run => 1', month, month)), (format($sql$%s, %s, party => 'S'$sql$, month, month)),
                                 ('140208, 140207, from_run => 1')) AS asked (arguments)
    UNION ALL
    SELECT role, 'statements', format(question, asked_month, run)
    FROM askers, LATERAL (VALUES (month, 'NULL'), (month, '1'), (month, '2'), (140208, 'NULL'), (hidden_month, 'NULL')) AS asked (asked_month, run),
         unnest(ARRAY['party_statements(%s, %s)', 'period_accounts(%s, 140212, %s)', 'period_accounts(140201, %s, %s)',
                      'bill_details(%s, run => %s)', 'bill_figures(%s, run => %s)', 'bill_workings(%s, run => %s)',
                      'support_workings(%s, run => %s)', 'correction_causes(%s, run => %s)', 'bill_warnings(%s, run => %s)']) AS call,
         concat('SELECT * FROM gridsettle_party.', call) AS question
    -- Only one market has this rival, owner and run. A near miss must not bring a suggestion.
    UNION ALL
    SELECT role, 'statements', 'SELECT * FROM gridsettle_party.' || format(call, month, code)
    FROM askers, md5(seed || ' 1') AS secret, unnest(ARRAY[secret, 'R' || secret, 'R' || left(secret, -1), 'S']) AS code,
         unnest(ARRAY['party_statements(%s, NULL, %L)', 'bill_workings(%s, party => %L)', 'period_accounts(140201, %s, NULL, ARRAY[%L])',
                      'period_accounts(140201, %s, only_owner => %L)', 'owner_of(%s, %L)', 'explain(%s, %L, ''total'')']) AS call
    UNION ALL
    SELECT role, 'statements', 'SELECT * FROM ' || format(call, month, party, hidden_month, left(md5(seed || ' 1'), -1))
    FROM askers, unnest(ARRAY[
        'gridsettle_party.party_statements(%s, 3)', 'gridsettle_party.period_accounts(140201, %s, 3)',
        'gridsettle_party.owner_of(%3$s, %2$L)', 'gridsettle_party.explain(%s, %L, %4$L)', 'gridsettle_party.bridge(%s, scenario => %4$L)',
        -- Only a function of several months may reach a grant by its last month.
        $sql$gridsettle_internal.own_answer('bill_details', '{"month": %3$s, "last_month": %1$s}')
             AS (bill text, party_kind text, party text, view_name text, fields jsonb)$sql$]) AS call
    UNION ALL
    SELECT role, 'what_if', format('SELECT * FROM gridsettle_party.what_if(%s, %L)', month, jsonb_build_object(dataset, ARRAY[fields]))
    FROM suppositions(seed) JOIN askers USING (role)
    UNION ALL
    SELECT role, 'rules', format('SELECT * FROM gridsettle_party.what_if(%s, %L)', month, jsonb_build_object(dataset, ARRAY[fields]))
    FROM drawn_rules(seed)
$$;

-- An error is an answer too.
CREATE FUNCTION public.answer_for(role text, question text) RETURNS text LANGUAGE plpgsql SET role = none AS $$
DECLARE
    detail text;
    hint text;
BEGIN
    PERFORM set_config('role', role, true);
    RETURN answer_to(question);
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RETURN concat_ws(' ', 'error', SQLSTATE, SQLERRM, detail, hint);
END $$;

-- Opens a market, asks every question, and takes the market back.
CREATE FUNCTION public.answers(seed integer, variant integer) RETURNS TABLE (role text, route text, question text, answer text)
LANGUAGE plpgsql AS $$
DECLARE
    asker text;
BEGIN
    CALL open_market(seed, variant);
    FOR asker IN SELECT askers.role FROM askers LOOP
        EXECUTE format('CREATE MATERIALIZED VIEW %1$I.kept AS TABLE gridsettle_party.issued_lines WITH NO DATA;
                        ALTER MATERIALIZED VIEW %1$I.kept OWNER TO %1$I; REFRESH MATERIALIZED VIEW %1$I.kept', asker);
    END LOOP;
    RETURN QUERY SELECT asked.*, answer_for(asked.role, asked.question) FROM (SELECT DISTINCT * FROM questions(seed)) AS asked;
    RAISE SQLSTATE 'UNDO0';
EXCEPTION WHEN SQLSTATE 'UNDO0' THEN
    NULL;
END $$;

CREATE TEMP TABLE seen AS
SELECT role, route, question, one.answer, other.answer AS other_answer
FROM answers(:seed, 1) AS one FULL JOIN answers(:seed, 2) AS other USING (role, route, question);

SELECT is(string_agg(format(E'%s\n  %s\n  %s', question, left(answer, 600), left(other_answer, 600)), E'\n')
              FILTER (WHERE answer IS DISTINCT FROM other_answer),
          NULL, format('with seed %s, %s tells the %s nothing', :seed, route, role))
FROM seen GROUP BY role, route ORDER BY role, route;

SELECT ok(bool_or(answer <> 'nothing' AND answer NOT LIKE 'error%'), format('and the %s does get rows from %s', role, route))
FROM seen WHERE (role, route) NOT IN (('carrier', 'a materialized view'), ('factory', 'bridge')) GROUP BY role, route ORDER BY role, route;

SELECT ok(bool_or(answer <> 'nothing' AND answer NOT LIKE 'error%'), name || ' has rows for one of them')
FROM gridsettle_internal.party_policy() JOIN seen ON question ~ ('gridsettle_party\.' || name || '\M')
WHERE sees IN ('own answer', 'own star', 'all star') GROUP BY name ORDER BY name;

-- An unknown amount could not tell the two markets apart.
SELECT is_empty($$SELECT question FROM seen WHERE question ~ 'delta_payment|border_compensation|support_cost' AND answer ~ 'Unknown:'$$,
                'the amounts that are explained are known');

SELECT finish();
ROLLBACK;
