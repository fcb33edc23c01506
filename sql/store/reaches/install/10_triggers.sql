-- These fire after the checks, since triggers of one event fire in the order of their names.
DO $do$
DECLARE
    input text;
BEGIN
    FOR input IN SELECT dataset FROM gridsettle.datasets ORDER BY position LOOP
        EXECUTE format($$
            CREATE OR REPLACE TRIGGER gridsettle_reach_begin BEFORE INSERT OR UPDATE OR DELETE ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_internal.open_write();
            CREATE OR REPLACE TRIGGER gridsettle_reach_insert AFTER INSERT ON gridsettle.%1$I
                REFERENCING NEW TABLE AS new_rows
                EXECUTE FUNCTION gridsettle_internal.record_reach();
            CREATE OR REPLACE TRIGGER gridsettle_reach_update AFTER UPDATE ON gridsettle.%1$I
                REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
                EXECUTE FUNCTION gridsettle_internal.record_reach();
            CREATE OR REPLACE TRIGGER gridsettle_reach_delete AFTER DELETE ON gridsettle.%1$I
                REFERENCING OLD TABLE AS old_rows
                EXECUTE FUNCTION gridsettle_internal.record_reach();
            CREATE OR REPLACE TRIGGER gridsettle_reach_truncate BEFORE TRUNCATE ON gridsettle.%1$I
                EXECUTE FUNCTION gridsettle_internal.record_reach();
            $$, input);
    END LOOP;
END
$do$;

GRANT SELECT ON gridsettle_history.reaches TO gridsettle_loader;
