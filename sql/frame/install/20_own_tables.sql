-- The catalog holds SQL that the checks run, and the defaults decide amounts. A GRANT on all tables of a schema would
-- undo any REVOKE, and would also let a role write to the records through a view. So a trigger guards all three.

-- The function is not the extension's, so that the tables stay guarded after DROP EXTENSION.
CREATE OR REPLACE FUNCTION gridsettle_history.refuse_direct_write() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF NOT pg_has_role('gridsettle_owner', 'USAGE') THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            '%s.%s is written only by gridsettle itself, and %s is refused', TG_TABLE_SCHEMA, TG_TABLE_NAME, TG_OP);
    END IF;
    RETURN NULL;
END
$$;

DO $$
DECLARE
    guarded regclass;
BEGIN
    FOR guarded IN
        SELECT oid FROM pg_class
        WHERE relkind = 'r' AND (
            relnamespace IN ('gridsettle_history'::regnamespace, 'gridsettle_state'::regnamespace)
            OR relnamespace = 'gridsettle'::regnamespace
               AND relname IN ('datasets', 'dataset_columns', 'dataset_rules', 'parameter_definitions'))
    LOOP
        EXECUTE format('CREATE OR REPLACE TRIGGER gridsettle_reserved BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %s
                        EXECUTE FUNCTION gridsettle_history.refuse_direct_write()', guarded);
    END LOOP;
END
$$;
