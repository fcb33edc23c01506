-- The months that have a bill for the support of commitments.

CREATE FUNCTION gridsettle_internal.support_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT * FROM gridsettle_internal.months_of('commitments')
$$;

CREATE FUNCTION gridsettle_internal.support_has_inputs(month integer) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.has_hours('commitments', $1)
$$;
