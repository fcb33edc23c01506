-- Warnings that hold a bill, and rates that jump. Mehr is issued, and Aban repeats it. C2 has the tariff U.
\ir findings.psql
\ir ../ledger/month.psql
INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
VALUES ('U', from_jalali('1402/01/01'), 100, 200, 50, 0, 0);
UPDATE customer_terms SET tariff = 'U' WHERE customer = 'C2';
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) SELECT plant, 140208, gas_m3, energy_mwh FROM fuel_use;
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT 'D', date, hour, 1 FROM hours('1402/08/01', '1402/08/30');
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
SELECT customer, from_date + 30, to_date + 30, 1000, 0, 10, 0 FROM meter_readings;
SELECT settle(140207) AS run \gset

\set held 'SELECT bill, code, facts ->> ''rate'', facts -> ''last_value'', facts -> ''value'' FROM findings WHERE month = 140208 AND holds'
SELECT example('VAT of 1 jumps from its default', $$CALL set_parameter('vat_pct', 1, '1402/08/01')$$, :'held', 'customer rate_jump vat_pct 9 1');
SELECT example('VAT of 10 does not', $$CALL set_parameter('vat_pct', 10, '1402/08/01')$$, :'held', 'nothing');
SELECT example('a fraction gives one warning', $$CALL set_parameter('vat_pct', 0.1, '1402/08/01')$$, :'held',
    'customer percent_as_fraction NULL NULL 0.1');
SELECT example('a row that is loaded after its month was issued holds the next one too', $$CALL set_parameter('ffp_gas', 1700, '1402/07/20')$$,
    :'held', 'fuel rate_jump ffp_gas 1100 1700');
SELECT example('a plant''s own price is a rate too',
    $$INSERT INTO fuel_terms (plant, month, gas_price) VALUES ('A', 140207, 100), ('A', 140208, 1000)$$, :'held', 'fuel rate_jump gas_price 100 1000');
SELECT example('a heating value in the wrong unit gives one warning',
    $$INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('A', 'gas', 140208, 900)$$,
    $$SELECT code FROM findings WHERE month = 140208 AND party = 'A'$$, 'implausible_heating_value');
SELECT example('a threshold that no check reads any more does no harm', $$CALL set_parameter('warn_support_pct', 5)$$, 'SELECT settle(140208)', '2');
SELECT example('a late reading holds nothing', $$DELETE FROM meter_readings WHERE customer = 'C2' AND from_date = from_jalali('1402/08/01')$$,
    'SELECT settle(140208)', '2');

SAVEPOINT in_tomans;
INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
VALUES ('U', from_jalali('1402/08/01'), 10, 20, 5, 0, 0);
SELECT example('a tariff in Tomans gives one warning, which explains its customer''s amount',
    $$SELECT code, touches::text, holds FROM findings WHERE month = 140208 AND code <> 'small_contract'$$, 'rate_jump {C2} true');
SELECT throws_like('SELECT settle(140208)', '1402/08 is not issued because a warning is not accepted: The mid_rate U goes from 100 to 10%');
SELECT throws_like($$SELECT settle(140208, party => 'C2')$$, '% a warning is not accepted: %');
SELECT example('a party that it does not touch is issued', $$SELECT settle(140208, party => 'C1')$$, '2');
SELECT example('which does not release the others', $$SELECT settle(140208, party => 'C1')$$, :'held', 'customer rate_jump mid_rate 100 10');
SELECT example('only its bill is held', 'SELECT bill, status, holding_warnings FROM month_status WHERE month = 140208', 'customer held 1; fuel ready 0');
SELECT example('the job waits with that bill', $$SELECT mark_ready(140208); CALL issue_ready(commit_each => false)$$,
    'SELECT bill, outcome FROM job_log WHERE month = 140208', 'customer waiting; fuel issued');
SELECT example('an acceptance releases it', $$SELECT accept_finding(140208, 'rate_jump', NULL, 'a decree')$$, 'SELECT settle(140208)', '2');
ROLLBACK TO in_tomans;

-- 1 kW for 720 hours gives less than 1,000 kWh.
UPDATE meter_readings SET demand_kw = 1 WHERE from_date = from_jalali('1402/08/01');
SELECT throws_like($$SELECT settle(140208, party => 'C1')$$, '%[energy_above_demand, C1]');
SELECT example('a party needs only its own to be accepted', $$SELECT accept_finding(140208, 'energy_above_demand', 'C1', 'seen')$$,
    $$SELECT settle(140208, party => 'C1')$$, '2');
SELECT example('one call accepts a code', $$SELECT accept_findings(140208, 'energy_above_demand', 'seen')$$, '2');
SELECT throws_like($$SELECT accept_findings(140208, 'rate_jump', 'seen')$$, '1402/08 has no finding "rate_jump"');

-- As after an upgrade: the run had the warnings, and nobody accepted them.
SELECT accept_findings(140208, 'energy_above_demand', 'seen') AS accepted, settle(140208) AS run \gset
ALTER TABLE gridsettle_history.acceptances DISABLE TRIGGER USER;
DELETE FROM gridsettle_history.acceptances;
SELECT example('a warning that the last run had does not hold', $$SELECT holds FROM findings WHERE code = 'energy_above_demand'$$, 'false; false');
SELECT example('for a loader either', 'SET LOCAL ROLE gridsettle_loader', :'held', 'nothing');
SELECT example('so it stops no correction', $$UPDATE fuel_use SET gas_m3 = 1001 WHERE plant = 'A' AND month = 140208$$, 'SELECT settle(140208)', '3');
SELECT example('with other facts it holds again', $$UPDATE meter_readings SET mid_kwh = 1001 WHERE customer = 'C1' AND demand_kw = 1$$,
    'SELECT party FROM findings WHERE holds', 'C1');

SELECT finish();
ROLLBACK;
