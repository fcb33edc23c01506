-- A write that reaches a closed month is stored, with a warning.

CREATE FUNCTION gridsettle_internal.closed_months() RETURNS integer[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN ARRAY(
        SELECT month
        FROM (SELECT DISTINCT ON (month) month, action FROM gridsettle_history.closings ORDER BY month, entry DESC) AS latest
        WHERE action = 'closed');
END
$$;

-- After each record of a write. It warns once in a transaction for each closed month whose amounts may have moved.
CREATE FUNCTION gridsettle_internal.warn_of_closed_months() RETURNS trigger
LANGUAGE plpgsql AS $$
DECLARE
    closed integer[] := gridsettle_internal.closed_months();
    warned integer[];
    reached integer;
BEGIN
    IF closed = '{}' THEN
        RETURN NULL;
    END IF;
    warned := coalesce(nullif(current_setting('gridsettle.warned_months', true), ''), '{}')::integer[];
    FOR reached IN
        SELECT DISTINCT month
        FROM gridsettle_internal.bills_reached(ARRAY[NEW.change], ARRAY(SELECT unnest(closed) EXCEPT SELECT unnest(warned)))
        WHERE moves_amounts ORDER BY month
    LOOP
        RAISE WARNING USING
            MESSAGE = format('this write to %s reaches %s, which is closed', NEW.dataset, gridsettle.month_text(reached)),
            HINT = 'It is stored. pending_adjustments shows any differences, which can be issued after reopen_month.';
        warned := warned || reached;
    END LOOP;
    PERFORM set_config('gridsettle.warned_months', warned::text, true);
    RETURN NULL;
END
$$;

-- The same months for a whole load, which the command names once it has committed.
CREATE FUNCTION gridsettle_internal.closed_months_reached(load bigint) RETURNS SETOF integer
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT month
    FROM gridsettle_internal.bills_reached(gridsettle_internal.changes_of_load($1), gridsettle_internal.closed_months())
    WHERE moves_amounts ORDER BY month
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.closed_months_reached FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle_internal.closed_months_reached TO gridsettle_loader;
