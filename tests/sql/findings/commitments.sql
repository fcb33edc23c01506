\ir findings.psql
\ir ../procedures/scenarios/commitments.psql

-- Without a fuel bill, all findings are the support bill's. P needs 29 MWh of support.
UPDATE plants SET kind = 'non_thermal';
UPDATE commitments SET mwh = 200;

SELECT example('a sound month has no finding', 'SELECT code, message FROM findings WHERE month = 140207', 'nothing');

SELECT finds('a blank declaration', $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G1'$$, 'missing_declared',
    'blocker P');
SELECT finds('is lawful for a guaranteed unit',
    $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G1';
      UPDATE unit_terms SET contract_type = 'guaranteed', practical_mw = 99$$,
    'missing_declared', 'nothing');
SELECT finds('and harmless in an hour without commitments',
    'UPDATE unit_hours SET declared_mw = NULL WHERE date = the_day() AND hour = 14', 'missing_declared', 'nothing');
SELECT finds('a blank actual capability', $$UPDATE unit_hour SET actual_mw = NULL WHERE unit = 'G1'$$, 'missing_actual',
    'blocker P');
SELECT finds('a unit without terms', $$DELETE FROM unit_terms WHERE unit = 'G1'$$, 'missing_unit_terms', 'blocker P');
SELECT says('a guaranteed unit without its capacity',
    $$UPDATE unit_terms SET contract_type = 'guaranteed' WHERE unit = 'G1'$$, 'missing_unit_terms', 'practical_mw');
SELECT finds('a unit''s missing hour', $$DELETE FROM unit_hour WHERE unit = 'G1'$$, 'missing_hours', 'blocker P');
SELECT finds('another plant''s missing hour, which C/D needs',
    $$DELETE FROM unit_hour WHERE plant = 'H'; DELETE FROM plant_hour WHERE plant = 'H'$$, 'missing_hours',
    'blocker H; blocker H');
SELECT finds('no loss', $$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'P'$$, 'missing_loss', 'blocker P');
SELECT finds('an implausible one', $$UPDATE plant_hour SET loss_pct = 50 WHERE plant = 'P'$$, 'implausible_loss',
    'warning P');
SELECT finds('one typed as a fraction', $$UPDATE plant_hours SET loss_pct = 0.05 WHERE plant = 'P'$$,
    'percent_as_fraction', 'warning P');
SELECT example('no cpf', 'DELETE FROM market_hour',
    $$SELECT DISTINCT severity FROM findings WHERE month = 140207 AND code = 'missing_cpf'$$, 'blocker');
SELECT says('no capacity rate', 'DELETE FROM parameters', 'missing_parameter', 'capacity_base_rate');
SELECT finds('which an hour without support does not need', 'DELETE FROM parameters; UPDATE commitments SET mwh = 100',
    'missing_parameter', 'nothing');
SELECT finds('last year''s rate', $$UPDATE parameters SET valid_from = from_jalali('1401/12/29')$$,
    'yearly_rate_carried', 'warning -');
SELECT example('neither ratio gives a price', 'UPDATE commitments SET mwh = 400',
    'SELECT DISTINCT bill, severity, code FROM findings WHERE month = 140207', 'support blocker missing_price');
SELECT says('own data asks for the published price', $$CALL set_parameter('own_data', 1)$$, 'missing_published_value',
    'published_price');
SELECT says('a price from one owner''s plants names the switch', $$UPDATE plants SET owner = 'first'$$, 'single_owner',
    'own_data');

SELECT finds('a day with commitments and no energy payment anywhere',
    'UPDATE unit_hours SET energy_payment = NULL WHERE date = the_day()', 'missing_energy_payments', 'blocker -');
SELECT finds('one plant''s blank payments are zeros',
    $$UPDATE unit_hours SET energy_payment = NULL WHERE date = the_day() AND plant = 'P'$$, 'missing_energy_payments',
    'nothing');
SELECT finds(claim,
    format($$INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
    VALUES ('K1', the_day() + %s, 1, 'bilateral', 'P', 1)$$, later),
    'day_without_commitments', expected)
FROM (VALUES ('a day without commitments between two with them', 2, 'warning -'), ('two days in a row', 1, 'nothing'))
    AS cases (claim, later, expected);
SELECT finds('a committed buyer without its consumption at the reference node',
    'UPDATE buyer_hours SET reference_mwh = NULL WHERE date = the_day()', 'missing_reference', 'warning X');

SELECT * FROM finish();
ROLLBACK;
