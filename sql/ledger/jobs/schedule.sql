-- pg_cron is optional, so plpgsql_check is told to pass over the statements that name it.

CREATE FUNCTION gridsettle_internal.require_cron(command text) RETURNS void
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_extension WHERE extname = 'pg_cron') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('expected the extension pg_cron in the database %s', to_json(current_database())),
            HINT = format('Create it, or have any other scheduler run: %s. If pg_cron lives in another database, '
                          'use cron.schedule_in_database there.', command);
    ELSIF NOT has_schema_privilege('cron', 'USAGE') THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('role %s may not use pg_cron', to_json(current_user)),
            HINT = 'A superuser allows it with: GRANT USAGE ON SCHEMA cron TO gridsettle_settler';
    END IF;
END
$$;

CREATE FUNCTION gridsettle.schedule_issuing(schedule text DEFAULT '*/15 * * * *', adjustments boolean DEFAULT false)
RETURNS bigint
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    command text := format('CALL gridsettle.issue_ready(adjustments => %s)', coalesce(adjustments, false)::text);
BEGIN
    IF schedule IS NULL THEN
        RAISE null_value_not_allowed USING MESSAGE = 'expected a cron schedule such as ''0 3 * * *'', not NULL';
    END IF;
    PERFORM gridsettle_internal.require_cron(command);
    IF NOT (SELECT rolcanlogin FROM pg_roles WHERE rolname = current_user) THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            'expected a role that can log in, since pg_cron runs the job as it, not %s', to_json(current_user));
    END IF;
    PERFORM 'PRAGMA:disable:check';
    RETURN cron.schedule('gridsettle', schedule, command);
END
$$;
COMMENT ON FUNCTION gridsettle.schedule_issuing IS
    'Has pg_cron call issue_ready as your role, by default every quarter of an hour. Calling it again changes that job. '
    'Returns the job''s number.';

CREATE FUNCTION gridsettle.unschedule_issuing() RETURNS boolean
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    PERFORM gridsettle_internal.require_cron('CALL gridsettle.issue_ready()');
    PERFORM 'PRAGMA:disable:check';
    RETURN (SELECT count(cron.unschedule(jobid)) > 0 FROM cron.job WHERE jobname = 'gridsettle' AND username = current_user);
END
$$;
COMMENT ON FUNCTION gridsettle.unschedule_issuing IS
    'Removes the job that your role made with schedule_issuing. Returns whether there was one.';

REVOKE ALL ON FUNCTION gridsettle.schedule_issuing, gridsettle.unschedule_issuing FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.schedule_issuing, gridsettle.unschedule_issuing TO gridsettle_settler;
