\ir findings.psql
\ir ../procedures/scenarios/fuel.psql

SELECT example('a sound month has no finding', 'SELECT code, message FROM findings WHERE month = 140207', 'nothing');

SELECT says('an absent price is named', $$DELETE FROM parameters WHERE name = 'ffp_gas'$$, 'missing_parameter',
    'ffp_gas');
SELECT example('in Persian by its label, and so are the dataset and the column', $$DELETE FROM parameters WHERE name = 'ffp_gas'$$,
    $$SELECT DISTINCT message_fa LIKE 'پارامتر «نرخ آزاد گاز» (ffp_gas) % به «پارامترها» بیفزایید، و «تاریخ شروع اعتبار» را %'
      FROM findings WHERE month = 140207$$, 'true');
SELECT is(untranslated('ستون loss_pct'), 'ستون loss_pct', 'an English name in a Persian message would be noticed');
SELECT example('and blocks', $$DELETE FROM parameters WHERE name = 'ffp_gas'$$,
    'SELECT DISTINCT bill, severity FROM findings WHERE month = 140207', 'fuel blocker');
SELECT finds('a price that no plant needs is not asked for',
    $$DELETE FROM parameters WHERE name = 'mazut_price'; UPDATE fuel_use SET mazut_l = 0$$, 'missing_parameter',
    'nothing');

SELECT finds('a run of missing hours is one row',
    $$DELETE FROM unit_hours
      WHERE plant = 'A' AND unit = 'G1' AND date IN (from_jalali('1402/07/05'), from_jalali('1402/07/06'))$$,
    'missing_hours', 'blocker A');
SELECT says('which gives its Jalali date',
    $$DELETE FROM unit_hours WHERE plant = 'A' AND date = from_jalali('1402/07/05') AND hour = 3$$, 'missing_hours',
    '1402/07/05');
SELECT example('a gap leaves the month''s energy unknown',
    $$DELETE FROM unit_hours WHERE date > from_jalali('1402/07/15')$$,
    'SELECT plant, energy_mwh FROM fuel_bills', 'A NULL; B NULL');
SELECT finds('a retired unit has no gap',
    $$DELETE FROM unit_hours WHERE plant = 'A' AND unit = 'G1' AND date > from_jalali('1402/07/15');
      UPDATE units SET last_day = from_jalali('1402/07/15') WHERE plant = 'A' AND unit = 'G1'$$, 'missing_hours',
      'nothing');
SELECT finds('nor has one whose terms begin next month',
    $$INSERT INTO units (plant, unit) VALUES ('A', 'G3');
      INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct)
      VALUES ('A', 'G3', from_jalali('1402/08/01'), 'competitive', 4)$$, 'missing_hours', 'nothing');
SELECT finds('nor a plant that reports its energy by the month',
    $$DELETE FROM unit_hours WHERE plant = 'A'; UPDATE fuel_use SET energy_mwh = 4186.8$$, 'missing_hours', 'nothing');
SELECT finds('a retired unit''s last day is still due',
    $$DELETE FROM unit_hours WHERE plant = 'A' AND unit = 'G1' AND date >= from_jalali('1402/07/15');
      UPDATE units SET last_day = from_jalali('1402/07/15') WHERE plant = 'A' AND unit = 'G1'$$,
      'missing_hours', 'blocker A');
SELECT finds('a unit without any terms is expected', $$INSERT INTO units (plant, unit) VALUES ('A', 'G3')$$,
    'missing_hours', 'blocker A');
SELECT finds('and so are the hours of a plant without units',
    $$INSERT INTO plants (plant, kind) VALUES ('S', 'small_scale');
      INSERT INTO plant_hours (plant, date, hour, energy_mwh) SELECT 'S', date, hour, 1
      FROM hours('1402/07/01', '1402/07/29')$$,
    'missing_hours', 'blocker S');
SELECT finds(claim, $$DELETE FROM fuel_use WHERE plant = 'A'; $$ || given, 'missing_hours', expected)
FROM (VALUES
    ('a plant in service that sends nothing', $$DELETE FROM unit_hours WHERE plant = 'A'$$, 'blocker A'),
    ('its hours are enough', '', 'nothing')
) AS cases (claim, given, expected);
SELECT finds('a buyer''s gap blocks too',
    $$DELETE FROM buyer_hours WHERE buyer = 'X' AND date = from_jalali('1402/07/30')$$,
    'missing_hours', 'blocker X');
SELECT finds(claim,
    format($$INSERT INTO plant_hours (plant, date, hour, energy_mwh) SELECT plant, date, hour, 1
    FROM plants, hours(%L, %L)
             WHERE (date, hour) <> (from_jalali(%L), 1)$$, year || '/01/01', year || '/01/31', year || '/01/02'),
    'missing_hours', expected, year * 100 + 1)
FROM (VALUES ('1401/01/02 had no hour 1', 1401, 'nothing'), ('1402/01/02 had one', 1402, 'blocker A; blocker B'))
    AS cases (claim, year, expected);
SELECT finds('a buyer owes the hour 25 that another has',
    $$INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140106, 750000, 4186.8);
      INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh)
      SELECT buyer, date, hour, 1 FROM buyers, hours('1401/06/01', '1401/06/31')
      UNION ALL SELECT 'X', from_jalali('1401/06/30'), 25, 1$$, 'missing_hours', 'blocker Y', 140106);

SELECT finds('a unit''s day of blank energy',
    $$UPDATE unit_hours SET energy_mwh = NULL WHERE plant = 'A' AND unit = 'G1' AND date = from_jalali('1402/07/03')$$,
    'missing_energy', 'blocker A');
SELECT finds('the month''s last hour of blank energy',
    $$UPDATE unit_hours SET energy_mwh = NULL WHERE plant = 'A' AND date = from_jalali('1402/07/30') AND hour = 24$$,
    'missing_energy', 'blocker A; blocker A');
SELECT finds(claim, 'DELETE FROM fuel_use; ' || given, 'missing_energy', expected)
FROM (VALUES
    ('unit rows with neither energy nor fuel', 'UPDATE unit_hours SET energy_mwh = NULL', 'blocker A; blocker B'),
    ('energy without fuel is enough', $$INSERT INTO plants (plant, kind) VALUES ('S', 'small_scale')$$, 'nothing')
) AS cases (claim, given, expected);
SELECT finds('a month without hours is checked too',
    $$DELETE FROM unit_hours; UPDATE fuel_use SET energy_mwh = 4186.8; DELETE FROM parameters WHERE name = 'ffp_gas'$$,
    'missing_parameter', 'blocker -');
SELECT finds('fuel without any energy', $$DELETE FROM unit_hours WHERE plant = 'A'$$, 'missing_energy', 'blocker A');
SELECT example('and the averages name that plant', $$DELETE FROM unit_hours WHERE plant = 'A'$$,
    $$SELECT message ~ '\mA\M', message ~ '\mB\M' FROM findings WHERE month = 140207 AND code = 'plants_left_out'$$,
    'true false');
SELECT finds('unless they are published',
    $$DELETE FROM unit_hours WHERE plant = 'A'; INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct)
      VALUES (140207, 9000, 40)$$,
    'plants_left_out', 'nothing');

SELECT finds('fuel last month and no row now',
    $$UPDATE fuel_use SET month = 140206 WHERE plant = 'A'$$, 'missing_fuel_use', 'blocker A');
SELECT finds('a row of zeros says that it is meant',
    $$UPDATE fuel_use SET month = 140206 WHERE plant = 'A'; INSERT INTO fuel_use (plant, month, gas_m3)
      VALUES ('A', 140207, 0)$$,
    'missing_fuel_use', 'nothing');
SELECT finds('blank and named fuel groups in one month',
    $$CALL group_the_fuel_of_b(); INSERT INTO fuel_use (plant, month, gas_m3) VALUES ('B', 140207, 750000)$$,
    'mixed_fuel_groups', 'blocker B');
SELECT finds('one of each is enough',
    $$INSERT INTO fuel_use (plant, month, fuel_group, gas_m3) VALUES ('B', 140207, 'steam', 1)$$, 'mixed_fuel_groups',
    'blocker B');
SELECT example('sound groups have no finding', 'CALL group_the_fuel_of_b()',
    'SELECT code FROM findings WHERE month = 140207', 'nothing');
SELECT finds(claim,
    format($$CALL group_the_fuel_of_b(); DELETE FROM fuel_use WHERE fuel_group = 'turbine';
             UPDATE unit_hours SET energy_mwh = %s WHERE unit = 'G2'$$, mwh), 'missing_fuel_use', expected)
FROM (VALUES ('a group that generated and has no row', 1, 'blocker B'), ('one that stood still', 0, 'nothing'))
    AS cases (claim, mwh, expected);
SELECT example('through the averages a blocker touches everyone, and a warning only its plant',
    $$UPDATE fuel_use SET month = 140206 WHERE plant = 'A'; DELETE FROM fuel_use WHERE plant = 'B'$$,
    $$SELECT code, touches::text FROM findings
      WHERE month = 140207 AND code IN ('missing_fuel_use', 'derived_volume')$$,
    'derived_volume {B}; missing_fuel_use NULL');
SELECT finds('a unit in none of the groups',
    $$CALL group_the_fuel_of_b(); UPDATE unit_terms SET fuel_group = NULL WHERE unit = 'G2'$$,
    'unit_without_fuel_group', 'warning B');

SELECT finds('the highest heating value stands in', $$DELETE FROM heating_values WHERE plant = 'A'$$,
    'fallback_heating_value', 'warning A');
SELECT finds('no plant has one', $$DELETE FROM heating_values WHERE fuel = 'mazut'$$, 'missing_heating_value',
    'blocker B');
SELECT finds('gas is derived', $$DELETE FROM fuel_use WHERE plant = 'A'$$, 'derived_volume', 'warning A');
SELECT finds('at the default efficiency', $$DELETE FROM fuel_use WHERE plant = 'A'$$, 'default_efficiency',
    'warning A');
SELECT finds('which not every plant may have, so each unit needs one',
    $$DELETE FROM fuel_use WHERE plant = 'A'; UPDATE plants SET sells_all_to_grid = false$$, 'missing_efficiency',
    'blocker A; blocker A');
SELECT finds('an idle plant declares fuel', $$UPDATE unit_hours SET energy_mwh = 0 WHERE plant = 'A'$$,
    'idle_with_fuel', 'warning A');
SELECT finds('a small plant leaves its return open',
    $$UPDATE plants SET kind = 'small_scale'; INSERT INTO fuel_terms (plant, month, return_applies)
      VALUES ('B', 140207, true)$$,
    'return_left_open', 'warning A');
SELECT finds('the switch finds no earlier efficiency',
    $$CALL set_parameter('efficiency_from_previous_month', 1)$$, 'no_previous_efficiency', 'warning A; warning B');
SELECT example(format('nor does it when last month''s %s is unknown', lack),
    format($$CALL set_parameter('efficiency_from_previous_month', 1); UPDATE heating_values SET from_month = %s;
             INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140206, 750000, %L)$$,
             heat_from, mwh),
    $$SELECT party FROM findings WHERE month = 140207 AND message ~ 'no measured efficiency for 1402/06'$$, 'A; B')
FROM (VALUES ('heat', 140207, 4186.8), ('energy', 140001, NULL)) AS cases (lack, heat_from, mwh);

-- 720 x 7.5595 MWh is 1.3 times A's energy.
SELECT finds(claim, format($$UPDATE unit_hours SET energy_mwh = %s / 2 WHERE plant = 'A'$$, mwh),
    'implausible_efficiency', expected)
FROM (VALUES ('an efficiency of exactly 65%', 7.5595, 'nothing'), ('one above it', 7.56, 'warning A'))
    AS cases (claim, mwh, expected);
SELECT finds('an unknown one is not judged', $$DELETE FROM unit_hours WHERE plant = 'A'$$,
    'implausible_efficiency', 'nothing');
SELECT example(format('a published efficiency of %s', pct),
    format('INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, %s)', pct),
    'SELECT code FROM findings WHERE month = 140207', expected)
FROM (VALUES (8, 'nothing'), (7.9, 'implausible_efficiency'), (1, 'implausible_efficiency')) AS cases (pct, expected);
SELECT finds(format('a heating value of %s', kcal),
    format($$UPDATE heating_values SET kcal = %s WHERE plant = 'A'$$, kcal), 'implausible_heating_value', expected)
FROM (VALUES (2999, 'warning A'), (3000, 'nothing'), (30000, 'nothing'), (30001, 'warning A'))
    AS cases (kcal, expected);
SELECT finds('an efficiency typed as a fraction',
    $$DELETE FROM fuel_use WHERE plant = 'A'; INSERT INTO efficiencies (plant, from_month, efficiency_pct)
      VALUES ('A', 140001, 0.35)$$,
    'percent_as_fraction', 'warning A');
SELECT finds('a published one typed so',
    'INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, 0.39)', 'percent_as_fraction', 'warning -');

SELECT finds('no buyers', 'DELETE FROM buyer_hours', 'missing_buyers', 'blocker -');
SELECT finds('or none that consumed anything', 'UPDATE buyer_hours SET consumption_mwh = 0', 'missing_buyers',
    'blocker -');
SELECT says('no gas to average', 'UPDATE fuel_use SET gas_m3 = 0, gasoil_l = 800000', 'missing_published_value',
    'fhv_gas_n');
SELECT says('a network of one owner names the switch', $$UPDATE plants SET owner = 'first'$$, 'missing_published_value',
    'own_data');
SELECT finds('blank owners are not one owner', 'UPDATE plants SET owner = NULL', 'single_owner', 'nothing');
SELECT finds('but a single plant has one',
    $$UPDATE plants SET owner = NULL; UPDATE plants SET kind = 'non_thermal' WHERE plant = 'B'$$,
    'single_owner', 'warning -');
SELECT example('own data needs the published values', $$CALL set_parameter('own_data', 1)$$,
    'SELECT DISTINCT severity, code FROM findings WHERE month = 140207', 'blocker missing_published_value');
SELECT example('and then neither buyers nor other owners',
    $$CALL set_parameter('own_data', 1); DELETE FROM buyer_hours; UPDATE plants SET owner = 'first';
      INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40)$$,
    'SELECT code FROM findings WHERE month = 140207', 'nothing');

SELECT * FROM finish();
ROLLBACK;
