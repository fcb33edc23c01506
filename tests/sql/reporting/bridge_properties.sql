-- What must hold of the bridge for every bill and regime, on two seeded months: Shahrivar, and the shorter Mehr.
-- SEED=7 in the environment draws others.
\ir ../procedures/examples.psql
\set seed 1
\getenv seed SEED
SELECT set_config('test.seed', :'seed', true);
CREATE FUNCTION public.any_of(key text, low numeric, high numeric) RETURNS numeric
RETURN drawn(current_setting('test.seed') || key, low, high);
CREATE FUNCTION public.chance(key text, share numeric) RETURNS boolean RETURN any_of(key, 0, 1) < share;
CREATE TABLE public.months AS
SELECT month, lower(month_days(month)) AS date, upper(month_days(month)) AS next_date FROM generate_series(140206, 140207) AS month;

INSERT INTO parameters (name, valid_from, value)
SELECT name, date, any_of(name || month, 10, 900)
FROM months, unnest('{fsp_gas, ffp_gas, market_gas_price, fuel_cash_price, gas_price, gasoil_price, mazut_price,
                      capacity_base_rate}'::text[]) AS name
UNION ALL SELECT name, date, any_of(name || month, 2, 12) FROM months, unnest('{vat_pct, duty_pct, article16_pct}'::text[]) AS name;

-- A fifth of the plants declare no fuel, and a tenth are idle. P1 keeps its inputs, and P2 doubles its energy and fuel.
INSERT INTO plants (plant, kind) SELECT 'P' || n, 'thermal' FROM generate_series(1, 30) AS n;
INSERT INTO heating_values (plant, fuel, from_month, kcal)
SELECT plant, fuel, month, any_of(plant || fuel || month, 8000, 10500)
FROM plants, months, unnest('{gas, gasoil, mazut}'::text[]) AS fuel WHERE month = 140206 OR plant NOT IN ('P1', 'P2');
INSERT INTO fuel_use (plant, month, gas_m3, gasoil_l, mazut_l, energy_mwh)
SELECT plant, month, declares * any_of(key || 'gas', 1e4, 5e4), declares * greatest(any_of(key || 'gasoil', -9e3, 9e3), 0),
       declares * greatest(any_of(key || 'mazut', -9e3, 9e3), 0), CASE WHEN chance(key || 'idle', 0.1) THEN 0 ELSE any_of(key || 'energy', 90, 300) END
FROM plants, months, concat(plant, month) AS key, LATERAL (SELECT chance(key, 0.8)::integer) AS drawn (declares)
WHERE plant NOT IN ('P1', 'P2')
UNION ALL VALUES ('P1', 140206, 30001, 0, 707, 101), ('P1', 140207, 30001, 0, 707, 101),
                 ('P2', 140206, 20003, 911, 0, 97), ('P2', 140207, 40006, 1822, 0, 194);
INSERT INTO fuel_terms (plant, month, cash_paid, return_applies)
SELECT plant, month, chance(plant || month || 'cash', 0.8), chance(plant || month || 'return', 0.8)
FROM plants, months WHERE plant NOT IN ('P1', 'P2');
INSERT INTO buyers (buyer) SELECT 'B' || n FROM generate_series(1, 3) AS n;
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh)
SELECT buyer, date, hour, any_of(buyer || date, 0, 900) FROM buyers, hours('1402/06/01', '1402/07/30');

-- Dams, which have no fuel bill, need support in three hours of each month.
INSERT INTO plants (plant, kind) SELECT 'H' || n, 'non_thermal' FROM generate_series(1, 5) AS n;
INSERT INTO units (plant, unit) SELECT plant, 'G1' FROM plants WHERE kind = 'non_thermal';
INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
SELECT plant, unit, from_jalali('1400/01/01'), 'competitive', 2 FROM units;
INSERT INTO unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_mwh, energy_payment)
SELECT plant, unit, date, hour, any_of(key || 'declared', 20, 120), any_of(key || 'actual', 0, 100), 0, 0
FROM units, months, generate_series(1, 3) AS hour, concat(plant, month, hour) AS key;
INSERT INTO plant_hours (plant, date, hour, loss_pct) SELECT plant, date, hour, any_of(plant || date, 0, 5) FROM unit_hours;
INSERT INTO market_hours (date, hour, cpf, published_price)
SELECT DISTINCT date, hour, 1.5, any_of(concat(date, hour), 3e5, 6e5) FROM unit_hours;
INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
SELECT plant, date, hour, 'bilateral', plant, any_of(concat(plant, date, hour), 1, 150) FROM unit_hours;

INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, reactive_cap, fuel_levy)
SELECT tariff, date + later, any_of(key || 'mid', 900, 3000), any_of(key || 'peak', 3000, 6000), any_of(key || 'low', 400, 900),
       any_of(key || 'demand', 5e4, 9e4), any_of(key || 'fee', 1e5, 2e5), any_of(key || 'cap', 500, 3000), any_of(key, 100, 400)
FROM unnest('{T, O}'::text[]) AS tariff, months, unnest('{0, 11}'::integer[]) AS later, concat(tariff, month, later) AS key;
INSERT INTO time_bands (network, valid_from, pattern) VALUES ('N', from_jalali('1400/01/01'), 'LLLLLLLLMMMMMMMMMMMMPPPP');
INSERT INTO transit_rates (month, transmission_rate, distribution_rate)
SELECT month, any_of('high' || month, 2e4, 5e4), any_of('medium' || month, 2e4, 5e4) FROM generate_series(140205, 140207) AS month;
INSERT INTO wholesale_prices (month, mid_price, peak_price, low_price)
SELECT month, any_of('mid' || month, 800, 999), any_of('peak' || month, 1000, 1500), any_of('low' || month, 500, 800) FROM transit_rates;
INSERT INTO market_rates (month, mid_max, peak_max, low_max, average, mid_board, peak_board, low_board, renewable_rate, green_max)
SELECT month, 3 * rate, 4 * rate, 2 * rate, 2.5 * rate, 2 * rate, 2.4 * rate, 1.6 * rate, 46 * rate, 50 * rate
FROM months, any_of('market' || month, 500, 1500) AS rate;

-- Twenty customers for each regime. A tenth change it, and each other term changes for a few of them.
INSERT INTO customers (customer, network) SELECT 'C' || n, 'N' FROM generate_series(1, 80) AS n;
CREATE FUNCTION public.term_of(customer text, month integer, name text) RETURNS numeric
RETURN any_of(concat(customer, name, CASE WHEN chance(concat(customer, name, 'moves'), 0.1) THEN month END), 0, 1);
INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, other_tariff, contract_kw, connection_kw, two_rate_meter,
                            free_connection, non_industrial_pct, licence_until, overrun_warned_on, duty_exempt, transit_on_contract,
                            article16_exempt)
SELECT customer, date, regime, CASE WHEN term_of(customer, month, 'kv') < 0.5 THEN 20 ELSE 132 END, 'T', 'O',
       round(700 + 3000 * term_of(customer, month, 'kw')), CASE regime WHEN 'mixed' THEN 300 END,
       term_of(customer, month, 'meter') < 0.2, term_of(customer, month, 'free') < 0.3, 30 * term_of(customer, month, 'use'),
       from_jalali('1402/05/20') + (200 * term_of(customer, month, 'licence'))::integer,
       CASE WHEN term_of(customer, month, 'warned') < 0.7 THEN from_jalali('1402/01/01') END,
       term_of(customer, month, 'duty') < 0.2, term_of(customer, month, 'transit') < 0.3, term_of(customer, month, '16') < 0.2
FROM customers, months,
     LATERAL (SELECT (ARRAY['supply', 'connection', 'mixed', 'market'])[1 + (substr(customer, 2)::integer
                  + (month = 140207 AND chance(customer || 'regime', 0.1))::integer) % 4]) AS chosen (regime);
-- A fifth of the months have two readings.
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, friday_peak_kwh, low_kwh, demand_kw, reactive_kvarh)
SELECT customer, since, until, any_of(key || 'mid', 1e5, 5e5), any_of(key || 'peak', 0, 1e5),
       CASE WHEN chance(key || 'friday', 0.3) THEN any_of(key, 0, 2e4) END, any_of(key || 'low', 0, 2e5),
       any_of(key || 'kw', 600, 3500), CASE WHEN chance(key || 'read', 0.9) THEN any_of(key || 'kvarh', 0, 5e5) END
FROM customers, months,
     LATERAL (SELECT CASE WHEN chance(customer || month || 'split', 0.2) THEN date + 12 ELSE next_date END) AS split (day),
     LATERAL (VALUES (date, day), (day, next_date)) AS readings (since, until), concat(customer, since) AS key
WHERE since < until;
INSERT INTO purchases (customer, contract, first_day, band, last_day, venue, kw)
SELECT customer, 'K' || n, date, CASE n WHEN 1 THEN '' ELSE 'peak' END, least(date + any_of(key || 'days', 5, 60)::integer, next_date - 1),
       CASE n WHEN 1 THEN 'bilateral' ELSE 'exchange' END, any_of(key || 'kw', 50, 900)
FROM customers, months, generate_series(1, 2) AS n, concat(customer, month, n) AS key WHERE chance(key, 0.4);
INSERT INTO reading_purchases (customer, from_date, source, mid_kwh, peak_kwh)
SELECT customer, from_date, source, any_of(key || 'mid', 0, 3e5), any_of(key || 'peak', 0, 5e4)
FROM meter_readings, unnest('{green, own}'::text[]) AS source, concat(customer, from_date, source) AS key
WHERE chance(key, 0.3) AND customer NOT IN (SELECT customer FROM customer_terms WHERE regime <> 'market');
INSERT INTO extra_charges (customer, from_date, item, amount, taxable, dutiable)
SELECT customer, from_date, item, any_of(key || 'amount', -1e6, 9e6), chance(key || 'tax', 0.7), chance(key || 'duty', 0.3)
FROM meter_readings, unnest('{seal, fine}'::text[]) AS item, concat(customer, from_date, item) AS key WHERE chance(key, 0.3);

-- The border has two years, and a rate that changes within the second.
INSERT INTO parameters (name, valid_from, value)
SELECT 'export_rate', from_jalali(day), any_of(day, 1e4, 3e4) FROM unnest('{1401/01/01, 1402/01/01, 1402/05/01}'::text[]) AS day;
INSERT INTO border_hours (border, date, hour, import_mwh, export_mwh)
SELECT 'west', date, hour, flow, 500 - flow
FROM (SELECT date, any_of('flow' || date, 0, 500) FROM hours('1401/01/01', '1402/12/29') WHERE hour = 1) AS days (date, flow),
     generate_series(1, 24) AS hour;
INSERT INTO transmission_shares (year, company, share_pct)
SELECT year, 'T' || n, any_of(concat('share', year, n), 1, 9) FROM generate_series(1401, 1402) AS year, generate_series(1, 4) AS n;

CREATE TABLE public.pairs (month, from_month) AS VALUES (140207, 140206), (140212, 140112);
CREATE TABLE public.forth AS SELECT bridge.* FROM pairs, bridge(month, from_month);
CREATE TABLE public.back AS SELECT bridge.* FROM pairs, bridge(from_month, month);
CREATE TABLE public.differences AS
SELECT bill, party_kind, party, item, sum(amount * sign) AS difference, every(amount IS NOT NULL) AS is_known
FROM (VALUES (140207, 1), (140206, -1), (140212, 1), (140112, -1)) AS sides (month, sign),
     LATERAL (SELECT * FROM statement_lines WHERE month = sides.month) AS lines
GROUP BY bill, party_kind, party, item;

SELECT example('every line is known', 'SELECT bill, party, item FROM differences WHERE NOT is_known', 'nothing');
SELECT example('every bill, kind of party and group occurs',
    'SELECT count(DISTINCT (bill, party_kind)) AS bills, count(DISTINCT driver_group) FROM forth', '6 5');
SELECT example('a line''s drivers add up to its difference', $$
    SELECT party, item, difference, amount FROM differences
    FULL JOIN (SELECT bill, party_kind, party, item, sum(amount) AS amount FROM forth GROUP BY 1, 2, 3, 4) AS sums
        USING (bill, party_kind, party, item)
    WHERE difference IS DISTINCT FROM coalesce(amount, 0)$$, 'nothing');
SELECT example('in whole Rials, with one row for each driver', $$
    SELECT party, item, driver FROM forth GROUP BY bill, party, item, driver
    HAVING count(*) > 1 OR sum(amount) = 0 OR sum(amount) <> round(sum(amount))$$, 'nothing');
SELECT example('no driver is equal on both sides', 'SELECT party, item, driver FROM forth WHERE from_value = to_value', 'nothing');
SELECT example('each has its label, and none is a remainder', $$
    SELECT party, item, driver, amount FROM forth LEFT JOIN drivers USING (bill, driver, driver_group)
    WHERE label_fa IS NULL OR driver IN ('method', 'leftover_rial')$$, 'nothing');
SELECT example('swapping the sides only changes the signs', $$
    SELECT party, item, driver, forth.amount, back.amount AS back FROM forth FULL JOIN back USING (bill, party_kind, party, item, driver)
    WHERE (forth.amount, forth.from_value, forth.to_value) IS DISTINCT FROM (-back.amount, back.to_value, back.from_value)$$, 'nothing');
SELECT example('a plant whose inputs did not change has only prices and the network',
    $$SELECT DISTINCT driver_group FROM forth WHERE party = 'P1'$$, 'network; price');
SELECT example('one that doubles its energy and its fuel has no efficiency',
    $$SELECT DISTINCT driver_group FROM forth WHERE party = 'P2'$$, 'network; price; quantity');
SELECT example('support is its MWh by cause, as support_hours gives them', $$
    SELECT party, driver FROM forth
    LEFT JOIN (SELECT plant AS party, 'support_mwh_' || cause AS driver, sum(support_mwh) AS mwh
               FROM support_hours WHERE month = 140207 GROUP BY 1, 2) AS hours USING (party, driver)
    WHERE bill = 'support' AND driver_group = 'quantity' AND abs(to_value - coalesce(mwh, 0)) > 0.00001$$, 'nothing');
SELECT example('one party alone has the same rows', $$
    SELECT count(*) FROM ((SELECT bridge.* FROM unnest('{C7, P9, H2, B1}'::text[]) AS code, bridge(140207, party => code))
                          EXCEPT TABLE forth) AS extra$$, '0');

-- Mehr is stored as its sides, and then one kind of input changes for everyone.
CREATE VIEW public.sides AS
SELECT bill, party, array_agg(side ORDER BY reference) AS sides
FROM gridsettle_internal.computed_sides(140207, NULL, NULL, NULL, NULL) GROUP BY bill, party_kind, party;
CREATE TABLE public.stored AS TABLE sides;
SELECT example(format('a stored side names only what changed: %s', drivers), change, $$
    SELECT DISTINCT regexp_replace(driver, '(capacity_charge).*', '\1') FROM stored JOIN sides USING (bill, party), gridsettle_internal.bridged(bill, stored.sides, sides.sides, false)
    WHERE stored.sides <> sides.sides$$, drivers)
FROM (VALUES
    ('UPDATE meter_readings SET mid_kwh = mid_kwh * 0.6', 'read_kwh_mid'),
    ('UPDATE meter_readings SET demand_kw = demand_kw * 1.3, reactive_kvarh = reactive_kvarh * 1.7', 'demand_kw; reactive_kvarh'),
    ('UPDATE customer_terms SET free_connection = NOT free_connection, duty_exempt = NOT duty_exempt', 'duty_exempt; has_free_connection'),
    ($$CALL set_parameter('efficiency_from_previous_month', 1);
       INSERT INTO network_terms (network, valid_from, friday_at_mid_tariff, as_if_nets_green) VALUES ('N', '2020-01-01', true, true)$$,
     'as_if_nets_green; efficiency_from_previous_month; friday_at_mid_tariff'),
    ('UPDATE tariffs SET subscription = 0; UPDATE market_rates SET average = average * 3; UPDATE extra_charges SET amount = amount + 5',
     'extra_charge; market_average; monthly_fee'),
    ($$UPDATE parameters SET value = value + 9 WHERE name IN ('gas_price', 'capacity_base_rate', 'vat_pct')$$,
     'capacity_charge; difference_pool; gas_price; vat_pct')) AS changes (change, drivers);

SELECT finish();
ROLLBACK;
