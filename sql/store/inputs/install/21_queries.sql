-- The queries that check and record the writes to each dataset. They are composed here, once, from the catalog and the
-- rules. new_rows and old_rows are the transition tables of the trigger that runs them.
DELETE FROM gridsettle_state.dataset_queries;

CREATE TEMP TABLE pieces AS
SELECT dataset, is_hourly,
       gridsettle_internal.key_sql(dataset) AS key,
       gridsettle_internal.columns_sql(dataset) AS columns,
       format('SELECT %s, change, source_line FROM', gridsettle_internal.columns_sql(dataset)) AS versions,
       string_agg('(' || broken_when || ')', ' OR ' ORDER BY rules.position) AS breaks_any_rule,
       string_agg('(' || broken_when || ')', ' OR ' ORDER BY rules.position) FILTER (WHERE sqlstate = '23503') AS lacks_master,
       string_agg('(' || broken_when || ')', ' OR ' ORDER BY rules.position) FILTER (WHERE sqlstate <> '23503') AS breaks_other_rule,
       string_agg(format('SELECT %s, %L::text, %L::text, %L::text, (%s)::text COLLATE "C" WHERE %s',
                         rules.position, column_name, kind, sqlstate, expected, broken_when),
                  ' UNION ALL ' ORDER BY rules.position) AS faults_of_row
FROM gridsettle.datasets
JOIN gridsettle.dataset_rules AS rules USING (dataset)
JOIN gridsettle.dataset_columns USING (dataset, column_name)
GROUP BY dataset, is_hourly;

-- The columns of a row named r, each in the form in which it is stored.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'tidy columns', string_agg(format(
    CASE
        WHEN column_name = 'from_month' AND NOT is_required THEN 'coalesce(r.%I, gridsettle_internal.month_after(r.notified_on))'
        WHEN kind NOT IN ('code', 'choice') THEN 'r.%I'
        WHEN is_key AND NOT is_required THEN $sql$coalesce(gridsettle_internal.normal_code(r.%I), '')$sql$
        ELSE $sql$nullif(gridsettle_internal.normal_code(r.%I), '')$sql$
    END, column_name), ', ' ORDER BY position)
FROM gridsettle.dataset_columns GROUP BY dataset;

-- A pattern for format(): joins each given row s to its base row r in a FROM-item, whose values it keeps for the columns
-- that it leaves out. That is the row with its key, or in a dated dataset the one that is in force on its valid_from.
-- A load and a what-if both come here.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'base row', format(
    CASE WHEN bool_or(column_name = 'valid_from')
         THEN 'LEFT JOIN LATERAL (SELECT * FROM %%s AS r WHERE %s ORDER BY r.valid_from DESC LIMIT 1) AS r ON true'
         ELSE 'LEFT JOIN %%s AS r ON %s' END,
    string_agg(format('r.%1$I %2$s s.%1$I', column_name, CASE column_name WHEN 'valid_from' THEN '<=' ELSE '=' END), ' AND '))
FROM gridsettle.dataset_columns WHERE is_key GROUP BY dataset;

-- The next three read the rows `checked` of a rule_scope_sql().

-- The first $1 faults, as rows of gridsettle_internal.fault.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'faults', format($sql$
    SELECT r.source_line, fault.column_name,
           gridsettle_internal.value_text(fault.kind, nullif(to_jsonb(r) ->> fault.column_name, '')),
           fault.expected, fault.sqlstate, gridsettle_internal.key_text(%L, to_jsonb(r))
    FROM (SELECT *, row_number() OVER () AS arrival FROM checked AS r WHERE %s ORDER BY source_line, arrival LIMIT $1) AS r
    CROSS JOIN LATERAL (%s) AS fault (position, column_name, kind, sqlstate, expected)
    ORDER BY r.source_line, r.arrival, fault.position LIMIT $1
    $sql$, dataset, breaks_any_rule, faults_of_row)
FROM pg_temp.pieces;

-- The same for rows that give a key other values than an earlier row did, which a stored table cannot hold.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'repeated keys', format($sql$
    SELECT r.source_line, differing.column_name::text,
           gridsettle_internal.value_text(differing.kind, r.fields ->> differing.column_name),
           format('%%s as on line %%s, which has the same key',
                  coalesce(gridsettle_internal.value_text(differing.kind, r.first ->> differing.column_name), 'a blank'),
                  r.first ->> 'source_line'),
           '23505', gridsettle_internal.key_text(%1$L, r.fields)
    FROM (SELECT source_line, to_jsonb(checked) AS fields,
                 first_value(to_jsonb(checked)) OVER (PARTITION BY %2$s ORDER BY source_line) AS first
          FROM checked WHERE (%2$s) IN (SELECT %2$s FROM checked GROUP BY %2$s HAVING count(*) > 1)) AS r
    CROSS JOIN LATERAL (
        SELECT column_name, kind FROM gridsettle.dataset_columns
        WHERE dataset = %1$L AND r.fields -> column_name <> r.first -> column_name
        ORDER BY position LIMIT 1) AS differing
    ORDER BY r.source_line LIMIT $1
    $sql$, dataset, key)
FROM pg_temp.pieces;

-- A write_summary of the rows that change $1 wrote, in one pass over them. It groups them by the masters that they
-- refer to, so that a reference is checked once for each unit or customer, and not for each of its hours.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'summary', format($sql$
    SELECT sum(rows), min(earliest), max(latest), bool_or(has_other_stamps), bool_or(is_faulty), jsonb_agg(groups)
    FROM (SELECT %1$s count(*) AS rows, min(%2$s) AS earliest, max(%2$s) AS latest,
                 bool_or(r.change <> $1) AS has_other_stamps, bool_or(%3$s) AS is_faulty
          FROM checked AS r GROUP BY %1$s ()) AS groups
    $sql$,
    (SELECT string_agg(format('%I, ', column_name), '' ORDER BY position) FROM gridsettle.dataset_columns AS known
     WHERE known.dataset = pieces.dataset AND refers_to IS NOT NULL),
    CASE WHEN is_hourly THEN 'r.date' ELSE 'NULL::date' END, breaks_other_rule)
FROM pg_temp.pieces;

-- Whether the masters exist that the rows in the array $1 refer to. They are locked first, so they stay until we commit.
-- Writers of one customer's readings take turns, or each could add one that overlaps only the other's.
-- The planner takes any array for a hundred rows, and would read a whole table to match them. LIMIT $2 tells it better.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'hold masters',
       string_agg(format('SELECT FROM gridsettle.%1$I WHERE (%2$s) IN (SELECT %2$s FROM %3$s AS r) ORDER BY %2$s FOR %4$s; ',
                         refers_to, gridsettle_internal.key_sql(refers_to), referring,
                         CASE dataset WHEN 'meter_readings' THEN 'NO KEY UPDATE' ELSE 'KEY SHARE' END), '' ORDER BY position)
       || format('%s SELECT count(*) = 0 FROM checked AS r WHERE %s', gridsettle_internal.rule_scope_sql(referring), lacks_master)
FROM pg_temp.pieces
JOIN gridsettle.dataset_columns USING (dataset)
CROSS JOIN format('(SELECT * FROM jsonb_populate_recordset(NULL::gridsettle.%I, $1) LIMIT $2)', dataset) AS referring
WHERE refers_to IS NOT NULL
GROUP BY dataset, referring, lacks_master;

-- A pattern for format(): one row of a FROM-item that refers to one of this master's keys which a query gives.
-- The search is planned apart from its LIMIT, which would invite a nested loop in the hope of an early match.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'orphan', format(
    'WITH orphans AS MATERIALIZED (SELECT * FROM %%s AS r WHERE (%s) IN (%%s)) SELECT to_jsonb(orphans) FROM orphans LIMIT 1', key)
FROM pg_temp.pieces WHERE dataset IN (SELECT refers_to FROM gridsettle.dataset_columns);

-- Gives change $1 to the written rows for which the writer gave another. They keep their line only if $2 names a file.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'restamp after ' || operation, format($sql$
    UPDATE gridsettle.%1$I SET change = $1, source_line = CASE WHEN $2 IS NOT NULL THEN source_line END
    WHERE (%2$s) IN (SELECT %2$s FROM (%3$s) AS fresh WHERE change <> $1)
    $sql$, dataset, key, format(fresh, versions))
FROM pg_temp.pieces, (VALUES ('INSERT', '%s new_rows'), ('UPDATE', '%1$s new_rows EXCEPT %1$s old_rows')) AS written (operation, fresh);

-- Keeps the rows that change $1 ends.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'history of ' || operation,
       format('INSERT INTO gridsettle_history.%I (%s, change, source_line, ended_by) SELECT *, $1 FROM (%s) AS ended',
              dataset, columns, format(ended, versions, dataset))
FROM pg_temp.pieces, (VALUES ('UPDATE', '%1$s old_rows EXCEPT %1$s new_rows'), ('DELETE', '%s old_rows'),
                             ('TRUNCATE', '%s gridsettle.%I')) AS written (operation, ended);

DROP TABLE pg_temp.pieces;
GRANT SELECT ON gridsettle_state.dataset_queries TO PUBLIC;
