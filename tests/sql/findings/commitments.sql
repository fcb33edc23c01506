\ir findings.psql
\ir ../procedures/scenarios/commitments.psql

-- Without a fuel bill, all findings are the support bill's. P needs 29 MWh of support.
UPDATE plants SET kind = 'non_thermal';
UPDATE commitments SET mwh = 200;

-- The scenario has commitments on one day only.
\set daily 'INSERT INTO commitments (contract, date, hour, venue, plant, mwh) SELECT ''K9'', date, 1, ''bilateral'', ''P'', 150 FROM market_hours WHERE hour = 1'
SELECT example('a sound month has no finding', :'daily', 'SELECT code, message FROM findings WHERE month = 140207', 'nothing');

SELECT finds('a blank declaration', $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G1'$$, 'missing_declared',
    'blocker P');
SELECT finds('is lawful for a guaranteed unit',
    $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G1';
      UPDATE unit_terms SET contract_type = 'guaranteed', practical_mw = 99$$,
    'missing_declared', 'nothing');
SELECT finds('and harmless in an hour without commitments',
    'UPDATE unit_hours SET declared_mw = NULL WHERE date = the_day() AND hour = 14', 'missing_declared', 'nothing');
SELECT finds('also for a unit that is set aside',
    $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G1';
      CALL maintain_g1('1402/07/09', '00:00', '1402/07/11', true)$$,
    'missing_declared', 'nothing');
SELECT finds('a blank actual capability', $$UPDATE unit_hour SET actual_mw = NULL WHERE unit = 'G1'$$, 'missing_actual',
    'blocker P');
SELECT finds('a unit without terms', $$DELETE FROM unit_terms WHERE unit = 'G1'$$, 'missing_unit_terms', 'blocker P');
SELECT says('a guaranteed unit without its capacity',
    $$UPDATE unit_terms SET contract_type = 'guaranteed' WHERE unit = 'G1'$$, 'missing_unit_terms', 'practical_mw');
SELECT finds('a unit''s missing hour', $$DELETE FROM unit_hour WHERE unit = 'G1'$$, 'missing_hours', 'blocker P');
SELECT finds('another plant''s missing hour, which C/D needs',
    $$DELETE FROM unit_hour WHERE plant = 'H'; DELETE FROM plant_hour WHERE plant = 'H'$$, 'missing_hours',
    'blocker H; blocker H');
SELECT finds(claim,
    format($$DELETE FROM unit_hours WHERE date = the_day() AND hour = 2; %s$$, given), 'missing_hours', expected)
FROM (VALUES
    ('with a published price only a committed plant''s gap counts', 'UPDATE market_hour SET published_price = 1',
     'blocker P; blocker P'),
    ('so it is in one company''s own data', $$CALL set_parameter('own_data', 1)$$, 'blocker P; blocker P'),
    ('one hour without a published price makes all count',
     $$UPDATE market_hour SET published_price = 1;
       INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
       VALUES ('K1', the_day(), 1, 'bilateral', 'P', 1)$$,
     'blocker H; blocker P; blocker P')
) AS cases (claim, given, expected);
SELECT finds('a committed plant without unit rows', $$DELETE FROM unit_hours WHERE plant = 'P'$$,
    'missing_hours', 'blocker P');
SELECT finds('unless its units are retired',
    $$DELETE FROM unit_hours WHERE plant = 'P';
      UPDATE units SET last_day = from_jalali('1401/01/01') WHERE plant = 'P'$$,
    'missing_hours', 'nothing');
SELECT example(claim, 'UPDATE commitments SET mwh = 100; ' || given,
    $$SELECT party FROM findings WHERE month = 140207 AND message ~ 'has no hourly energy'$$, expected)
FROM (VALUES
    ('a plant with losses and never any energy', $$DELETE FROM unit_hours WHERE plant = 'H'$$, 'H'),
    ('one with unit rows and never any energy',
     $$DELETE FROM plant_hours WHERE plant = 'H'; UPDATE unit_hours SET energy_mwh = NULL WHERE plant = 'H'$$, 'H'),
    ('a plant without units or rows is not asked', $$INSERT INTO plants (plant, kind) VALUES ('N', 'non_thermal')$$,
     'nothing'),
    ('nor is any when the price is published',
     'UPDATE unit_hours SET energy_mwh = NULL; UPDATE market_hour SET published_price = 1', 'nothing')
) AS cases (claim, given, expected);
SELECT finds('no loss', $$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'P'$$, 'missing_loss', 'blocker P');
SELECT finds(claim,
    format($$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'H'; UPDATE commitments SET mwh = %s$$, promised),
    'missing_loss', expected)
FROM (VALUES ('another plant''s loss, for the price of support', 200, 'blocker H'),
    ('but not without support', 100, 'nothing'))
    AS cases (claim, promised, expected);
SELECT finds(claim,
    format($$UPDATE plant_hour SET loss_pct = NULL WHERE plant IN (%s)$$, plants), 'missing_price', expected)
FROM (VALUES ('one cause of an unknown price speaks for itself', $$'H'$$, 'nothing'),
    ('several are summed up too', $$'H', 'P'$$, 'blocker -')) AS cases (claim, plants, expected);
SELECT finds(format('a loss of %s%%', loss), format($$UPDATE plant_hour SET loss_pct = %s WHERE plant = 'P'$$, loss),
    'implausible_loss', expected)
FROM (VALUES (25, 'nothing'), (25.1, 'warning P'), (-25.1, 'warning P')) AS cases (loss, expected);
SELECT finds(format('%s of %s throughout', percentage, value),
    format($$UPDATE %I SET %I = %s WHERE plant = 'H'$$, dataset, percentage, value), 'percent_as_fraction', expected)
FROM (VALUES ('plant_hours', 'loss_pct'), ('unit_terms', 'internal_use_pct')) AS columns (dataset, percentage),
    (VALUES (0, 'nothing'), (0.05, 'warning H'), (0.1, 'nothing')) AS cases (value, expected);
SELECT example('no cpf', 'DELETE FROM market_hour',
    $$SELECT DISTINCT severity FROM findings WHERE month = 140207 AND code = 'missing_cpf'$$, 'blocker');
SELECT says('no capacity rate', 'DELETE FROM parameters', 'missing_parameter', 'capacity_base_rate');
SELECT finds('which an hour without support does not need', 'DELETE FROM parameters; UPDATE commitments SET mwh = 100',
    'missing_parameter', 'nothing');
SELECT finds('last year''s rate', $$UPDATE parameters SET valid_from = from_jalali('1401/12/29')$$,
    'yearly_rate_carried', 'warning -');
SELECT example('neither ratio gives a price', 'UPDATE commitments SET mwh = 400; ' || :'daily',
    'SELECT DISTINCT bill, severity, code FROM findings WHERE month = 140207', 'support blocker missing_price');
SELECT says('own data asks for the published price', $$CALL set_parameter('own_data', 1)$$, 'missing_published_value',
    'published_price');
SELECT says('a price from one owner''s plants names the switch', $$UPDATE plants SET owner = 'first'$$, 'missing_published_value',
    'own_data');

SELECT finds('a day with commitments and no energy payment anywhere',
    'UPDATE unit_hours SET energy_payment = NULL WHERE date = the_day()', 'missing_energy_payments', 'blocker -');
SELECT finds(format('a payment in hour %s alone shows that the file has come', hour),
    format($$INSERT INTO unit_hours (plant, unit, date, hour, energy_payment)
             VALUES ('P', 'G1', from_jalali('1401/06/30'), %s, 1);
             UPDATE commitments SET date = from_jalali('1401/06/30')$$, hour),
    'missing_energy_payments', 'nothing', 140106)
FROM unnest('{1,25}'::integer[]) AS hour;
SELECT example('an hour 25 with commitments needs its row in market_hours, and has it',
    $$INSERT INTO market_hours (date, hour, cpf) SELECT date, hour, 2 FROM hours('1401/06/01', '1401/06/31');
      INSERT INTO market_hours (date, hour, cpf) VALUES (from_jalali('1401/06/30'), 25, 2);
      UPDATE commitments SET date = from_jalali('1401/06/30'), hour = 25$$,
    $$SELECT code FROM findings WHERE month = 140106 AND message ~ 'no market_hours'$$, 'nothing');
SELECT finds('one plant''s blank payments are zeros',
    $$UPDATE unit_hours SET energy_payment = NULL WHERE date = the_day() AND plant = 'P'$$, 'missing_energy_payments',
    'nothing');
SELECT says('a day without them', :'daily' || $$ AND date <> from_jalali('1402/07/20')$$, 'day_without_commitments', 'on 1402/07/20');
SELECT says('a file that is cut off', :'daily' || $$ AND date <= from_jalali('1402/07/20')$$,
    'day_without_commitments', 'from 1402/07/21 to 1402/07/30');
SELECT example('a first month with market hours and no commitments', 'DELETE FROM commitments',
    $$SELECT facts ->> 'dataset', holds FROM findings WHERE code = 'absent_file'$$, 'commitments true');
SELECT finds('a committed buyer without its consumption at the reference node',
    'UPDATE buyer_hours SET reference_mwh = NULL WHERE date = the_day()', 'missing_reference', 'warning X');

SELECT * FROM finish();
ROLLBACK;
