-- Runs the files of sql/migrations that this database has not had. It refuses data that other files have shaped.
CREATE PROCEDURE gridsettle_internal.migrate()
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    unknown record;
    migration record;
BEGIN
    CREATE SCHEMA IF NOT EXISTS gridsettle_history;
    CREATE TABLE IF NOT EXISTS gridsettle_history.migrations (
        step integer PRIMARY KEY,
        name text NOT NULL,
        applied_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE TABLE IF NOT EXISTS gridsettle_history.installs (
        install integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        version text NOT NULL,
        installed_at timestamptz NOT NULL DEFAULT now()
    );

    SELECT step, stored.name, known.name AS known_name INTO unknown
    FROM gridsettle_history.migrations AS stored
    LEFT JOIN gridsettle_internal.migration_scripts() AS known USING (step)
    WHERE stored.name IS DISTINCT FROM known.name
    ORDER BY step DESC LIMIT 1;
    IF FOUND THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the stored data has format %s (%s), which this version of gridsettle does not know',
                             unknown.step, unknown.name),
            DETAIL = format('Under that number, this version has %s.', coalesce(unknown.known_name, 'no migration')),
            HINT = 'Install the gridsettle that stored the data, or a later one, then run gridsettle init.';
    END IF;

    FOR migration IN
        SELECT * FROM gridsettle_internal.migration_scripts()
        WHERE step NOT IN (SELECT step FROM gridsettle_history.migrations) ORDER BY step
    LOOP
        EXECUTE migration.script;
        INSERT INTO gridsettle_history.migrations (step, name) VALUES (migration.step, migration.name);
    END LOOP;
END
$$;
REVOKE ALL ON PROCEDURE gridsettle_internal.migrate FROM PUBLIC;
