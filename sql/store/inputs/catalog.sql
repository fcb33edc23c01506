-- Pieces of SQL made from the catalog.
CREATE FUNCTION gridsettle_internal.known_dataset(dataset text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM gridsettle.datasets AS known WHERE known.dataset = known_dataset.dataset) THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'expected a name from gridsettle.datasets, not %s%s', coalesce(to_json(dataset)::text, 'NULL'),
            gridsettle_internal.suggestion(dataset, ARRAY(SELECT known.dataset FROM gridsettle.datasets AS known)));
    END IF;
    RETURN dataset;
END
$$;

-- A dataset's columns, each put in place of %1$I in the pattern. Its bookkeeping columns are not among them.
CREATE FUNCTION gridsettle_internal.columns_sql(dataset text, pattern text DEFAULT '%I') RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN (SELECT string_agg(format(pattern, column_name), ', ' ORDER BY position)
            FROM gridsettle.dataset_columns AS known WHERE known.dataset = columns_sql.dataset);
END
$$;

CREATE FUNCTION gridsettle_internal.key_sql(dataset text, pattern text DEFAULT '%I') RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN (SELECT string_agg(format(pattern, column_name), ', ' ORDER BY position)
            FROM gridsettle.dataset_columns AS known WHERE known.dataset = key_sql.dataset AND is_key);
END
$$;

-- One of the queries that install() has composed, most of them in install/21_queries.sql. NULL if there is none.
CREATE FUNCTION gridsettle_internal.dataset_query(dataset text, purpose text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN (SELECT query FROM gridsettle_state.dataset_queries AS known WHERE (known.dataset, known.purpose) = ($1, $2));
END
$$;
