-- Takes from PUBLIC each internal routine that nothing calls with a user's own rights.
--
-- Calls are found by the names in the routines' bodies, among which are the views and triggers that install() makes.
-- They begin at the public routines, at those that the library names, and at those that nothing names, which are
-- called by a composed name or by the command. They end at a routine that has the owner's rights, or that its own file
-- has revoked. The staff's roles keep what only such a routine calls, since that gives no right that the caller lacks.
DO $$
DECLARE
    routine record;
BEGIN
    FOR routine IN
        WITH RECURSIVE ours AS MATERIALIZED (
            SELECT oid, proname, prosecdef, pronamespace = 'gridsettle_internal'::regnamespace AS is_internal,
                   has_function_privilege('public', oid, 'EXECUTE') AS is_open,
                   coalesce(pg_get_function_sqlbody(oid), prosrc) AS body
            FROM pg_proc WHERE pronamespace IN ('gridsettle'::regnamespace, 'gridsettle_internal'::regnamespace)),
        calls AS MATERIALIZED (
            SELECT DISTINCT caller.oid AS caller, called.oid AS called, called.is_open AND NOT called.prosecdef AS goes_on
            FROM ours AS caller
            CROSS JOIN regexp_matches(caller.body COLLATE "C", 'gridsettle_internal\.(\w+)', 'g') AS named
            JOIN ours AS called ON called.is_internal AND called.proname = named[1] AND called.oid <> caller.oid),
        reached (oid) AS (
            SELECT oid FROM ours
            WHERE NOT prosecdef AND (NOT is_internal OR oid NOT IN (SELECT called FROM calls)
                                     OR 'gridsettle_internal.' || proname = ANY (string_to_array('@NAMES_IN_LIBRARY@', ';')))
            UNION
            SELECT called FROM reached JOIN calls ON caller = reached.oid WHERE goes_on)
        SELECT oid::regprocedure AS signature, prosecdef FROM ours WHERE is_internal AND is_open AND oid NOT IN (TABLE reached)
    LOOP
        EXECUTE format('REVOKE ALL ON ROUTINE %s FROM PUBLIC', routine.signature);
        IF NOT routine.prosecdef THEN
            EXECUTE format('GRANT EXECUTE ON ROUTINE %s TO gridsettle_reader, gridsettle_loader, gridsettle_settler',
                           routine.signature);
        END IF;
    END LOOP;
END
$$;

-- It checks by itself that its caller may read the view findings, which a user may grant to any role.
GRANT EXECUTE ON FUNCTION gridsettle_internal.reviewed_for_staff TO PUBLIC;
