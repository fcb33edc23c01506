-- What a month should have of each dataset, and what it has.

-- Each dataset that arrives month by month, with the first bill that reads it. If it is_awaited, its absence is a warning.
CREATE FUNCTION gridsettle_internal.arriving_datasets() RETURNS TABLE (dataset text, bill text, is_awaited boolean)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 20 AS 'MODULE_PATHNAME', 'gridsettle_arriving_datasets';

-- No row for a dataset that is neither expected nor received.
CREATE FUNCTION gridsettle_internal.coverage(month integer, dataset text)
RETURNS TABLE (arrival text, expected_parties integer, received_parties integer, expected_rows bigint,
               received_rows bigint, late text[])
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED COST 100000 ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_coverage';

-- Until a month has inputs of its own, nothing is late in it. Those that come a year at a time do not count.
CREATE FUNCTION gridsettle_internal.has_begun(month integer) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN EXISTS (SELECT FROM (SELECT DISTINCT bill FROM gridsettle_internal.arriving_datasets() WHERE is_awaited OFFSET 0) AS awaited
                   WHERE gridsettle_internal.has_inputs(month, bill));
END
$$;

-- The months that have begun, and the two after each: those are awaited.
CREATE FUNCTION gridsettle_internal.awaited_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT least(gridsettle_internal.months_plus(month, later), 149812)
    FROM gridsettle_internal.settled_months() AS month, generate_series(0, 2) AS later
    WHERE gridsettle_internal.has_begun(month)
    ORDER BY 1
$$;
