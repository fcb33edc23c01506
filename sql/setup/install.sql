CREATE PROCEDURE gridsettle.install(own_data boolean DEFAULT false)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
    definition text;
    is_new_version boolean;
BEGIN
    -- Installs take turns. This table exists before ours do, and this mode needs a superuser and stops no query.
    LOCK pg_extension IN SHARE UPDATE EXCLUSIVE MODE;
    -- It is made again below. That of 0.2.0 refuses every new table after a restore without privileges.
    DROP EVENT TRIGGER IF EXISTS gridsettle_inheritance;
    CALL gridsettle_internal.migrate();
    FOR definition IN SELECT script FROM gridsettle_internal.install_scripts() ORDER BY step LOOP
        EXECUTE definition;
    END LOOP;
    is_new_version := gridsettle_internal.schema_version() IS DISTINCT FROM gridsettle_internal.extension_version();
    IF is_new_version THEN
        INSERT INTO gridsettle_history.installs (version) VALUES (gridsettle_internal.extension_version());
    END IF;

    IF own_data THEN
        INSERT INTO gridsettle.parameters (name, valid_from, value)
        VALUES ('own_data', gridsettle.from_jalali('1279/01/01'), 1)
        ON CONFLICT (name, valid_from) DO UPDATE SET value = 1;
    END IF;
    IF is_new_version THEN
        CALL gridsettle_internal.warn_of_pending_from_upgrade();
    END IF;
END
$$;
REVOKE ALL ON PROCEDURE gridsettle.install FROM PUBLIC;
COMMENT ON PROCEDURE gridsettle.install IS
    'Creates or upgrades the tables, and makes the views, checks and grants again. Safe to repeat; for a superuser. '
    'With own_data, it also says that the database holds one company''s data and not the nation''s.';
