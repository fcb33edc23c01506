-- Out-of-market commitments (MI35 rev. 3) on the tables of tables.sql.
SET search_path = public, gridsettle;

-- A generator in planned maintenance has no weight and carries nothing.
CREATE VIEW committed_generators AS
SELECT station, day, hr, generator, contract, sold_ahead, net_mwh, loss, energy_income, bid_mw, bid_price,
       capability + (1 - coalesce(x_main, 0)) * deviation_6 AS capability,
       CASE WHEN set_aside THEN 0 ELSE declared END AS weight,
       CASE WHEN set_aside THEN 0
            WHEN contract = 'guaranteed' THEN max_commitment(seasonal_capacity, auxiliary, loss)
            ELSE max_commitment(declared, auxiliary, loss) END AS max_mw
FROM generator_hours AS g JOIN station_hours USING (station, day, hr), LATERAL (
    SELECT bool_or(is_set_aside(day, hr, starts, ends, starts_at, planned)) AS set_aside,
           max(x_main(day, starts, ends, starts_at)) AS x_main
    FROM outages WHERE (outages.station, outages.generator) = (g.station, g.generator)) AS maintenance
WHERE sold_ahead > 0;

-- Contract types divide the commitment by what they declare. Where nothing is declared, all form one group.
CREATE VIEW allocations AS
SELECT station, day, hr, sold_ahead, net_mwh, loss, sum(capability) AS capability, sum(energy_income) AS energy_income,
       support_allocation(part, generator, max_mw, bid_mw, bid_price) AS allocation
FROM (SELECT *, CASE WHEN sum(weight) OVER whole > 0 THEN contract END AS pool,
             CASE WHEN sum(weight) OVER whole > 0
                  THEN commitment_part(sold_ahead, sum(weight) OVER of_type, sum(weight) OVER whole)
                  ELSE sold_ahead END AS part
      FROM committed_generators
      WINDOW whole AS (PARTITION BY station, day, hr), of_type AS (PARTITION BY station, day, hr, contract)) AS parts
GROUP BY station, day, hr, sold_ahead, net_mwh, loss, pool;

CREATE VIEW generator_commitments AS
SELECT station, day, hr, unit AS generator, committed_mw, offer_cost FROM allocations, unnest(allocation);

CREATE VIEW support_charges AS
WITH market AS MATERIALIZED (
    SELECT day, hr, c, d, announced_price, capacity_factor, capacity
    FROM system_hours JOIN announced_rates ON period = jalali_month(day)
    JOIN (SELECT day, hr, sum(energy_income + other_net_income) AS c FROM generator_hours GROUP BY 1, 2) AS income
        USING (day, hr)
    JOIN (SELECT day, hr, sum(sold_in_market(net_mwh, loss, sold_ahead)) AS d FROM station_hours GROUP BY 1, 2) AS sales
        USING (day, hr)
), stations AS (
    SELECT station, day, hr, sold_ahead, net_mwh, loss, sum(capability) AS capability, sum(energy_income) AS e,
           sum(support_run(allocation)) AS run
    FROM allocations GROUP BY station, day, hr, sold_ahead, net_mwh, loss
)
SELECT station, day, hr, run + short AS support_mwh,
       CASE WHEN run + short = 0 THEN 0
            ELSE support_cost(run + short, price, run, capacity_factor, capacity, loss) END AS cost
FROM stations LEFT JOIN market USING (day, hr),
     shortfall(sold_ahead - run, capability, loss) AS short,
     sold_in_market(net_mwh, loss, sold_ahead - run) AS f,
     coalesce(support_price(e, f, announced_price), support_price(e, f, c, d)) AS price;
