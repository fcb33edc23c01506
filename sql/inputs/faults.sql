-- Finds the rows that break dataset_rules. The triggers, the loader and what_if all come here.

-- Finite, with at most 18 whole digits.
CREATE FUNCTION gridsettle_internal.is_input_number(value numeric, may_be_negative boolean) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_is_input_number';

CREATE FUNCTION gridsettle_internal.expected_code(code text, expected text, known text[]) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT coalesce(
        'the spelling ' || to_json(nullif(gridsettle_internal.normal_code(code), code)),
        (SELECT format('%s (did %s lose its leading zeros?)', expected, min(candidate))
         FROM unnest(known) AS candidate WHERE ltrim(candidate, '0') = code HAVING count(*) > 0),
        expected)
$$;

-- The WITH clause that rules run under: the rows to check, and the datasets that rules look at. Those are
-- the stored tables, except where `relations` gives another FROM-item for a name.
CREATE FUNCTION gridsettle_internal.rule_scope_sql(checked text, relations jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT format('WITH checked AS NOT MATERIALIZED (SELECT * FROM %s AS rows), ', checked)
           || string_agg(format('%I AS NOT MATERIALIZED (SELECT * FROM %s AS rows)', name,
                                coalesce(relations ->> name, format('gridsettle.%I', name))), ', ')
    FROM unnest(ARRAY['parameters', 'plants', 'units', 'buyers', 'customers', 'meter_readings']) AS name
$$;

-- The condition that a row breaks a rule: one about references, one of the others, or by default any.
CREATE FUNCTION gridsettle_internal.is_faulty_sql(dataset text, of_references boolean DEFAULT NULL) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT coalesce(string_agg('(' || broken_when || ')', ' OR ' ORDER BY position), 'false')
    FROM gridsettle.dataset_rules
    WHERE dataset = is_faulty_sql.dataset AND coalesce((sqlstate = '23503') = of_references, true)
$$;

-- A query for the first faults, as rows of gridsettle_internal.fault. It needs a rule_scope_sql() before it.
CREATE FUNCTION gridsettle_internal.faults_sql(dataset text, max_faults integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT format($sql$
        SELECT r.source_line, fault.column_name,
               gridsettle_internal.value_text(fault.kind, nullif(to_jsonb(r) ->> fault.column_name, '')),
               fault.expected, fault.sqlstate, gridsettle_internal.key_text(%1$L, to_jsonb(r))
        FROM (SELECT *, row_number() OVER () AS arrival FROM checked AS r
              WHERE %2$s ORDER BY source_line, arrival LIMIT %3$s) AS r
        CROSS JOIN LATERAL (%4$s) AS fault (position, column_name, kind, sqlstate, expected)
        ORDER BY r.source_line, r.arrival, fault.position LIMIT %3$s
        $sql$,
        faults_sql.dataset, gridsettle_internal.is_faulty_sql(faults_sql.dataset), max_faults,
        string_agg(format('SELECT %s, %L::text, %L::text, %L::text, (%s)::text COLLATE "C" WHERE %s',
                          rules.position, column_name, kind, sqlstate, expected, broken_when), ' UNION ALL '))
    FROM gridsettle.dataset_rules AS rules JOIN gridsettle.dataset_columns USING (dataset, column_name)
    WHERE dataset = faults_sql.dataset
$$;

-- The same for rows that give a key other values than an earlier row did, which a stored table cannot hold.
CREATE FUNCTION gridsettle_internal.repeated_keys_sql(dataset text, max_faults integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT format($sql$
        SELECT r.source_line, differing.column_name::text,
               gridsettle_internal.value_text(differing.kind, r.fields ->> differing.column_name),
               format('%%s as on line %%s, which has the same key',
                      coalesce(gridsettle_internal.value_text(differing.kind, r.first ->> differing.column_name),
                               'a blank'), r.first ->> 'source_line'),
               '23505', gridsettle_internal.key_text(%1$L, r.fields)
        FROM (SELECT source_line, to_jsonb(checked) AS fields,
                     first_value(to_jsonb(checked)) OVER (PARTITION BY %2$s ORDER BY source_line) AS first
              FROM checked WHERE (%2$s) IN (SELECT %2$s FROM checked GROUP BY %2$s HAVING count(*) > 1)) AS r
        CROSS JOIN LATERAL (
            SELECT column_name, kind FROM gridsettle.dataset_columns
            WHERE dataset = %1$L AND r.fields -> column_name <> r.first -> column_name
            ORDER BY position LIMIT 1) AS differing
        ORDER BY r.source_line LIMIT %3$s
        $sql$, dataset, gridsettle_internal.key_sql(dataset), max_faults)
$$;

-- The first faults of rows that are not stored. `relations` is as for rule_scope_sql(), and holds those rows too.
CREATE FUNCTION gridsettle_internal.unstored_faults(dataset text, checked text, relations jsonb, max_faults integer)
RETURNS SETOF gridsettle_internal.fault
LANGUAGE plpgsql STABLE SET jit = off SET work_mem = '64MB' AS $$
BEGIN
    RETURN QUERY EXECUTE format(
        '%s SELECT source_line, column_name, value, expected, sqlstate, row_key
         FROM (SELECT *, row_number() OVER () AS arrival
               FROM ((%s) UNION ALL (%s)) AS found (source_line, column_name, value, expected, sqlstate, row_key)
         ) AS faults ORDER BY source_line, arrival LIMIT %s',
        gridsettle_internal.rule_scope_sql(checked, relations),
        gridsettle_internal.faults_sql(dataset, max_faults),
        gridsettle_internal.repeated_keys_sql(dataset, max_faults), max_faults);
END
$$;

CREATE FUNCTION gridsettle_internal.refuse(dataset text, fault gridsettle_internal.fault) RETURNS void
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RAISE USING
        ERRCODE = fault.sqlstate, SCHEMA = 'gridsettle', TABLE = dataset, COLUMN = fault.column_name,
        MESSAGE = format('%s%s: %s is %s, expected %s', dataset, ' (' || fault.row_key || ')', fault.column_name,
                         coalesce(to_json(left(fault.value, 100))::text, 'blank'), fault.expected);
END
$$;

-- A FROM-item with the rows of `upper_rows`, and those of `lower_rows` that have other keys.
CREATE FUNCTION gridsettle_internal.overlaid_sql(dataset text, lower_rows text, upper_rows text) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT format(
        '(SELECT %1$s FROM %2$s AS under WHERE NOT EXISTS (SELECT FROM %3$s AS above WHERE (%4$s) = (%5$s))
          UNION ALL SELECT %1$s FROM %3$s AS above)',
        gridsettle_internal.columns_sql(dataset) || ', change, source_line', lower_rows, upper_rows,
        gridsettle_internal.key_sql(dataset, 'above.%I'), gridsettle_internal.key_sql(dataset, 'under.%I'))
$$;

-- For the loader. A staged table has a dataset's columns and source_line, and no constraint.
CREATE FUNCTION gridsettle_internal.tidy_staged(dataset text, staged regclass) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    IF NOT gridsettle_internal.is_hourly(gridsettle_internal.known_dataset(dataset)) THEN
        EXECUTE format('UPDATE %1$s AS r SET (%2$s) = ROW(%3$s) WHERE ROW(%2$s) IS DISTINCT FROM ROW(%3$s)',
                       staged, gridsettle_internal.columns_sql(dataset), gridsettle_internal.tidy_sql(dataset, 'r'));
    END IF;
END
$$;

CREATE FUNCTION gridsettle_internal.input_faults(dataset text, staged regclass, max_faults integer DEFAULT 20)
RETURNS TABLE (source_line integer, column_name text, value text, expected text)
LANGUAGE sql STABLE AS $$
    SELECT fault.source_line, fault.column_name, fault.value, fault.expected
    FROM format('(SELECT %s, NULL::bigint AS change, source_line FROM %s)',
                gridsettle_internal.columns_sql(gridsettle_internal.known_dataset(dataset)), staged) AS checked,
         gridsettle_internal.unstored_faults(dataset, checked, jsonb_build_object(
             dataset, gridsettle_internal.overlaid_sql(dataset, format('gridsettle.%I', dataset), checked)),
             max_faults) AS fault
$$;
