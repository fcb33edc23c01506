-- The queries on the net effect of some changes, which each takes as the array $1.

-- `effect` is a WITH clause with the rows that the changes found (`before`) and the rows that they left (`after`).
-- A row that one of these changes wrote and another replaced is in neither.
CREATE TEMP TABLE effects AS
SELECT dataset, gridsettle_internal.key_sql(dataset) AS key, format($sql$
    WITH before AS (
        SELECT %1$s, change, source_line, ended_by FROM gridsettle_history.%2$I WHERE ended_by = ANY ($1) AND change <> ALL ($1)),
    after AS (
        SELECT %1$s, change, source_line FROM gridsettle.%2$I WHERE change = ANY ($1) %3$s UNION ALL
        SELECT %1$s, change, source_line FROM gridsettle_history.%2$I WHERE change = ANY ($1) %3$s AND ended_by <> ALL ($1))
    $sql$, gridsettle_internal.columns_sql(dataset), dataset,
    CASE WHEN is_hourly THEN format('AND date BETWEEN (SELECT min(first_day) FROM %1$s) AND (SELECT max(last_day) FROM %1$s)',
                                    format('gridsettle_history.writes WHERE dataset = %L AND change = ANY ($1)', dataset)) END) AS effect
FROM gridsettle.datasets;

-- The rows of input_changes(). Values are shown as people write them, and a blank part of a key is left out.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'input changes', effect || format($sql$
    SELECT %L::text, concat_ws(', ', %s), %s,
           CASE WHEN before.change IS NULL THEN 'added' WHEN after.change IS NULL THEN 'removed' ELSE 'changed' END,
           CASE WHEN before.change IS NOT NULL THEN jsonb_strip_nulls(jsonb_build_object(%s)) END,
           CASE WHEN after.change IS NOT NULL THEN jsonb_strip_nulls(jsonb_build_object(%s)) END,
           made.load, made.changed_by, made.changed_at, made.file, after.source_line
    FROM (before FULL JOIN after USING (%s) AS row_key)
    LEFT JOIN gridsettle_history.changes AS made ON made.change = coalesce(after.change, before.ended_by)
    WHERE ROW(%s) IS DISTINCT FROM ROW(%s)
    ORDER BY %s
    $sql$, dataset,
    string_agg(format($sql$%L || nullif((%s)::text, '')$sql$, column_name || ' ', format(shown, 'row_key', column_name)), ', '
               ORDER BY position) FILTER (WHERE is_key),
    CASE WHEN bool_or(column_name = 'date') THEN 'gridsettle.jalali_month(row_key.date)'
         WHEN bool_or(column_name = 'month') THEN 'row_key.month'
         ELSE 'NULL::integer' END,
    string_agg(format(if_differing, column_name, format(shown, 'before', column_name)), ', ') FILTER (WHERE NOT is_key),
    string_agg(format(if_differing, column_name, format(shown, 'after', column_name)), ', ') FILTER (WHERE NOT is_key),
    key, gridsettle_internal.columns_sql(dataset, 'before.%I'), gridsettle_internal.columns_sql(dataset, 'after.%I'),
    gridsettle_internal.key_sql(dataset, 'row_key.%I'))
FROM pg_temp.effects JOIN gridsettle.dataset_columns USING (dataset),
     LATERAL (SELECT CASE kind WHEN 'day' THEN 'gridsettle.jalali(%s.%I)'
                               WHEN 'month' THEN 'gridsettle_internal.month_text(%s.%I)'
                               WHEN 'number' THEN 'trim_scale(%s.%I)'
                               ELSE '%s.%I' END AS shown,
                     '%1$L, CASE WHEN before.%1$I IS DISTINCT FROM after.%1$I THEN %2$s END' AS if_differing) AS patterns
GROUP BY dataset, key, effect;

-- The key of a row that the changes touched and that is no longer as they left it.
-- Each key is looked up by itself. A join would try every pair of rows where the statistics say that the table is empty.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'later edit', effect || format($sql$,
    edited AS MATERIALIZED (
        SELECT touched.* FROM before FULL JOIN after USING (%2$s) AS touched
        LEFT JOIN LATERAL (SELECT * FROM gridsettle.%1$I WHERE (%2$s) = (%3$s) OFFSET 0) AS stored ON true
        WHERE ROW(%4$s) IS DISTINCT FROM ROW(%5$s))
    SELECT to_jsonb(edited) FROM edited LIMIT 1
    $sql$, dataset, key, gridsettle_internal.key_sql(dataset, 'touched.%I'),
    gridsettle_internal.columns_sql(dataset, 'after.%I'), gridsettle_internal.columns_sql(dataset, 'stored.%I'))
FROM pg_temp.effects;

-- Two items of a WITH clause, which take away the rows that the changes added and put back those that they ended.
-- Here too, each key is looked up by itself.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'undo', format($sql$
    %1$s_taken AS (DELETE FROM gridsettle.%1$I WHERE ctid = ANY (ARRAY(
        %2$s SELECT stored.ctid
        FROM (SELECT %3$s FROM after EXCEPT SELECT %3$s FROM before) AS added,
             LATERAL (SELECT ctid FROM gridsettle.%1$I WHERE (%3$s) = (%4$s) OFFSET 0) AS stored))),
    %1$s_restored AS (INSERT INTO gridsettle.%1$I (%5$s) (%2$s SELECT %5$s FROM before)
                      ON CONFLICT (%3$s) DO UPDATE SET (%5$s) = ROW(%6$s))
    $sql$, dataset, effect, key, gridsettle_internal.key_sql(dataset, 'added.%I'),
    gridsettle_internal.columns_sql(dataset), gridsettle_internal.columns_sql(dataset, 'excluded.%I'))
FROM pg_temp.effects;

DROP TABLE pg_temp.effects;
