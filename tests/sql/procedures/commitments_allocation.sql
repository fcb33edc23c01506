-- MI35 rev. 3, clauses 5-4 and 5-5: how a plant's commitment is laid on its units.
\ir examples.psql
\ir scenarios/commitments.psql

CREATE VIEW public.allocation AS SELECT unit, committed_mw, offer_cost FROM unit_commitments WHERE date = the_day();
CREATE VIEW public.maxima AS SELECT unit, max_mw FROM unit_commitments WHERE date = the_day();
CREATE VIEW public.support_run AS SELECT support_run_mwh FROM support_hours WHERE date = the_day();

SELECT example('(2) takes internal use and the loss off what is declared', 'TABLE maxima', 'G1 114; G2 57');
SELECT example('an hour uses its own day''s terms',
    $$INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
      VALUES ('P', 'G1', the_day(), 'competitive', 0), ('P', 'G2', the_day() + 1, 'competitive', 0)$$,
    'TABLE maxima', 'G1 118.75; G2 57');
SELECT example('(3) takes the cheapest steps: 50 at 300,000, 30 at 400,000, 20 at 500,000',
    'TABLE allocation', 'G1 70 25,000,000; G2 30 12,000,000');
SELECT example('a plant''s contracts are added up',
    $$INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K2', the_day(), 13, 'exchange', 'P', 10)$$,
    'TABLE allocation', 'G1 80 30,000,000; G2 30 12,000,000');
SELECT example('a commitment of 0 is not settled', 'UPDATE commitments SET mwh = 0', 'TABLE support_run', 'nothing');
SELECT example('the last price extends to Max: G1 gives 64 at 500,000',
    'UPDATE commitments SET mwh = 165', 'TABLE allocation', 'G1 114 47,000,000; G2 51 24,600,000');
SELECT example('a commitment of exactly the sum of Max needs no support', 'UPDATE commitments SET mwh = 171',
    'TABLE support_run', '0');
SELECT example('what exceeds it is support', 'UPDATE commitments SET mwh = 171.000001', 'TABLE support_run',
    '0.000001');
SELECT example('equal prices share by their width below Max, 114 to 57',
    'UPDATE offers SET price = 400000; UPDATE commitments SET mwh = 57', 'TABLE allocation',
    'G1 38 15,200,000; G2 19 7,600,000');
SELECT example('a unit without an offer comes last, at no cost',
    $$DELETE FROM offers WHERE unit = 'G1'$$, 'TABLE allocation', 'G1 43 0; G2 57 28,200,000');
SELECT example('several such units share by Max',
    'DELETE FROM offers; UPDATE commitments SET mwh = 57', 'TABLE allocation', 'G1 38 0; G2 19 0');
SELECT example('and stop there', 'DELETE FROM offers; UPDATE commitments SET mwh = 200', 'TABLE allocation',
    'G1 114 0; G2 57 0');
SELECT example('one whose Max is 0 gets nothing, also when the others are exactly full',
    $$DELETE FROM offers WHERE unit = 'G1'; UPDATE unit_hour SET declared_mw = 0 WHERE unit = 'G1';
      UPDATE commitments SET mwh = 57$$, 'TABLE allocation', 'G1 0 0; G2 57 28,200,000');
SELECT example('the first and the last hour of a day of 25 are allocated',
    $$INSERT INTO plant_hours (plant, date, hour, loss_pct)
      SELECT 'P', from_jalali('1401/06/30'), unnest('{1,25}'::int[]), 5;
      INSERT INTO unit_hours (plant, unit, date, hour, declared_mw)
      SELECT plant, unit, date, hour, CASE unit WHEN 'G1' THEN 125 ELSE 0 END
      FROM plant_hours JOIN units USING (plant) WHERE date = from_jalali('1401/06/30');
      INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      SELECT 'K1', date, hour, 'exchange', plant, 10 FROM plant_hours WHERE date = from_jalali('1401/06/30')$$,
    'SELECT hour, unit, committed_mw FROM unit_commitments WHERE month = 140106', '1 G1 10; 1 G2 0; 25 G1 10; 25 G2 0');
SELECT example('no share is known while a unit lacks its row', $$DELETE FROM unit_hour WHERE unit = 'G2'$$,
    'SELECT unit, max_mw, committed_mw FROM unit_commitments WHERE date = the_day()', 'G1 114 NULL');
SELECT example('a plant whose units have retired is supported in full',
    $$DELETE FROM unit_hour WHERE plant = 'P'; UPDATE units SET last_day = the_day() - 1 WHERE plant = 'P'$$, 'TABLE support_run', '100');

SELECT example('note 2: planned maintenance from 12:59 sets the unit aside in the hour that ends at 13:00',
    $$CALL maintain_g1('1402/07/10', '12:59', '1402/07/11', true)$$,
    'SELECT unit, max_mw, committed_mw FROM unit_commitments WHERE date = the_day()', 'G1 0 0; G2 57 57');
SELECT example('from exactly 13:00 it does not',
    $$CALL maintain_g1('1402/07/10', '13:00', '1402/07/11', true)$$, 'TABLE maxima', 'G1 114; G2 57');
SELECT example('the unit is aside on the last day',
    $$CALL maintain_g1('1402/07/08', '20:00', '1402/07/10', true)$$, 'TABLE support_run', '43');
SELECT example('and back on the day after',
    $$CALL maintain_g1('1402/07/08', '20:00', '1402/07/09', true)$$, 'TABLE support_run', '0');
SELECT example('is_set_aside() sets no hour aside before the first day or after the last',
    $$SELECT later, is_set_aside(the_day() + later, 24, the_day(), the_day() + 1)
      FROM generate_series(-1, 2) AS later$$,
    '-1 false; 0 true; 1 true; 2 false');
SELECT example('unplanned maintenance sets nothing aside',
    $$CALL maintain_g1('1402/07/08', '00:00', '1402/07/12', false)$$, 'TABLE maxima', 'G1 114; G2 57');
SELECT example('a unit that is aside takes no part for its contract type',
    $$CALL maintain_g1('1402/07/08', '00:00', '1402/07/12', true); UPDATE commitments SET mwh = 50;
      UPDATE unit_terms SET contract_type = 'eca' WHERE unit = 'G1'$$, 'TABLE support_run', '0');

-- G1 now asks 600,000 for its first 50 MW and 100,000 for the rest, and G2 asks 400,000 for all.
UPDATE offers SET price = CASE WHEN unit = 'G2' THEN 400000 WHEN upto_mw = 50 THEN 600000 ELSE 100000 END;
SELECT example('a falling offer: 100 from G1 costs 35 million, while the cheapest step first costs 48.6',
    'TABLE allocation', 'G1 100 35,000,000; G2 0 0');
SELECT example('its cheap step cannot be had alone: 55 from G1 would cost 30.5 million',
    'UPDATE commitments SET mwh = 55', 'TABLE allocation', 'G1 0 0; G2 55 22,000,000');

-- G2 now has a guaranteed contract, and P has promised 150.
UPDATE unit_terms SET contract_type = 'guaranteed', practical_mw = 50 WHERE unit = 'G2';
UPDATE commitments SET mwh = 150;
SELECT example('note 1: a guaranteed unit''s Max is 50 x 0.96 x 0.95', 'TABLE maxima', 'G1 114; G2 45.6');
SELECT example('notes 3 and 4: the types get 100 and 50, and G1 does not cover for G2',
    'SELECT unit, committed_mw FROM allocation UNION ALL SELECT ''support'', * FROM support_run',
    'G1 100; G2 45.6; support 4.4');
SELECT example('a guaranteed unit that declares nothing gets no part: 150 - 114',
    $$UPDATE unit_hour SET declared_mw = NULL WHERE unit = 'G2'$$, 'TABLE support_run', '36');
SELECT example('where nothing is declared the units form one group: 150 - 45.6',
    'UPDATE unit_hour SET declared_mw = 0', 'TABLE support_run', '104.4');
SELECT example('without its practical capacity the support is unknown',
    'UPDATE unit_terms SET practical_mw = NULL', 'TABLE support_run', 'NULL');

SELECT * FROM finish();
ROLLBACK;
