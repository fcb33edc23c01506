\ir masters.psql
SELECT no_plan();

SELECT throws_ok(statement, state::char(5), message, message) FROM (VALUES
    ($$INSERT INTO gridsettle.fuel_use (plant, month, gas_m3) VALUES ('0101', 140207, -1)$$, '23514',
     'fuel_use (plant 0101, month 1402/07): gas_m3 is "-1", expected a number of at least 0'),
    ($$INSERT INTO gridsettle.fuel_use (plant, month) VALUES ('0101', 140213)$$, '22008',
     'fuel_use (plant 0101, month 1402/13): month is "1402/13", expected a Jalali month such as 140207'),
    ($$INSERT INTO gridsettle.fuel_use (plant, month) VALUES ('101', 140207)$$, '23503',
     'fuel_use (plant 101, month 1402/07): plant is "101", expected a plant in plants (did 0101 lose its leading zeros?)'),
    ($$INSERT INTO gridsettle.plant_hours (plant, date, hour, loss_pct) VALUES ('0101', '2023-09-23', 1, 100)$$, '23514',
     'plant_hours (plant 0101, date 1402/07/01, hour 1): loss_pct is "100", expected a number below 100'),
    ($$INSERT INTO gridsettle.unit_hours (plant, unit, date, hour, dev2) VALUES ('0101', 'G1', '2023-09-23', 1, 'NaN')$$,
     '23514', 'unit_hours (plant 0101, unit G1, date 1402/07/01, hour 1): dev2 is "NaN", expected a number'),
    ($$INSERT INTO gridsettle.unit_hours (plant, unit, date, hour) VALUES ('0102', 'G1', '2023-09-23', 1)$$, '23503',
     'unit_hours (plant 0102, unit G1, date 1402/07/01, hour 1): unit is "G1", expected a unit of plant 0102 in units'),
    ($$INSERT INTO gridsettle.plant_hours (plant, date, hour) VALUES ('كيش', '2023-09-23', 1)$$, '23503',
     'plant_hours (plant كيش, date 1402/07/01, hour 1): plant is "كيش", expected the spelling "کیش"'),
    ($$INSERT INTO gridsettle.border_hours (border, date, hour) VALUES ('east ', '2023-09-23', 1)$$, '23514',
     'border_hours (border east , date 1402/07/01, hour 1): border is "east ", expected the spelling "east"'),
    ($$INSERT INTO gridsettle.market_hours (date, hour, cpf) VALUES ('2023-09-21', 25, 1)$$, '22008',
     'market_hours (date 1402/06/30, hour 25): hour is "25", expected an hour from 1 to 24, or 25 on a day when the clocks went back'),
    ($$INSERT INTO gridsettle.market_hours (date, hour, cpf) VALUES ('1402/07/01', 1, 1)$$, '22008',
     $$market_hours (date 1402-07-01, hour 1): date is "1402-07-01", expected a day from 1900 on; write a Jalali date as gridsettle.from_jalali('1402/07/01')$$),
    ($$UPDATE gridsettle.units SET last_day = 'infinity' WHERE unit = 'G2'$$, '22008',
     'units (plant 0101, unit G2): last_day is "infinity", expected a day up to the end of the Jalali year 1499'),
    ($$UPDATE gridsettle.plants SET kind = 'hydro' WHERE plant = '0102'$$, '23514',
     'plants (plant 0102): kind is "hydro", expected one of thermal, industrial, small_scale, non_thermal'),
    ($$INSERT INTO gridsettle.plants (plant) VALUES ('0103')$$, '23502',
     'plants (plant 0103): kind is blank, expected a value'),
    ($$INSERT INTO gridsettle.buyers (buyer) VALUES (' ')$$, '23502', 'buyers: buyer is blank, expected a value'),
    ($$INSERT INTO gridsettle.heating_values (plant, fuel, kcal) VALUES ('0101', 'gas', 9000)$$, '23502',
     'heating_values (plant 0101, fuel gas): from_month is blank, expected a month, or a day in notified_on'),
    ($$INSERT INTO gridsettle.parameters VALUES ('vat_pc', '2023-09-23', 10)$$, '23514',
     'parameters (name vat_pc, valid_from 1402/07/01): name is "vat_pc", expected a name from parameter_definitions (did you mean vat_pct?)'),
    ($$INSERT INTO gridsettle.parameters VALUES ('own_data', '2023-09-23', 0.5)$$, '23514',
     'parameters (name own_data, valid_from 1402/07/01): value is "0.5", expected 0 or 1'),
    ($$INSERT INTO gridsettle.time_bands VALUES ('N', '2023-09-23', 'LMP')$$, '23514',
     'time_bands (network N, valid_from 1402/07/01): pattern is "LMP", expected 24 letters, each L, M or P'),
    ($$INSERT INTO gridsettle.maintenance (plant, unit, first_day, last_day) VALUES ('0101', 'G1', '2023-09-24', '2023-09-23')$$,
     '23514', 'maintenance (plant 0101, unit G1, first_day 1402/07/02): last_day is "1402/07/01", expected first_day or a later day'),
    ($$INSERT INTO gridsettle.purchases VALUES ('C1', 'B', '2023-09-23', 'low', '2023-09-23', 'bilateral', 1)$$, '23514',
     'purchases (customer C1, contract B, first_day 1402/07/01, band low): band is "low", expected a blank, since a bilateral contract covers all hours'),
    ($$INSERT INTO gridsettle.customer_terms VALUES ('C1', '2023-09-23', 'mixed', 20, 'T', NULL, 6000)$$, '23514',
     $$customer_terms (customer C1, valid_from 1402/07/01): connection_kw is blank, expected the connection's part of contract_kw, which the mixed regime needs$$),
    ($$INSERT INTO gridsettle.meter_readings VALUES ('C1', '2023-10-22', '2023-11-22', 1, 1, NULL, NULL, 1)$$, '23P01',
     'meter_readings (customer C1, from_date 1402/07/30): from_date is "1402/07/30", expected a reading that does not overlap the one from 1402/07/01 to 1402/08/01'),
    ($$INSERT INTO gridsettle.extra_charges VALUES ('C1', '2023-09-24', 'levy', 1)$$, '23503',
     'extra_charges (customer C1, from_date 1402/07/02, item levy): from_date is "1402/07/02", expected the from_date of a reading of customer C1 in meter_readings'),
    ($$INSERT INTO gridsettle.plants (plant, kind) VALUES ('0102', 'x') ON CONFLICT (plant) DO UPDATE SET kind = excluded.kind$$,
     '23514', 'plants (plant 0102): kind is "x", expected one of thermal, industrial, small_scale, non_thermal'),
    ($$MERGE INTO gridsettle.meter_readings USING (SELECT) AS once ON true WHEN MATCHED THEN UPDATE SET mid_kwh = -2$$, '23514',
     'meter_readings (customer C1, from_date 1402/07/01): mid_kwh is "-2", expected a number of at least 0'),
    ($$DELETE FROM gridsettle.plants WHERE plant = 'کیش'$$, '23503',
     'plants (plant کیش) is still used by units (plant کیش, unit G1); delete the rows that use it first'),
    ($$UPDATE gridsettle.customers SET customer = 'C9' WHERE customer = 'C1'$$, '23503',
     'customers (customer C1) is still used by meter_readings (customer C1, from_date 1402/07/01); delete the rows that use it first'),
    ($$TRUNCATE gridsettle.customers$$, '23503',
     'customers (customer C1) is still used by meter_readings (customer C1, from_date 1402/07/01); delete the rows that use it first')
) AS refusals (statement, state, message);

SELECT lives_ok(statement, description) FROM (VALUES
    ($$INSERT INTO gridsettle.market_hours (date, hour, cpf) VALUES ('2022-09-21', 25, 1)$$, 'hour 25 of 1401/06/30'),
    ($$INSERT INTO gridsettle.plant_hours (plant, date, hour, loss_pct) VALUES ('0101', '2023-09-23', 1, -1)$$, 'a negative loss'),
    ($$INSERT INTO gridsettle.unit_hours (plant, unit, date, hour, dev5, total_payment)
       VALUES ('0101', 'G1', '2023-09-23', 1, -1, -1)$$, 'negative deviations and money'),
    ($$INSERT INTO gridsettle.meter_readings VALUES ('C1', '2023-10-23', '2023-11-22', 1, 1, NULL, NULL, 1)$$,
     'a reading that begins where the last one ends'),
    ($$INSERT INTO gridsettle.customer_terms VALUES ('C1', '2023-09-23', 'supply', 20, 'unknown', NULL, 100)$$,
     'a small contract, on a tariff that has no rates yet'),
    ($$INSERT INTO gridsettle.parameters VALUES ('own_data', '2023-09-23', 1);
       INSERT INTO gridsettle.commitments VALUES ('K', '2023-09-23', 1, 'bilateral', '0101', 'B9', 1)$$,
     'an unlisted buyer in one company''s own data'),
    ($$DELETE FROM gridsettle.plants WHERE plant = '0102'$$, 'deleting a plant that nothing uses'),
    ($$TRUNCATE gridsettle.customers, gridsettle.meter_readings, gridsettle.customer_terms$$,
     'truncating a master together with what uses it')
) AS accepted (statement, description);

SELECT is_empty($$
    SELECT value, may_be_negative
    FROM unnest('{0, -0.000001, 9999, 1e16, 999999999999999999.999999, 1e18, -1e18, 9e19, 1e20, NaN, Infinity, -Infinity}'::numeric[]) AS value,
         unnest('{true, false}'::boolean[]) AS may_be_negative
    WHERE gridsettle_internal.is_input_number(value, may_be_negative) <> (abs(value) < 1e18 AND (may_be_negative OR value >= 0))$$,
    'the quick check of a number agrees with comparing it');

INSERT INTO gridsettle.buyers VALUES (E' \u200fكي\u200cش\u00a0 ۰۱ ', E'نيم\u200cفاصله');
SELECT results_eq('SELECT buyer COLLATE "default", name FROM gridsettle.buyers', $$VALUES ('کیش 01', E'نيم\u200cفاصله')$$,
                  'a small table respells codes and leaves names alone');

INSERT INTO gridsettle.efficiencies (plant, unit, efficiency_pct, notified_on)
VALUES ('0101', NULL, 38.1234567, '2024-03-19'), ('0101', 'G1', 40, '2023-09-23');
SELECT results_eq('SELECT unit COLLATE "default", from_month, efficiency_pct FROM gridsettle.efficiencies ORDER BY 1',
                  $$VALUES ('', 140301, 38.123457), ('G1', 140208, 40)$$,
                  'a blank key part is empty, a notice counts from the next month, and six decimals are kept');

SELECT * FROM finish();
ROLLBACK;
