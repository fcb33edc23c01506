-- A write that reaches a closed month is stored, with a warning.

-- After each record of a write. It warns once in a transaction for each closed month whose amounts may have moved.
CREATE FUNCTION gridsettle_internal.warn_of_closed_months() RETURNS trigger
LANGUAGE plpgsql AS $$
DECLARE
    closed integer[] := ARRAY(
        SELECT month
        FROM (SELECT DISTINCT ON (month) month, action FROM gridsettle_history.closings ORDER BY month, entry DESC) AS latest
        WHERE action = 'closed');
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
