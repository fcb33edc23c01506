-- MI35 rev. 3, clauses 6-1 and 6-2. docs/rules/commitments.md works through the same scenario.
\ir examples.psql
\ir scenarios/commitments.psql

CREATE VIEW public.settled AS SELECT * FROM support_hours WHERE date = the_day();
CREATE VIEW public.market_price AS SELECT price FROM market_prices WHERE date = the_day() AND hour = 13;

SELECT example('an hour without support costs nothing, and shows its price',
    'SELECT committed_mwh, support_mwh, price, cost FROM settled', '100 0 600,000 0');
SELECT example('(6) is the whole market''s ratio', 'TABLE market_price', '500,000');

-- G1 and G2 are full, so F = 171 - 171; D = 400 - 200. The cost is 29 x (750,000 + 400,000).
SELECT example('(4) charges energy and capacity for what exceeds Max, and F = 0 drops out',
    'UPDATE commitments SET mwh = 200',
    'SELECT support_run_mwh, shortfall_mwh, price, cost FROM settled', '29 0 750,000 33,350,000');
SELECT example('each hour is rounded by itself: twice 29 x (750,000.5 + 400,000)',
    $$UPDATE commitments SET mwh = 200; UPDATE market_hours SET published_price = 750000.5 WHERE date = the_day();
      INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', the_day(), 14, 'bilateral', 'P', 200)$$,
    'SELECT cost FROM support_bills', '66,700,030');
SELECT example('F is exactly 0 where 0.1 + 0.2 meet 0.3, so the price is 150,000,000 / 229',
    $$UPDATE unit_hour SET energy_mwh = CASE unit WHEN 'G1' THEN 0.1 ELSE 0.2 END WHERE plant = 'P';
      UPDATE plant_hour SET loss_pct = 0; UPDATE commitments SET mwh = 0.3$$,
    'SELECT price FROM settled', '655,021.834061');
SELECT example('an hour uses its own day''s capacity rate: 29 x (750,000 + 200,000)',
    $$UPDATE commitments SET mwh = 200; CALL set_parameter('capacity_base_rate', 95000, '1402/07/10')$$,
    'SELECT cost FROM settled', '27,550,000');
SELECT example('without that rate its cost is unknown',
    'UPDATE commitments SET mwh = 200; DELETE FROM parameters', 'SELECT support_mwh, cost FROM settled', '29 NULL');
SELECT example('with both ratios gone the price is unknown',
    'UPDATE commitments SET mwh = 400', 'SELECT support_mwh, price, cost FROM settled', '229 NULL NULL');
SELECT example('which does not matter without support',
    $$UPDATE commitments SET mwh = 171; UPDATE unit_hour SET energy_mwh = 0 WHERE plant = 'H'$$,
    'SELECT support_mwh, price, cost FROM settled', '0 NULL 0');

SELECT example('C adds lost opportunity and takes off penalties: (150 + 6 - 3 - 1.5) / 300, or - 9 when fuel is restricted',
    format($$UPDATE market_hour SET fuel_restricted = %L;
        UPDATE unit_hour SET opportunity_payment = 6e6, gsd_penalty = 9e6, gsd_nf_penalty = 3e6,
        noncooperation_penalty = 1.5e6
        WHERE plant = 'H'$$, restricted),
    'TABLE market_price', price)
FROM (VALUES (false, '505,000'), (true, '485,000')) AS cases (restricted, price);
SELECT example('the plant''s meter comes before its units: F = 190 - 100 and D = 419 - 100',
    $$UPDATE plant_hour SET energy_mwh = 200 WHERE plant = 'P'$$,
    'SELECT settled.price, market_price.price FROM settled, market_price', '473,333.333333 470,219.435737');
SELECT example('D is less the commitments of a plant that generates nothing: 107,400,000 / (229 - 29)',
    $$UPDATE unit_hour SET energy_mwh = 0, energy_payment = 0 WHERE plant = 'P'; UPDATE commitments SET mwh = 29$$,
    'TABLE market_price', '537,000');

-- Max is 114 for G1 and 57 for G2. G1 declares 125 x 0.95 = 118.75 at the reference node, and can give 114.
SELECT example('the main cause is ' || claim, changes, 'SELECT support_mwh, cause FROM settled', expected)
FROM (VALUES
    ('none without support', 'UPDATE commitments SET mwh = 171', '0 NULL'),
    ('a sale above the declared capability', 'UPDATE commitments SET mwh = 200', '29 above_declared'),
    ('a shortfall of 24', $$UPDATE unit_hour SET actual_mw = 20 WHERE unit = 'G1'$$, '24 shortfall'),
    ('the larger of 29 sold above and 171 - 0.95 x 80 = 95 short',
     $$UPDATE commitments SET mwh = 200; UPDATE unit_hour SET actual_mw = 20 WHERE unit = 'G1'$$, '124 shortfall'),
    ('the sale, where 95 are sold above and 95 are short',
     $$UPDATE commitments SET mwh = 266; UPDATE unit_hour SET actual_mw = 20 WHERE unit = 'G1'$$, '190 above_declared'),
    ('maintenance that sets G1 aside: 100 - 57',
     $$CALL maintain_g1('1402/07/05', '00:00', '1402/07/15', true)$$, '43 maintenance'),
    ('the sale, where G1 could have carried only 118.75 of 300 - 57',
     $$UPDATE commitments SET mwh = 300; CALL maintain_g1('1402/07/05', '00:00', '1402/07/15', true)$$, '243 above_declared'),
    ('unplanned maintenance, for which G1 declares nothing',
     $$UPDATE unit_hour SET declared_mw = 0 WHERE unit = 'G1'; CALL maintain_g1('1402/07/05', '00:00', '1402/07/15', false)$$,
     '43 maintenance'),
    ('not maintenance that begins after the hour',
     $$UPDATE commitments SET mwh = 200; CALL maintain_g1('1402/07/10', '13:00', '1402/07/15', true)$$, '29 above_declared'),
    ('maintenance on whose first day deviation 6 is no excuse',
     $$UPDATE unit_hour SET actual_mw = 20, dev6 = 100 WHERE unit = 'G1';
       CALL maintain_g1('1402/07/10', '00:00', '1402/07/15', false)$$, '24 maintenance'),
    ('unknown without the loss', 'UPDATE plant_hour SET loss_pct = NULL', 'NULL NULL'),
    ('unknown without the units'' rows', $$DELETE FROM unit_hour WHERE plant = 'P'$$, 'NULL NULL')
) AS cases (claim, changes, expected);

-- From here on G1 can really give only 20 MW, so A = 100 - 0.95 x 80 = 24.
UPDATE unit_hour SET actual_mw = 20 WHERE unit = 'G1';

SELECT example('(5) charges the shortfall at the higher price, without capacity',
    'SELECT support_run_mwh, shortfall_mwh, support_mwh, cost FROM settled', '0 24 24 14,400,000');
SELECT example('so it needs neither cpf nor the capacity rate',
    'DELETE FROM market_hour; DELETE FROM parameters', 'SELECT cost FROM settled', '14,400,000');
SELECT example('deviations 2, 3, 5, 6 and 8 count as capability, and 7 does not: 100 - 0.95 x 100',
    $$UPDATE unit_hour SET dev2 = 1, dev3 = 2, dev5 = 4, dev6 = 8, dev8 = 5, dev7 = 16 WHERE unit = 'G1'$$,
    'SELECT shortfall_mwh FROM settled', '5');
SELECT example('a blank actual capability counts as 0',
    $$UPDATE unit_hour SET actual_mw = NULL WHERE unit = 'G1'$$, 'SELECT shortfall_mwh FROM settled', '43');

SELECT example('(1) deviation 6 ' || claim,
    format($$UPDATE unit_hour SET dev6 = 100 WHERE unit = 'G1'; CALL maintain_g1(%L, %L, %L, false)$$, first_day,
    from_time, last_day),
    'SELECT shortfall_mwh FROM settled', shortfall)
FROM (VALUES
    ('is no excuse on the first day', '1402/07/10', '00:00', '1402/07/15', '24'),
    ('nor on the second after a start at 13:01', '1402/07/09', '13:01', '1402/07/15', '24'),
    ('also where that is the last', '1402/07/09', '13:01', '1402/07/10', '24'),
    ('is one on the second after a start at exactly 13:00', '1402/07/09', '13:00', '1402/07/15', '0'),
    ('is one on the third', '1402/07/08', '23:00', '1402/07/15', '0'),
    ('is one when the maintenance had no second day', '1402/07/09', '14:00', '1402/07/09', '0')
) AS cases (claim, first_day, from_time, last_day, shortfall);
SELECT example('x_main() knows no second day after the last',
    $$SELECT x_main(the_day() + 1, the_day(), the_day(), '14:00')$$, '0');

SELECT example('a published price takes the place of C/D',
    'UPDATE market_hour SET published_price = 700000', 'SELECT price, cost FROM settled', '700,000 16,800,000');
SELECT example('and not of E/F', 'UPDATE market_hour SET published_price = 100000', 'SELECT price FROM settled',
    '600,000');
SELECT example('own data: C/D is never computed',
    $$CALL set_parameter('own_data', 1)$$, 'SELECT price, cost FROM settled', 'NULL NULL');
SELECT example('own data: the published price is enough',
    $$CALL set_parameter('own_data', 1); DELETE FROM unit_hour WHERE plant = 'H';
      UPDATE market_hour SET published_price = 500000$$,
    'SELECT cost FROM settled', '14,400,000');
SELECT example('without the plant''s energy ' || claim,
    format($$UPDATE unit_hour SET energy_mwh = NULL, energy_payment = %s WHERE plant = 'P';
             UPDATE market_hour SET published_price = %L$$, payment, published),
    'SELECT price FROM settled', price)
FROM (VALUES
    ('E/F is unknown', 1000, 500000, 'NULL'),
    ('and with E = 0 the market''s price wins whatever F is', 0, 500000, '500,000'),
    ('that does not hold for a price below 0', 0, -1, 'NULL')
) AS cases (claim, payment, published, price);
SELECT example('without the plant''s loss nothing is known',
    $$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'P'$$, 'SELECT support_mwh, cost FROM settled', 'NULL NULL');
SELECT example('without another plant''s loss D is unknown',
    $$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'H'$$, 'SELECT support_mwh, cost FROM settled', '24 NULL');
SELECT example('unless that plant generated nothing: D = 71',
    $$UPDATE plant_hour SET loss_pct = NULL WHERE plant = 'H';
      UPDATE unit_hour SET energy_mwh = 0, energy_payment = 0 WHERE plant = 'H'$$, 'TABLE market_price', '600,000');
SELECT example('without another plant''s energy D is unknown too, since its payments are in C',
    $$UPDATE unit_hour SET energy_mwh = NULL WHERE plant = 'H'$$, 'SELECT price, cost FROM settled', 'NULL NULL');
SELECT example('so is C/D while a plant''s rows are yet to come, but not in the other hours: 150,000,000 / 400',
    $$DELETE FROM unit_hour WHERE plant = 'H'$$,
    'SELECT hour, price FROM market_prices WHERE date = the_day() AND hour IN (13, 14)', '13 NULL; 14 375,000');
SELECT example('a plant that reports by its own meter alone is in D: 42,600,000 / (71 + 229)',
    $$DELETE FROM unit_hours WHERE plant = 'H'; UPDATE plant_hours SET energy_mwh = 229 WHERE plant = 'H'$$,
    'TABLE market_price', '142,000');
SELECT example(claim, given, 'SELECT support_mwh, cost FROM support_bills', expected)
FROM (VALUES
    ('another plant''s gap in an hour of support leaves the month''s cost unknown',
     $$DELETE FROM plant_hour WHERE plant = 'H'; UPDATE unit_hour SET energy_mwh = 0 WHERE plant = 'H'$$, '24 NULL'),
    ('a gap in another hour does not', 'DELETE FROM unit_hours WHERE hour = 14', '24 14,400,000'),
    ('nor does another plant''s, where the price is published',
     $$DELETE FROM unit_hour WHERE plant = 'H'; UPDATE market_hour SET published_price = 1$$, '24 14,400,000'),
    ('an absent row of the market may have had a price', 'DELETE FROM market_hour', '24 NULL'),
    ('support is not free while the day''s payments are late', 'UPDATE unit_hours SET energy_payment = NULL', '24 NULL'),
    ('a blank actual capability leaves the month''s support unknown', $$UPDATE unit_hour SET actual_mw = NULL WHERE unit = 'G2'$$,
     'NULL NULL'),
    ('C/D is unknown where all plants name one owner', $$UPDATE plants SET owner = 'first'$$, '24 NULL'),
    ('unless own_data is set to 0', $$CALL set_parameter('own_data', 0); UPDATE plants SET owner = 'first'$$, '24 14,400,000')
) AS cases (claim, given, expected);

SELECT example('a month adds its hours'' rounded costs: twice 24 x 600,000.0625',
    $$UPDATE market_hours SET published_price = 600000.0625 WHERE date = the_day();
      UPDATE unit_hours SET actual_mw = 20 WHERE unit = 'G1' AND date = the_day();
      INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', the_day(), 14, 'bilateral', 'P', 100)$$,
    'SELECT month, plant, support_mwh, cost FROM support_bills', '140207 P 48 28,800,004');
SELECT example('one hour of unknown cost makes the month''s unknown',
    $$INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', the_day(), 14, 'bilateral', 'P', 400)$$,
    'SELECT support_mwh, cost FROM support_bills', '253 NULL');
SELECT example('the plant pays it',
    $$SELECT party, item, amount FROM statement_lines WHERE month = 140207 AND bill = 'support'$$,
    'P support_cost 14,400,000');
SELECT example('note 6: it is shown on the unit with the lowest code', 'SELECT unit FROM settled', 'G1');
SELECT example('or with the lowest position',
    $$UPDATE units SET position = CASE unit WHEN 'G2' THEN 1 ELSE 2 END$$, 'SELECT unit FROM settled', 'G2');
SELECT example('a retired unit is passed over', $$UPDATE units SET last_day = the_day() - 1 WHERE unit = 'G1'$$,
    'SELECT unit FROM settled', 'G2');

SELECT example('the hour 25 of 1401/06/30 is settled like any other: 10 x (500,000 + 400,000)',
    $$CALL set_parameter('capacity_base_rate', 190000, '1401/01/01');
      INSERT INTO market_hours (date, hour, cpf, published_price) VALUES (from_jalali('1401/06/30'), 25, 2, 500000);
      INSERT INTO plant_hours (plant, date, hour, energy_mwh, loss_pct)
      VALUES ('P', from_jalali('1401/06/30'), 25, 0, 5);
      INSERT INTO unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_payment)
      SELECT plant, unit, from_jalali('1401/06/30'), 25, 0, 0, 0 FROM units WHERE plant = 'P';
      INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
      VALUES ('K1', from_jalali('1401/06/30'), 25, 'exchange', 'P', 10)$$,
    'SELECT cost FROM support_bills WHERE month = 140106', '9,000,000');

SELECT example(claim, format('UPDATE commitments SET mwh = %s', promised),
    'SELECT committed_mwh, market_purchase_mwh, unused_mwh FROM buyer_positions WHERE date = the_day() AND hour = 13',
    expected)
FROM (VALUES
    ('6-2-1: a buyer who takes 130 buys what its contracts leave', 100, '100 30 0'),
    ('6-2-2: and is not paid for what it does not take', 150, '150 0 20')
) AS cases (claim, promised, expected);

SELECT * FROM finish();
ROLLBACK;
