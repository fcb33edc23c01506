-- MI36 rev. 5: where a plant's energy, heating values and volumes come from.
\ir examples.psql
\ir scenarios/fuel.psql

SELECT example('the plant''s meter comes before its units, hour by hour',
    $$INSERT INTO plant_hours (plant, date, hour, energy_mwh)
      SELECT 'A', date, hour, CASE WHEN (date, hour) = (from_jalali('1402/07/01'), 1) THEN 6.815 END
      FROM hours('1402/07/01', '1402/07/30')$$,
    'SELECT plant, energy_mwh FROM fuel_bills', 'A 4,187.8; B 4,186.8');
SELECT example('the monthly energy counts only where there is no hourly energy',
    $$DELETE FROM unit_hours WHERE plant = 'A'; UPDATE fuel_use SET energy_mwh = 2093.4$$,
    'SELECT plant, energy_mwh, efficiency FROM fuel_bills', 'A 2,093.4 0.25; B 4,186.8 0.333333');
SELECT example('without either the energy is unknown, not zero',
    $$DELETE FROM unit_hours WHERE plant = 'A'$$,
    $$SELECT energy_mwh, efficiency, delta_payment_efficiency FROM fuel_bills WHERE plant = 'A'$$, 'NULL NULL NULL');
SELECT example('a non-thermal plant has no fuel bill',
    $$DELETE FROM fuel_use WHERE plant = 'A'; UPDATE plants SET kind = 'non_thermal' WHERE plant = 'A'$$,
    'SELECT plant FROM fuel_bills', 'B');

SELECT example('5-10: a heating value notified in Shahrivar counts in Mehr, one notified in Mehr does not',
    $$INSERT INTO heating_values (plant, fuel, notified_on, kcal)
      VALUES ('A', 'gas', from_jalali('1402/06/31'), 12000), ('B', 'gas', from_jalali('1402/07/01'), 12000)$$,
    'SELECT plant, efficiency FROM fuel_bills', 'A 0.4; B 0.333333');
SELECT example('note 4: without its own value B takes the highest in force, 3.6 / (7.2 + 4.5)',
    $$DELETE FROM heating_values WHERE plant = 'B' AND fuel = 'gas';
      INSERT INTO heating_values (plant, fuel, from_month, kcal)
      VALUES ('A', 'gas', 139901, 9900), ('A', 'gas', 140208, 9900)$$,
    $$SELECT efficiency FROM fuel_bills WHERE plant = 'B'$$, '0.307692');
SELECT example('of all plants, billed or not: 3.6 / (9 + 4.5)',
    $$DELETE FROM heating_values WHERE plant = 'B' AND fuel = 'gas';
      INSERT INTO plants (plant, kind) VALUES ('C', 'thermal'), ('D', 'thermal');
      INSERT INTO heating_values (plant, fuel, from_month, kcal)
      VALUES ('C', 'gas', 140001, 12000), ('D', 'gas', 140001, 7000)$$,
    $$SELECT efficiency FROM fuel_bills WHERE plant = 'B'$$, '0.266667');
SELECT example('where no plant has a heating value, only what needs the heat is unknown',
    $$DELETE FROM heating_values WHERE fuel = 'mazut'$$,
    $$SELECT efficiency, delta_payment_fuel, fuel_compensation, fuel_cost FROM fuel_bills WHERE plant = 'B'$$,
    'NULL NULL 196,800,000 337,800,000');

SELECT example('note 6: each fuel group has its own efficiency, 1.8 / 6.3 and 1.8 / 4.5',
    'CALL group_the_fuel_of_b()',
    'SELECT plant, unit, efficiency FROM unit_efficiencies', 'A G1 0.5; A G2 0.5; B G1 0.285714; B G2 0.4');
SELECT example('the plant''s bill is that of all its groups',
    'CALL group_the_fuel_of_b()',
    $$SELECT efficiency, delta_payment_efficiency FROM fuel_bills WHERE plant = 'B'$$, '0.333333 -600,000,000');
SELECT example('a unit stays in the group of the month''s first day',
    $$CALL group_the_fuel_of_b();
      INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct, fuel_group)
      VALUES ('B', 'G1', from_jalali('1402/07/02'), 'competitive', 4, 'turbine')$$,
    $$SELECT unit, efficiency FROM unit_efficiencies WHERE plant = 'B'$$, 'G1 0.285714; G2 0.4');
SELECT example('where no unit reports, a group has its declared energy: 3.6 / 6.3 and 0.9 / 4.5',
    $$CALL group_the_fuel_of_b(); DELETE FROM unit_hours WHERE plant = 'B';
      UPDATE fuel_use SET energy_mwh = CASE fuel_group WHEN 'steam' THEN 4186.8 ELSE 1046.7 END WHERE plant = 'B'$$,
    $$SELECT unit, efficiency FROM unit_efficiencies WHERE plant = 'B'$$, 'G1 0.571429; G2 0.2');
SELECT example(claim,
    format($$CALL group_the_fuel_of_b(); DELETE FROM unit_hours WHERE plant = 'B' AND unit = 'G2';
             UPDATE fuel_use SET energy_mwh = %L WHERE plant = 'B'$$, declared_mwh),
    $$SELECT unit, efficiency FROM unit_efficiencies WHERE plant = 'B'$$, expected)
FROM (VALUES
    ('also where another group''s units do report: 1.8 / 6.3 and 0.9 / 4.5', 1046.7, 'G1 0.285714; G2 0.2'),
    ('without it the group''s efficiency is unknown, not zero', NULL, 'G1 0.285714; G2 NULL')
) AS cases (claim, declared_mwh, expected);

-- From here on A declares no volume.
UPDATE fuel_use SET gas_m3 = 0 WHERE plant = 'A';
CREATE VIEW public.bill_of_a AS SELECT * FROM fuel_bills WHERE plant = 'A';

SELECT example('(2), note 2: G1 at its own 50% and G2 at the plant''s 25% burn (3.6e9 + 7.2e9) / 9,600',
    $$INSERT INTO efficiencies (plant, unit, from_month, efficiency_pct)
      VALUES ('A', 'G1', 140001, 50), ('A', '', 140001, 25)$$,
    'SELECT basis, gas_m3, efficiency FROM bill_of_a', 'derived 1,125,000 0.333333');
SELECT example('note 3: without an approved efficiency, 20%',
    'SELECT basis, gas_m3, efficiency FROM bill_of_a', 'derived 1,875,000 0.2');
SELECT example('that default is a parameter',
    $$CALL set_parameter('default_efficiency_pct', 25)$$, 'SELECT gas_m3 FROM bill_of_a', '1,500,000');
SELECT example('and only for a plant that sells everything to the grid',
    'UPDATE plants SET sells_all_to_grid = false', 'SELECT gas_m3, fuel_compensation FROM bill_of_a', 'NULL NULL');
SELECT example('5-10: an efficiency notified in this month waits for the next',
    $$INSERT INTO efficiencies (plant, notified_on, efficiency_pct) VALUES ('A', from_jalali('1402/07/01'), 50)$$,
    'SELECT efficiency FROM bill_of_a', '0.2');
SELECT example('note 7: without units'' energy, the plant''s efficiency decides',
    $$DELETE FROM unit_hours WHERE plant = 'A'; UPDATE fuel_use SET energy_mwh = 4186.8;
      INSERT INTO efficiencies (plant, unit, from_month, efficiency_pct)
      VALUES ('A', 'G1', 140001, 50), ('A', '', 140001, 25)$$,
    'SELECT gas_m3 FROM bill_of_a', '1,500,000');
SELECT example('a derived volume is not rounded: 3.6e9 / 0.35 / 9,600 x 160',
    $$INSERT INTO efficiencies (plant, from_month, efficiency_pct) VALUES ('A', 140001, 35)$$,
    'SELECT gas_m3, fuel_compensation FROM bill_of_a', '1,071,428.571429 171,428,571');
SELECT example('a derived plant enters the averages: 24.3e9 / 2,625,000 and 7.2 / 28.8',
    'SELECT fhv_gas_n, eta_ave FROM fuel_network', '9,257.142857 0.25');

-- From here on A declares its gas again, but generates nothing.
UPDATE fuel_use SET gas_m3 = 750000 WHERE plant = 'A';
UPDATE unit_hours SET energy_mwh = 0, total_payment = 1000 WHERE plant = 'A';

SELECT example('5-11: an idle plant shows its fuel, and every amount is 0',
    'SELECT basis, gas_m3, efficiency, fuel_compensation, delta_payment_fuel, delta_payment_efficiency, fuel_cost,
         cash_cost, gas_equivalent_cost, fuel_return FROM bill_of_a', 'idle 750,000 NULL 0 0 0 0 0 0 0');
SELECT example('it stays out of the averages', 'SELECT fhv_gas_n, eta_ave FROM fuel_network', '8,400 0.333333');
SELECT example('it keeps its payments in (15)', 'SELECT revenue_net_of_fuel FROM bill_of_a', '1,440,000');
SELECT example('it needs no price and no heating value', 'DELETE FROM parameters; DELETE FROM heating_values',
    'SELECT fuel_compensation, delta_payment_fuel, delta_payment_efficiency, fuel_return FROM bill_of_a', '0 0 0 0');

SELECT * FROM finish();
ROLLBACK;
