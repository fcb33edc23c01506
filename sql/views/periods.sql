-- The periods that each live view may have rows for. A view joins one of these lists to a function of one period,
-- so a filter on the period decides which calls are made. Each list spans the first and last rows of its tables,
-- which their indexes give at once; a period in between that has no data costs a few empty look-ups.
-- The planner is told to expect ten years, so that it joins a shorter list of the user's before any call.

CREATE FUNCTION gridsettle_internal.months_between(first_month integer, last_month integer) RETURNS SETOF integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT counted / 12 * 100 + counted % 12 + 1
    FROM pg_catalog.generate_series(first_month / 100 * 12 + first_month % 100 - 1,
                                    last_month / 100 * 12 + last_month % 100 - 1) AS counted
$$;

CREATE FUNCTION gridsettle_internal.months_between(first_day date, last_day date) RETURNS SETOF integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT * FROM gridsettle_internal.months_between(gridsettle.jalali_month(first_day), gridsettle.jalali_month(last_day))
$$;

CREATE FUNCTION gridsettle_internal.days_between(first_day date, last_day date) RETURNS TABLE (month integer, date date)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT gridsettle.jalali_month(first_day + later), first_day + later
    FROM pg_catalog.generate_series(0, last_day - first_day) AS later
$$;

-- The days from the first to the last row of these hourly datasets.
CREATE FUNCTION gridsettle_internal.days_of(VARIADIC datasets text[]) RETURNS TABLE (month integer, date date)
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED ROWS 3650 AS $$
BEGIN
    RETURN QUERY EXECUTE pg_catalog.format(
        'SELECT days.* FROM (SELECT min(first_day), max(last_day) FROM (%s) AS spans) AS span (first_day, last_day),
                            gridsettle_internal.days_between(first_day, last_day) AS days',
        (SELECT string_agg(format('SELECT min(date) AS first_day, max(date) AS last_day FROM gridsettle.%I', dataset), ' UNION ALL ')
         FROM unnest(datasets) AS dataset));
END
$$;

CREATE FUNCTION gridsettle_internal.months_of(VARIADIC datasets text[]) RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT month FROM gridsettle_internal.days_of(VARIADIC datasets) ORDER BY month
$$;

CREATE FUNCTION gridsettle_internal.fuel_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT * FROM gridsettle_internal.months_of('unit_hours', 'plant_hours')
    UNION SELECT * FROM gridsettle_internal.months_between((SELECT min(month) FROM gridsettle.fuel_use),
                                                           (SELECT max(month) FROM gridsettle.fuel_use))
    UNION SELECT month FROM gridsettle.published_months
    ORDER BY 1
$$;

-- A fiscal year may begin in the Jalali year before its first row.
CREATE FUNCTION gridsettle_internal.border_fiscal_years() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 3 SET search_path = pg_catalog, pg_temp AS $$
    SELECT generate_series(gridsettle.jalali_month(min(date)) / 100 - 1, gridsettle.jalali_month(max(date)) / 100)
    FROM gridsettle.border_hours
$$;

-- A fiscal year's lines may be posted up to two years after its last row, when its first month has been moved.
CREATE FUNCTION gridsettle_internal.settled_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT * FROM gridsettle_internal.fuel_months()
    UNION SELECT * FROM gridsettle_internal.months_of('commitments')
    UNION SELECT * FROM gridsettle_internal.months_between((SELECT min(to_date) - 1 FROM gridsettle.meter_readings),
                                                           (SELECT max(to_date) - 1 FROM gridsettle.meter_readings))
    UNION SELECT * FROM gridsettle_internal.months_between(
        (SELECT gridsettle.jalali_month(min(date)) FROM gridsettle.border_hours),
        (SELECT least(gridsettle.jalali_month(max(date)) + 200, 149812) FROM gridsettle.border_hours))
    ORDER BY 1
$$;
