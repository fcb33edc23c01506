BEGIN;
\ir month.psql
INSERT INTO gridsettle.time_bands VALUES ('N', '2023-03-21', 'LLLLLLLLMMMMMMMMMMMMPPPP'), ('N', '2023-10-08', 'LLLLLLLLMMMMMMMMMMMMMMPP');
INSERT INTO gridsettle.transit_rates VALUES (140207, 0, 0);
SELECT plan(17);
SET LOCAL ROLE gridsettle_reader;
SET LOCAL client_min_messages = warning;

CREATE FUNCTION pg_temp.differences(month integer, changes jsonb) RETURNS text LANGUAGE sql
RETURN format('SELECT party, item, live_amount, amount, difference FROM gridsettle.what_if(%s, %L)
               WHERE difference IS DISTINCT FROM 0', month, changes);

SELECT bag_eq(pg_temp.differences(140207, '{"parameters": [{"name": "vat_pct", "valid_from": "1402/07/16", "value": 11}]}'),
              $$VALUES ('C1', 'vat', 9000, 10000, 1000), ('C2', 'vat', 9000, 10000, 1000)$$,
              'a rate of 11% for half of the month averages 10%');
SELECT bag_eq(pg_temp.differences(140207, '{"fuel_use": [{"plant": "A", "month": "1402/07", "energy_mwh": 2}]}'),
              $$VALUES ('A', 'delta_payment_efficiency', -600000, 0, 600000), ('B', 'delta_payment_efficiency', 600000, 0, -600000)$$,
              'one plant''s energy reaches the other''s bill');

-- 1 kW over 15 days of 12 mid hours and 15 of 14 is 390 kWh: 39,000 Rials and their VAT saved, and 46,800 paid.
SELECT bag_eq(pg_temp.differences(140207, '{"purchases": [{"customer": "C1", "contract": "K", "first_day": "1402/06/01",
                  "last_day": "1402/09/01", "band": "mid", "venue": "exchange", "kw": 1, "price": 120}]}'),
              $$VALUES ('C1', 'tariff_energy', 100000, 61000, -39000), ('C1', 'vat', 9000, 5490, -3510),
                       ('C1', 'purchase_cost', NULL, 46800, 46800)$$, 'a purchase shows its cost beside its saving');
SELECT bag_eq(pg_temp.differences(140208, '{"meter_readings": [{"customer": "C1", "from_date": "1402/08/01",
                  "to_date": "1402/09/01", "mid_kwh": 0, "peak_kwh": 10, "demand_kw": 1}]}'),
              $$VALUES ('C1', 'tariff_energy', NULL::numeric, 2000, 2000), ('C1', 'duty', NULL, 200, 200), ('C1', 'vat', NULL, 180, 180)$$,
              'a forecast reading gets a bill');

SELECT bag_eq(pg_temp.differences(140207, '{"meter_readings": [{"customer": "C2", "from_date": "1402/07/01", "remove": true}]}'),
              $$VALUES ('C2', 'tariff_energy', 100000, NULL::numeric, -100000), ('C2', 'duty', 10000, NULL, -10000),
                       ('C2', 'vat', 9000, NULL, -9000)$$, 'a removed reading takes its bill with it');
-- The pattern of the 1st then holds all month: 1 kW over 30 days of 12 mid hours is 360 kWh.
SELECT is(difference, -36000::numeric, 'the row before a removed one stays in force')
FROM gridsettle.what_if(140207, '{"time_bands": [{"network": "N", "valid_from": "1402/07/16", "remove": true}],
    "purchases": [{"customer": "C1", "contract": "K", "first_day": "1402/06/01", "last_day": "1402/09/01", "band": "mid",
                   "venue": "exchange", "kw": 1, "remove": false}]}')
WHERE (party, item) = ('C1', 'tariff_energy');
SELECT throws_like($$SELECT gridsettle.what_if(140207, '{"tariffs": [{"tariff": "T", "valid_from": "1402/01/01", "remove": true},
                                                                     {"tariff": "T", "valid_from": "1402/01/01", "low_rate": 1}]}')$$,
                   '%mid_rate is blank%', 'a row given in place of a removed one inherits nothing');
SELECT throws_ok($$SELECT gridsettle.what_if(140207, '{"fuel_use": [{"plant": "A", "month": "1402/08", "remove": true}]}')$$, '22023',
    'fuel_use has no row (plant A, month 1402/08) to remove; expected the key of a stored row: plant, month, fuel_group');
SELECT throws_like($$SELECT gridsettle.what_if(140207, '{"plants": [{"plant": "B", "remove": true}]}')$$,
                   'plants (plant B) is still used by %', 'a row that others refer to stays');
SELECT is(difference, 600000::numeric, 'unless they go too; a plant that is alone earns no reward')
FROM gridsettle.what_if(140207, '{"plants": [{"plant": "B", "remove": true}], "fuel_use": [{"plant": "B", "month": 140207, "remove": true}],
                                  "parameters": [{"name": "own_data", "valid_from": "1402/01/01", "value": 0}],
                                  "heating_values": [{"plant": "B", "fuel": "gas", "from_month": 140201, "remove": true}]}')
WHERE (party, item) = ('A', 'delta_payment_efficiency');
SELECT throws_like($$SELECT gridsettle.what_if(140207, '{"plants": [{"plant": "B", "remove": "yes"}]}')$$, '%"remove"%true or false%');

SELECT bag_eq($$SELECT kind, party, live_amount, amount, difference FROM gridsettle.what_if_report(140207,
                    '{"fuel_use": [{"plant": "A", "month": 140207, "energy_mwh": 2}]}') WHERE kind IN ('party', 'total')$$,
              $$VALUES ('party', 'A', -560000, 40000, 600000), ('party', 'B', 720000, 120000, -600000),
                       ('total', NULL, 160000, 160000, 0)$$, 'the report adds up the parties that change');
SELECT bag_eq($$SELECT kind, code, amount FROM gridsettle.what_if_report(140207,
                    '{"fuel_use": [{"plant": "A", "month": 140207, "gas_m3": 0, "mazut_l": 1000}]}', party => 'A')
                WHERE kind = 'party' OR code IN ('missing_heating_value', 'unknown_lines')$$,
              $$VALUES ('party', NULL, NULL::numeric), ('blocker', 'missing_heating_value', NULL), ('note', 'unknown_lines', NULL)$$,
              'its total is unknown if a line is, and its notices are rows');
SELECT bag_eq($$SELECT party FROM gridsettle.what_if_report(140207, '{}', owner => 'O2') WHERE kind = 'party'$$, ARRAY['B'],
              'a party that is asked for is given though it does not change');

SET LOCAL transaction_read_only = on;
SELECT is(count(*), 38::bigint, 'it gives every line, in a read-only transaction')
FROM gridsettle.what_if(140207, '{"tariffs": [{"tariff": "T", "valid_from": "1402/07/01", "low_rate": 1}]}');
SELECT is(count(*), 10::bigint, 'or those of one bill') FROM gridsettle.what_if(140207, '{}', 'fuel');
SELECT throws_like($$SELECT gridsettle.what_if(140207, '{"transmission_shares": [{"year": 1390, "company": "T"}]}')$$,
                   '%share_pct is blank%', 'a faulty row is refused even where it would not be read');
ROLLBACK;
