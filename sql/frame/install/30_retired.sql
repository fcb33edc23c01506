-- Drops the functions that only earlier views and triggers used: those that upgrades/always/before_code.sql has set
-- aside, and the stand-ins of released_dumps.sql.
DO $$
DECLARE
    asides regnamespace[] := ARRAY(SELECT oid FROM pg_namespace WHERE starts_with(nspname, 'gridsettle_retired_by_'));
    retired regprocedure[] := ARRAY(
        SELECT oid FROM pg_proc WHERE pronamespace = ANY (asides)
        UNION ALL
        SELECT oid FROM pg_proc
        WHERE pronamespace = 'gridsettle_internal'::regnamespace AND obj_description(oid, 'pg_proc') LIKE 'A stand-in%');
    routine regprocedure;
    aside regnamespace;
    dependents text;
BEGIN
    FOREACH routine IN ARRAY retired LOOP
        EXECUTE format('ALTER EXTENSION gridsettle DROP ROUTINE %s', routine);
    END LOOP;
    IF retired <> '{}' THEN
        EXECUTE format('DROP ROUTINE %s', array_to_string(retired, ', '));
    END IF;
    FOREACH aside IN ARRAY asides LOOP
        EXECUTE format('ALTER EXTENSION gridsettle DROP SCHEMA %1$s; DROP SCHEMA %1$s', aside);
    END LOOP;
EXCEPTION WHEN dependent_objects_still_exist THEN
    GET STACKED DIAGNOSTICS dependents = PG_EXCEPTION_DETAIL;
    RAISE dependent_objects_still_exist USING
        MESSAGE = 'the upgrade replaces the functions of gridsettle_internal, and other objects use them',
        DETAIL = regexp_replace(dependents, '"gridsettle_retired_by_[^"]*"', 'gridsettle_internal', 'g'),
        HINT = 'Drop those objects, or make them use the schema gridsettle, and run gridsettle init again.';
END
$$;
