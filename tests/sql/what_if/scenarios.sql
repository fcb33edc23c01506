\ir market.psql

CREATE FUNCTION public.saved(filter text DEFAULT 'true') RETURNS text
RETURN format('SELECT party, sum(amount) FROM scenario_lines WHERE %s GROUP BY party', filter);
\set budget 'SELECT save_scenario(''budget'', 140307, 140307, like_year => 1402)'

-- In 1403 VAT is 10%, so each customer pays 1,000 more. Nothing else differs from Mehr 1402.
\set as_mehr 'A -560,000; B 720,000; C1 120,000; C2 120,000; D 200,000; H 60,000'
SELECT example('a month without quantities takes those of the other year', :'budget', saved(), :'as_mehr');
SELECT example('with that year''s dates', :'budget', $$SELECT DISTINCT month, reference FROM scenario_lines WHERE party = 'C1'$$, '140307 1403/07/01');
SELECT example('no input is written', 'CREATE TEMP TABLE earlier AS TABLE gridsettle_history.changes;' || :'budget',
               'TABLE gridsettle_history.changes EXCEPT TABLE earlier', 'nothing');
SELECT example('without like_year it has no lines', $$SELECT save_scenario('empty', 140307, 140307)$$, '0');
SELECT example('without changes, a stored month has its live lines', $$SELECT save_scenario('plain', 140207, 140207)$$,
               $$SELECT month, bill, party_kind, party, reference, item, amount FROM scenario_lines
                 EXCEPT SELECT * FROM statement_lines UNION ALL
                 (SELECT * FROM statement_lines EXCEPT SELECT month, bill, party_kind, party, reference, item, amount FROM scenario_lines)$$, 'nothing');
-- A returns 1,000 x (200 - 10), and is paid 1,000 x (200 - 100) more. H is as in rules.sql.
SELECT example('rules meet the borrowed rows', $$SELECT save_scenario('budget', 140301, 140312, '{
                   "parameters": [{"where": {"name": "gas_price"}, "from": "1403/01/01", "multiply": {"value": 2}}],
                   "commitments": [{"where": {"plant": "H"}, "from": "1403/01/01", "multiply": {"mwh": 1.2}}]}', 1402)$$,
               $$SELECT item, amount FROM scenario_lines WHERE party IN ('A', 'H') AND item IN ('fuel_return', 'delta_payment_fuel', 'support_cost')$$,
               'delta_payment_fuel -100,000; fuel_return 190,000; support_cost 14,604,000');

-- What a month has of its own.
SELECT example('a customer with a reading of its own keeps it, and the others borrow', $$
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
    VALUES ('C1', from_jalali('1403/07/01'), from_jalali('1403/08/01'), 2000, 0, 10, 0);$$ || :'budget',
    saved($$bill = 'customer'$$), 'C1 240,000; C2 120,000');
SELECT example('a later reading that covers most of the month takes its place, and one that covers a day does not', $$
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
    SELECT customer, from_jalali(day), from_jalali('1403/09/01'), 1, 0, 1 FROM (VALUES ('C1', '1403/07/01'), ('C2', '1403/07/30')) AS own (customer, day);
    $$ || :'budget', saved($$bill = 'customer'$$), 'C2 120,000');
SELECT example('a customer that has left borrows nothing', $$UPDATE customers SET last_day = from_jalali('1403/06/31') WHERE customer = 'C1';$$ || :'budget',
               saved($$bill = 'customer'$$), 'C2 120,000');
-- Alone, A earns no reward: -25,000 + 45,000. B's row is due only after a month in which it had one.
SELECT example('fuel of its own stays, and support still borrows its hours',
               $$INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140307, 500, 4);$$ || :'budget',
               saved($$party_kind = 'plant'$$), 'A 20,000; H 60,000');
SELECT example('commitments that are notified ahead stay, at the other year''s price ratios', $$CALL compute_prices(160000);
    INSERT INTO commitments (plant, date, hour, contract, venue, mwh) SELECT 'H', date, hour, 'L', 'bilateral', 120 FROM hours('1403/07/01', '1403/07/30');
    $$ || :'budget', saved($$party = 'H'$$), 'H 29,064,000');

-- Rates.
SELECT example('a month''s own rate counts', $$CALL set_parameter('fsp_gas', 150, '1403/07/01');$$ || :'budget',
               $$SELECT amount FROM scenario_lines WHERE (party, item) = ('A', 'fuel_compensation')$$, '-100,000');
SELECT example('a plant keeps the fuel terms of its latest month', $$INSERT INTO fuel_terms (plant, month, gas_price) VALUES ('A', 140207, 200), ('A', 140210, 300);
               $$ || :'budget', $$SELECT party, amount FROM scenario_lines WHERE item = 'fuel_return'$$, 'A 290,000; B 270,000');
-- 1 kW in 720 hours at 120 Rials.
\set purchase 'INSERT INTO time_bands VALUES (''N'', ''2023-03-21'', ''LLLLLLLLMMMMMMMMMMMMPPPP''); INSERT INTO transit_rates VALUES (140207, 0, 0);'
\set purchase :purchase 'INSERT INTO purchases (customer, contract, first_day, last_day, venue, kw, price) '
\set purchase :purchase 'VALUES (''C1'', ''K'', from_jalali(''1402/01/01''), from_jalali(''1402/12/29''), ''bilateral'', 1, 120);'
SELECT example('a reading brings its purchases, and takes the latest monthly rates', :'purchase' || :'budget',
               $$SELECT item, amount FROM scenario_lines WHERE party = 'C1' AND item IN ('purchase_cost', 'tariff_energy', 'transit')$$,
               'purchase_cost 86,400; tariff_energy 64,000; transit 0');

-- H sells 101 MWh in each of the market's hours of these days. Each MWh beyond 100 costs 1,010.
CREATE PROCEDURE public.add_sales(days daterange) LANGUAGE sql AS $$
    INSERT INTO unit_hours (plant, unit, date, hour, energy_mwh, declared_mw, actual_mw, energy_payment)
    SELECT plant, unit, date, hour, 50, 50, 50, 1 FROM units, market_hours WHERE days @> date;
    INSERT INTO plant_hours (plant, date, hour, loss_pct) SELECT 'H', date, hour, 0 FROM market_hours WHERE days @> date;
    INSERT INTO commitments (plant, date, hour, contract, venue, mwh) SELECT 'H', date, hour, 'K', 'bilateral', 101 FROM market_hours WHERE days @> date;
$$;

-- 1403 has a 30 Esfand, and 1402 and 1404 have none. On the 29th H sells 102 MWh.
CREATE PROCEDURE public.add_esfand(year integer) LANGUAGE sql AS $$
    INSERT INTO market_hours (date, hour, cpf, published_price)
    SELECT date, hour, 1, 1000 FROM hours(year || '/12/01', jalali(make_jalali(year + 1, 1, 1) - 1));
    CALL add_sales(month_days(year * 100 + 12));
    UPDATE commitments SET mwh = CASE jalali_day(date) WHEN 29 THEN 102 ELSE 150 END WHERE date >= make_jalali(year, 12, 29);
$$;
SELECT example('30 Esfand repeats the 29th: 24 x 32 x 1,010', $$CALL add_esfand(1402); SELECT save_scenario('leap', 140312, 140312, NULL, 1402)$$,
               saved($$party = 'H'$$), 'H 775,680');
SELECT example('or is dropped: 24 x 30 x 1,010', $$CALL add_esfand(1403); SELECT save_scenario('leap', 140412, 140412, NULL, 1403)$$,
               saved($$party = 'H'$$), 'H 727,200');

-- 2 Farvardin 1401 had no hour 1, and 30 Shahrivar had an hour 25.
CREATE PROCEDURE public.add_clock_changes() LANGUAGE sql AS $$
    INSERT INTO market_hours (date, hour, cpf, published_price)
    SELECT date, hour, 1, 1000 FROM (SELECT * FROM hours('1401/01/01', '1401/01/31') EXCEPT SELECT from_jalali('1401/01/02'), 1
                                     UNION SELECT * FROM hours('1401/06/01', '1401/06/31') UNION SELECT from_jalali('1401/06/30'), 25) AS had;
    CALL add_sales(daterange(NULL, from_jalali('1402/01/01')));
$$;
SELECT example('a year whose clocks changed lends 24 hours a day: 31 x 24 x 1,010',
               $$CALL add_clock_changes(); SELECT save_scenario('clocks', 140301, 140306, NULL, 1401)$$,
               $$SELECT month, amount FROM scenario_lines WHERE party = 'H'$$, '140301 751,440; 140306 751,440');

-- A saved scenario.
SELECT save_scenario('budget', 140307, 140307, like_year => 1402) \gset
SELECT example('it stays as it was saved', 'UPDATE tariffs SET mid_rate = 1; DELETE FROM fuel_use', saved(), :'as_mehr');
SELECT example('until it is saved again', 'UPDATE tariffs SET mid_rate = 200;' || :'budget', saved($$party = 'C1'$$), 'C1 240,000');
SELECT example('or dropped', $$SELECT drop_scenario('budget')$$,
               'SELECT scenario FROM scenarios UNION ALL SELECT scenario FROM scenario_lines UNION ALL SELECT scenario FROM gridsettle_state.scenario_sides', 'nothing');
SELECT throws_ok(question, message) FROM (VALUES
    ($$SELECT drop_scenario('budgets')$$, 'there is no scenario "budgets" (did you mean budget?)'),
    ($$SELECT save_scenario(' ', 140301, 140301)$$, 'the argument "name" must have from 1 to 100 characters'),
    ($$SELECT save_scenario('budget', 140302, 140301)$$, 'expected from 1 to 120 months, not 1403/02 to 1403/01'),
    ($$SELECT bridge(140308, from_scenario => 'budget')$$, 'the scenario "budget" has the months 1403/07 to 1403/07, and not 1403/08')) AS refusals (question, message);

-- C1 really uses 1,500 kWh.
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
VALUES ('C1', from_jalali('1403/07/01'), from_jalali('1403/08/01'), 1500, 0, 10, 0);
SELECT example('the star shows it beside the actual amounts', $$
    SELECT party, item, scenario_amount, live_amount, difference
    FROM fact_scenario_lines JOIN dim_months USING (month) JOIN (SELECT item_key, item FROM dim_items) AS items USING (item_key)
    WHERE scenario = 'budget' AND item IN ('tariff_energy', 'support_cost')$$,
    'C1 tariff_energy 100,000 150,000 50,000; C2 tariff_energy 100,000 NULL -100,000; H support_cost 60,000 NULL NULL');
SELECT example('and bridge says why they differ', $$SELECT driver_group, sum(amount) FROM bridge(140307, from_scenario => 'budget', party => 'C1') GROUP BY 1$$,
               'quantity 60,000');
SELECT example('also between two scenarios', $$SELECT save_scenario('dear', 140307, 140307, '{"tariffs": [{"multiply": {"mid_rate": 2}}]}', 1402)$$,
               $$SELECT driver_group, sum(amount) FROM bridge(140307, scenario => 'dear', from_scenario => 'budget', party => 'C2') GROUP BY 1$$,
               'price 120,000');

CREATE ROLE factory;
SELECT grant_party('factory', 'customer', 'C1') \gset
SET LOCAL ROLE factory;
SELECT throws_ok(question, '42501', NULL, 'a party may not ' || question) FROM unnest(ARRAY[
    $$SELECT save_scenario('mine', 140207, 140207)$$, $$SELECT drop_scenario('budget')$$, 'TABLE scenario_lines', 'TABLE scenarios',
    'TABLE fact_scenario_lines', $$SELECT bridge(140307, from_scenario => 'budget', scenario => 'budget')$$,
    $$SELECT gridsettle_internal.save_scenario_work('mine', 140207, 140207, NULL, NULL)$$]) AS question;
SET LOCAL ROLE gridsettle_reader;
SELECT example('the staff may save', $$SELECT save_scenario('theirs', 140207, 140207)$$, $$SELECT saved_by FROM scenarios WHERE scenario = 'theirs'$$,
               'gridsettle_reader');
RESET ROLE;

CREATE ROLE planners IN ROLE gridsettle_reader;
CREATE ROLE planner IN ROLE planners;
CREATE ROLE colleague IN ROLE gridsettle_reader, gridsettle_loader, gridsettle_settler;
SET LOCAL ROLE planners;
SELECT save_scenario('agreed', 140207, 140207) \gset
SET LOCAL ROLE colleague;
SELECT throws_ok(question, '42501', 'the scenario "agreed" belongs to the role planners, so you may not replace or drop it', 'others may not ' || question)
FROM unnest(ARRAY[$$SELECT save_scenario('agreed', 140208, 140208)$$, $$SELECT drop_scenario('agreed')$$]) AS question;
SET LOCAL ROLE planner;
SELECT example('a member of the author may replace it, and the author stays', $$SELECT save_scenario('agreed', 140208, 140208)$$,
               $$SELECT first_month, saved_by FROM scenarios WHERE scenario = 'agreed'$$, '140208 planners');
RESET ROLE;
\set drop_agreed 'SET LOCAL ROLE colleague; SELECT drop_scenario(''agreed'')'
SELECT example('the owner of the schema may drop it, even when its author is gone',
               'DROP ROLE planners; ALTER SCHEMA gridsettle OWNER TO colleague;' || :'drop_agreed',
               $$SELECT scenario FROM scenarios WHERE scenario = 'agreed'$$, 'nothing');

SELECT finish();
ROLLBACK;
