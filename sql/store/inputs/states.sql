-- The inputs as they once stood, or as they might be.

-- One cell of a what-if row, spelt as in a file, in the form that its column's type reads.
CREATE FUNCTION gridsettle_internal.read_cell(dataset text, column_name text, written text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    known record;
    cell text := nullif(gridsettle_internal.normal_code(written), '');
BEGIN
    SELECT * INTO known FROM gridsettle.dataset_columns AS columns
    WHERE (columns.dataset, columns.column_name) = (read_cell.dataset, read_cell.column_name);
    IF NOT FOUND THEN
        RAISE undefined_column USING MESSAGE = format('%s has no column %s%s', dataset, to_json(column_name),
            gridsettle_internal.suggestion(column_name, string_to_array(gridsettle_internal.columns_sql(dataset, '%s'), ', ')));
    END IF;

    BEGIN
        cell := CASE
            WHEN known.kind = 'text' THEN written
            -- What these two cannot read goes on to from_jalali or to the cast, which raise the error.
            WHEN known.kind = 'day' THEN to_json(coalesce(gridsettle.try_jalali_date(cell), gridsettle.from_jalali(cell))) #>> '{}'
            WHEN known.kind IN ('number', 'integer') THEN coalesce(gridsettle.try_number(cell)::text, cell)
            WHEN known.kind = 'month' AND cell !~ '^\d+$' THEN gridsettle.month_from_text(cell)::text
            WHEN known.kind = 'choice' THEN coalesce(
                (SELECT word FROM unnest(known.choices, known.choices_fa) AS choice (word, word_fa)
                 WHERE gridsettle_internal.normal_code(word_fa) = cell), cell)
            ELSE cell
        END;
        EXECUTE format('SELECT $1::%s', known.sql_type) USING cell;
    EXCEPTION WHEN data_exception THEN
        PERFORM gridsettle_internal.refuse(dataset, (NULL, column_name, written, CASE known.kind
            WHEN 'day' THEN 'a day of the calendar, such as 1402/07/01'
            WHEN 'month' THEN 'a month such as 1402/07'
            WHEN 'time' THEN 'a time such as 13:30'
            WHEN 'boolean' THEN 'true or false'
            WHEN 'number' THEN 'a number of at most 18 whole digits'
            ELSE 'a whole number' END, SQLSTATE, NULL)::gridsettle_internal.fault);
    END;
    RETURN cell;
END
$$;

-- An array of what-if rows, with each value as the table would store it. A row keeps only the columns that it was
-- given, and its key, parts of which may have defaults. The mark "remove" is no column, and is left out.
CREATE FUNCTION gridsettle_internal.read_given_rows(dataset text, given jsonb) RETURNS jsonb
LANGUAGE plpgsql STABLE AS $$
DECLARE
    key_columns text[] := string_to_array(gridsettle_internal.key_sql(dataset, '%s'), ', ');
    read_rows jsonb;
BEGIN
    EXECUTE format($sql$
        WITH parsed AS MATERIALIZED (
            SELECT place, (SELECT jsonb_object_agg(key, gridsettle_internal.read_cell(%1$L, key, value))
                           FROM jsonb_each_text(written - 'remove')) AS cells
            FROM jsonb_array_elements($1) WITH ORDINALITY AS given (written, place)),
        tidied AS (
            SELECT place, cells, to_jsonb(tidy) AS all_columns
            FROM parsed, jsonb_populate_record(NULL::gridsettle.%1$I, cells) AS r, LATERAL (SELECT %2$s) AS tidy (%3$s))
        SELECT jsonb_agg((SELECT jsonb_object_agg(key, value) FROM jsonb_each(all_columns)
                          WHERE cells ? key OR key = ANY ($2)) ORDER BY place)
        FROM tidied
        $sql$, dataset, gridsettle_internal.dataset_query(dataset, 'tidy columns'), gridsettle_internal.columns_sql(dataset))
    INTO read_rows USING given, key_columns;
    RETURN read_rows;
END
$$;

-- A FROM-item with whole what-if rows: a column that a row leaves out has the value of its base row. That is the
-- stored row with its key, or in a dated dataset the one that is in force on its valid_from. `stored` is a FROM-item.
-- Their source_line is their place in the array. Rows to remove are not among them.
CREATE FUNCTION gridsettle_internal.given_rows_sql(dataset text, stored text, given jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    is_base_row text := (
        SELECT string_agg(format('stored.%1$I %2$s r.%1$I', column_name, CASE column_name WHEN 'valid_from' THEN '<=' ELSE '=' END),
                          ' AND ')
        FROM gridsettle.dataset_columns AS known WHERE known.dataset = given_rows_sql.dataset AND is_key);
    whole_rows jsonb;
BEGIN
    EXECUTE format($sql$
        SELECT jsonb_agg(coalesce(base.fields, '{}') || given.fields
                         || jsonb_build_object('change', NULL, 'source_line', given.place))
        FROM jsonb_array_elements($1) WITH ORDINALITY AS given (fields, place)
        CROSS JOIN jsonb_populate_record(NULL::gridsettle.%I, given.fields) AS r
        LEFT JOIN LATERAL (SELECT to_jsonb(stored) FROM %s AS stored WHERE %s ORDER BY (%s) DESC LIMIT 1) AS base (fields) ON true
        WHERE NOT $2 -> (given.place::integer - 1) @> '{"remove": true}'
        $sql$, dataset, stored, is_base_row, gridsettle_internal.key_sql(dataset, 'stored.%I'))
    INTO whole_rows USING gridsettle_internal.read_given_rows(dataset, given), given;
    RETURN format('pg_catalog.jsonb_populate_recordset(NULL::gridsettle.%I, %L)', dataset, whole_rows);
END
$$;

-- A FROM-item with the keys of those what-if rows that say "remove": true. NULL if there are none.
CREATE FUNCTION gridsettle_internal.removed_rows_sql(dataset text, given jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF (given @> '[{"remove": true}]') IS NOT TRUE THEN
        RETURN NULL;
    END IF;
    RETURN format('pg_catalog.jsonb_populate_recordset(NULL::gridsettle.%I, %L)', dataset,
                  gridsettle_internal.read_given_rows(dataset, jsonb_path_query_array(given, '$[*] ? (@.remove == true)')));
END
$$;

CREATE FUNCTION gridsettle_internal.without_removed_sql(dataset text, stored text, given jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    removed text := gridsettle_internal.removed_rows_sql(dataset, given);
BEGIN
    IF removed IS NULL THEN
        RETURN stored;
    END IF;
    RETURN format('(SELECT * FROM %s AS kept WHERE NOT EXISTS (SELECT FROM %s AS removed WHERE (%s) = (%s)))', stored, removed,
                  gridsettle_internal.key_sql(dataset, 'removed.%I'), gridsettle_internal.key_sql(dataset, 'kept.%I'));
END
$$;

-- A row can be removed only if it is stored, and if no row that stays refers to it.
CREATE FUNCTION gridsettle_internal.require_removable(dataset text, inputs jsonb) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    key_columns text := gridsettle_internal.key_sql(dataset);
    removed text := gridsettle_internal.removed_rows_sql(dataset, inputs -> 'changes' -> dataset);
    stranger jsonb;
    referring text;
    kept text;
    orphan jsonb;
BEGIN
    IF removed IS NULL THEN
        RETURN;
    END IF;
    EXECUTE format('SELECT to_jsonb(absent) FROM (SELECT %1$s FROM %2$s AS removed EXCEPT SELECT %1$s FROM %3$s AS stored) AS absent
                    ORDER BY %1$s LIMIT 1', key_columns, removed, gridsettle_internal.relation_sql(dataset, inputs - 'changes'))
    INTO stranger;
    IF stranger IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = format('%s has no row (%s) to remove; expected the key of a stored row: %s',
            dataset, gridsettle_internal.key_text(dataset, stranger), key_columns);
    END IF;

    FOR referring IN SELECT * FROM gridsettle_internal.referring_datasets(dataset) LOOP
        kept := gridsettle_internal.without_removed_sql(
            referring, gridsettle_internal.relation_sql(referring, inputs - 'changes'), inputs -> 'changes' -> referring);
        EXECUTE format(gridsettle_internal.dataset_query(dataset, 'orphan'), kept, format('SELECT %s FROM %s AS removed', key_columns, removed))
        INTO orphan;
        PERFORM gridsettle_internal.refuse_orphan(dataset, referring, orphan);
    END LOOP;
END
$$;

CREATE FUNCTION gridsettle_internal.require_overlay_shape(changes jsonb) RETURNS void
LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF jsonb_typeof(changes) IS DISTINCT FROM 'object'
       OR changes @? 'strict $.* ? (@.type() != "array")' OR changes @? 'strict $.*[*] ? (@.type() != "object")' THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'expected changes such as {"tariffs": [{"tariff": "4-1", "valid_from": "1402/07/01", "peak_rate": 900}]}, not %s',
            coalesce(left(changes::text, 100), 'NULL'));
    END IF;
    IF changes @? 'strict $.*[*] ? (@.remove.type() != "boolean" && @.remove.type() != "null")' THEN
        RAISE invalid_parameter_value USING MESSAGE = 'the field "remove" of a row must be true or false, without quotes';
    END IF;
    IF EXISTS (SELECT FROM jsonb_object_keys(changes) AS dataset
               WHERE gridsettle_internal.is_hourly(gridsettle_internal.known_dataset(dataset))) THEN
        RAISE feature_not_supported USING MESSAGE = format(
            'expected changes to datasets that are not hourly, not to %s',
            (SELECT min(dataset) FROM jsonb_object_keys(changes) AS dataset WHERE gridsettle_internal.is_hourly(dataset)));
    END IF;
END
$$;

-- A state with supposed rows. Reading them takes subtransactions, which PostgreSQL 15 does not start in a parallel
-- plan, so this function keeps the query that calls it from having one.
CREATE FUNCTION gridsettle_internal.with_changes(inputs jsonb, changes jsonb) RETURNS jsonb
LANGUAGE sql STABLE PARALLEL UNSAFE
RETURN coalesce(inputs, '{}') || jsonb_build_object('changes', changes);

-- A FROM-item, without an alias, with a dataset's columns. {"as_of": 12} gives them as they stood after change 12.
-- {"changes": {"tariffs": [{...}]}} lays those rows over the stored ones; their change is NULL. A row
-- with "remove": true first takes out the stored row with its key.
-- {"own_rows": ["purchases"]} leaves only those stored rows of these datasets that the calling party may read.
-- {"plants": ["A"]} leaves only the rows of these plants, in each dataset that names a plant.
-- {"parties": ["C1"]} says that only these parties' results are wanted. The readers may then leave the others out.
CREATE FUNCTION gridsettle_internal.relation_sql(dataset text, inputs jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    relation text := format('gridsettle.%I', gridsettle_internal.known_dataset(dataset));
    has_hour_before_plant boolean;
    given text;
    neighbours text;
    relations jsonb;
BEGIN
    IF inputs ->> 'as_of' IS NOT NULL THEN
        -- "+ 0" keeps the planner off the index on ended_by. Statistics that are older than a large correction say that
        -- it finds no rows, and it would then be searched once for each customer.
        relation := format('(SELECT %1$s FROM gridsettle.%2$I WHERE change <= %3$s UNION ALL
                             SELECT %1$s FROM gridsettle_history.%2$I WHERE change <= %3$s AND ended_by + 0 > %3$s)',
                           gridsettle_internal.columns_sql(dataset) || ', change, source_line', dataset,
                           (inputs ->> 'as_of')::bigint);
    END IF;
    IF inputs -> 'own_rows' ? dataset THEN
        relation := format('(SELECT * FROM %1$s AS stored WHERE (%2$s) IN (SELECT %2$s FROM gridsettle_party.%3$I))',
                           relation, gridsettle_internal.key_sql(dataset), dataset);
    END IF;
    IF inputs ? 'plants' THEN
        SELECT is_key AND is_hourly INTO has_hour_before_plant
        FROM gridsettle.dataset_columns AS known JOIN gridsettle.datasets USING (dataset)
        WHERE known.dataset = relation_sql.dataset AND column_name = 'plant';
        -- Where the key has the hour before the plant, its index leads to a plant's rows only if the hours are listed too.
        IF FOUND THEN
            relation := format('(SELECT * FROM %s AS stored WHERE plant = ANY (%L) %s)', relation,
                ARRAY(SELECT jsonb_array_elements_text(inputs -> 'plants')),
                CASE WHEN has_hour_before_plant THEN format('AND hour = ANY (%L)', ARRAY(SELECT generate_series(1, 25))) END);
        END IF;
    END IF;
    IF inputs ->> 'changes' IS NULL THEN
        RETURN relation;
    END IF;

    PERFORM gridsettle_internal.require_overlay_shape(inputs -> 'changes');
    IF inputs -> 'changes' -> dataset -> 0 IS NULL THEN
        RETURN relation;
    END IF;
    PERFORM gridsettle_internal.require_removable(dataset, inputs);
    relation := gridsettle_internal.without_removed_sql(dataset, relation, inputs -> 'changes' -> dataset);
    given := gridsettle_internal.given_rows_sql(dataset, relation, inputs -> 'changes' -> dataset);
    relation := gridsettle_internal.overlaid_sql(dataset, relation, format(
        '(SELECT DISTINCT ON (%s) * FROM %s)', gridsettle_internal.key_sql(dataset), given));

    -- A reading can overlap only those of its own customer.
    neighbours := CASE WHEN inputs ? 'parties' AND dataset = 'meter_readings'
                       THEN format('(SELECT * FROM %s AS stored WHERE customer = ANY (%L))', relation,
                                   ARRAY(SELECT jsonb_array_elements_text(inputs -> 'parties')))
                       ELSE relation END;
    SELECT coalesce(jsonb_object_agg(refers_to, gridsettle_internal.relation_sql(refers_to, inputs)), '{}')
           || jsonb_build_object(relation_sql.dataset, neighbours)
    INTO relations
    FROM gridsettle.dataset_columns AS columns WHERE columns.dataset = relation_sql.dataset AND refers_to IS NOT NULL;
    PERFORM gridsettle_internal.refuse(dataset, fault)
    FROM gridsettle_internal.unstored_faults(dataset, given, relations, 1) AS fault;
    RETURN relation;
END
$$;
