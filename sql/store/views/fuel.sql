-- The fuel bill (MI36 rev. 5).

CREATE FUNCTION gridsettle_internal.fuel_months() RETURNS SETOF integer
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 120 SET search_path = pg_catalog, pg_temp AS $$
    SELECT * FROM gridsettle_internal.months_of('unit_hours', 'plant_hours')
    -- A month without fuel is listed too, within a gap of at most a year.
    UNION SELECT gridsettle_internal.months_between(month, CASE WHEN following <= month + 100 THEN following ELSE month END)
          FROM (SELECT month, lead(month) OVER (ORDER BY month) AS following FROM gridsettle.fuel_use GROUP BY month) AS stored
    UNION SELECT month FROM gridsettle.published_months
    ORDER BY 1
$$;

CREATE FUNCTION gridsettle_internal.fuel_has_inputs(month integer) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (SELECT FROM gridsettle.fuel_use WHERE month = $1)
        OR gridsettle_internal.has_hours('unit_hours', $1) OR gridsettle_internal.has_hours('plant_hours', $1)
$$;

-- Findings notice a plant or a buyer that was there the month before. Amounts use that month only on a switch, and its
-- own absences then count too.
CREATE FUNCTION gridsettle_internal.fuel_months_read(month integer, OUT amounts int4range, OUT findings int4range)
LANGUAGE sql STABLE AS $$
    SELECT int4range(CASE WHEN is_ever_on THEN before ELSE $1 END, $1, '[]'),
           int4range(CASE WHEN is_ever_on THEN gridsettle.add_months($1, -2) ELSE before END, $1, '[]')
    FROM gridsettle_internal.months_plus($1, -1) AS before,
         LATERAL (SELECT EXISTS (SELECT FROM gridsettle.parameters
                                 WHERE name = 'efficiency_from_previous_month' AND value > 0)) AS switch (is_ever_on)
$$;
