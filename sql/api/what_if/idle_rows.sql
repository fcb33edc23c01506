-- The rows of one dataset's changes that cannot move the month, with the first of them: those that equal the stored
-- ones, and those of months that the bills do not read. A row that takes a stored one out of the month is not idle.
CREATE FUNCTION gridsettle_internal.idle_rows(month integer, dataset text, given jsonb, only_bill text)
RETURNS TABLE (is_as_stored boolean, row_count integer, first_key text)
LANGUAGE plpgsql STABLE AS $$
DECLARE
    stored text := format('gridsettle.%I', dataset);
    months_read int4multirange := (
        SELECT coalesce(range_agg(read.amounts), '{}')
        FROM gridsettle_internal.bills(), gridsettle_internal.months_read(month, bill) AS read
        WHERE dataset = ANY (datasets) AND coalesce(bill = only_bill, true));
    touched text := gridsettle_internal.given_rows_sql(
        dataset, gridsettle_internal.without_removed_sql(dataset, stored, given), given);
    removed text := gridsettle_internal.removed_rows_sql(dataset, given);
BEGIN
    RETURN QUERY EXECUTE format($sql$
        WITH touched AS (
            SELECT %1$s, source_line, jsonb_build_array(%1$s) AS cells, %6$s && $1 AS is_read FROM %2$s AS given
            UNION ALL
            SELECT %1$s, NULL, NULL, false FROM %5$s AS removed),
        judged AS (
            SELECT source_line, to_jsonb(touched) AS fields, coalesce(touched.cells = stored.cells, false) AS is_as_stored,
                   coalesce(touched.is_read OR stored.is_read, false) AS is_read
            FROM touched
            LEFT JOIN LATERAL (SELECT jsonb_build_array(%1$s) AS cells, %6$s && $1 AS is_read
                               FROM %3$s WHERE (%4$s) = (%7$s) LIMIT 1) AS stored ON true)
        SELECT is_as_stored, count(*)::integer, gridsettle_internal.key_text($2, (array_agg(fields ORDER BY source_line))[1])
        FROM judged WHERE is_as_stored OR NOT is_read GROUP BY is_as_stored
        $sql$, gridsettle_internal.columns_sql(dataset), touched, stored, gridsettle_internal.key_sql(dataset),
        coalesce(removed, format('(SELECT * FROM %s LIMIT 0)', stored)), (gridsettle_internal.row_months_sql(dataset)).months,
        gridsettle_internal.key_sql(dataset, 'touched.%I'))
    USING months_read, dataset;
END
$$;
