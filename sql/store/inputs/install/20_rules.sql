-- What each input row must meet, as SQL on a row named r: the condition of a fault, and the words for what was
-- expected. Other datasets are named without a schema, so that rule_scope_sql() can choose which state of them is seen.
DELETE FROM gridsettle.dataset_rules;

WITH columns AS (
    SELECT *, format('r.%I', column_name) AS cell FROM gridsettle.dataset_columns JOIN (
        SELECT dataset, is_hourly FROM gridsettle.datasets) AS datasets USING (dataset)
),
of_presence AS (
    SELECT dataset, column_name, '23502',
           CASE WHEN kind = 'code' THEN format($$coalesce(%s, '') = ''$$, cell) ELSE cell || ' IS NULL' END,
           $$'a value'$$
    FROM columns WHERE is_required
),
of_numbers AS (
    -- NaN is above every number, so an upper bound catches it.
    SELECT dataset, column_name, '23514',
           CASE WHEN bounds IS NULL OR bounds = '[0,)'
           THEN format('NOT gridsettle_internal.is_input_number(%s, %L)', cell, bounds IS NULL)
           ELSE concat_ws(' OR ',
               cell || CASE WHEN lower_inc(bounds) THEN ' < ' ELSE ' <= ' END || lower(bounds),
               cell || CASE WHEN upper_inc(bounds) THEN ' > ' ELSE ' >= ' END || coalesce(upper(bounds), 1e18)) END,
           quote_literal(gridsettle_internal.bounds_text(bounds))
    FROM columns WHERE kind = 'number'
    UNION ALL
    SELECT dataset, column_name, '23514', format('NOT %L::numrange @> %s::numeric', bounds, cell),
           quote_literal(gridsettle_internal.bounds_text(bounds))
    FROM columns WHERE kind = 'integer' AND bounds IS NOT NULL
),
of_choices AS (
    SELECT dataset, column_name, '23514',
           format('%s <> ALL (%L::text[])', cell, CASE WHEN is_required THEN choices ELSE choices || ''::text END),
           quote_literal('one of ' || array_to_string(choices, ', '))
    FROM columns WHERE kind = 'choice'
),
of_times AS (
    SELECT dataset, column_name, '22008', format(broken_when, cell), quote_literal(expected)
    FROM columns JOIN (VALUES
        ('day', $$%s < DATE '1900-01-01'$$,
         $$a day from 1900 on; write a Jalali date as gridsettle.from_jalali('1402/07/01')$$),
        ('day', $$%1$s >= DATE '1900-01-01' AND NOT gridsettle_internal.is_input_day(%1$s)$$,
         'a day up to the end of the Jalali year 1499'),
        ('hour', '%1$s < 1 OR %1$s > 25 OR %1$s = 25 AND NOT gridsettle_internal.may_have_hour_25(r.date)',
         'an hour from 1 to 24, or 25 on a day when the clocks went back'),
        ('month', '%1$s / 100 NOT BETWEEN 1279 AND 1499 OR %1$s %% 100 NOT BETWEEN 1 AND 12',
         'a Jalali month such as 140207'),
        ('year', '%s NOT BETWEEN 1279 AND 1499', 'a Jalali year such as 1402'),
        ('time', $$%s = TIME '24:00'$$, 'a time before 24:00')
    ) AS by_kind (kind, broken_when, expected) USING (kind)
),
-- Hourly rows are too many to respell on entry.
of_spelling AS (
    SELECT dataset, column_name, '23514',
           format('%1$s <> gridsettle_internal.normal_code(%1$s)', cell),
           format($$'the spelling ' || to_json(gridsettle_internal.normal_code(%s))$$, cell)
    FROM columns WHERE kind = 'code' AND is_hourly AND refers_to IS NULL
),
of_references AS (
    SELECT dataset, column_name, '23503',
           format('NOT EXISTS (SELECT FROM %I AS m WHERE (%s) = (%s)) AND %s', refers_to,
                  gridsettle_internal.key_sql(refers_to, 'm.%I'), gridsettle_internal.key_sql(refers_to, 'r.%I'),
                  applies),
           expected
    FROM columns JOIN (VALUES
        ('plants', $$r.plant <> ''$$,
         $$gridsettle_internal.expected_code(r.plant, 'a plant in plants', ARRAY(SELECT plant FROM plants))$$),
        ('units', $$r.unit <> '' AND EXISTS (SELECT FROM plants AS m WHERE m.plant = r.plant)$$,
         $$gridsettle_internal.expected_code(r.unit, 'a unit of plant ' || r.plant || ' in units',
                                             ARRAY(SELECT unit FROM units AS m WHERE m.plant = r.plant))$$),
        -- One company's own data needs no list of buyers.
        ('buyers', $$r.buyer <> '' AND NOT EXISTS (SELECT FROM parameters WHERE name = 'own_data' AND value = 1)$$,
         $$gridsettle_internal.expected_code(r.buyer, 'a buyer in buyers', ARRAY(SELECT buyer FROM buyers))$$),
        ('customers', $$r.customer <> ''$$,
         $$gridsettle_internal.expected_code(r.customer, 'a customer in customers',
                                             ARRAY(SELECT customer FROM customers))$$),
        ('meter_readings',
         $$gridsettle_internal.is_input_day(r.from_date)
           AND EXISTS (SELECT FROM customers AS m WHERE m.customer = r.customer)$$,
         $$'the from_date of a reading of customer ' || r.customer || ' in meter_readings'$$)
    ) AS by_master (refers_to, applies, expected) USING (refers_to)
),
of_rows (dataset, column_name, sqlstate, broken_when, expected) AS (VALUES
    ('parameters', 'name', '23514',
     -- Stored rows and users' files may still name the thresholds that no check reads any more.
     $$r.name NOT IN ('', 'warn_support_pct', 'warn_support_rials')
       AND r.name NOT IN (SELECT name FROM gridsettle.parameter_definitions)$$,
     $$'a name from parameter_definitions'
       || gridsettle_internal.suggestion(r.name, ARRAY(SELECT name FROM gridsettle.parameter_definitions))$$),
    ('parameters', 'value', '23514',
     $$EXISTS (SELECT FROM gridsettle.parameter_definitions AS known WHERE known.name = r.name
               AND (NOT known.bounds @> r.value OR known.is_whole AND r.value <> trunc(r.value)))$$,
     $$(SELECT CASE WHEN NOT is_whole THEN gridsettle_internal.bounds_text(bounds)
                    WHEN upper(bounds) = 1 THEN '0 or 1'
                    ELSE format('a whole number from %s to %s', lower(bounds), upper(bounds)) END
        FROM gridsettle.parameter_definitions AS known WHERE known.name = r.name)$$),
    -- The party must exist only when the row is written. A deleted party keeps the owners of its issued bills.
    ('ownership', 'party', '23514',
     $$r.party <> '' AND (r.party_kind = 'plant' AND r.party NOT IN (SELECT plant FROM plants)
                          OR r.party_kind = 'customer' AND NOT EXISTS (SELECT FROM customers WHERE customer = r.party))$$,
     $$format('a %1$s in %1$ss', r.party_kind)$$),
    ('maintenance', 'last_day', '23514', 'r.last_day < r.first_day', $$'first_day or a later day'$$),
    ('heating_values', 'from_month', '23502', 'r.from_month IS NULL AND r.notified_on IS NULL',
     $$'a month, or a day in notified_on'$$),
    ('efficiencies', 'from_month', '23502', 'r.from_month IS NULL AND r.notified_on IS NULL',
     $$'a month, or a day in notified_on'$$),
    ('customer_terms', 'connection_kw', '23514',
     $$r.regime = 'mixed' AND (r.connection_kw IS NULL OR r.connection_kw > r.contract_kw)$$,
     $$'the connection''s part of contract_kw, which the mixed regime needs'$$),
    ('time_bands', 'pattern', '23514', $$r.pattern !~ '^[LMP]{24}$'$$, $$'24 letters, each L, M or P'$$),
    ('purchases', 'last_day', '23514', 'r.last_day < r.first_day', $$'first_day or a later day'$$),
    ('purchases', 'band', '23514', $$r.venue = 'bilateral' AND r.band <> ''$$,
     $$'a blank, since a bilateral contract covers all hours'$$),
    ('meter_readings', 'to_date', '23514', 'r.to_date <= r.from_date', $$'a day after from_date'$$),
    ('meter_readings', 'from_date', '23P01',
     $$(r.customer, r.from_date) IN (
           SELECT customer, from_date FROM (
               SELECT customer, from_date, to_date,
                      max(to_date) OVER (by_day GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS earlier_end,
                      min(from_date) OVER (by_day GROUPS BETWEEN 1 FOLLOWING AND 1 FOLLOWING) AS next_start
               FROM meter_readings WHERE customer IN (SELECT customer FROM checked)
               WINDOW by_day AS (PARTITION BY customer ORDER BY from_date)) AS neighbours
           WHERE earlier_end > from_date OR next_start < to_date)$$,
     $$coalesce((SELECT format('a reading that does not overlap the one from %s to %s',
                               gridsettle_internal.value_text('day', to_jsonb(m) ->> 'from_date'),
                               gridsettle_internal.value_text('day', to_jsonb(m) ->> 'to_date'))
                 FROM meter_readings AS m
                 WHERE m.customer = r.customer AND m.from_date <> r.from_date
                   AND m.from_date < r.to_date AND r.from_date < m.to_date
                 ORDER BY m.from_date LIMIT 1), 'a reading that overlaps no other')$$)
),
rules (family, dataset, column_name, sqlstate, broken_when, expected) AS (
    SELECT 1, * FROM of_presence UNION ALL SELECT 2, * FROM of_numbers UNION ALL SELECT 3, * FROM of_choices
    UNION ALL SELECT 4, * FROM of_times UNION ALL SELECT 5, * FROM of_spelling
    UNION ALL SELECT 6, * FROM of_references UNION ALL SELECT 7, * FROM of_rows
)
INSERT INTO gridsettle.dataset_rules (dataset, position, column_name, sqlstate, broken_when, expected)
SELECT dataset, row_number() OVER (PARTITION BY dataset ORDER BY family = 7, columns.position, family, broken_when),
       column_name, sqlstate, broken_when, expected
FROM rules JOIN columns USING (dataset, column_name);
