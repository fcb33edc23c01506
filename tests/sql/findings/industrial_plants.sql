\ir findings.psql
\ir ../procedures/scenarios/industrial_plant.psql

SELECT finds('a blank declaration is taken as 0', 'UPDATE unit_hours SET declared_mw = NULL', 'default_declared',
    'warning F');
SELECT finds('which is lawful in an hour with commitments too',
    $$UPDATE unit_hours SET declared_mw = NULL;
      INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', from_jalali('1402/07/10'), 13, 'exchange', 'F', 10)$$,
    'missing_declared', 'nothing');
SELECT finds('an availability return of 0', 'UPDATE unit_hours SET declared_mw = 46', 'negative_availability_return',
    'nothing');
SELECT finds('a negative one', 'UPDATE unit_hours SET declared_mw = 45.9', 'negative_availability_return', 'warning F');
SELECT finds('no loss for the energy it is paid for', 'UPDATE plant_hours SET loss_pct = NULL', 'missing_loss',
    'blocker F');
SELECT finds('a second unit',
    $$INSERT INTO units (plant, unit) VALUES ('F', 'S');
      INSERT INTO unit_hours (plant, unit, date, hour, declared_mw)
      VALUES ('F', 'S', from_jalali('1402/07/10'), 13, 5)$$,
    'several_representative_units', 'warning F');
SELECT finds(claim,
    format('UPDATE unit_hours SET actual_mw = NULL, declared_mw = %s', declared), 'missing_actual', expected)
FROM (VALUES ('no actual capability', 0.000001, 'blocker F'), ('none is needed for a declaration of 0', 0, 'nothing'))
    AS cases (claim, declared, expected);
SELECT example('a sound hour has none of these, though the plant once had another unit',
    $$INSERT INTO units (plant, unit, last_day) VALUES ('F', 'Q', from_jalali('1401/01/01'))$$,
    $$SELECT code FROM findings WHERE code IN ('default_declared', 'missing_actual', 'several_representative_units')$$,
    'nothing');

SELECT * FROM finish();
ROLLBACK;
