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

CREATE FUNCTION gridsettle_internal.is_hourly(dataset text) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT is_hourly FROM gridsettle.datasets WHERE dataset = is_hourly.dataset
$$;

-- The columns of a row, each in the form in which it is stored.
CREATE FUNCTION gridsettle_internal.tidy_sql(dataset text, alias text) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT string_agg(format(
        CASE
            WHEN column_name = 'from_month' AND NOT is_required THEN
                'coalesce(%1$s.from_month, gridsettle_internal.month_after(%1$s.notified_on))'
            WHEN kind NOT IN ('code', 'choice') THEN '%s.%I'
            WHEN is_key AND NOT is_required THEN $sql$coalesce(gridsettle_internal.normal_code(%s.%I), '')$sql$
            ELSE $sql$nullif(gridsettle_internal.normal_code(%s.%I), '')$sql$
        END, alias, column_name), ', ' ORDER BY position)
    FROM gridsettle.dataset_columns WHERE dataset = tidy_sql.dataset
$$;
