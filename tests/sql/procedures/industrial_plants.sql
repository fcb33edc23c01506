-- IGMC-ELM-IN-003 rev. 2. docs/rules/industrial-plants.md works through the same scenario.
\ir examples.psql
\ir scenarios/industrial_plant.psql

CREATE VIEW public.billed AS SELECT reverse_mwh, billed_mwh FROM industrial_plant_hours;

SELECT example('(1) and (2) are what it declares',
    'SELECT test_criterion_mw, min_available_mw, max_available_mw FROM industrial_plant_hours', '50 0 50');
SELECT example('(3) counts deviations 5 and 7 only: 50 - (40 + 2 + 4)',
    'SELECT availability_return_mwh FROM industrial_plant_hours', '4');
SELECT example('6-1-4: a blank declaration is 0, and (3) is not floored', 'UPDATE unit_hours SET declared_mw = NULL',
    'SELECT test_criterion_mw, max_available_mw, availability_return_mwh FROM industrial_plant_hours', '0 0 -46');
SELECT example('(4) nets what it draws: (30 - 10) x 0.95', 'TABLE billed', '10 19');
SELECT example('6-1-3: by default the local company bills that, and nothing is netted',
    'UPDATE plants SET reverse_billed_locally = NULL', 'TABLE billed', '0 28.5');
SELECT example('a blank reverse energy is 0', 'UPDATE plant_hours SET reverse_mwh = NULL', 'TABLE billed', '0 28.5');
SELECT example('(4) is never negative', 'UPDATE plant_hours SET reverse_mwh = 31', 'TABLE billed', '31 0');
SELECT example('the plant''s meter comes before its unit', 'UPDATE plant_hours SET energy_mwh = 20', 'TABLE billed',
    '10 9.5');
SELECT example('without the loss (4) is unknown', 'UPDATE plant_hours SET loss_pct = NULL', 'TABLE billed', '10 NULL');
SELECT example('unless there is nothing to bill', 'UPDATE plant_hours SET loss_pct = NULL, reverse_mwh = 30',
    'TABLE billed', '30 0');
SELECT example('without its energy (4) is unknown', 'UPDATE unit_hours SET energy_mwh = NULL', 'TABLE billed',
    '10 NULL');
SELECT example('either row makes an hour, from 1 to 25',
    $$UPDATE unit_hours SET date = from_jalali('1401/06/30'), hour = 1;
      UPDATE plant_hours SET date = from_jalali('1401/06/30'), hour = 25$$,
    'SELECT hour, test_criterion_mw, reverse_mwh FROM industrial_plant_hours', '1 50 0; 25 0 10');
SELECT example('other plants have no such hours', $$UPDATE plants SET kind = 'thermal'$$, 'TABLE billed', 'nothing');

SELECT example('6-1-2: its Max has no internal use, whatever its terms say: 50 x 0.95',
    $$INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', from_jalali('1402/07/10'), 13, 'exchange', 'F', 10)$$,
    'SELECT max_mw FROM unit_commitments', '47.5');
SELECT example('6-1-5: it has a fuel bill, on what it generates',
    $$INSERT INTO unit_hours (plant, unit, date, hour, energy_mwh)
      SELECT 'F', 'R', date, hour, 0 FROM hours('1402/07/01', '1402/07/30') ON CONFLICT DO NOTHING$$,
    'SELECT plant, energy_mwh FROM fuel_bills', 'F 30');

SELECT * FROM finish();
ROLLBACK;
