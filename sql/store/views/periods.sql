-- The periods that each live view may have rows for. A view joins one of these lists to a function of one period,
-- so a filter on the period decides which calls are made. Each list holds the spans of its tables' rows, which
-- their indexes give at once. A period inside a span that has no data costs a few empty look-ups, and a gap of more
-- than a year ends the span, so a mistyped year adds only its own period.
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

-- The first and last day of each span of an indexed column. It steps from each day to the furthest one that is at most
-- 397 days later, as a day of the same month in the next year is. So it takes about one look-up for each year.
CREATE FUNCTION gridsettle_internal.day_spans(datasets text[], column_name text DEFAULT 'date')
RETURNS TABLE (first_day date, last_day date)
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED ROWS 1 AS $$
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    RETURN QUERY EXECUTE format($sql$
        WITH RECURSIVE stored (day) AS NOT MATERIALIZED (%s),
        steps (span_start, reached) AS (
            SELECT min(day), min(day) FROM stored
            UNION ALL
            SELECT CASE WHEN following <= reached + 397 THEN span_start ELSE following END, following
            FROM steps, coalesce((SELECT max(day) FROM stored WHERE day > reached AND day <= reached + 397),
                                 (SELECT min(day) FROM stored WHERE day > reached)) AS following
            WHERE following IS NOT NULL)
        SELECT span_start, max(reached) FROM steps WHERE reached IS NOT NULL GROUP BY span_start ORDER BY span_start
        $sql$,
        (SELECT string_agg(format('SELECT %I FROM gridsettle.%I', column_name, dataset), ' UNION ALL ') FROM unnest(datasets) AS dataset));
END
$$;

-- The days, and the months, in the spans of these hourly datasets.
CREATE FUNCTION gridsettle_internal.days_of(VARIADIC datasets text[]) RETURNS TABLE (month integer, date date)
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED ROWS 3650 AS $$
BEGIN
    RETURN QUERY
    SELECT days.* FROM gridsettle_internal.day_spans(datasets), gridsettle_internal.days_between(first_day, last_day) AS days;
END
$$;

CREATE FUNCTION gridsettle_internal.months_of(VARIADIC datasets text[]) RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.months_between(first_day, last_day) FROM gridsettle_internal.day_spans(datasets)
$$;

CREATE FUNCTION gridsettle_internal.has_hours(dataset text, month integer) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
DECLARE
    has_rows boolean;
BEGIN
    EXECUTE pg_catalog.format('SELECT EXISTS (SELECT FROM gridsettle.%I WHERE date >= lower($1) AND date < upper($1))', dataset)
    INTO has_rows USING gridsettle.month_days(month);
    RETURN has_rows;
END
$$;

-- Each bill that has lines brings two functions, in its own file of this folder:
--   BILL_months()           the months in which it may have lines or findings
--   BILL_has_inputs(month)  whether it has anything to be computed from, found without computing much

CREATE FUNCTION gridsettle_internal.settled_months(only_bill text DEFAULT NULL) RETURNS SETOF integer
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    RETURN QUERY EXECUTE (
        SELECT string_agg(format('SELECT * FROM gridsettle_internal.%I()', bill || '_months'), ' UNION ') || ' ORDER BY 1'
        FROM unnest(gridsettle_internal.bill_names()) AS bill WHERE coalesce(bill = only_bill, true));
END
$$;

CREATE FUNCTION gridsettle_internal.has_inputs(month integer, bill text) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
DECLARE
    has_any boolean;
BEGIN
    EXECUTE pg_catalog.format('SELECT gridsettle_internal.%I($1)', bill || '_has_inputs') INTO has_any USING month;
    RETURN has_any;
END
$$;

-- Each dataset that arrives month by month, with the first bill that reads it. If it is_awaited, its absence is a warning.
CREATE FUNCTION gridsettle_internal.arriving_datasets() RETURNS TABLE (dataset text, bill text, is_awaited boolean)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 20 AS 'MODULE_PATHNAME', 'gridsettle_arriving_datasets';

-- Until a month has inputs of its own, nothing is late in it. Those that come a year at a time do not count.
CREATE FUNCTION gridsettle_internal.has_begun(month integer) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN EXISTS (SELECT FROM (SELECT DISTINCT bill FROM gridsettle_internal.arriving_datasets() WHERE is_awaited OFFSET 0) AS awaited
                   WHERE gridsettle_internal.has_inputs(month, bill));
END
$$;
