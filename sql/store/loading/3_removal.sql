-- Stored rows that a load takes away.

-- For --replace. Returns how many rows went, or NULL if the period does not apply to the dataset.
CREATE FUNCTION gridsettle_internal.remove_unstaged(
    dataset text, first_day date, last_day date, where_columns text[], where_values text[]) RETURNS bigint
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    in_scope text;
    removed bigint;
BEGIN
    -- A reading belongs to the month of its last day, as its bill does.
    SELECT CASE
        WHEN known.dataset = 'meter_readings' THEN 'r.to_date - 1 BETWEEN $1 AND $2'
        WHEN refers_to = 'meter_readings' THEN
            '(r.customer, r.from_date) IN (SELECT customer, from_date FROM gridsettle.meter_readings
                                           WHERE to_date - 1 BETWEEN $1 AND $2)'
        WHEN kind = 'day' THEN format('r.%I BETWEEN $1 AND $2', column_name)
        WHEN last_day > first_day THEN format('r.%I = gridsettle.jalali_month($1)', column_name)
    END INTO in_scope
    FROM gridsettle.dataset_columns AS known WHERE known.dataset = remove_unstaged.dataset AND is_key AND kind IN ('day', 'month');
    IF in_scope IS NULL THEN
        RETURN NULL;
    END IF;
    EXECUTE format(
        'DELETE FROM gridsettle.%I AS r WHERE %s %s AND NOT EXISTS (SELECT FROM %s AS s WHERE (%s) = (%s))',
        dataset, in_scope,
        (SELECT string_agg(format('AND r.%I IS NOT DISTINCT FROM %L', name, value), ' ')
         FROM unnest(where_columns, where_values) AS wanted (name, value)),
        gridsettle_internal.work_table('staged', dataset),
        gridsettle_internal.key_sql(dataset, 's.%I'), gridsettle_internal.key_sql(dataset, 'r.%I'))
    USING first_day, last_day;
    GET DIAGNOSTICS removed = ROW_COUNT;
    RETURN removed;
END
$$;

-- Across the page, a blank is how a file leaves out an hour. If that hour is stored, the blank corrects it. The row
-- goes where it cannot do without the value. Otherwise the blank stays staged, like any blank cell.
CREATE FUNCTION gridsettle_internal.remove_blank_hours(dataset text, supplied text[]) RETURNS bigint
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    staged text := gridsettle_internal.work_table('staged', dataset);
    stored text := gridsettle_internal.stored_nearby_sql(dataset);
    -- The key, without the step of an offer.
    hour_key text := (SELECT string_agg(quote_ident(column_name), ', ') FROM gridsettle.dataset_columns AS known
                      WHERE known.dataset = remove_blank_hours.dataset AND is_key AND kind <> 'number');
    files_with_required integer[] := ARRAY(
        SELECT unnest(gridsettle_internal.files_with(column_name, supplied)) FROM gridsettle.dataset_columns AS known
        WHERE known.dataset = remove_blank_hours.dataset AND is_required AND kind = 'number');
    removed bigint;
BEGIN
    EXECUTE format('ANALYZE %s (%s, source_file, is_blank)', staged, hour_key);
    EXECUTE format(
        'DELETE FROM gridsettle.%1$I WHERE date BETWEEN (SELECT min(date) FROM %3$s) AND (SELECT max(date) FROM %3$s)
         AND (%2$s) IN (SELECT %2$s FROM %3$s WHERE source_file = ANY ($1) GROUP BY %2$s HAVING bool_and(is_blank))',
        dataset, hour_key, staged)
    USING files_with_required;
    GET DIAGNOSTICS removed = ROW_COUNT;
    EXECUTE format('DELETE FROM %s WHERE is_blank AND source_file = ANY ($1)', staged) USING files_with_required;
    EXECUTE format('DELETE FROM %s AS s WHERE is_blank AND NOT EXISTS (SELECT FROM %s AS r WHERE (%s) = (%s))', staged, stored,
                   gridsettle_internal.key_sql(dataset, 's.%I'), gridsettle_internal.key_sql(dataset, 'r.%I'));
    RETURN removed;
END
$$;

-- A file's steps for a unit-hour replace that whole offer.
CREATE FUNCTION gridsettle_internal.remove_former_steps() RETURNS bigint
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    removed bigint;
BEGIN
    EXECUTE format(
        'WITH unstaged AS MATERIALIZED (
             SELECT %3$s FROM %1$s AS r WHERE NOT EXISTS (SELECT FROM %2$s AS s WHERE (%4$s) = (%5$s)))
         DELETE FROM gridsettle.offers WHERE (%3$s) IN (
             SELECT %3$s FROM unstaged WHERE (plant, unit, date, hour) IN (SELECT plant, unit, date, hour FROM %2$s))',
        gridsettle_internal.stored_nearby_sql('offers'), gridsettle_internal.work_table('staged', 'offers'),
        gridsettle_internal.key_sql('offers'), gridsettle_internal.key_sql('offers', 's.%I'),
        gridsettle_internal.key_sql('offers', 'r.%I'));
    GET DIAGNOSTICS removed = ROW_COUNT;
    RETURN removed;
END
$$;
