CREATE FUNCTION gridsettle.undo_load(load bigint) RETURNS bigint
LANGUAGE plpgsql SET jit = off SET work_mem = '64MB' AS $$
DECLARE
    changes bigint[] := gridsettle_internal.changes_of_load(load);
    datasets text[] := ARRAY(SELECT gridsettle_internal.datasets_written(changes));
    dataset text;
    edited jsonb;
    undoing bigint;
BEGIN
    IF NOT EXISTS (SELECT FROM gridsettle.loads WHERE loads.load = undo_load.load) THEN
        RAISE no_data_found USING MESSAGE = format(
            'expected the number of a load in gridsettle.loads, not %s', coalesce(load::text, 'NULL'));
    END IF;

    -- No other writer may come between the check and the undoing.
    PERFORM gridsettle_internal.lock_inputs();
    FOREACH dataset IN ARRAY datasets LOOP
        EXECUTE gridsettle_internal.dataset_query(dataset, 'later edit') INTO edited USING changes;
        IF edited IS NOT NULL THEN
            RAISE object_not_in_prerequisite_state USING MESSAGE = format(
                'load %s cannot be undone, because %s (%s) has changed since; undo the later loads first',
                load, dataset, gridsettle_internal.key_text(dataset, edited));
        END IF;
    END LOOP;

    PERFORM gridsettle_internal.name_file(NULL);
    undoing := gridsettle_internal.open_load(format('undo of load %s', load), load);
    -- As one statement, so that references and overlaps are checked only on the end result.
    EXECUTE format('WITH %s SELECT', (SELECT string_agg(gridsettle_internal.dataset_query(written, 'undo'), ', ')
                                      FROM unnest(datasets) AS written)) USING changes;
    RETURN undoing;
END
$$;
REVOKE ALL ON FUNCTION gridsettle.undo_load FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.undo_load TO gridsettle_loader;
COMMENT ON FUNCTION gridsettle.undo_load IS
    'Puts the rows that a load touched back as they were, as a new load, and returns its number. '
    'It refuses if any of them has changed since. What was issued stays, and the difference becomes pending.';
