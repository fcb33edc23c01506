-- Bills of industrial customers.

CREATE FUNCTION gridsettle_internal.customer_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.months_between(first_day - 1, last_day - 1)
    FROM gridsettle_internal.day_spans('{meter_readings}', 'to_date')
$$;

CREATE FUNCTION gridsettle_internal.customer_has_inputs(month integer) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (SELECT FROM gridsettle.meter_readings, gridsettle.month_days($1) AS days
                   WHERE to_date > lower(days) AND to_date <= upper(days))
$$;

-- The lines of a bill in each regime, in the order and with the names that its edition gives them. A line that is
-- on_transit_bill is printed on a separate bill, with a total of its own.
CREATE FUNCTION gridsettle_internal.regime_lines()
RETURNS TABLE (regime text, item text, "position" integer, label_en text, label_fa text, clause text, on_transit_bill boolean)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 57 AS 'MODULE_PATHNAME', 'gridsettle_regime_lines';

-- A bill reads all the days of its reading. In the regimes connection and mixed it also reads the wholesale prices and
-- transit rates of the month before. A finding notices a customer whose readings ended the month before.
CREATE FUNCTION gridsettle_internal.customer_months_read(month integer, OUT amounts int4range, OUT findings int4range)
LANGUAGE sql STABLE AS $$
    SELECT int4range(CASE WHEN EXISTS (SELECT FROM gridsettle.customer_terms WHERE regime IN ('connection', 'mixed'))
                          THEN least(first_month, month_before) ELSE first_month END, $1, '[]'),
           int4range(least(first_month, month_before), $1, '[]')
    FROM (SELECT least(gridsettle.jalali_month(min(from_date)), $1)
          FROM gridsettle.meter_readings, gridsettle.month_days($1) AS days
          WHERE to_date > lower(days) AND to_date <= upper(days)) AS readings (first_month),
         gridsettle_internal.months_plus($1, -1) AS month_before
$$;
