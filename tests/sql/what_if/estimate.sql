\ir market.psql

CREATE FUNCTION public.estimated(filter text, month integer DEFAULT 140208) RETURNS text
RETURN format('SELECT party, CASE WHEN every(amount IS NOT NULL) THEN sum(amount) END, min(arrived_pct) FROM month_estimate(%s) WHERE %s GROUP BY party', month, filter);

SELECT example('a complete month has its live lines, with all hours and no assumption', $$
    SELECT *, 100, NULL FROM statement_lines WHERE month = 140207 EXCEPT SELECT * FROM month_estimate(140207) UNION ALL
    (SELECT * FROM month_estimate(140207) EXCEPT SELECT *, 100, NULL FROM statement_lines WHERE month = 140207)$$, 'nothing');
SELECT example('a month far from any data has no lines', 'SELECT * FROM month_estimate(140501)', 'nothing');

-- A has hours now: 0.005 MWh in each of Mehr, 3.6 in all, for its 1,000 m3. In the first ten days of Aban it makes twice that.
-- On 4 Aban, H lacks 20 MW in one hour.
INSERT INTO units (plant, unit) VALUES ('A', 'U1');
INSERT INTO unit_hours (plant, unit, date, hour, energy_mwh) SELECT 'A', 'U1', date, hour, 0.005 FROM market_hours;
INSERT INTO market_hours (date, hour, cpf, published_price) SELECT date, hour, 1, 1000 FROM hours('1402/08/01', '1402/08/10');
INSERT INTO unit_hours (plant, unit, date, hour, energy_mwh, declared_mw, actual_mw, energy_payment)
SELECT plant, unit, date, hour, CASE plant WHEN 'A' THEN 0.01 ELSE 40 END, 50, CASE WHEN (jalali_day(date), hour) = (4, 1) THEN 40 ELSE 50 END, 1
FROM units, hours('1402/08/01', '1402/08/10');
INSERT INTO plant_hours (plant, date, hour, loss_pct) SELECT 'H', date, hour, 0 FROM hours('1402/08/01', '1402/08/10');
INSERT INTO commitments (plant, date, hour, contract, venue, mwh) SELECT 'H', date, hour, 'K', 'bilateral', 100 FROM hours('1402/08/01', '1402/08/10');
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT 'D', date, hour, 1 FROM hours('1402/08/01', '1402/08/10');

SELECT example('the 11th, 18th and 25th repeat the 4th, and so its 20,000 Rials', estimated($$party = 'H'$$), 'H 80,000 33.33');
SELECT example('commitments that are notified ahead are used: one more MWh costs 1,010', $$
    INSERT INTO commitments (plant, date, hour, contract, venue, mwh) VALUES ('H', from_jalali('1402/08/30'), 9, 'K', 'bilateral', 101)$$,
    estimated($$party = 'H'$$), 'H 21,010 33.33');
-- H has sold 40 of its 80 MWh, and is paid 40,000 for the rest. With 70 sold, E/F would be 4,000.
SELECT example('and are settled at the price ratios of the repeated hours: 10 MWh short at 1,000', $$
    UPDATE commitments SET mwh = 40; UPDATE market_hours SET published_price = 1;
    UPDATE unit_hours SET (energy_payment, actual_mw) = (20000, 30) WHERE plant = 'H';
    INSERT INTO commitments (plant, date, hour, contract, venue, mwh) VALUES ('H', from_jalali('1402/08/30'), 9, 'K', 'bilateral', 70)$$,
    estimated($$party = 'H'$$), 'H 10,000 33.33');
-- A burns 2,000 m3, and returns 90 Rials for each. B has no hours, and Aban has as many days as Mehr.
SELECT example('fuel follows the energy, or else the days', estimated($$item = 'fuel_return'$$), 'A 180,000 33.33; B 270,000 0');
SELECT example('the buyer pays 50 Rials for each of the 5,000 m3', estimated($$party = 'D'$$), 'D 250,000 33.33');
SELECT example('fuel that has arrived is used', $$INSERT INTO fuel_use (plant, month, gas_m3) VALUES ('A', 140208, 1900)$$,
               estimated($$(party, item) = ('A', 'fuel_return')$$), 'A 171,000 33.33');
SELECT example('it says what it assumed', $$SELECT DISTINCT assumed FROM month_estimate(140208) WHERE party = 'A'$$,
               'Missing hours repeat those from 1402/08/04 to 1402/08/10. The fuel for each MWh is that of 1402/07.');
SELECT example('a plant that is late repeats its own last days', $$DELETE FROM unit_hours WHERE plant = 'A' AND date > from_jalali('1402/08/07')$$,
               estimated($$(party, item) = ('A', 'fuel_return')$$), 'A 180,000 23.33');
SELECT example('a retired unit has no more hours', $$UPDATE units SET last_day = from_jalali('1402/08/15') WHERE plant = 'A'$$,
               estimated($$(party, item) = ('A', 'fuel_return')$$), 'A 90,000 66.67');
SELECT example('without an earlier month, a plant''s fuel is unknown, and so is the buyers'' share',
               $$DELETE FROM unit_hours WHERE plant = 'A' AND date < from_jalali('1402/08/01'); DELETE FROM fuel_use WHERE plant = 'A'$$,
               estimated($$party IN ('A', 'D')$$), 'A NULL 33.33; D NULL 33.33');

SELECT example('a customer repeats its last reading', estimated($$party = 'C1'$$), 'C1 119,000 0');
SELECT example('for each day: 29 of 30 are 966.67 kWh',
    $$UPDATE meter_readings SET (from_date, to_date) = (from_jalali('1402/11/01'), from_jalali('1402/12/01'))$$,
    estimated($$(party, item) = ('C1', 'tariff_energy')$$, 140212), 'C1 96,667 0');
SELECT example('scaled by its hours so far', $$
    INSERT INTO customer_hours (customer, date, hour, kwh)
    SELECT 'C1', date, hour, CASE jalali_month(date) WHEN 140207 THEN 1 ELSE 1.5 END FROM hours('1402/07/01', '1402/08/15')$$,
    estimated($$party = 'C1'$$), 'C1 178,500 50');
SELECT example('also after some months without one', estimated($$party = 'C1'$$, 140211), 'C1 119,000 0');
SELECT example('a customer that was never read is unknown, and says why', $$DELETE FROM meter_readings WHERE customer = 'C1'$$,
    $$SELECT party, count(*), count(amount) AS known, min(arrived_pct), min(assumed) AS assumed FROM month_estimate(140208) WHERE party = 'C1' GROUP BY party$$,
    'C1 14 0 0 A customer has no reading yet to estimate its use from.');
SELECT example('but has no lines before its terms begin, or after it has left', $$
    DELETE FROM meter_readings; UPDATE customer_terms SET valid_from = from_jalali('1402/09/01') WHERE customer = 'C1';
    UPDATE customers SET last_day = from_jalali('1402/07/30') WHERE customer = 'C2'$$, estimated($$bill = 'customer'$$), 'nothing');
SELECT example('a customer that has left repeats nothing', $$UPDATE customers SET last_day = from_jalali('1402/07/30')$$, estimated($$bill = 'customer'$$), 'nothing');

SET LOCAL ROLE gridsettle_reader;
SET LOCAL transaction_read_only = on;
SELECT example('a reader may ask, and the live lines stay unknown', 'SELECT count(*) FROM month_estimate(140208)',
               $$SELECT DISTINCT amount FROM statement_lines WHERE month = 140208 AND party = 'A'$$, 'NULL');

SELECT finish();
ROLLBACK;
