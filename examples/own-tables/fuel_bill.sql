-- The fuel bill (MI36 rev. 5) on the tables of tables.sql.
SET search_path = public, gridsettle;

-- A station that declares no fuel is taken to have burnt gas at its approved efficiencies. An idle one has no bill.
CREATE VIEW burnt AS
SELECT *, fuel_heat(gas_m3, gas_kcal, gasoil, gasoil_kcal, mazut, mazut_kcal) AS heat
FROM station_months AS s, LATERAL (
    SELECT gas + gasoil + mazut = 0 AS is_derived,
           CASE WHEN gas + gasoil + mazut > 0 THEN gas
                ELSE (SELECT sum(gas_volume(g.net_mwh, approved_efficiency, gas_kcal)) FROM generator_months AS g
                      WHERE (g.station, g.period) = (s.station, s.period)) END AS gas_m3) AS volume
WHERE net_mwh > 0;

CREATE VIEW station_bills AS
WITH network AS (
    SELECT period, fhv_gas_n(gas_m3, gas_kcal), eta_ave(net_mwh, heat) FROM burnt GROUP BY period
)
SELECT period, station, by_fuel.*,
       delta_payment_efficiency(
           generators_mwh,
           efficiency(CASE WHEN is_derived OR metered_in_groups THEN generators_mwh ELSE net_mwh END,
                      gas_m3, gas_kcal, gasoil, gasoil_kcal, mazut, mazut_kcal),
           eta_ave, fhv_gas_n, free_gas, plant_gas) AS efficiency_reward,
       gas_equivalent_cost(gas_equivalent_m3(heat, fhv_gas_n), market_gas) AS cost_as_gas,
       returned, revenue_net_of_fuel(market_income, returned) AS net_income
FROM burnt JOIN network USING (period) JOIN announced_rates USING (period),
     LATERAL (SELECT sum(fuel_compensation(volume, plant_gas, market_gas)) AS compensation,
                     sum(delta_payment_fuel(volume, rate, kcal, fhv_gas_n, plant_gas, market_gas)) AS difference
              FROM (VALUES (gas_m3, gas_rate, gas_kcal), (gasoil, gasoil_rate, gasoil_kcal),
                           (mazut, mazut_rate, mazut_kcal)) AS fuels (volume, rate, kcal)) AS by_fuel,
     fuel_cost(gas_m3, gas_rate, gasoil, gasoil_rate, mazut, mazut_rate) AS cost,
     fuel_return(cost, noncash_cost(cost, cash_cost(gas_m3 + gasoil + mazut, cash)), cash_settled, returns_cost)
         AS returned;

-- The order of the array settles ties, and the procedure's order is that of the codes' bytes.
CREATE VIEW distributor_bills AS
SELECT period, shares.*
FROM (SELECT period, sum(compensation) AS compensation, sum(difference) AS difference
      FROM station_bills GROUP BY period) AS pools
JOIN (SELECT period, array_agg(distributor ORDER BY distributor COLLATE "C") AS codes,
             array_agg(mwh ORDER BY distributor COLLATE "C") AS weights
      FROM offtake GROUP BY period) AS buyers USING (period),
     unnest(codes, apportion(compensation, weights), apportion(difference, weights))
         AS shares (distributor, compensation, difference);
