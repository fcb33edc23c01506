-- The entry points of the live views. A view passes its own name and lists its columns, so a dump names no function
-- for any single view.

CREATE FUNCTION gridsettle_internal.estimate_rows(request internal) RETURNS internal
LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_estimate_rows';
ALTER FUNCTION gridsettle_internal.statement_lines SUPPORT gridsettle_internal.estimate_rows;

-- The rows of one month or fiscal year, or of one day, without the columns of that period. `inputs` is as for relation_sql.
CREATE FUNCTION gridsettle_internal.live_rows(month_or_year integer, inputs jsonb, view_name text) RETURNS SETOF record
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 SUPPORT gridsettle_internal.estimate_rows
AS 'MODULE_PATHNAME', 'gridsettle_live_rows';

CREATE FUNCTION gridsettle_internal.live_rows(day date, inputs jsonb, view_name text) RETURNS SETOF record
LANGUAGE c STABLE PARALLEL RESTRICTED COST 10000 SUPPORT gridsettle_internal.estimate_rows
AS 'MODULE_PATHNAME', 'gridsettle_live_rows';

-- One reading's rows of customer_bills or customer_bill_bands.
CREATE FUNCTION gridsettle_internal.reading_rows(customer text, from_date date, to_date date, view_name text) RETURNS SETOF record
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED COST 1000 ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_reading_rows';
