\ir ../procedures/examples.psql
\ir ../procedures/scenarios/fuel.psql

-- 750,000 m3 x (250 - 90)
SELECT example('a line is explained down to its inputs',
    $$SELECT step, depth, quantity, value FROM explain(140207, 'A', 'fuel_compensation')$$,
    '1 0 fuel_compensation[line] -120,000,000; 2 1 fuel_compensation 120,000,000; 3 2 fuel_compensation[gas] 120,000,000; '
    '4 3 gas_m3 750,000; 5 3 fsp_gas 250; 6 3 market_gas_price 90');
SELECT example('a step has its clause, its formula and the values in it',
    $$SELECT clause, formula, calculation FROM explain(140207, 'A', 'fuel_compensation') WHERE depth = 2$$,
    'MI36 6-2 (3) round(gas_m3 × (fsp_gas - market_gas_price)) round(750000 × (250 - 90))');
SELECT matches((SELECT source FROM explain(140207, 'A', 'fuel_compensation') WHERE quantity = 'gas_m3'),
    '^fuel_use: written by SQL, load \d+ by \w+ on 14\d\d/\d\d/\d\d\.$', 'an input says who wrote it and when');
SELECT example('in Persian, and by its Persian name',
    $$SELECT label FROM explain(140207, 'A', 'جبران هزینه سوخت', lang => 'fa') WHERE depth = 0$$, 'جبران هزینه سوخت');

SELECT example('a default is named where it is used',
    $$DELETE FROM heating_values WHERE plant = 'B' AND fuel = 'gas'$$,
    $$SELECT value, source ~ '^Default: .*highest' FROM explain(140207, 'B', 'efficiency') WHERE quantity = 'fhv_gas'$$,
    '9,600 true');
SELECT example('so is an interpretation',
    $$SELECT quantity FROM explain(140207, 'A', 'delta_payment_efficiency') WHERE source ~ '^Interpretation of note 5'$$,
    'units_heat_kcal');
SELECT example('an unknown amount leads to the input that it lacks',
    $$DELETE FROM parameters WHERE name = 'fsp_gas'$$,
    $$SELECT quantity, value FROM explain(140207, 'A', 'fuel_compensation') WHERE source ~ '^Unknown'$$, 'fsp_gas NULL');

SELECT example('a plant sees the network''s totals and no other plant',
    $$SELECT quantity, value FROM explain(140207, 'A', 'gas_equivalent_m3') WHERE quantity ~ 'network|B'$$,
    'network_gas_kcal 13,500,000,000; network_gas_m3 1,500,000');
SELECT example('the party network opens them',
    $$SELECT quantity, value FROM explain(140207, 'network', 'fhv_gas_n') WHERE quantity ~ '^network_gas_kcal\['$$,
    'network_gas_kcal[A] 7,200,000,000; network_gas_kcal[B] 6,300,000,000');
-- A third of 1,980,000 x 160
SELECT example('a buyer''s share', $$SELECT value FROM explain(140207, 'X', 'fuel_compensation') WHERE depth = 0$$, '105,600,000');
-- The pool is -79,200,001, of which X has a third: 26,400,000.33, and Y 52,800,000.67.
SELECT example(format('the share of %s shows the pool, all consumption and the Rial left over', buyer),
    $$CALL set_parameter('fsp_gas', 50); UPDATE fuel_use SET gas_m3 = 750000.0125 WHERE plant = 'A'$$,
    format($$SELECT DISTINCT quantity, value FROM explain(140207, %L, 'fuel_compensation')
             WHERE quantity IN ('compensation_pool', 'all_consumption_mwh', 'leftover_rial')$$, buyer),
    'all_consumption_mwh 6,480; compensation_pool -79,200,001; leftover_rial ' || leftover)
FROM (VALUES ('X', 0), ('Y', 1)) AS cases (buyer, leftover);
-- (3.6e9 / 0.35 - 7.2e9) / 7,000 x 3,000, and 7.2e9 / 7,000 x 90
SELECT example(item || ' is explained in whole Rials',
    'INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 7000, 35)',
    format($$SELECT value FROM explain(140207, 'A', %L) WHERE quantity = %1$L$$, item), amount)
FROM (VALUES ('delta_payment_efficiency', '1,322,448,980'), ('gas_equivalent_cost', '92,571,429'))
    AS cases (item, amount);
SELECT example('a volume of several groups is a step, and one of a single row an input',
    'CALL group_the_fuel_of_b()',
    $$SELECT plant, quantity, formula IS NOT NULL FROM plants, explain(140207, plant, 'efficiency')
      WHERE quantity IN ('gas_m3', 'energy_mwh')$$,
    'A energy_mwh false; A gas_m3 false; B energy_mwh false; B gas_m3 true');

SELECT settle(140207);
UPDATE fuel_use SET gas_m3 = 800000 WHERE plant = 'A';
SELECT example('a run is explained from the inputs that it was issued from',
    $$SELECT issued.value, live.value
      FROM explain(140207, 'A', 'fuel_compensation', run => (SELECT max(run) FROM runs)) AS issued
      JOIN explain(140207, 'A', 'fuel_compensation') AS live USING (quantity) WHERE quantity = 'gas_m3'$$,
    '750,000 800,000');
SELECT throws_like($$SELECT * FROM explain(140208, 'A', 'fuel_return', run => (SELECT max(run) FROM runs))$$,
    'run % is of 1402/07, not of 1402/08');

SELECT throws_ok($$SELECT * FROM explain(140207, 'Z', 'fuel_return')$$, 'P0002', 'there is no party "Z"');
SELECT throws_ok($$SELECT * FROM explain(140208, 'A', 'fuel_return')$$, 'P0002', 'A has no fuel_return in 1402/08');
SELECT throws_ok($$SELECT * FROM explain(140207, 'X', 'vat')$$, '22023',
    'the argument "item" must be one of delta_payment_fuel, fuel_compensation, not "vat"');
SELECT throws_ok($$SELECT * FROM explain(140207, 'A', 'fuel_return', lang => 'de')$$, '22023', 'the argument "lang" must be en or fa, not "de"');

INSERT INTO buyers (buyer) VALUES ('A');
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh) SELECT 'A', date, hour, 0 FROM hours('1402/07/01', '1402/07/30');
SELECT throws_ok($$SELECT * FROM explain(140207, 'A', 'fuel_compensation')$$, '22023',
    'A has more than one fuel_compensation in 1402/07; give the argument "party_kind" as plant or buyer');
SELECT example('party_kind settles a code that two kinds share',
    $$SELECT value FROM explain(140207, 'A', 'fuel_compensation', party_kind => 'buyer') WHERE depth = 0$$, '0');

SELECT * FROM finish();
ROLLBACK;
