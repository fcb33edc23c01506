-- Typos in a reading. C has 4,000,000 kWh in 720 hours, and a demand and a contract of 9,000 kW.
\ir findings.psql
\ir ../procedures/scenarios/customer.psql

-- 5,000 x 720 = 3,600,000, and 4,000,000 is 11% more.
SELECT example('energy cannot exceed demand times hours', 'UPDATE meter_readings SET demand_kw = 5000',
    $$SELECT party, facts -> 'kwh', facts -> 'most_kwh' FROM findings WHERE code = 'energy_above_demand'$$, 'C 4,000,000 3,600,000');
SELECT finds('twice the contract is an overrun', 'UPDATE meter_readings SET demand_kw = 18000', 'implausible_demand', 'nothing');
SELECT finds('ten times is a typo', 'UPDATE meter_readings SET demand_kw = 90000', 'implausible_demand', 'warning C');

SELECT says('an earlier year in from_date inflates the bill', $$CALL read_between('1401/07/01', '1402/08/01')$$,
    'implausible_reading_length', 'has 395 days');
SELECT example('a later year in to_date is named in the month that lost the bill too',
    $$INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
      VALUES ('C', from_jalali('1402/08/01'), from_jalali('1403/09/01'), 1, 1, 1)$$,
    $$SELECT month, facts -> 'billed_month' FROM findings WHERE code = 'implausible_reading_length'$$, '140208 140308; 140308 140308');
SELECT finds('two months are plausible', $$CALL read_between('1402/06/01', '1402/08/01')$$, 'implausible_reading_length', 'nothing');
SELECT finds('two days are not', $$CALL read_between('1402/07/01', '1402/07/03')$$, 'implausible_reading_length', 'warning C');
SELECT finds('a to_date on the month''s last day leaves that day out', $$CALL read_between('1402/07/01', '1402/07/30')$$,
    'reading_one_day_short', 'warning C');
SELECT finds('unless the meter is always read then', $$CALL read_between('1402/06/31', '1402/07/30')$$,
    'reading_one_day_short', 'nothing');

-- 720 x 5,000 = 3,600,000, and the reading is 11% more.
INSERT INTO customer_hours (customer, date, hour, kwh) SELECT 'C', date, hour, 5000 FROM hours('1402/07/01', '1402/07/30');
SELECT says('the hours must add up to the reading', 'SELECT', 'meters_disagree', 'its customer_hours have 3,600,000 kWh');
SELECT finds('if they are all there', 'DELETE FROM customer_hours WHERE hour = 7', 'meters_disagree', 'nothing');
SELECT says('one of them may stand out', $$UPDATE customer_hours SET kwh = 50000 WHERE date = from_jalali('1402/07/09') AND hour = 7$$,
    'unusual_hour', 'is 50,000 on 1402/07/09');

INSERT INTO customers (customer, network) VALUES ('D', 'N');
INSERT INTO customer_terms (customer, valid_from, regime, voltage_kv, tariff, contract_kw)
VALUES ('D', from_jalali('1402/07/01'), 'supply', 20, 'industry', 9000);
SELECT finds('a customer with terms needs a reading', 'SELECT', 'missing_reading', 'warning D');
SELECT finds('unless it has left', $$UPDATE customers SET last_day = from_jalali('1402/06/31')$$, 'missing_reading', 'nothing');
SELECT finds('its reading may end in the next month',
    $$CALL refresh(); INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
      VALUES ('D', from_jalali('1402/07/01'), from_jalali('1402/09/01'), 1, 1, 1)$$, 'missing_reading', 'nothing');

SELECT finish();
ROLLBACK;
