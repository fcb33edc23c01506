-- A dated row ends the one before it. An INSERT that leaves out a column, such as duty_exempt, would thus end its value
-- unseen, where a load keeps it. We cannot know which of the two the writer means, so we refuse.
--
-- A trigger cannot tell a column that is left out from a NULL. So each optional column of a dated dataset has a default,
-- which gives NULL and turns on the setting gridsettle.left_out.DATASET.COLUMN.
CREATE OR REPLACE FUNCTION gridsettle_history.check_left_out() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    prefix text := format('gridsettle.left_out.%s.', TG_TABLE_NAME);
    left_out text[] := ARRAY(SELECT column_name FROM gridsettle.dataset_columns
                             WHERE dataset = TG_TABLE_NAME AND current_setting(prefix || column_name, true) = 'on');
    fault gridsettle_internal.fault;
BEGIN
    -- Before the statement, this forgets what a table made LIKE ours has set.
    PERFORM set_config(prefix || column_name, '', true) FROM unnest(left_out) AS column_name;
    IF TG_WHEN = 'AFTER' AND left_out <> '{}' THEN
        EXECUTE gridsettle_internal.dataset_query(TG_TABLE_NAME, 'ended value') INTO fault USING left_out;
        IF fault.column_name IS NOT NULL THEN
            PERFORM gridsettle_internal.refuse(TG_TABLE_NAME, fault);
        END IF;
    END IF;
    RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_history.check_left_out FROM PUBLIC;

-- The first of new_rows that is blank in one of the columns $1, while the row before it has a value there.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'ended value', format($sql$
    SELECT s.source_line, ended, NULL,
           (SELECT gridsettle_internal.value_text(kind, to_jsonb(r) ->> ended) FROM gridsettle.dataset_columns
            WHERE (dataset, column_name) = (%1$L, ended))
           || ' to keep the value in force, or NULL to end it; the statement leaves the column out',
           '23502', gridsettle_internal.key_text(%1$L, to_jsonb(s))
    FROM new_rows AS s %2$s, LATERAL (SELECT CASE %3$s END) AS found (ended) WHERE ended IS NOT NULL LIMIT 1
    $sql$, dataset,
    format(gridsettle_internal.dataset_query(dataset, 'base row'),
           format('(SELECT * FROM gridsettle.%I WHERE valid_from < s.valid_from)', dataset)),
    string_agg(format('WHEN r.%1$I IS NOT NULL AND s.%1$I IS NULL AND %1$L = ANY ($1) THEN %1$L', column_name), ' ' ORDER BY position))
FROM gridsettle.dataset_columns
WHERE NOT is_required AND dataset IN (SELECT dataset FROM gridsettle.dataset_columns WHERE column_name = 'valid_from')
GROUP BY dataset;

DO $do$
DECLARE
    statement text;
BEGIN
    FOR statement IN
        WITH dated AS (SELECT dataset FROM gridsettle_state.dataset_queries WHERE purpose = 'ended value')
        SELECT format($$
            CREATE OR REPLACE TRIGGER gridsettle_left_out_before BEFORE INSERT ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_history.check_left_out();
            CREATE OR REPLACE TRIGGER gridsettle_left_out_after AFTER INSERT ON gridsettle.%1$I
                REFERENCING NEW TABLE AS new_rows
                EXECUTE FUNCTION gridsettle_history.check_left_out();
            $$, dataset)
        FROM dated
        UNION ALL
        SELECT format($$ALTER TABLE gridsettle.%1$I ALTER %2$I
                        SET DEFAULT nullif(set_config('gridsettle.left_out.%1$s.%2$s', 'on', true), 'on')::%3$s$$,
                      dataset, column_name, sql_type)
        FROM dated JOIN gridsettle.dataset_columns USING (dataset)
        JOIN pg_attribute ON (attrelid, attname) = (format('gridsettle.%I', dataset)::regclass, column_name)
        WHERE NOT is_required AND NOT atthasdef
    LOOP
        EXECUTE statement;
    END LOOP;
END
$do$;
