\ir market.psql

-- What has no view in gridsettle_party, and why.
CREATE TEMP TABLE not_for_parties (name, reason) AS VALUES
    ('parameters',         'public rates, which the operator hands out with publish'),
    ('published_months',   'public rates, which the operator hands out with publish'),
    ('market_hours',       'public rates, which the operator hands out with publish'),
    ('tariffs',            'public rates, which the operator hands out with publish'),
    ('time_bands',         'public rates, which the operator hands out with publish'),
    ('transit_rates',      'public rates, which the operator hands out with publish'),
    ('wholesale_prices',   'public rates, which the operator hands out with publish'),
    ('market_rates',       'public rates, which the operator hands out with publish'),
    ('network_terms',      'public rates, which the operator hands out with publish'),
    ('wordings',           'only reconcile reads it, which is for the staff'),
    ('bills',              'every role reads it in the schema gridsettle'),
    ('party_kinds',        'every role reads it in the schema gridsettle'),
    ('items',              'every role reads it in the schema gridsettle'),
    ('drivers',            'every role reads it in the schema gridsettle'),
    ('regime_items',       'every role reads it in the schema gridsettle'),
    ('accounts',           'every role reads it in the schema gridsettle'),

    ('border_hours',       'the exchanges of each border belong to no party'),
    ('party_grants',       'it names other roles; a party reads my_parties'),
    ('scenarios',          'the operator''s own work'),
    ('scenario_lines',     'the operator''s own work'),
    ('loads',              'the operator''s own work'),
    ('job_log',            'the operator''s own work'),
    ('journal',            'it sums the lines of all parties; a party reads adjustments'),
    ('closings',           'the operator''s own work'),
    ('health',             'the operator''s own work'),
    ('input_coverage',     'the operator''s own work'),
    ('month_status',       'the operator''s own work'),
    ('fact_scenario_lines', 'the operator''s own work');

-- A dataset or view that fails here needs a line in sql/access/party_views.sql, or above.
SELECT example('every dataset and view is either in the policy or listed as not for parties', $$
    SELECT name, count(decided.name)
    FROM (SELECT dataset FROM datasets UNION SELECT viewname FROM pg_views WHERE schemaname = 'gridsettle') AS known (name)
    FULL JOIN (SELECT name FROM gridsettle_internal.party_policy() WHERE sees <> 'own answer'
               UNION ALL SELECT name FROM not_for_parties) AS decided USING (name)
    GROUP BY name HAVING count(decided.name) <> 1 OR count(known.name) <> 1$$, 'nothing');

\set add_columns 'ALTER TABLE plants ADD note text DEFAULT ''under audit''; ALTER TABLE heating_values ADD next_from text'
SELECT example_as('plant_a', 'a column that the operator adds leaves a party''s view as it was', :'add_columns',
    'SELECT * FROM gridsettle_party.plants, (SELECT kcal FROM gridsettle_party.heating_values) AS heat',
    'A Plant A O1 thermal NULL NULL 9000');
SELECT example_as('plant_a', 'also after init', :'add_columns' || '; CALL install()',
    'TABLE gridsettle_party.plants', 'A Plant A O1 thermal NULL NULL');
SELECT example_as('plant_a', 'a view that has such a column already shows NULL in it', :'add_columns' || $$;
    INSERT INTO dataset_columns (dataset, column_name, position, kind, is_key, is_required, label_en, label_fa, description, sql_type)
    VALUES ('plants', 'note', 7, 'text', false, false, '', '', '', 'text');
    DO $do$ BEGIN
        EXECUTE (SELECT script FROM gridsettle_internal.install_scripts() WHERE name = 'access/install/20_views.sql');
    END $do$;
    CALL install()$$, 'SELECT plant, note FROM gridsettle_party.plants', 'A NULL');

SELECT finish();
ROLLBACK;
