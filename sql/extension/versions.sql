CREATE FUNCTION gridsettle_internal.extension_version() RETURNS text
LANGUAGE sql STABLE
RETURN (SELECT extversion FROM pg_catalog.pg_extension WHERE extname = 'gridsettle');

-- The version that last made the tables and views.
CREATE FUNCTION gridsettle_internal.schema_version() RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT version FROM gridsettle_history.installs ORDER BY install DESC LIMIT 1
$$;

-- The two differ after an older dump is restored, and after ALTER EXTENSION UPDATE alone. Writes, runs, the live views
-- and the parties' views then refuse.
CREATE FUNCTION gridsettle_internal.require_current_schema() RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
    IF gridsettle_internal.schema_version() IS DISTINCT FROM gridsettle_internal.extension_version() THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            'the tables are those of gridsettle %s and the extension is %s; run gridsettle init',
            gridsettle_internal.schema_version(), gridsettle_internal.extension_version());
    END IF;
END
$$;
