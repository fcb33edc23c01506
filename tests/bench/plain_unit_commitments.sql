-- A month's allocation to units by merit order, in plain SQL. It is right only where no offer's price falls,
-- and leaves out units without an offer.
WITH committed AS (
    SELECT plant, date, hour, sum(mwh) AS committed FROM gridsettle.commitments GROUP BY plant, date, hour
), limits AS (
    SELECT plant, unit, date, hour, contract_type,
           CASE contract_type WHEN 'guaranteed' THEN practical_mw ELSE coalesce(declared_mw, 0) END
               * after_internal_use * (1 - loss_pct * 0.01) AS max_mw,
           committed * coalesce(sum(coalesce(declared_mw, 0)) OVER (PARTITION BY plant, date, hour, contract_type)
                                / nullif(sum(declared_mw) OVER (PARTITION BY plant, date, hour), 0), 1) AS part
    FROM gridsettle.unit_hours
    JOIN committed USING (plant, date, hour)
    JOIN bench.unit_days USING (plant, unit, date)
    JOIN gridsettle.plant_hours USING (plant, date, hour)
    WHERE hour < set_aside_from
), segments AS (
    SELECT plant, unit, date, hour, contract_type, part, price,
           greatest(least(CASE WHEN lead(upto_mw) OVER offer IS NOT NULL THEN upto_mw END, max_mw)
                    - lag(upto_mw, 1, 0) OVER offer, 0) AS width
    FROM limits
    JOIN gridsettle.offers USING (plant, unit, date, hour)
    WINDOW offer AS (PARTITION BY plant, date, hour, unit ORDER BY upto_mw)
), ranked AS (
    SELECT *, sum(width) OVER merit AS width_so_far, sum(width) OVER (merit RANGE CURRENT ROW) AS width_at_price
    FROM segments
    WINDOW merit AS (PARTITION BY plant, date, hour, contract_type ORDER BY price)
), taken AS (
    SELECT *, CASE WHEN width_so_far <= part THEN width
                   WHEN width_so_far - width_at_price >= part THEN 0
                   ELSE width * (part - width_so_far + width_at_price) / width_at_price END AS taken
    FROM ranked
)
SELECT plant, unit, date, hour, sum(taken) AS committed_mw, sum(taken * price) AS offer_cost
FROM taken
GROUP BY plant, unit, date, hour
