-- What a party needs besides its own data to compute its bills: the network's values, and the rates that are public.

-- A public dataset's rows that can bear on a month: its hours, and the dated rows that begin by its end.
CREATE FUNCTION gridsettle_internal.stored_public_rows(dataset text, month integer, inputs jsonb) RETURNS SETOF jsonb
LANGUAGE plpgsql STABLE AS $$
DECLARE
    condition text := (
        SELECT CASE column_name WHEN 'date' THEN 'date >= lower($2) AND date < upper($2)'
                                WHEN 'valid_from' THEN 'valid_from < upper($2)'
                                WHEN 'month' THEN 'month <= $1' END
        FROM gridsettle.dataset_columns AS known
        WHERE known.dataset = stored_public_rows.dataset AND is_key AND column_name IN ('date', 'valid_from', 'month'));
BEGIN
    RETURN QUERY EXECUTE format('SELECT to_jsonb(shown) FROM (SELECT %s FROM %s AS stored WHERE %s) AS shown',
        gridsettle_internal.columns_sql(dataset), gridsettle_internal.relation_sql(dataset, inputs),
        coalesce(condition, 'true'))
    USING month, gridsettle.month_days(month);
END
$$;

-- The same, with the values that the operator computes from everyone's data filled in.
CREATE FUNCTION gridsettle_internal.public_rows(dataset text, month integer, inputs jsonb) RETURNS SETOF jsonb
LANGUAGE plpgsql STABLE SET jit = off AS $$
DECLARE
    days daterange := gridsettle.month_days(month);
BEGIN
    CASE dataset
    WHEN 'published_months' THEN
        RETURN QUERY
        SELECT jsonb_build_object('month', month, 'fhv_gas_n', fhv_gas_n, 'eta_ave_pct', round(eta_ave * 100, 18))
        FROM gridsettle_internal.live_rows(month, inputs, 'fuel_network') AS network (fhv_gas_n numeric, eta_ave numeric);
    WHEN 'market_hours' THEN
        RETURN QUERY
        SELECT fields || jsonb_build_object('published_price', prices.price)
        FROM gridsettle_internal.stored_public_rows(dataset, month, inputs) AS fields
        LEFT JOIN (SELECT each_day.date, of_day.*
                   FROM gridsettle_internal.days_between(lower(days), upper(days) - 1) AS each_day,
                        gridsettle_internal.live_rows(each_day.date, inputs, 'market_prices')
                            AS of_day (hour integer, price numeric)) AS prices
            ON (prices.date, prices.hour) = ((fields ->> 'date')::date, (fields ->> 'hour')::integer);
    ELSE
        -- own_data describes the operator's database, not the party's.
        RETURN QUERY SELECT * FROM gridsettle_internal.stored_public_rows(dataset, month, inputs) AS fields
        WHERE NOT (dataset = 'parameters' AND fields ->> 'name' = 'own_data');
    END CASE;
END
$$;

CREATE FUNCTION gridsettle.published_rows(run integer) RETURNS TABLE (dataset text, fields jsonb)
LANGUAGE sql STABLE SET jit = off AS $$
    WITH issued AS MATERIALIZED (SELECT * FROM gridsettle_internal.known_run($1)),
    -- The inputs of a bill that the run left out may be incomplete.
    issued_bills AS (
        SELECT DISTINCT line.bill FROM issued, gridsettle.run_lines($1) AS line
        WHERE coalesce(line.bill = issued.bill, true) AND coalesce(line.party = issued.party, true)),
    shown AS MATERIALIZED (
        SELECT dataset FROM gridsettle.datasets
        WHERE dataset = 'parameters'
           OR dataset IN (SELECT unnest(public_datasets) FROM gridsettle_internal.bills() JOIN issued_bills USING (bill))
        ORDER BY position)
    SELECT shown.dataset, gridsettle_internal.public_rows(shown.dataset, issued.month, gridsettle_internal.inputs_of_run($1))
    FROM issued, shown
$$;
COMMENT ON FUNCTION gridsettle.published_rows IS
    'The input rows with which a single plant or customer can compute its bills of a run: the network''s values at '
    '18 decimals, and the parameters and rates, all as they stood for that run. None holds a party''s data.';
