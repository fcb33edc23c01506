-- Typos in the hours. In every hour G1 makes 120 MWh of an actual 120 MW, G2 makes 60, and buyer X takes 125.
\ir findings.psql
\ir ../procedures/scenarios/commitments.psql

CREATE FUNCTION public.named(code text) RETURNS text
RETURN format($$SELECT DISTINCT party, facts ->> 'column', facts -> 'value', facts -> 'compared_with', facts #> '{when,first_hour}'
                FROM findings WHERE month = 140207 AND code = %L$$, code);

SELECT example('sound hours raise no alarm',
    $$SELECT code FROM findings WHERE code IN ('energy_above_capability', 'meters_disagree', 'unusual_hour', 'stray_date')$$, 'nothing');

-- 120 x 1.05 = 126
SELECT example('energy may be 5% above capability', $$UPDATE unit_hour SET energy_mwh = 126 WHERE unit = 'G1'$$,
    named('energy_above_capability'), 'nothing');
SELECT example('and no more', $$UPDATE unit_hour SET energy_mwh = 126.1 WHERE unit = 'G1'$$,
    named('energy_above_capability'), 'P energy_mwh 126.1 120 13');
SELECT example('the threshold is a parameter',
    $$UPDATE unit_hour SET energy_mwh = 210 WHERE unit = 'G1'; CALL set_parameter('warn_meter_pct', 75)$$,
    named('energy_above_capability'), 'nothing');
SELECT example('without actual_mw, the declared capability counts',
    $$UPDATE unit_hour SET energy_mwh = 210, actual_mw = NULL WHERE unit = 'G1'$$,
    named('energy_above_capability'), 'P energy_mwh 210 125 13');
-- 717 x 120,000 = 86,040,000
SELECT example('a column in kWh names three hours, and counts the rest',
    $$UPDATE unit_hours SET energy_mwh = energy_mwh * 1000 WHERE unit = 'G1'$$,
    $$SELECT count(*), max(facts ->> 'hours'), max(facts ->> 'total') FROM findings
      WHERE bill = 'support' AND code = 'energy_above_capability'$$, '4 717 86,040,000');

SELECT example('a meter with transposed digits differs from its units', $$UPDATE plant_hour SET energy_mwh = 108 WHERE plant = 'P'$$,
    named('meters_disagree'), 'P energy_mwh 108 180 13');
SELECT example('a factory uses a part of its energy itself',
    $$UPDATE plant_hour SET energy_mwh = 108 WHERE plant = 'P'; UPDATE plants SET kind = 'industrial' WHERE plant = 'P'$$,
    named('meters_disagree'), 'nothing');

SELECT example('a lost digit is a dip', $$UPDATE unit_hour SET energy_mwh = 12 WHERE unit = 'G1'$$,
    named('unusual_hour'), 'P energy_mwh 12 120 13');
SELECT example('a trip is none', $$UPDATE unit_hour SET energy_mwh = 12, actual_mw = 12 WHERE unit = 'G1'$$,
    named('unusual_hour'), 'nothing');
SELECT example('nor is one that leaves a trace of capability',
    $$UPDATE unit_hour SET energy_mwh = 0, actual_mw = 0.001 WHERE unit = 'G1'$$, named('unusual_hour'), 'nothing');
SELECT example('a unit may run for a single hour',
    $$UPDATE unit_hours SET energy_mwh = 0 WHERE unit = 'G1' AND date = the_day() AND hour <> 13$$, named('unusual_hour'), 'nothing');
SELECT example('a further digit in a payment is a peak', $$UPDATE unit_hour SET energy_payment = 284000000 WHERE unit = 'G1'$$,
    named('unusual_hour'), 'P energy_payment 284,000,000 28,400,000 13');
SELECT example('so is one in a commitment',
    $$INSERT INTO commitments (contract, date, hour, venue, plant, mwh) VALUES ('K1', the_day(), 14, 'bilateral', 'P', 1000)$$,
    named('unusual_hour'), 'P mwh 1000 100 14');
SELECT example('and one in a buyer''s first hour',
    $$UPDATE buyer_hours SET consumption_mwh = 1250 WHERE date = the_day() AND hour = 1$$,
    named('unusual_hour'), 'X consumption_mwh 1250 125 1');

SELECT example('a mistyped year is named in the month that it was meant for, and in its own',
    $$UPDATE buyer_hours SET date = from_jalali('1401/07/10') WHERE date = the_day() AND hour < 3;
      INSERT INTO fuel_use (plant, month, gas_m3) VALUES ('P', 140107, 1)$$,
    $$SELECT month, party, facts ->> 'date', facts -> 'rows' FROM findings WHERE code = 'stray_date'$$,
    '140107 X 1401/07/10 2; 140207 X 1401/07/10 2');
SELECT example('two whole months a year apart are no stray',
    $$INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT 'X', date, hour, 125 FROM hours('1403/06/01', '1403/06/31')$$,
    $$SELECT month FROM findings WHERE code = 'stray_date'$$, 'nothing');

-- Aban and Azar have the hours of the units and nothing else.
INSERT INTO unit_hours (plant, unit, date, hour, energy_mwh)
SELECT plant, unit, date, hour, 1 FROM units, (VALUES (from_jalali('1402/08/01')), (from_jalali('1402/09/01'))) AS days (date),
    generate_series(1, 24) AS hour;
SELECT example('a file is missed in its second month too, but not in a month that has not begun',
    $$SELECT month, bill, facts -> 'last_month' FROM findings WHERE code = 'absent_file' AND facts ->> 'dataset' = 'commitments'$$,
    '140208 support 140207; 140209 support 140207');
SELECT example('and its bill is listed', $$SELECT status, unaccepted_warnings FROM month_status WHERE month = 140208 AND bill = 'support'$$,
    'incomplete 3');
SELECT example('so is a party',
    $$INSERT INTO commitments (contract, date, hour, venue, plant, mwh) VALUES ('K2', from_jalali('1402/09/01'), 1, 'bilateral', 'H', 1)$$,
    $$SELECT party, facts ->> 'dataset' FROM findings WHERE month = 140209 AND code = 'absent_party'$$, 'P commitments');

-- Three units have 3 x 720 = 2,160 hours.
SELECT example('coverage names who is late', $$DELETE FROM unit_hour WHERE unit = 'G2'; INSERT INTO buyers (buyer) VALUES ('Y')$$,
    $$SELECT dataset, arrival, expected_parties, received_parties, expected_rows, received_rows, late::text FROM input_coverage
      WHERE month = 140207 AND dataset IN ('unit_hours', 'buyer_hours', 'commitments')$$,
    'buyer_hours partial 2 1 1440 720 {Y}; commitments partial 1 1 NULL 1 {}; unit_hours partial 2 2 2160 2159 {P}');
SELECT example('and expects what the month before had',
    $$SELECT arrival, late::text FROM input_coverage WHERE month = 140208 AND dataset = 'commitments'$$, 'absent {P}');

-- Aban repeats Mehr, except that P sells more in its one hour.
DELETE FROM unit_hours WHERE date >= from_jalali('1402/08/01');
INSERT INTO unit_hours (plant, unit, declared_mw, actual_mw, energy_mwh, energy_payment, date, hour)
SELECT plant, unit, declared_mw, actual_mw, energy_mwh, energy_payment, date + 30, hour FROM unit_hours;
INSERT INTO plant_hours (plant, loss_pct, date, hour) SELECT plant, loss_pct, date + 30, hour FROM plant_hours;
INSERT INTO market_hours (date, hour, cpf) SELECT date + 30, hour, cpf FROM market_hours;
INSERT INTO commitments (contract, date, hour, venue, plant, buyer, mwh) VALUES ('K1', the_day() + 30, 13, 'bilateral', 'P', 'X', 200);
\set unusual 'SELECT code, party, facts -> ''value'' FROM findings WHERE month = 140208 AND code IN (''unusual_commitments'', ''unusual_amount'')'
SELECT example('that it now needs support is no alarm', :'unusual', 'nothing');
SELECT example('but ten times the commitments are', 'UPDATE commitments SET mwh = 2000 WHERE mwh = 200', :'unusual', 'unusual_commitments P 2000');

SELECT finish();
ROLLBACK;
