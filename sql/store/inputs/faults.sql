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

CREATE FUNCTION gridsettle_internal.expected_of_kind(kind text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE kind
    WHEN 'day' THEN 'a day of the calendar, such as 1402/07/01'
    WHEN 'month' THEN 'a month such as 1402/07'
    WHEN 'time' THEN 'a time such as 13:30'
    WHEN 'boolean' THEN 'true or false'
    WHEN 'number' THEN 'a number of at most 18 whole digits'
    ELSE 'a whole number'
END;

-- The WITH clause that rules run under: the rows to check, and the datasets that rules look at. Those are
-- the stored tables, except where `relations` gives another FROM-item for a name.
CREATE FUNCTION gridsettle_internal.rule_scope_sql(checked text, relations jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT format('WITH checked AS NOT MATERIALIZED (SELECT * FROM %s AS rows), ', checked)
           || string_agg(format('%I AS NOT MATERIALIZED (SELECT * FROM %s AS rows)', name,
                                coalesce(relations ->> name, format('gridsettle.%I', name))), ', ')
    FROM unnest(ARRAY['parameters', 'plants', 'units', 'buyers', 'customers', 'meter_readings']) AS name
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
         ) AS faults ORDER BY source_line, arrival LIMIT $1',
        gridsettle_internal.rule_scope_sql(checked, relations),
        gridsettle_internal.dataset_query(dataset, 'faults'), gridsettle_internal.dataset_query(dataset, 'repeated keys'))
    USING max_faults;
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
CREATE FUNCTION gridsettle_internal.input_faults(dataset text, staged regclass, max_faults integer DEFAULT 20)
RETURNS SETOF gridsettle_internal.fault
LANGUAGE sql STABLE AS $$
    SELECT fault.*
    FROM format('(SELECT %s, NULL::bigint AS change, source_line FROM %s)',
                gridsettle_internal.columns_sql(gridsettle_internal.known_dataset(dataset)), staged) AS checked,
         gridsettle_internal.unstored_faults(dataset, checked, jsonb_build_object(
             dataset, gridsettle_internal.overlaid_sql(dataset, format('gridsettle.%I', dataset), checked)),
             max_faults) AS fault
$$;
