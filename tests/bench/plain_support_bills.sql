-- A month's support bills as a warehouse team would write them, with one scan of unit_hours.
-- PostgreSQL runs this on numeric, and DuckDB on doubles.
WITH by_type AS (
    SELECT plant, date, hour, contract_type,
           sum(CASE WHEN hour < set_aside_from THEN coalesce(declared_mw, 0) ELSE 0 END) AS declared,
           sum(CASE WHEN hour >= set_aside_from THEN 0
                    WHEN contract_type = 'guaranteed' THEN practical_mw * after_internal_use
                    ELSE coalesce(declared_mw, 0) * after_internal_use END) AS limit_at_plant,
           sum(coalesce(actual_mw, 0) + coalesce(dev2, 0) + coalesce(dev3, 0) + coalesce(dev5, 0) + coalesce(dev8, 0)
               + CASE WHEN x_main THEN 0 ELSE coalesce(dev6, 0) END) AS capability,
           sum(energy_mwh) AS energy,
           sum(coalesce(energy_payment, 0)) AS energy_payment,
           sum(coalesce(opportunity_payment, 0) - coalesce(noncooperation_penalty, 0)
               - coalesce(CASE WHEN fuel_restricted THEN gsd_penalty ELSE gsd_nf_penalty END, 0)) AS other_payments
    FROM gridsettle.unit_hours
    JOIN bench.unit_days USING (plant, unit, date)
    JOIN gridsettle.market_hours USING (date, hour)
    GROUP BY plant, date, hour, contract_type
), committed AS (
    SELECT plant, date, hour, sum(mwh) AS committed FROM gridsettle.commitments GROUP BY plant, date, hour
), with_totals AS (
    SELECT plant, date, hour, declared, limit_at_plant, capability, energy, energy_payment, other_payments,
           coalesce(committed, 0) AS committed, energy_mwh AS plant_energy, 1 - loss_pct * 0.01 AS after_loss,
           sum(declared) OVER (PARTITION BY plant, date, hour) AS all_declared
    FROM by_type
    FULL JOIN gridsettle.plant_hours USING (plant, date, hour)
    LEFT JOIN committed USING (plant, date, hour)
), by_plant AS MATERIALIZED (
    SELECT plant, date, hour, max(committed) AS committed, max(after_loss) AS after_loss, sum(capability) AS capability,
           coalesce(max(plant_energy), sum(energy)) * max(after_loss) AS delivered,
           sum(energy_payment) AS energy_payment, sum(energy_payment + other_payments) AS net_payment,
           CASE WHEN max(all_declared) > 0
                THEN sum(greatest(committed * declared / nullif(all_declared, 0) - limit_at_plant * after_loss, 0))
                ELSE greatest(max(committed) - sum(limit_at_plant * after_loss), 0) END AS support_run
    FROM with_totals
    GROUP BY plant, date, hour
), market AS (
    SELECT date, hour, sum(net_payment) AS paid, sum(delivered) - sum(committed) AS sold FROM by_plant GROUP BY date, hour
), settled AS (
    SELECT *, support_run + greatest(committed - support_run - after_loss * capability, 0) AS support,
           delivered - committed + support_run AS own_sold
    FROM by_plant
    WHERE committed > 0
)
SELECT plant,
       sum(CASE WHEN support = 0 THEN 0 ELSE round(
           support * greatest(CASE WHEN own_sold > 0 THEN energy_payment / own_sold END,
                              coalesce(published_price, CASE WHEN sold > 0 THEN paid / sold END))
           + support_run * cpf * capacity_base_rate / after_loss) END) AS cost
FROM settled
JOIN market USING (date, hour)
JOIN gridsettle.market_hours USING (date, hour)
JOIN bench.day_rates USING (date)
GROUP BY plant
