-- Comparisons with earlier months, acceptances and strict runs. Mehr is issued, and Aban and Azar repeat it.
\ir findings.psql
\ir ../ledger/month.psql
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh)
SELECT plant, later, gas_m3, energy_mwh FROM fuel_use, generate_series(140208, 140209) AS later;
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT 'D', date, hour, 1 FROM hours('1402/08/01', '1402/09/30');
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
SELECT customer, from_date + later, to_date + later, 1000, 0, 10, 0 FROM meter_readings, generate_series(30, 60, 30) AS later;
SELECT settle(140207) AS run \gset

\set unusual 'SELECT month, code, party, facts -> ''value'', facts -> ''last_value'' FROM findings WHERE code LIKE ''unusual%'''
\set typo 'UPDATE fuel_use SET gas_m3 = 3600 WHERE plant = ''B'' AND month = 140208'

SELECT example('equal months raise no alarm', :'unusual', 'nothing');
-- 6 MWh are 6 x 859,845 kcal. That is 19.11% of 3,000 x 9,000 kcal, and 15.92% of 3,600 x 9,000.
SELECT example('a fifth more gas shows in the efficiency', :'typo', :'unusual', '140208 unusual_efficiency B 15.92 19.11');
SELECT example('so it does where no month is issued', $$UPDATE fuel_use SET gas_m3 = 3600 WHERE plant = 'B' AND month = 140209;
                                                        DELETE FROM buyer_hours WHERE date >= from_jalali('1402/08/01')$$,
    :'unusual' || $$ AND facts -> 'last_month' = '140208'$$, '140209 unusual_efficiency B 15.92 19.11');
SELECT example('fuel that follows energy is no alarm',
    $$UPDATE fuel_use SET gas_m3 = 30000, energy_mwh = 60 WHERE plant = 'B' AND month = 140208$$, :'unusual', 'nothing');
-- Azar is far from Aban, but is like Mehr.
SELECT example('ten times the gas gives one warning, and only in its own month',
    $$UPDATE fuel_use SET gas_m3 = 30000 WHERE plant = 'B' AND month = 140208$$,
    $$SELECT month, code, holds FROM findings WHERE party = 'B'$$, '140208 implausible_efficiency true');
\set third_reading 'customer = ''C1'' AND from_date = from_jalali(''1402/09/01'')'
-- 3,000 kWh in 30 days.
SELECT example('a reading shows in its consumption, which explains its amount',
    'UPDATE meter_readings SET mid_kwh = 3000 WHERE ' || :'third_reading', :'unusual', '140209 unusual_consumption C1 100 33.33');
-- 119,000 and 1,000,000 with 9% VAT.
SELECT example('an amount that nothing else explains is a warning',
    $$INSERT INTO extra_charges (customer, from_date, item, amount) SELECT customer, from_date, 'levy', 1000000 FROM meter_readings WHERE $$
        || :'third_reading', :'unusual', '140209 unusual_amount C1 1,209,000 119,000');
SELECT example('a buyer''s month is compared by the day', $$UPDATE buyer_hours SET consumption_mwh = 2 WHERE date >= from_jalali('1402/09/01')$$,
    :'unusual', '140209 unusual_consumption D 48 24');
SELECT example('a month to date is not compared', $$DELETE FROM buyer_hours WHERE date >= from_jalali('1402/09/05')$$,
    :'unusual', 'nothing');
SELECT example('a customer is missed in its second month too',
    $$DELETE FROM meter_readings WHERE customer = 'C2' AND from_date >= from_jalali('1402/08/01')$$,
    $$SELECT month, party FROM findings WHERE code = 'missing_reading' AND month <= 140209$$, '140208 C2; 140209 C2');

SELECT example('kept findings notice a write to an earlier month',
    $$CALL refresh(); UPDATE meter_readings SET demand_kw = 4 WHERE customer = 'C1' AND to_date < from_jalali('1402/09/02')$$,
    :'unusual', '140209 unusual_consumption C1 10 4');
SELECT example('which leaves the later month''s lines current',
    $$CALL refresh(); UPDATE fuel_use SET gas_m3 = 300 WHERE month = 140207$$,
    $$SELECT gridsettle_internal.usable_bills(140209, 'fuel')::text$$, '{fuel}');
SELECT example('and they notice a run',
    $$UPDATE fuel_use SET gas_m3 = 3600 WHERE plant = 'B' AND month = 140207; CALL refresh(); SELECT settle(140207)$$,
    :'unusual' || $$ AND code = 'unusual_efficiency'$$, '140208 unusual_efficiency B 19.11 15.92');

CREATE ROLE since_aban;
CREATE ROLE since_ever;
SELECT count(*) AS granted FROM (SELECT grant_party('since_aban', 'plant', 'B', 140208), grant_party('since_ever', 'plant', 'B')) AS both_roles \gset
:typo;
\set own 'SELECT code, facts ? ''load'' OR facts ? ''change'' FROM gridsettle_party.findings WHERE code = ''unusual_efficiency'''
SELECT example('a party sees its comparison without the source', 'SET LOCAL ROLE since_ever', :'own', 'unusual_efficiency false');
SELECT example('but not one with months outside its grant', 'SET LOCAL ROLE since_aban', :'own', 'nothing');
SELECT example('a loader sees it', 'SET LOCAL ROLE gridsettle_loader', :'unusual' || $$ AND code = 'unusual_efficiency'$$,
    '140208 unusual_efficiency B 15.92 19.11');
CREATE ROLE analyst;
GRANT SELECT ON findings TO analyst;
SELECT format('GRANT SELECT ON gridsettle.%I TO analyst', dataset) FROM datasets \gexec
SELECT example('so does a role with grants of its own, with the source', 'SET LOCAL ROLE analyst',
    $$SELECT code, facts ? 'load' FROM findings WHERE month = 140208$$, 'unusual_efficiency true');
SELECT example('a party cannot read what the checks compare with', 'SET LOCAL ROLE since_ever',
    'SELECT count(*) FROM gridsettle_history.issued_bills', '0');
SELECT example('nor review findings that it has made up', 'SET LOCAL ROLE since_ever',
    $$SELECT count(*) FROM gridsettle_internal.reviewed(140208, '{}')$$, 'error: permission denied for view findings');
SELECT example('a loader cannot accept a warning', 'SET LOCAL ROLE gridsettle_loader', $$SELECT accept_finding(140208, 'unusual_efficiency', 'B', 'seen')$$,
    'error: permission denied for function accept_finding');

SELECT example('without strict mode, an unusual value stops nothing', $$SELECT settle(140208, 'fuel')$$, '2');
SET LOCAL gridsettle.strict = on;
SELECT throws_like($$SELECT settle(140208, 'fuel')$$, '1402/08 is not issued in strict mode because a warning is not accepted: Plant B%');
SELECT example('another party is issued', $$SELECT settle(140208, party => 'A')$$, '2');
SELECT example('the job waits', $$SELECT mark_ready(140208, 'fuel'); CALL issue_ready(commit_each => false)$$,
    $$SELECT outcome, detail FROM job_log WHERE month = 140208 AND bill = 'fuel'$$, 'waiting warnings that are not accepted: 1');

SELECT throws_like($$SELECT accept_finding(140208, 'unusual_efficiency', 'A', 'seen')$$, '1402/08 has no finding "unusual_efficiency" for "A"');
SELECT throws_like($$SELECT accept_finding(140208, 'unusual_efficiency', 'B', ' ')$$, 'expected a reason%');
SELECT is(accept_finding(140208, 'unusual_efficiency', 'B', 'a turbine is worn'), 1, 'a warning is accepted');
SELECT is(accept_finding(140208, 'unusual_efficiency', 'B', 'again'), 0, 'once');
\set reason 'SELECT accepted_reason FROM findings WHERE month = 140208 AND code = ''unusual_efficiency'''
SELECT example('the view says why', :'reason', 'a turbine is worn');
SELECT example('the month is then issued', $$SELECT settle(140208, 'fuel')$$, '2');
SELECT example('the acceptance lapses with another value', $$UPDATE fuel_use SET gas_m3 = 3700 WHERE gas_m3 = 3600$$, :'reason', 'NULL');
SELECT example('but not with another party''s', $$UPDATE fuel_use SET gas_m3 = 1001 WHERE plant = 'A'$$, :'reason', 'a turbine is worn');

DELETE FROM buyer_hours WHERE hour = 1;
SELECT throws_like($$SELECT accept_finding(140208, 'missing_hours', 'D', 'seen')$$, 'missing_hours is a blocker%');

SELECT finish();
ROLLBACK;
