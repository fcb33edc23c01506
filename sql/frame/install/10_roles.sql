-- What each role may do. A dump may have been restored without privileges, so all of them are given again.

GRANT USAGE ON SCHEMA gridsettle_history, gridsettle_state, gridsettle_party TO PUBLIC;
-- These describe the product and hold nobody's data.
GRANT SELECT ON gridsettle.datasets, gridsettle.dataset_columns, gridsettle.dataset_rules,
    gridsettle.parameter_definitions, gridsettle_history.migrations, gridsettle_history.installs TO PUBLIC;

GRANT SELECT ON ALL TABLES IN SCHEMA gridsettle, gridsettle_history, gridsettle_state TO gridsettle_reader, gridsettle_settler;
-- pg_dump reads them.
GRANT SELECT ON ALL SEQUENCES IN SCHEMA gridsettle_history, gridsettle_state TO gridsettle_reader, gridsettle_settler;

GRANT SELECT ON gridsettle_history.loads, gridsettle_history.changes, gridsettle_history.writes, gridsettle_history.seals
TO gridsettle_loader;

-- What the owner needs beyond the rights of a reader, a loader and a settler.
CALL gridsettle_internal.hand_over_functions();
GRANT USAGE ON SCHEMA gridsettle_history TO gridsettle_owner;
GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA gridsettle_history TO gridsettle_owner;
GRANT INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA gridsettle_state TO gridsettle_owner;
GRANT USAGE, SELECT ON ALL SEQUENCES IN SCHEMA gridsettle_history, gridsettle_state TO gridsettle_owner;
-- Only the schema's owner can revoke the privileges on it that others granted, as revoke_party must.
ALTER SCHEMA gridsettle_party OWNER TO gridsettle_owner;

DO $$
DECLARE
    input record;
BEGIN
    FOR input IN
        SELECT dataset, owners.rolsuper AS is_superusers FROM gridsettle.datasets
        JOIN pg_class AS tables ON tables.oid = format('gridsettle.%I', dataset)::regclass
        JOIN pg_roles AS owners ON owners.oid = tables.relowner
    LOOP
        EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE, TRUNCATE ON gridsettle.%1$I TO gridsettle_loader;
                        GRANT SELECT ON gridsettle_history.%1$I TO gridsettle_loader', input.dataset);
        -- Only a table's owner can ANALYZE it after a load.
        IF input.is_superusers THEN
            EXECUTE format('ALTER TABLE gridsettle.%I OWNER TO gridsettle_owner', input.dataset);
        END IF;
    END LOOP;
END
$$;
