-- SECURITY DEFINER functions belong to gridsettle_owner, which cannot log in and is no superuser. A fault in one of
-- them can then reach gridsettle's data, but not the server.

CREATE PROCEDURE gridsettle_internal.hand_over_functions()
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    routine record;
BEGIN
    -- A dump holds the rights of these roles, so the owner can work as soon as one is restored.
    IF NOT (pg_has_role('gridsettle_owner', 'gridsettle_reader', 'USAGE')
            AND pg_has_role('gridsettle_owner', 'gridsettle_loader', 'USAGE')
            AND pg_has_role('gridsettle_owner', 'gridsettle_settler', 'USAGE')) THEN
        GRANT gridsettle_reader, gridsettle_loader, gridsettle_settler TO gridsettle_owner;
    END IF;

    -- A function that a user keeps in one of our schemas is not ours to hand over.
    FOR routine IN
        SELECT oid::regprocedure AS signature, prosecdef AND proowner <> 'gridsettle_owner'::regrole AS changes_hands
        FROM pg_proc
        WHERE (prosecdef OR NOT has_function_privilege('gridsettle_owner', oid, 'EXECUTE'))
          AND (pronamespace = to_regnamespace('gridsettle_history') OR oid IN (
              SELECT objid FROM pg_depend
              WHERE classid = 'pg_proc'::regclass AND deptype = 'e'
                AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'gridsettle')))
    LOOP
        IF routine.changes_hands THEN
            EXECUTE format('ALTER ROUTINE %s OWNER TO gridsettle_owner', routine.signature);
        END IF;
        -- In the extension's script, this also records the rights as the initial ones, which pg_dump leaves out.
        EXECUTE format('GRANT EXECUTE ON ROUTINE %s TO gridsettle_owner', routine.signature);
    END LOOP;
END
$$;
REVOKE ALL ON PROCEDURE gridsettle_internal.hand_over_functions FROM PUBLIC;
