-- Cross-border compensation (IGMC-ELM-PR-004).

-- A fiscal year may begin in the Jalali year before its first row.
CREATE FUNCTION gridsettle_internal.border_fiscal_years() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 3 SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT generate_series(gridsettle.jalali_month(first_day) / 100 - 1, gridsettle.jalali_month(last_day) / 100)
    FROM gridsettle_internal.day_spans('{border_hours}') ORDER BY 1
$$;

-- A fiscal year's lines may be posted up to two years after a row, when its first month has been moved.
CREATE FUNCTION gridsettle_internal.possible_posting_months(day date) RETURNS SETOF integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT gridsettle_internal.months_between(month, least(month + 200, 149912)) FROM gridsettle.jalali_month(day) AS month
$$;

-- The months of each span of rows, and the one in which its last row is posted.
CREATE FUNCTION gridsettle_internal.border_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    WITH spans AS (SELECT * FROM gridsettle_internal.day_spans('{border_hours}'))
    SELECT gridsettle_internal.months_between(first_day, last_day) FROM spans
    UNION
    SELECT month FROM spans, LATERAL (
        SELECT month FROM gridsettle_internal.possible_posting_months(last_day) WITH ORDINALITY AS later (month, place)
        WHERE EXISTS (SELECT FROM gridsettle_internal.posted_fiscal_year(month)) ORDER BY place LIMIT 1) AS posting
$$;

-- This computes the bill, which is cheap: a fiscal year is a few rows a day, and is read only in its last month.
CREATE FUNCTION gridsettle_internal.border_has_inputs(month integer) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (SELECT FROM gridsettle_internal.statement_lines($1, NULL, 'border'))
$$;

-- The fiscal year whose lines are posted in a month. There is no row for the other months.
CREATE FUNCTION gridsettle_internal.posted_fiscal_year(month integer, inputs jsonb DEFAULT NULL)
RETURNS TABLE (year integer, first_month integer)
LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_posted_fiscal_year';

CREATE FUNCTION gridsettle_internal.border_months_read(month integer, OUT amounts int4range, OUT findings int4range)
LANGUAGE sql STABLE AS $$
    SELECT months, months
    FROM int4range(coalesce((SELECT first_month FROM gridsettle_internal.posted_fiscal_year($1)), $1), $1, '[]') AS months
$$;
