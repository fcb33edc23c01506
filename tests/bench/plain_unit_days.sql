-- Each unit's terms and maintenance by day, which the plain SQL is given for free: this is not timed.
CREATE TABLE bench.unit_days AS
SELECT plant, unit, date, terms.contract_type, terms.practical_mw,
       CASE kind WHEN 'industrial' THEN 1 ELSE 1 - terms.internal_use_pct * 0.01 END AS after_internal_use,
       coalesce(work.set_aside_from, 99) AS set_aside_from, coalesce(work.x_main, false) AS x_main
FROM gridsettle.units
JOIN gridsettle.plants USING (plant)
CROSS JOIN (SELECT DISTINCT date FROM gridsettle.market_hours) AS days
CROSS JOIN LATERAL (
    SELECT * FROM gridsettle.unit_terms AS t
    WHERE (t.plant, t.unit) = (units.plant, units.unit) AND valid_from <= date
    ORDER BY valid_from DESC LIMIT 1) AS terms (terms_plant, terms_unit)
CROSS JOIN LATERAL (
    SELECT min(CASE WHEN date = first_day THEN extract(hour FROM coalesce(from_time, '00:00'))::integer + 1 ELSE 1 END)
               FILTER (WHERE planned IS NOT false) AS set_aside_from,
           bool_or(date = first_day OR (date = first_day + 1 AND from_time > '13:00')) AS x_main
    FROM gridsettle.maintenance AS m
    WHERE (m.plant, m.unit) = (units.plant, units.unit) AND date BETWEEN first_day AND m.last_day) AS work;

CREATE TABLE bench.day_rates AS
SELECT date, (SELECT value FROM gridsettle.parameters WHERE name = 'capacity_base_rate' AND valid_from <= date
              ORDER BY valid_from DESC LIMIT 1) AS capacity_base_rate
FROM (SELECT DISTINCT date FROM gridsettle.market_hours) AS days;

ANALYZE bench.unit_days, bench.day_rates;
