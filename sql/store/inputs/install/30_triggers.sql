-- These two functions are not the extension's, so that the data stays guarded after DROP EXTENSION.
CREATE OR REPLACE FUNCTION gridsettle_history.begin_write() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = TG_RELID AND tgname = 'gridsettle_check_insert') THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            '%s cannot be written while its checks and history are missing; run gridsettle init', TG_TABLE_NAME);
    END IF;
    PERFORM gridsettle_internal.current_change();
    PERFORM gridsettle_internal.lock_row(TG_TABLE_NAME, is_shared => true);
    RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_history.begin_write FROM PUBLIC;

CREATE OR REPLACE FUNCTION gridsettle_history.refuse_rewrite() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    RAISE restrict_violation USING
        MESSAGE = format('%s.%s is a permanent record, and %s is refused', TG_TABLE_SCHEMA, TG_TABLE_NAME, TG_OP),
        HINT = 'Correct the inputs and settle again: the difference is issued as an adjustment.';
END
$$;

INSERT INTO gridsettle_state.locks SELECT 'inputs' UNION SELECT dataset FROM gridsettle.datasets ON CONFLICT DO NOTHING;

-- Triggers of one event fire in the order of their names.
DO $do$
DECLARE
    input record;
BEGIN
    FOR input IN SELECT dataset, is_hourly FROM gridsettle.datasets ORDER BY position LOOP
        EXECUTE format($$
            CREATE OR REPLACE TRIGGER gridsettle_begin BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_history.begin_write();

            CREATE OR REPLACE TRIGGER gridsettle_stamp BEFORE UPDATE ON gridsettle.%1$I
                FOR EACH ROW WHEN (ROW(%2$s) IS DISTINCT FROM ROW(%3$s))
                EXECUTE FUNCTION gridsettle_internal.stamp_row();
            CREATE OR REPLACE TRIGGER gridsettle_stamp_kept BEFORE UPDATE ON gridsettle.%1$I
                FOR EACH ROW WHEN ((OLD.change, OLD.source_line) IS DISTINCT FROM (NEW.change, NEW.source_line)
                    AND ROW(%2$s) IS NOT DISTINCT FROM ROW(%3$s) AND NOT gridsettle_internal.is_restamping())
                EXECUTE FUNCTION gridsettle_internal.stamp_row('keep');

            CREATE OR REPLACE TRIGGER gridsettle_check_insert AFTER INSERT ON gridsettle.%1$I
                REFERENCING NEW TABLE AS new_rows
                EXECUTE FUNCTION gridsettle_internal.check_rows();
            CREATE OR REPLACE TRIGGER gridsettle_check_update AFTER UPDATE ON gridsettle.%1$I
                REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows WHEN (NOT gridsettle_internal.is_restamping())
                EXECUTE FUNCTION gridsettle_internal.check_rows();

            CREATE OR REPLACE TRIGGER gridsettle_history_update AFTER UPDATE ON gridsettle.%1$I
                REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows WHEN (NOT gridsettle_internal.is_restamping())
                EXECUTE FUNCTION gridsettle_internal.keep_history();
            CREATE OR REPLACE TRIGGER gridsettle_history_delete AFTER DELETE ON gridsettle.%1$I
                REFERENCING OLD TABLE AS old_rows
                EXECUTE FUNCTION gridsettle_internal.keep_history();
            CREATE OR REPLACE TRIGGER gridsettle_history_truncate BEFORE TRUNCATE ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_internal.keep_history();
            $$, input.dataset, gridsettle_internal.columns_sql(input.dataset, 'OLD.%I'),
            gridsettle_internal.columns_sql(input.dataset, 'NEW.%I'));

        IF NOT input.is_hourly THEN
            EXECUTE format($$
                CREATE OR REPLACE TRIGGER gridsettle_respell BEFORE INSERT OR UPDATE ON gridsettle.%I
                    FOR EACH ROW WHEN (ROW(%s) IS DISTINCT FROM ROW(%s) OR num_nulls(%s) > 0)
                    EXECUTE FUNCTION gridsettle_internal.tidy_row()
                $$, input.dataset, gridsettle_internal.columns_sql(input.dataset, 'NEW.%I'),
                regexp_replace(gridsettle_internal.dataset_query(input.dataset, 'tidy columns'), '[[:<:]]r[.]', 'NEW.', 'g'),
                (SELECT string_agg(format('NEW.%I', column_name), ', ' ORDER BY position)
                 FROM gridsettle.dataset_columns WHERE dataset = input.dataset AND (is_required OR is_key)));
        END IF;

        IF input.dataset IN (SELECT refers_to FROM gridsettle.dataset_columns) THEN
            EXECUTE format($$
                CREATE OR REPLACE TRIGGER gridsettle_still_unused AFTER TRUNCATE ON gridsettle.%1$I
                    EXECUTE FUNCTION gridsettle_internal.check_still_unused();
                CREATE OR REPLACE TRIGGER gridsettle_still_unused_update AFTER UPDATE ON gridsettle.%1$I
                    REFERENCING OLD TABLE AS old_rows
                    EXECUTE FUNCTION gridsettle_internal.check_still_unused('old_rows');
                CREATE OR REPLACE TRIGGER gridsettle_still_unused_delete AFTER DELETE ON gridsettle.%1$I
                    REFERENCING OLD TABLE AS old_rows
                    EXECUTE FUNCTION gridsettle_internal.check_still_unused('old_rows');
                $$, input.dataset);
        END IF;
    END LOOP;
END
$do$;

DO $$
DECLARE
    permanent regclass;
BEGIN
    FOR permanent IN
        SELECT oid FROM pg_class WHERE relnamespace = 'gridsettle_history'::regnamespace AND relkind = 'r'
    LOOP
        EXECUTE format('CREATE OR REPLACE TRIGGER gridsettle_permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON %s
                        EXECUTE FUNCTION gridsettle_history.refuse_rewrite()', permanent);
    END LOOP;
END
$$;
