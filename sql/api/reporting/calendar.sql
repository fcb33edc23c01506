-- Whole Jalali years around all that is stored, issued or in a scenario, so that every fact finds its row of the calendar.
CREATE FUNCTION gridsettle_internal.calendar_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 36 SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.months_between(min(month) / 100 * 100 + 1, max(month) / 100 * 100 + 12)
    FROM (SELECT month FROM gridsettle_internal.month_bills()
          UNION ALL SELECT issued_in FROM gridsettle_history.runs
          UNION ALL SELECT unnest(ARRAY[first_month, last_month]) FROM gridsettle_state.scenarios
          UNION ALL SELECT gridsettle_internal.months_of('buyer_hours', 'market_hours')) AS known
$$;
