-- The net effect of some changes on the inputs.

-- The datasets that some changes wrote to, masters first.
CREATE FUNCTION gridsettle_internal.datasets_written(changes bigint[]) RETURNS SETOF text
LANGUAGE sql STABLE AS $$
    SELECT dataset FROM gridsettle.datasets
    WHERE dataset IN (SELECT dataset FROM gridsettle_history.writes WHERE change = ANY (changes))
    ORDER BY position
$$;

CREATE FUNCTION gridsettle.input_changes(since_run integer, until_run integer DEFAULT NULL)
RETURNS TABLE (dataset text, row_key text, month integer, kind text, old_values jsonb, new_values jsonb,
               load bigint, changed_by text, changed_at timestamptz, file text, source_line integer)
LANGUAGE plpgsql STABLE SET jit = off AS $$
DECLARE
    since bigint := (gridsettle_internal.known_run(since_run)).as_of;
    until bigint := CASE WHEN until_run IS NOT NULL THEN (gridsettle_internal.known_run(until_run)).as_of END;
    between_runs bigint[];
    written text;
BEGIN
    IF until_run < since_run THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'expected the earlier run first, not %s and then %s', since_run, until_run);
    END IF;
    SELECT array_agg(DISTINCT change) INTO between_runs FROM gridsettle_history.writes
    WHERE change > since AND coalesce(change <= until, true);

    FOR written IN SELECT gridsettle_internal.datasets_written(between_runs) LOOP
        RETURN QUERY EXECUTE gridsettle_internal.dataset_query(written, 'input changes') USING between_runs;
    END LOOP;
END
$$;
COMMENT ON FUNCTION gridsettle.input_changes IS
    'The input rows that differ between two runs, or since one: added, changed or removed, with the old and new values '
    'of the columns that differ (a blank is left out), and who wrote them from where. month is that of an hourly or monthly row.';
