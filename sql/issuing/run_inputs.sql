-- The state of the inputs that a run was issued from, with the version whose defaults it had;
-- NULL, the present one, for no run.
CREATE FUNCTION gridsettle_internal.inputs_of_run(run integer) RETURNS jsonb
LANGUAGE sql STABLE STRICT AS $$
    SELECT jsonb_build_object('as_of', as_of, 'version', (SELECT version FROM gridsettle_history.runs WHERE run = $1))
    FROM gridsettle_internal.known_run($1)
$$;

CREATE FUNCTION gridsettle_internal.require_run_of_month(run integer, month integer) RETURNS void
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
    month_of_run integer := (gridsettle_internal.known_run(run)).month;
BEGIN
    IF month_of_run <> month THEN
        RAISE invalid_parameter_value USING MESSAGE = format('run %s is of %s, not of %s', run,
            gridsettle_internal.month_text(month_of_run), gridsettle_internal.month_text(month));
    END IF;
END
$$;

-- A dataset's rows in some state of the inputs; the first argument is a NULL of the dataset's row type.
-- A column that the operator added to the table has no history, and is NULL.
CREATE FUNCTION gridsettle_internal.rows_of(row_type anyelement, inputs jsonb, days daterange DEFAULT NULL)
RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    dataset text := (SELECT typname FROM pg_catalog.pg_type WHERE oid = pg_typeof(row_type));
    columns text := (
        SELECT string_agg(CASE WHEN column_name IS NOT NULL OR attname IN ('change', 'source_line') THEN quote_ident(attname)
                               ELSE format('(NULL::gridsettle.%I).%I', dataset, attname) END, ', ' ORDER BY attnum)
        FROM pg_catalog.pg_attribute
        LEFT JOIN gridsettle.dataset_columns AS known ON (known.dataset, column_name) = (dataset, attname)
        WHERE attrelid = format('gridsettle.%I', dataset)::regclass AND attnum > 0 AND NOT attisdropped);
BEGIN
    RETURN QUERY EXECUTE format('SELECT %s FROM %s AS stored %s', columns, gridsettle_internal.relation_sql(dataset, inputs),
                                CASE WHEN days IS NOT NULL THEN 'WHERE date >= $1 AND date < $2' END)
    USING lower(days), upper(days);
END
$$;
