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

DO $do$
DECLARE
    dated text;
    optional record;
BEGIN
    FOR dated IN
        SELECT dataset FROM gridsettle.dataset_columns
        GROUP BY dataset HAVING bool_or(column_name = 'valid_from') AND NOT bool_and(is_required) ORDER BY dataset
    LOOP
        -- The first row that is blank in one of the columns $1, while the row before it has a value there.
        INSERT INTO gridsettle_state.dataset_queries VALUES (dated, 'ended value', format($$
            SELECT s.source_line, column_name, NULL,
                   format('%%s to keep the value in force, or NULL to end it; the statement leaves the column out',
                          gridsettle_internal.value_text(kind, earlier ->> column_name)),
                   '23502', gridsettle_internal.key_text(%1$L, to_jsonb(s))
            FROM new_rows AS s %2$s, jsonb_strip_nulls(to_jsonb(r)) AS earlier, gridsettle.dataset_columns
            WHERE r.valid_from IS NOT NULL AND dataset = %1$L AND column_name = ANY ($1)
              AND earlier ? column_name AND to_jsonb(s) ->> column_name IS NULL LIMIT 1
            $$, dated, format(gridsettle_internal.dataset_query(dated, 'base row'),
                              format('(SELECT * FROM gridsettle.%I WHERE valid_from < s.valid_from)', dated))));
        EXECUTE format($$
            CREATE OR REPLACE TRIGGER gridsettle_left_out_before BEFORE INSERT ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_history.check_left_out();
            CREATE OR REPLACE TRIGGER gridsettle_left_out_after AFTER INSERT ON gridsettle.%1$I
                REFERENCING NEW TABLE AS new_rows
                EXECUTE FUNCTION gridsettle_history.check_left_out();
            $$, dated);
        FOR optional IN
            SELECT column_name, sql_type FROM gridsettle.dataset_columns
            JOIN pg_attribute ON (attrelid, attname) = (format('gridsettle.%I', dated)::regclass, column_name)
            WHERE dataset = dated AND NOT is_required AND NOT atthasdef
        LOOP
            EXECUTE format($$ALTER TABLE gridsettle.%1$I ALTER %2$I
                             SET DEFAULT nullif(set_config('gridsettle.left_out.%1$s.%2$s', 'on', true), 'on')::%3$s$$,
                           dated, optional.column_name, optional.sql_type);
        END LOOP;
    END LOOP;
END
$do$;
