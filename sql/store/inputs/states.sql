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
            WHEN known.kind = 'month' AND cell !~ '^[0-9]+$' THEN gridsettle.month_from_text(cell)::text
            WHEN known.kind = 'choice' THEN coalesce(
                (SELECT word FROM unnest(known.choices, known.choices_fa) AS choice (word, word_fa)
                 WHERE gridsettle_internal.normal_code(word_fa) = cell), cell)
            ELSE cell
        END;
        EXECUTE format('SELECT $1::%s', known.sql_type) USING cell;
    EXCEPTION WHEN data_exception THEN
        PERFORM gridsettle_internal.refuse(dataset, (NULL, column_name, written,
            gridsettle_internal.expected_of_kind(known.kind), SQLSTATE, NULL)::gridsettle_internal.fault);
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

-- A FROM-item with whole what-if rows: a column that a row leaves out has the value of its base row in the FROM-item `stored`.
-- Their source_line is their place in the array.
CREATE FUNCTION gridsettle_internal.given_rows_sql(dataset text, stored text, given jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    whole_rows jsonb;
BEGIN
    EXECUTE format($sql$
        SELECT jsonb_agg(coalesce(to_jsonb(r), '{}') || given.fields
                         || jsonb_build_object('change', NULL, 'source_line', given.place))
        FROM jsonb_array_elements($1) WITH ORDINALITY AS given (fields, place)
        CROSS JOIN jsonb_populate_record(NULL::gridsettle.%I, given.fields) AS s %s
        $sql$, dataset, format(gridsettle_internal.dataset_query(dataset, 'base row'), stored))
    INTO whole_rows USING gridsettle_internal.read_given_rows(dataset, given);
    RETURN format('pg_catalog.jsonb_populate_recordset(NULL::gridsettle.%I, %L)', dataset, whole_rows);
END
$$;

-- Whether a change is a rule for all matching rows, and not one row. No dataset has a column of these names.
CREATE FUNCTION gridsettle_internal.is_rule(change jsonb) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN change ?| '{where,from,multiply,add,set}';

CREATE FUNCTION gridsettle_internal.require_overlay_shape(changes jsonb) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    hourly text;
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
    PERFORM gridsettle_internal.known_dataset(dataset) FROM jsonb_object_keys(changes) AS dataset;
    SELECT dataset INTO hourly FROM gridsettle.datasets, jsonb_array_elements(changes -> dataset) AS change
    WHERE is_hourly AND NOT gridsettle_internal.is_rule(change) ORDER BY dataset LIMIT 1;
    IF FOUND THEN
        RAISE feature_not_supported USING MESSAGE = format(
            '%s is hourly, so expected a rule with "where" and "multiply", "add" or "set", and not a row', hourly);
    END IF;
END
$$;

-- A state with supposed rows. Reading them takes subtransactions, which PostgreSQL 15 does not start in a parallel
-- plan, so this function keeps the query that calls it from having one.
CREATE FUNCTION gridsettle_internal.with_changes(inputs jsonb, changes jsonb) RETURNS jsonb
LANGUAGE sql STABLE PARALLEL UNSAFE
RETURN coalesce(inputs, '{}') || jsonb_build_object('changes', changes);

CREATE FUNCTION gridsettle_internal.changed_rows_sql(dataset text, inputs jsonb, changes jsonb) RETURNS text
LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'gridsettle_changed_rows_sql';

-- A FROM-item, without an alias, with a dataset's columns. {"as_of": 12} gives them as they stood after change 12.
-- {"changes": {"tariffs": [{...}]}} lays those rows and rules over the stored ones (extension/pg/what_if/changes.h).
-- {"grants": [...]} limits the rules to some parties and days, and {"month": 140207} checks their hours of that month.
-- {"own_rows": ["purchases"]} leaves only those stored rows of these datasets that the calling party may read.
-- {"plants": ["A"]} leaves only the rows of these plants, in each dataset that names a plant.
-- {"parties": ["C1"]} says that only these parties' results are wanted. The readers may then leave the others out.
CREATE FUNCTION gridsettle_internal.relation_sql(dataset text, inputs jsonb) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    relation text := format('gridsettle.%I', gridsettle_internal.known_dataset(dataset));
    has_hour_before_plant boolean;
BEGIN
    IF inputs ->> 'changes' IS NOT NULL THEN
        PERFORM gridsettle_internal.require_overlay_shape(inputs -> 'changes');
        IF inputs -> 'changes' -> dataset -> 0 IS NOT NULL THEN
            RETURN gridsettle_internal.changed_rows_sql(dataset, inputs - 'changes', inputs -> 'changes');
        END IF;
    END IF;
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
    RETURN relation;
END
$$;
