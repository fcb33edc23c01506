-- Runs plpgsql_check on every PL/pgSQL routine of an installed gridsettle, and fails on any report.
CREATE EXTENSION plpgsql_check;
CREATE EXTENSION gridsettle;
CALL gridsettle.install();

-- A trigger function is checked against one of the tables that it serves.
CREATE TEMP TABLE reports AS
SELECT routine.oid::regprocedure AS routine, report.lineno, report.level, report.message
FROM pg_proc AS routine
JOIN pg_language AS language ON language.oid = routine.prolang
CROSS JOIN LATERAL plpgsql_check_function_tb(
    routine.oid,
    coalesce((SELECT min(tgrelid) FROM pg_trigger WHERE tgfoid = routine.oid), 0),
    fatal_errors => false) AS report
WHERE language.lanname = 'plpgsql' AND routine.pronamespace::regnamespace::text LIKE 'gridsettle%'
  -- These say only that the checker cannot see into dynamic SQL.
  AND report.message <> 'cannot determinate a result of dynamic SQL'
  AND NOT (report.message LIKE 'OUT variable % is maybe unmodified' AND routine.prosrc LIKE '%RETURN QUERY EXECUTE%');

DO $$
BEGIN
    IF EXISTS (SELECT FROM reports) THEN
        RAISE EXCEPTION E'plpgsql_check reports:\n%', (
            SELECT string_agg(format('%s line %s: %s: %s', routine, lineno, level, message), E'\n') FROM reports);
    END IF;
END
$$;
