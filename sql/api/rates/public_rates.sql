-- The public rates that come with the product. The build carries the files of rates/ into public_rate_files().

CREATE FUNCTION gridsettle.public_rates()
RETURNS TABLE (dataset text, period text, name text, value numeric, inferred boolean, source text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT substring(file.name, '(\w+)\.csv$'), cells[1], cells[2], cells[3]::numeric, cells[4]::boolean, cells[5]
    FROM gridsettle_internal.public_rate_files() AS file,
         string_to_table(file.script, E'\n') WITH ORDINALITY AS lines (line, number),
         string_to_array(line, ',') AS cells
    WHERE number > 1 AND line <> ''
$$;
COMMENT ON FUNCTION gridsettle.public_rates IS
    'The public rates that come with this version, each with its source. period is the month of a monthly rate, or the '
    'first day of a parameter. A value that is inferred was worked out from bills, and is printed on none.';

-- What history calls the file of these rows. A row that anyone has written since then is the user's own.
CREATE FUNCTION gridsettle_internal.public_rates_label() RETURNS text
LANGUAGE sql IMMUTABLE
RETURN '(public rates)';

-- What loading would do with each rate. The user's row of a month is kept whole. So is the user's parameter that is in
-- force on the first day of ours, since ours would end it.
CREATE FUNCTION gridsettle_internal.planned_public_rates()
RETURNS TABLE (dataset text, period text, name text, value numeric, inferred boolean, source text, outcome text,
               own_value numeric)
LANGUAGE sql STABLE AS $$
    WITH stored AS (
        SELECT rows.*, changes.file IS DISTINCT FROM gridsettle_internal.public_rates_label() AS is_own
        FROM (SELECT 'parameters', name, gridsettle.jalali(valid_from), jsonb_build_object(name, value), change
              FROM gridsettle.parameters
              UNION ALL
              SELECT 'market_rates', NULL, gridsettle_internal.month_text(month), to_jsonb(rates), change
              FROM gridsettle.market_rates AS rates
              UNION ALL
              SELECT 'transit_rates', NULL, gridsettle_internal.month_text(month), to_jsonb(rates), change
              FROM gridsettle.transit_rates AS rates) AS rows (dataset, parameter, period, fields, change)
        LEFT JOIN gridsettle_history.changes USING (change))
    SELECT rate.*,
           CASE WHEN met.is_own THEN 'kept_yours'
                WHEN met.period IS NULL THEN 'added'
                WHEN met.value IS DISTINCT FROM rate.value THEN 'updated'
                ELSE 'unchanged' END,
           CASE WHEN met.is_own THEN met.value END
    FROM gridsettle.public_rates() AS rate
    LEFT JOIN LATERAL (
        SELECT stored.period, is_own, trim_scale((fields ->> rate.name)::numeric) AS value
        FROM stored
        WHERE stored.dataset = rate.dataset AND coalesce(parameter = rate.name, true)
          AND (stored.period = rate.period OR (is_own AND parameter IS NOT NULL AND stored.period < rate.period))
        ORDER BY stored.period DESC LIMIT 1) AS met ON true
$$;

-- The rows to write, as changes for an overlay.
CREATE FUNCTION gridsettle_internal.public_rate_changes() RETURNS jsonb
LANGUAGE sql STABLE AS $$
    WITH planned AS (SELECT *, outcome IN ('added', 'updated') AS is_written FROM gridsettle_internal.planned_public_rates()),
    written (dataset, fields) AS (
        SELECT dataset, jsonb_build_object('name', name, 'valid_from', gridsettle.from_jalali(period), 'value', value)
        FROM planned WHERE dataset = 'parameters' AND is_written
        UNION ALL
        SELECT dataset, jsonb_object_agg(name, value) || jsonb_build_object('month', replace(period, '/', '')::integer)
        FROM planned WHERE dataset <> 'parameters' GROUP BY dataset, period HAVING bool_or(is_written))
    SELECT jsonb_object_agg(dataset, all_rows) FROM (SELECT dataset, jsonb_agg(fields) AS all_rows FROM written GROUP BY dataset) AS by_dataset
$$;

-- These rates enter only customers' bills. A line that is pending for another reason does not count.
CREATE FUNCTION gridsettle_internal.refuse_changing_issued_lines(changes jsonb) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    bill_of_customers text := gridsettle_internal.only_bill_of('{customer}');
    issued_month integer;
    moved record;
BEGIN
    FOR issued_month IN SELECT DISTINCT month FROM gridsettle.issued_lines WHERE party_kind = 'customer' ORDER BY month LOOP
        SELECT *, count(*) OVER () AS lines INTO moved
        FROM (SELECT * FROM gridsettle_internal.compare_with_issued(issued_month, gridsettle_internal.with_changes(NULL, changes), bill_of_customers)
              EXCEPT
              SELECT * FROM gridsettle_internal.compare_with_issued(issued_month, NULL, bill_of_customers)) AS supposed
        WHERE previous_amount IS NOT NULL ORDER BY party, reference, item LIMIT 1;
        IF FOUND THEN
            RAISE object_not_in_prerequisite_state USING
                MESSAGE = format(
                    'nothing is loaded, because the public rates would change issued lines: %s in %s, such as %s of %s from %s to %s',
                    moved.lines, gridsettle_internal.month_text(issued_month), moved.item, moved.party,
                    moved.previous_amount, coalesce(moved.amount::text, 'unknown')),
                HINT = 'To load them and leave the differences pending, turn on '
                       || gridsettle_internal.the_argument('change_issued') || '.';
        END IF;
    END LOOP;
END
$$;

CREATE FUNCTION gridsettle.load_public_rates(change_issued boolean DEFAULT false)
RETURNS TABLE (dataset text, period text, name text, value numeric, inferred boolean, source text, outcome text,
               own_value numeric)
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
    changes jsonb;
    written text;
BEGIN
    -- Neither a user's row nor a run may come between the check and the writing.
    PERFORM gridsettle_internal.lock_inputs();
    RETURN QUERY SELECT * FROM gridsettle_internal.planned_public_rates();
    changes := gridsettle_internal.public_rate_changes();
    IF changes IS NULL THEN
        RETURN;
    END IF;
    IF change_issued IS NOT TRUE THEN
        PERFORM gridsettle_internal.refuse_changing_issued_lines(changes);
    END IF;

    PERFORM gridsettle_internal.name_file(gridsettle_internal.public_rates_label());
    PERFORM gridsettle_internal.open_load('public rates of gridsettle ' || gridsettle_internal.extension_version());
    FOR written IN SELECT jsonb_object_keys(changes) LOOP
        EXECUTE format(
            'INSERT INTO gridsettle.%1$I (%2$s) SELECT %2$s FROM jsonb_populate_recordset(NULL::gridsettle.%1$I, $1)
             ON CONFLICT (%3$s) DO UPDATE SET (%2$s) = ROW(%4$s)',
            written, gridsettle_internal.columns_sql(written), gridsettle_internal.key_sql(written),
            gridsettle_internal.columns_sql(written, 'excluded.%I'))
        USING changes -> written;
    END LOOP;
    -- What this transaction writes next is the user's own.
    PERFORM gridsettle_internal.name_file(NULL);
END
$$;
REVOKE ALL ON FUNCTION gridsettle.load_public_rates FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.load_public_rates TO gridsettle_loader;
COMMENT ON FUNCTION gridsettle.load_public_rates IS
    'Loads public_rates() as one load, and returns each with its outcome: added, updated, unchanged, or kept_yours where '
    'a row of your own holds, whose value is own_value. Without change_issued, it refuses to change an issued line.';
