-- Out-of-market commitments (MI35 rev. 3) on the tables of tables.sql.
SET search_path = public, gridsettle;

CREATE VIEW committed_generators AS
SELECT g.*, sold_ahead, coalesce(set_aside, false) AS set_aside,
       capability + (1 - coalesce(x_main, 0)) * deviation_6 AS excused_capability,
       max_commitment(CASE contract WHEN 'guaranteed' THEN seasonal_capacity ELSE declared END, auxiliary, loss) AS max_mw
FROM generator_hours AS g JOIN station_hours USING (station, day, hr), LATERAL (
    SELECT bool_or(is_set_aside(day, hr, starts, ends, starts_at, planned)) AS set_aside,
           max(x_main(day, starts, ends, starts_at)) AS x_main
    FROM outages WHERE (outages.station, outages.generator) = (g.station, g.generator)) AS maintenance
WHERE sold_ahead > 0;

-- Contract types divide the commitment by what they declare. Where nothing is declared, all form one group.
CREATE VIEW allocations AS
SELECT station, day, hr, support_allocation(part, generator, max_mw, bid_mw, bid_price) AS allocation
FROM (SELECT *, CASE WHEN sum(declared) OVER whole > 0 THEN contract END AS pool,
             CASE WHEN sum(declared) OVER whole > 0
                  THEN commitment_part(sold_ahead, sum(declared) OVER of_type, sum(declared) OVER whole)
                  ELSE sold_ahead END AS part
      FROM committed_generators WHERE NOT set_aside
      WINDOW whole AS (PARTITION BY station, day, hr), of_type AS (PARTITION BY station, day, hr, contract)) AS parts
GROUP BY station, day, hr, pool;

CREATE VIEW generator_commitments AS
SELECT station, day, hr, unit AS generator, committed_mw, offer_cost FROM allocations, unnest(allocation);

CREATE VIEW support_charges AS
WITH market_income AS (
    SELECT day, hr, sum(energy_income + other_net_income) AS c FROM generator_hours GROUP BY day, hr
), market_sales AS (
    SELECT day, hr, sum(sold_in_market(net_mwh, loss, sold_ahead)) AS d FROM station_hours GROUP BY day, hr
), stations AS (
    SELECT station, day, hr, sum(excused_capability) AS capability, sum(energy_income) AS e
    FROM committed_generators GROUP BY station, day, hr
), carried AS (
    SELECT station, day, hr, sum(committed_mw) AS allocated FROM generator_commitments GROUP BY station, day, hr
)
SELECT station, day, hr, run + short AS support_mwh,
       CASE WHEN run + short = 0 THEN 0
            ELSE support_cost(run + short, support_price(e, f, c, d), run, capacity_factor, capacity, loss) END AS cost
FROM stations JOIN station_hours USING (station, day, hr) LEFT JOIN carried USING (station, day, hr)
JOIN market_income USING (day, hr) JOIN market_sales USING (day, hr) JOIN system_hours USING (day, hr)
JOIN announced_rates ON period = jalali_month(day),
     coalesce(allocated, 0) AS e_co,
     support_run(sold_ahead, e_co) AS run,
     shortfall(e_co, capability, loss) AS short,
     sold_in_market(net_mwh, loss, e_co) AS f;
