-- What a month should have of each dataset, and what it has.

-- No row for a dataset that is neither expected nor received.
CREATE FUNCTION gridsettle_internal.coverage(month integer, dataset text)
RETURNS TABLE (arrival text, expected_parties integer, received_parties integer, expected_rows bigint,
               received_rows bigint, late text[])
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED COST 100000 ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_coverage';

-- The months that have begun, and the two after each: those are awaited.
CREATE FUNCTION gridsettle_internal.awaited_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT least(gridsettle_internal.months_plus(month, later), 149912)
    FROM gridsettle_internal.settled_months() AS month, generate_series(0, 2) AS later
    WHERE gridsettle_internal.has_begun(month)
    ORDER BY 1
$$;
