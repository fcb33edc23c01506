-- Makes a view from each row of party_policy(), and stores the query with which own_rows_for_caller() fills it.
--
-- Like a live view, each joins a list of periods to a function of one period, and takes its period's columns from the
-- list. A filter on them therefore decides which calls are made.
--
-- In a query, `r` is a row and $1 is the period. `own` is a row of own_parties() that may read the view; the next three
-- arguments are the columns of those.
DELETE FROM gridsettle_state.dataset_queries WHERE purpose = 'own rows';

DO $do$
DECLARE
    shown record;
    columns record;
    source text;
    names_party text;
    first_test text;
    -- Each source of the operator's star, as a pattern, and what a party's star reads in its place.
    twins text[] := ARRAY[
        [(SELECT format('gridsettle\.(bridge|%s)\M', string_agg(name, '|')) FROM gridsettle_internal.party_policy()), 'gridsettle_party.\1'],
        ['gridsettle_internal\.(line_differences|calendar_months)\M', 'gridsettle_internal.own_\1'],
        ['gridsettle_internal\.pending_lines\((.*?)\)',
         '(SELECT * FROM gridsettle_internal.own_line_differences(\1, NULL) WHERE kind <> ''unchanged'')'],
        ['gridsettle_internal\.party_names\(\)', '(SELECT named.* FROM own, gridsettle_internal.party_names(own.party) AS named)'],
        ['gridsettle_state\.scenario_sides\M', '(SELECT * FROM \& LIMIT 0)']];
    twin text[];
    granted_today text := '(r.party_kind, r.party) IN (SELECT party_kind, party FROM own WHERE days @> gridsettle.market_date(now()))';
    -- The columns that a party gets in another form.
    instead jsonb := jsonb_build_object(
        'dim_parties.owner', format('CASE WHEN %s THEN r.owner END', granted_today),
        'dim_months.has_bills', 'r.has_bills AND r.first_day <@ ANY (SELECT days FROM own)',
        'fact_findings.is_own', 'r.is_own AND r.code <> ''waiting_for_others''');
BEGIN
    FOR shown IN
        SELECT policy.*, dating.days, dataset IS NOT NULL AS is_dataset,
               -- A live view is computed one period at a time, and an hourly dataset is read so. NULL: all rows at once.
               CASE WHEN dataset IS NULL OR is_hourly THEN dating.period END AS period
        FROM gridsettle_internal.party_policy() AS policy
        LEFT JOIN gridsettle.datasets ON dataset = name
        JOIN (VALUES
            ('nothing',                NULL,    'daterange(NULL, NULL)'),
            ('date',                   'date',  'daterange(r.date, r.date + 1)'),
            ('month',                  'month', 'gridsettle.month_days(r.month)'),
            ('posting_month',          'year',  'gridsettle.month_days(r.posting_month)'),
            ('year',                   NULL,    'range_merge(gridsettle.month_days(r.year * 100 + 1),
                                                             gridsettle.month_days(r.year * 100 + 12))'),
            ('first_day to last_day',  NULL,    'daterange(r.first_day, r.last_day + 1)'),
            -- Until the next row of the same key takes over.
            ('valid_from onwards',     NULL,    'daterange(r.valid_from, r.next_from)'),
            ('from_month onwards',     NULL,    'daterange(lower(gridsettle.month_days(r.from_month)),
                                                           lower(gridsettle.month_days(r.next_from)))'),
            -- A reading belongs to the month of its bill, which holds its last day.
            ('to_date',                NULL,    'daterange(r.to_date - 1, r.to_date)'),
            ('to_date of its reading', NULL,    'daterange(r.to_date - 1, r.to_date)')
        ) AS dating (dated_by, period, days) USING (dated_by)
    LOOP
        -- A party is shown the columns that gridsettle describes, and so none that the operator has added to a table.
        -- A view cannot lose a column. If it has one that may not be shown, that column stays in its place and is NULL.
        WITH described AS (
            SELECT attnum, attname, format_type(atttypid, atttypmod) AS type, col_description(attrelid, attnum) AS meaning
            FROM pg_attribute
            WHERE attrelid = format('gridsettle.%I', shown.name)::regclass AND attnum > 0 AND NOT attisdropped
              AND (NOT shown.is_dataset OR attname IN (SELECT column_name FROM gridsettle.dataset_columns WHERE dataset = shown.name))),
        present AS (
            SELECT attnum, attname, format_type(atttypid, atttypmod) AS type
            FROM pg_attribute WHERE attrelid = to_regclass(format('gridsettle_party.%I', shown.name)) AND attnum > 0),
        listed AS (
            SELECT row_number() OVER (ORDER BY present.attnum, described.attnum) AS place, attname, meaning,
                   coalesce(described.type, present.type) AS type, described.attnum IS NOT NULL AS is_shown,
                   attname = shown.period OR (attname, shown.period) = ('month', 'date') AS is_of_period
            FROM described FULL JOIN present USING (attname))
        SELECT string_agg(CASE WHEN is_shown THEN coalesce(instead ->> (shown.name || '.' || attname), format('r.%I', attname))
                               ELSE 'NULL::' || type END, ', ' ORDER BY place) AS queried,
               string_agg(format('%I %s', attname, type), ', ' ORDER BY place) AS defined,
               string_agg(format('%I %s', attname, type), ', ' ORDER BY place) FILTER (WHERE NOT is_of_period) AS computed,
               string_agg(format(CASE WHEN is_of_period THEN 'period.%I' ELSE 'own.%I' END, attname), ', ' ORDER BY place) AS selected,
               array_agg(attname) AS names,
               jsonb_object_agg(attname, CASE WHEN is_shown THEN meaning ELSE 'Not shown to parties.' END) AS meanings
        INTO columns FROM listed;

        source := CASE
            WHEN shown.sees LIKE '% star' THEN format('(%s)', rtrim(pg_get_viewdef(format('gridsettle.%I', shown.name)), ';'))
            WHEN shown.sees NOT IN ('own rows', 'all rows') THEN format('gridsettle_internal.%I($1)', shown.sees)
            -- The same rows as the view's, without computing bills that cannot concern the caller.
            WHEN shown.name = 'statement_lines' THEN
                '(SELECT $1 AS month, * FROM gridsettle_internal.own_line_differences($1, NULL) WHERE kind <> ''withdrawn'')'
            -- A plant's rows of these views depend on no other plant, so the others are not read.
            WHEN shown.name IN ('unit_commitments', 'industrial_plant_hours') THEN format(
                '(SELECT gridsettle.jalali_month($1) AS month, $1 AS date, * FROM gridsettle_internal.live_rows(
                      $1, jsonb_build_object(''plants'', ARRAY(SELECT party FROM own WHERE days @> $1)), %L) AS computed (%s))',
                shown.name, columns.computed)
            WHEN shown.dated_by LIKE '% onwards' THEN (
                SELECT format('(SELECT %s, lead(%I) OVER (PARTITION BY %s ORDER BY %2$I) AS next_from FROM gridsettle.%4$I)',
                              gridsettle_internal.columns_sql(shown.name), since,
                              string_agg(quote_ident(column_name), ', ' ORDER BY position), shown.name)
                FROM split_part(shown.dated_by, ' ', 1) AS since, gridsettle.dataset_columns
                WHERE dataset = shown.name AND is_key AND column_name <> since GROUP BY since)
            WHEN shown.dated_by = 'to_date of its reading' THEN format(
                '(SELECT %s, readings.to_date FROM gridsettle.%I AS dated
                  JOIN gridsettle.meter_readings AS readings USING (customer, from_date))',
                gridsettle_internal.columns_sql(shown.name, 'dated.%I'), shown.name)
            ELSE format('gridsettle.%I', shown.name)
        END;
        IF shown.sees LIKE '% star' THEN
            FOREACH twin SLICE 1 IN ARRAY twins LOOP
                source := regexp_replace(source, twin[1], twin[2], 'g');
            END LOOP;
        END IF;

        names_party := CASE
            WHEN shown.sees NOT IN ('own rows', 'own star') THEN 'true'
            WHEN 'party_key' = ANY (columns.names) THEN 'own.party_kind || '':'' || own.party = r.party_key'
            WHEN shown.readers = 'any party' THEN '(own.party_kind, own.party) = (r.party_kind, r.party)'
            ELSE (SELECT format('(own.party_kind, own.party) IN (%s)', string_agg(format('(%L, r.%I)', party_kind, code_column), ', '))
                  FROM gridsettle_internal.party_kinds() WHERE party_kind = ANY (string_to_array(shown.readers, ', ')))
        END;

        first_test := CASE
            -- The bridge refuses a caller that has no party in both months.
            WHEN shown.name = 'fact_changes' THEN
                'EXISTS (SELECT FROM own WHERE days @> daterange(lower(gridsettle.month_days($1)) - 1, upper(gridsettle.month_days($1))))'
            -- This one reaches an index.
            WHEN shown.sees IN ('own rows', 'own star') AND 'party' = ANY (columns.names) THEN 'r.party = ANY ($3)'
            ELSE 'true'
        END;

        INSERT INTO gridsettle_state.dataset_queries VALUES (shown.name, 'own rows', format(
            'WITH own AS MATERIALIZED (SELECT * FROM unnest($2, $3, $4) AS own (party_kind, party, days))
             SELECT %s FROM %s AS r WHERE %s AND %s AND EXISTS (SELECT FROM own WHERE %s AND own.days && %s)',
            columns.queried, source, first_test, coalesce('r.' || shown.period || ' = $1', 'true'), names_party, shown.days));

        EXECUTE format(
            'CREATE OR REPLACE VIEW gridsettle_party.%1$I AS SELECT %2$s FROM %3$s gridsettle_internal.own_rows(%1$L%4$s) AS own (%5$s);
             GRANT SELECT ON gridsettle_party.%1$I TO PUBLIC',
            shown.name, columns.selected, 'gridsettle_internal.own_periods(' || quote_literal(shown.period) || ') AS period,',
            ', ' || shown.period || ' => period.' || shown.period, columns.defined);
        CALL gridsettle_internal.describe(format('gridsettle_party.%I', shown.name)::regclass,
                                          format('Your own rows of gridsettle.%s.', shown.name), columns.meanings);
    END LOOP;
END
$do$;
