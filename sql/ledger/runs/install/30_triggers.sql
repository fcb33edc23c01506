DO $do$
DECLARE
    input text;
BEGIN
    FOR input IN SELECT dataset FROM gridsettle.datasets ORDER BY position LOOP
        EXECUTE format($$
            CREATE OR REPLACE TRIGGER gridsettle_write_end AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON gridsettle.%I
                EXECUTE FUNCTION gridsettle_internal.refuse_run_within_write()
            $$, input);
    END LOOP;
END
$do$;
