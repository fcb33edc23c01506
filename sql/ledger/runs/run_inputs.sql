-- The state of the inputs that a run was issued from, with the version whose defaults it had;
-- NULL, the present one, for no run.
CREATE FUNCTION gridsettle_internal.inputs_of_run(run integer) RETURNS jsonb
LANGUAGE sql STABLE STRICT AS $$
    SELECT jsonb_build_object('as_of', as_of, 'version', (SELECT version FROM gridsettle_history.runs WHERE run = $1))
    FROM gridsettle_internal.known_run($1)
$$;

CREATE FUNCTION gridsettle_internal.require_run_of_month(run integer, month integer) RETURNS void
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
    month_of_run integer := (gridsettle_internal.known_run(run)).month;
BEGIN
    IF month_of_run <> month THEN
        RAISE invalid_parameter_value USING MESSAGE = format('run %s is of %s, not of %s', run,
            gridsettle_internal.month_text(month_of_run), gridsettle_internal.month_text(month));
    END IF;
END
$$;
