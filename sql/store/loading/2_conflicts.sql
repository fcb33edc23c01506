-- Faults that only the files together show.

-- Rows that give a key another value than an earlier row did. Files with different columns can complete each other.
CREATE FUNCTION gridsettle_internal.conflicting_rows(dataset text, file_names text[], supplied text[], max_faults integer)
RETURNS SETOF gridsettle_internal.file_fault
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    comparisons text;
BEGIN
    SELECT string_agg(format(
        $sql$SELECT source_file, source_line, %5$s AS position, %1$L AS column_name, %2$L AS kind, own, first_value,
                    first_file, first_line
             FROM (SELECT source_file, source_line, %1$I AS own_value, to_jsonb(%1$I) #>> '{}' AS own,
                          first_value(%1$I) OVER same_key AS earliest,
                          to_jsonb(first_value(%1$I) OVER same_key) #>> '{}' AS first_value,
                          first_value(source_file) OVER same_key AS first_file,
                          first_value(source_line) OVER same_key AS first_line
                   FROM repeated WHERE source_file = ANY (%3$L::integer[])
                   WINDOW same_key AS (PARTITION BY %4$s ORDER BY source_file, source_line)) AS compared
             WHERE own_value IS DISTINCT FROM earliest$sql$,
        column_name, kind, files, gridsettle_internal.key_sql(known.dataset), position), ' UNION ALL ')
    INTO comparisons
    FROM gridsettle.dataset_columns AS known, gridsettle_internal.files_with(column_name, supplied) AS files
    WHERE known.dataset = conflicting_rows.dataset AND NOT is_key AND files <> '{}';

    IF comparisons IS NOT NULL THEN
        RETURN QUERY EXECUTE format(
            $sql$WITH repeated AS (
                     SELECT * FROM %1$s WHERE (%2$s) IN (SELECT %2$s FROM %1$s GROUP BY %2$s HAVING count(*) > 1))
                 SELECT source_file, source_line, column_name, gridsettle_internal.value_text(kind, own),
                        format('%%s as on line %%s%%s, which has the same key',
                               coalesce(gridsettle_internal.value_text(kind, first_value), 'a blank'), first_line,
                               CASE WHEN first_file <> source_file THEN ' of ' || $1[first_file] END),
                        '23505', first_file, first_line
                 FROM (SELECT DISTINCT ON (source_file, source_line) * FROM (%3$s) AS differences
                       ORDER BY source_file, source_line, position LIMIT $2) AS first_differences$sql$,
            gridsettle_internal.work_table('staged', dataset), gridsettle_internal.key_sql(dataset), comparisons)
        USING file_names, max_faults;
    END IF;
END
$$;

-- Each file's steps are a whole offer, so two files must not give one unit-hour different steps.
CREATE FUNCTION gridsettle_internal.conflicting_offers(file_names text[], max_faults integer)
RETURNS SETOF gridsettle_internal.file_fault
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
BEGIN
    RETURN QUERY EXECUTE format(
        $sql$SELECT DISTINCT source_file, line, 'upto_mw', array_to_string(steps, ', '),
                    format('the steps %%s as from line %%s of %%s, which offers the same unit and hour',
                           array_to_string(first_steps, ', '), first_line, $1[first_file]),
                    '23505', first_file, first_line
             FROM (SELECT *, first_value(steps) OVER same_hour AS first_steps,
                          first_value(source_file) OVER same_hour AS first_file,
                          first_value(line) OVER same_hour AS first_line
                   FROM (SELECT date, hour, plant, unit, source_file, min(source_line) AS line,
                                array_agg(DISTINCT trim_scale(upto_mw) ORDER BY trim_scale(upto_mw)) AS steps
                         FROM %s GROUP BY date, hour, plant, unit, source_file) AS offers
                   WINDOW same_hour AS (PARTITION BY date, hour, plant, unit ORDER BY source_file)) AS compared
             WHERE steps <> first_steps ORDER BY source_file, line LIMIT $2$sql$,
        gridsettle_internal.work_table('staged', 'offers'))
    USING file_names, max_faults;
END
$$;

-- A spreadsheet turns 0101 into 101, and a script 7001 into 7,001. Where a code must be known, that is an unknown code.
-- Where a dataset defines its own, it would pass for a new one, unless the files show that both are meant.
CREATE FUNCTION gridsettle_internal.respelt_codes(dataset text, max_faults integer)
RETURNS SETOF gridsettle_internal.file_fault
LANGUAGE plpgsql SET work_mem = '64MB' AS $$
DECLARE
    code_column text;
BEGIN
    FOR code_column IN
        SELECT column_name FROM gridsettle.dataset_columns AS known
        WHERE known.dataset = respelt_codes.dataset AND kind = 'code' AND refers_to IS NULL ORDER BY position
    LOOP
        RETURN QUERY EXECUTE format(
            $sql$WITH stored AS (SELECT DISTINCT %1$I AS code, %4$s AS within FROM %3$s AS stored),
                      staged AS (SELECT DISTINCT %1$I AS code, %4$s AS within FROM %2$s),
                      numbered AS (
                          SELECT *, regexp_replace(code, '^0+(?=\d)|[,٬](?=\d{3})|[.,٫]0+$', '', 'g') AS number
                          FROM (SELECT *, true AS is_new FROM (TABLE staged EXCEPT TABLE stored) AS new
                                UNION ALL SELECT *, false FROM (TABLE stored EXCEPT TABLE staged) AS unmentioned) AS codes
                          WHERE code ~ '^[0-9][0-9.,٬٫]*$'),
                      suspects AS (
                          SELECT within, new.code AS written, min(old.code) AS known
                          FROM numbered AS new JOIN numbered AS old USING (within, number)
                          WHERE new.is_new AND NOT old.is_new GROUP BY 1, 2)
                 SELECT DISTINCT source_file, source_line, %1$L, written COLLATE "default",
                        format('%%s, which is stored%%s; if %%s is new, give both in one load', known,
                               CASE WHEN ltrim(known, '0') = written THEN ' (did ' || known || ' lose its leading zeros?)' END,
                               written) COLLATE "default", '23514', NULL::integer, NULL::integer
                 FROM %2$s JOIN suspects ON (written, within) = (%1$I, %4$s) ORDER BY source_file, source_line LIMIT $1$sql$,
            code_column, gridsettle_internal.work_table('staged', dataset),
            gridsettle_internal.stored_nearby_sql(dataset),
            CASE WHEN dataset = 'units' THEN 'plant' ELSE $sql$''::text$sql$ END)
        USING max_faults;
    END LOOP;
END
$$;
