-- Worked examples of the bridge. Aban 1402 begins as a copy of Mehr in ledger/month.psql, and each example changes it.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) SELECT plant, 140208, gas_m3, energy_mwh FROM fuel_use;
INSERT INTO buyers (buyer) VALUES ('E');
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh)
SELECT buyer, date, hour, 1 FROM buyers, hours('1402/07/01', '1402/08/30') ON CONFLICT DO NOTHING;
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
SELECT customer, to_date, to_date + 30, 1000, 0, 10, 0 FROM meter_readings;
CREATE VIEW public.fuel_of_a AS SELECT * FROM fuel_use WHERE (plant, month) = ('A', 140208);
CREATE VIEW public.reading AS SELECT * FROM meter_readings WHERE (customer, from_date) = ('C1', from_jalali('1402/08/01'));
CREATE FUNCTION public.causes(party text, item text) RETURNS text
RETURN format('SELECT driver, driver_group, from_value, to_value, amount FROM bridge(140208, party => %L) WHERE item = %L', party, item);
CREATE PROCEDURE public.change_terms(changes text) LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, contract_kw)
    VALUES ('C1', from_jalali('1402/08/01'), 'supply', 20, 'T', 6000);
    EXECUTE format($sql$UPDATE customer_terms SET %s WHERE valid_from = from_jalali('1402/08/01')$sql$, changes);
END $$;

SELECT example('equal months have no rows', 'SELECT * FROM bridge(140208)', 'nothing');

-- 200 m3 more at the mean price of 250, and 100 Rials more on the mean volume of 1,100.
SELECT example('a product is split at its midpoint', $$
    CALL set_parameter('fuel_cash_price', 0, '1402/01/01');
    INSERT INTO fuel_terms (plant, month, gas_price) VALUES ('A', 140207, 200), ('A', 140208, 300);
    UPDATE fuel_of_a SET gas_m3 = 1200$$,
    causes('A', 'fuel_return'), 'gas_per_mwh efficiency 250 300 50,000; gas_price price 200 300 110,000');
SELECT example('twice the energy from twice the fuel is quantity', 'UPDATE fuel_of_a SET gas_m3 = 2000, energy_mwh = 8',
    $$SELECT DISTINCT driver_group FROM bridge(140208, party => 'A')$$, 'network; quantity');
-- The network now takes 500 m3 for each MWh, so A saves 400 m3 more.
SELECT example('another plant''s fuel is the network''s', $$UPDATE fuel_use SET gas_m3 = 4000 WHERE (plant, month) = ('B', 140208)$$,
    $$SELECT item, driver, driver_group, amount FROM bridge(140208, party => 'A')$$, 'delta_payment_efficiency eta_ave network -400,000');
-- 400 litres earn 100 - 50 Rials each.
SELECT example('a fuel that only one month burns', $$
    CALL set_parameter('mazut_price', 70);
    INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('A', 'mazut', 140201, 9900);
    UPDATE fuel_of_a SET mazut_l = 400$$, causes('A', 'fuel_compensation'), 'mazut_per_mwh efficiency 0 100 -20,000');
-- The price of 10 becomes 30 on a mean volume of 1,300 litres and m3. Each fuel is returned at a mean 20 below its price.
SELECT example('one fuel goes, another comes, and a price of both moves', $$
    CALL set_parameter('gasoil_price', 120); CALL set_parameter('mazut_price', 70); CALL set_parameter('fuel_cash_price', 30, '1402/08/01');
    INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('A', 'gasoil', 140201, 9000), ('A', 'mazut', 140201, 9900);
    UPDATE fuel_use SET gasoil_l = 200 WHERE (plant, month) = ('A', 140207); UPDATE fuel_of_a SET mazut_l = 400$$, causes('A', 'fuel_return'),
    'fuel_cash_price price 10 30 -26,000; gasoil_per_mwh efficiency 50 0 -20,000; mazut_per_mwh efficiency 0 100 20,000');
SELECT example('a heating value that is taken from other plants is the network''s', $$
    DELETE FROM heating_values WHERE plant = 'A';
    INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('B', 'gas', 140208, 9900)$$,
    $$SELECT DISTINCT driver_group FROM bridge(140208, party => 'A')$$, 'network');
SELECT example('an idle month is a change of basis', 'UPDATE fuel_of_a SET energy_mwh = 0',
    causes('A', 'fuel_return'), 'basis terms 0 2 -90,000');
SELECT example('a flag is named', $$INSERT INTO fuel_terms (plant, month, cash_paid) VALUES ('A', 140208, false)$$,
    causes('A', 'fuel_return'), 'cash_paid terms 1 0 10,000');
-- The pool of 200,000 becomes 250,000, and D's half a quarter: 50,000 x 3/8, and 225,000 x -1/4.
SELECT example('a buyer has the pool and the others'' weights', $$
    UPDATE fuel_of_a SET gas_m3 = 2000;
    UPDATE buyer_hours SET consumption_mwh = 3 WHERE buyer = 'E' AND date >= from_jalali('1402/08/01')$$,
    causes('D', 'fuel_compensation'),
    'compensation_pool network 200,000 250,000 18,750; others_consumption_mwh network 720 2,160 -56,250');
SELECT example('an unknown line has one row', 'UPDATE fuel_of_a SET energy_mwh = NULL',
    causes('A', 'fuel_return'), 'NULL NULL NULL NULL NULL');
SELECT example('a bill that only one side has', 'DELETE FROM reading', causes('C1', 'vat'), 'bills terms 1 0 -9,000');

-- Energy rises by 200 x 110 for the kWh and 20 x 1,100 for the rate. VAT takes 9.5% of each, and 1% of the mean 122,000.
SELECT example('VAT names the drivers beneath it', $$
    UPDATE reading SET mid_kwh = 1200;
    CALL set_parameter('vat_pct', 10, '1402/08/01');
    INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
    VALUES ('T', from_jalali('1402/08/01'), 120, 200, 50, 0, 0)$$, causes('C1', 'vat'),
    'energy_rate_mid price 100 120 2,090; read_kwh_mid quantity 1,000 1,200 2,090; vat_pct price 9 10 1,220');
SELECT example('the readings of one month are summed', $$
    UPDATE reading SET to_date = from_date + 10, mid_kwh = 500;
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
    SELECT customer, to_date, to_date + 20, 700, 0, 10, 0 FROM reading$$,
    causes('C1', 'tariff_energy'), 'read_kwh_mid quantity 1,000 1,200 20,000');
-- The power factor is 0.6, so the loss factor is 0.9 / 0.6 - 1 = 0.5 of 300,000.
SELECT example('a line that a quantity switches on is that quantity''s', $$
    UPDATE meter_readings SET mid_kwh = 3000; UPDATE reading SET reactive_kvarh = 4000$$,
    causes('C1', 'reactive'), 'reactive_kvarh quantity 0 4,000 150,000');
SELECT example('also where the month before had no such reading', $$
    UPDATE meter_readings SET mid_kwh = 3000, reactive_kvarh = NULL; UPDATE reading SET reactive_kvarh = 4000$$,
    causes('C1', 'reactive'), 'reactive_kvarh quantity 0 4,000 150,000');
-- Only the taxable 2,000 and 300 enter the VAT, beside 100 kWh more.
SELECT example('extra charges enter a tax as far as they are taxable', $$
    UPDATE reading SET mid_kwh = 1100;
    INSERT INTO extra_charges (customer, from_date, item, amount, taxable) VALUES
        ('C1', from_jalali('1402/07/01'), 'seal', 300, true), ('C1', from_jalali('1402/08/01'), 'fine', 5000, false),
        ('C1', from_jalali('1402/08/01'), 'meter', 2000, true)$$,
    causes('C1', 'vat'), 'extra_charge quantity 300 7,000 153; read_kwh_mid quantity 1,000 1,100 900');
SELECT example('also those of two readings: 9% of 5,000 + 2,000 - 300', $$
    UPDATE reading SET to_date = from_date + 10, mid_kwh = 500;
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
    SELECT customer, to_date, to_date + 20, 500, 0, 10, 0 FROM reading;
    INSERT INTO extra_charges (customer, from_date, item, amount, dutiable) VALUES
        ('C1', from_jalali('1402/07/01'), 'seal', 300, false), ('C1', from_jalali('1402/08/01'), 'fine', 5000, false),
        ('C1', from_jalali('1402/08/11'), 'meter', 2000, true)$$,
    causes('C1', 'vat'), 'extra_charge quantity 300 7,000 603');
-- 1 kW in 360 mid hours.
SELECT example('a purchase that only one month has', $$
    INSERT INTO time_bands (network, valid_from, pattern) VALUES ('N', from_jalali('1402/01/01'), 'LLLLLLLLMMMMMMMMMMMMPPPP');
    INSERT INTO transit_rates (month, transmission_rate, distribution_rate) VALUES (140208, 0, 0);
    INSERT INTO purchases (customer, contract, first_day, band, last_day, venue, kw)
    VALUES ('C1', 'K', from_jalali('1402/08/01'), 'mid', from_jalali('1402/08/30'), 'exchange', 1)$$,
    causes('C1', 'tariff_energy'), 'bought_kwh_mid quantity 0 360 -36,000');
SELECT example('a free connection is a flag', $$CALL change_terms('free_connection = true')$$,
    causes('C1', 'duty'), 'has_free_connection terms 0 1 2,000');
-- 132 kV pays 94% of the tariff.
SELECT example('a voltage is a term of the contract', $$CALL change_terms('voltage_kv = 132')$$,
    causes('C1', 'tariff_energy'), 'voltage_kv terms 20 132 -6,000');
-- 1,000 kWh at 120 in place of 100.
SELECT example('so is a tariff code', $$
    INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
    VALUES ('U', from_jalali('1402/01/01'), 120, 200, 50, 0, 0);
    CALL change_terms('tariff = ''U''')$$, causes('C1', 'tariff_energy'), 'tariff terms NULL NULL 20,000');
-- Half of 300,000 is cut to 10 Rials for each of the 4,000 kvarh.
SELECT example('and a cap that only one month has', $$
    UPDATE meter_readings SET mid_kwh = 3000, reactive_kvarh = 4000;
    INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription, reactive_cap)
    VALUES ('T', from_jalali('1402/08/01'), 100, 200, 50, 0, 0, 10)$$, causes('C1', 'reactive'), 'has_reactive_cap terms 0 1 -110,000');
-- The rate's rise of 1 counts on the mean base of 150. No driver says why the base has doubled.
SELECT example('what no driver accounts for is the method''s', $$
    SELECT driver, amount FROM gridsettle_internal.bridged('customer',
        ARRAY[E'line vat 900\nvalue vat_pct 9\nformula $vat vat |\nformula vat vat_pct 100 * |\n'],
        ARRAY[E'line vat 2000\nvalue vat_pct 10\nformula $vat vat |\nformula vat vat_pct 200 * |\n'], false)$$, 'method 950; vat_pct 150');
SELECT example('a regime is named', $$
    INSERT INTO transit_rates (month, transmission_rate, distribution_rate) VALUES (140207, 0, 0), (140208, 0, 0);
    INSERT INTO wholesale_prices (month, mid_price, peak_price, low_price) VALUES (140207, 80, 80, 80);
    CALL change_terms('regime = ''connection''')$$, $$
    SELECT item, choices_en[from_value + 1] AS was, choices_en[to_value + 1], amount
    FROM bridge(140208, party => 'C1') JOIN drivers USING (bill, driver)$$,
    'duty supply connection -2,000; tariff_energy supply connection -100,000; vat supply connection -1,800; '
    'wholesale_energy supply connection 80,000');

-- Run 1 has 1,000 kWh and run 2 has 1,100. C2 is issued in run 1 alone, and the live reading of both has 1,500.
SELECT settle(140207, 'customer');
UPDATE meter_readings SET mid_kwh = 1100 WHERE from_date = from_jalali('1402/07/01');
SELECT settle(140207, party => 'C1');
UPDATE meter_readings SET mid_kwh = 1500 WHERE from_date = from_jalali('1402/07/01');
CREATE FUNCTION public.totals(arguments text) RETURNS text
RETURN format($$SELECT party, from_value, to_value, amount FROM bridge(%s, bill => 'customer') WHERE item = 'tariff_energy'$$, arguments);
SELECT example('two runs', totals('140207, run => 2, from_run => 1'), 'C1 1,000 1,100 10,000');
SELECT example('live against a run', totals('140207, from_run => 2'), 'C1 1,100 1,500 40,000; C2 1,000 1,500 50,000');
SELECT example('against a run of another month', totals('140208, 140207, from_run => 2'), 'C1 1,100 1,000 -10,000');
SELECT throws_ok('SELECT bridge(140208, from_run => 2)', 'run 2 is of 1402/07, not of 1402/08');
SELECT throws_ok('SELECT bridge(NULL)', 'expected a month such as 140207, not NULL');
SELECT throws_like('SELECT bridge(140208, 140213)', '%140213%');
SELECT throws_like($$SELECT bridge(140208, party_kind => 'farm')$$, '%party_kind%');
SELECT example('the star has each month against the month before', $$
    SELECT party_key, item_key, label_en, amount FROM fact_changes JOIN dim_drivers USING (driver_key)
    WHERE month = 140208 AND item_key = 'customer:vat'$$,
    'customer:C1 customer:vat Energy read — mid -4,500; customer:C2 customer:vat Energy read — mid -4,500');

CREATE ROLE factory;
SELECT grant_party('factory', 'customer', 'C1', 140207, 140208), grant_party('factory', 'customer', 'C2', 140208);
SELECT example('a party sees what is granted in both months', 'SET LOCAL ROLE factory',
    'SELECT party, sum(amount) FROM gridsettle_party.bridge(140208) GROUP BY party', 'C1 -59,500');
SET LOCAL ROLE factory;
SELECT throws_ok($$SELECT gridsettle_party.bridge(140208, party => 'C2')$$,
                 'you have no grant of such a party in both 1402/07 and 1402/08; gridsettle_party.my_parties lists yours');
SELECT throws_ok('SELECT gridsettle_party.bridge(140207, from_run => 9)', 'expected a run of 1402/07 from gridsettle_party.runs, not 9');
RESET ROLE;

SELECT finish();
ROLLBACK;
