-- Roles belong to the cluster, so another database may have made them already, or be making them now.
DO $$
DECLARE
    role_name text;
BEGIN
    FOREACH role_name IN ARRAY
        ARRAY['gridsettle_admin', 'gridsettle_loader', 'gridsettle_settler', 'gridsettle_reader', 'gridsettle_owner']
    LOOP
        BEGIN
            EXECUTE format('CREATE ROLE %I NOLOGIN', role_name);
        EXCEPTION WHEN duplicate_object OR unique_violation THEN
            NULL;
        END;
    END LOOP;
END
$$;
