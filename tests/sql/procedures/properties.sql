-- What must hold for any inputs, tried on twelve seeded months of 30 plants.
\ir examples.psql

CREATE VIEW public.months AS SELECT month, lower(month_days(month)) AS date
FROM generate_series(140201, 140212) AS month;

INSERT INTO parameters (name, valid_from, value)
SELECT name, date, drawn(name || month, 10, 900)
FROM months, unnest('{fsp_gas, ffp_gas, market_gas_price, fuel_cash_price, gas_price, gasoil_price, mazut_price,
                      capacity_base_rate, export_rate}'::text[]) AS name;
INSERT INTO plants (plant, kind) SELECT 'P' || n, 'thermal' FROM generate_series(1, 30) AS n;
INSERT INTO units (plant, unit) SELECT plant, 'G' || n FROM plants, generate_series(1, 3) AS n;
INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
SELECT plant, unit, from_jalali('1400/01/01'),
    CASE WHEN drawn(plant || unit || 'type', 0, 1) < 0.2 THEN 'eca' ELSE 'competitive' END,
    drawn(plant || unit, 1, 7)
FROM units;
INSERT INTO heating_values (plant, fuel, from_month, kcal)
SELECT plant, fuel, 140001, drawn(plant || fuel, 8000, 10500)
FROM plants, unnest('{gas, gasoil, mazut}'::text[]) AS fuel;

-- A fifth of the plants declare no fuel, and a tenth are idle.
INSERT INTO fuel_use (plant, month, gas_m3, gasoil_l, mazut_l, energy_mwh)
SELECT plant, month, declares * drawn(key || 'gas', 1e4, 5e4), declares * drawn(key || 'gasoil', 0, 9e3),
    declares * drawn(key || 'mazut', 0, 9e3), CASE WHEN drawn(key || 'idle', 0, 1) < 0.1 THEN 0 ELSE drawn(key || 'energy', 90, 300) END
FROM plants, months, concat(plant, month) AS key, LATERAL (SELECT (drawn(key, 0, 1) > 0.2)::integer) AS chance (declares);

INSERT INTO buyers (buyer) SELECT 'B' || n FROM generate_series(1, 3) AS n;
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT buyer, date, hour, drawn(buyer || date, 0, 900)
FROM buyers, hours('1402/01/01', '1402/12/29');
INSERT INTO border_hours (border, date, hour, import_mwh, export_mwh)
SELECT 'west', date, hour, drawn('in' || date, 0, 500), drawn('out' || date, 0, 500) FROM hours('1402/01/01', '1402/12/29');
INSERT INTO transmission_shares (year, company, share_pct) SELECT 1402, 'T' || n, drawn('share' || n, 1, 9)
FROM generate_series(1, 16) AS n;

SELECT example('all three kinds of fuel bill occur', 'SELECT DISTINCT basis FROM fuel_bills',
    'declared; derived; idle');

-- Its two sides hold eight roundings of half a Rial at most.
SELECT example('identity (10): cost = gas-equivalent cost + compensation + difference',
    'SELECT count(*) FROM fuel_bills WHERE abs(fuel_cost - gas_equivalent_cost - fuel_compensation - delta_payment_fuel) <= 4', '360');
SELECT example('rewards and penalties cancel, to half a Rial a plant',
    'SELECT count(*) FROM (SELECT FROM fuel_bills GROUP BY month
        HAVING abs(sum(delta_payment_efficiency)) <= 15 AND max(delta_payment_efficiency) > 1000) AS balanced', '12');
SELECT example('each pool adds up to the Rial: two of fuel a month, and the border''s year',
    $$SELECT count(*) FROM (SELECT FROM statement_lines
        WHERE item IN ('fuel_compensation', 'delta_payment_fuel') OR bill = 'border'
        GROUP BY month, CASE bill WHEN 'fuel' THEN item END HAVING sum(amount) = 0 AND max(amount) > 0) AS balanced$$,
        '25');
SELECT example('each buyer''s share is within a Rial of its exact part',
    'SELECT count(*) FROM (
        SELECT fuel_compensation - sum(fuel_compensation) OVER pool * consumption_mwh / sum(consumption_mwh) OVER pool AS error
        FROM buyer_fuel_shares WINDOW pool AS (PARTITION BY month)) AS shares WHERE abs(error) < 1', '36');

-- One hour of each month is enough for the commitments.
INSERT INTO unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_mwh, energy_payment)
SELECT plant, unit, date, 13, drawn(key || 'declared', 20, 120), drawn(key || 'actual', 0, 100),
    CASE WHEN drawn(plant || month || 'idle', 0, 1) < 0.1 THEN 0 ELSE drawn(key || 'energy', 30, 100) END,
    drawn(key, 0, 3e7)
FROM units, months, concat(plant, unit, month) AS key;
INSERT INTO plant_hours (plant, date, hour, loss_pct) SELECT plant, date, 13, drawn(plant || month, 0, 5)
FROM plants, months;
INSERT INTO market_hours (date, hour, cpf) SELECT date, 13, 1.5 FROM months;
INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
SELECT plant, date, 13, 'bilateral', plant, drawn(plant || month || 'promise', 1, 250) FROM plants, months;

-- Each step's price is drawn by itself, so most offers fall somewhere.
INSERT INTO offers (plant, unit, date, hour, upto_mw, price)
SELECT plant, unit, date, 13, upto_mw, drawn(concat(plant, unit, month, upto_mw), 2e5, 6e5)
FROM units, months, generate_series(30, 90, 30) AS upto_mw;

CREATE TABLE public.allocated AS SELECT * FROM unit_commitments;
CREATE TABLE public.settled AS SELECT * FROM support_hours;

SELECT example('each unit stays between 0 and its Max',
    'SELECT count(*) FROM allocated WHERE committed_mw BETWEEN 0 AND max_mw', '1,080');
SELECT example('the units and the support add up to the commitment',
    'SELECT count(*) FROM settled
     JOIN (SELECT date, plant, sum(committed_mw) AS on_units FROM allocated GROUP BY date, plant) AS sums USING (date, plant)
     WHERE abs(on_units + support_run_mwh - committed_mwh) < 0.00001', '360');
SELECT example('no amount depends on the offers', 'DELETE FROM offers',
    'SELECT count(*) FROM settled JOIN support_hours USING (date, plant, support_mwh, cost)', '360');

SELECT * FROM finish();
ROLLBACK;
