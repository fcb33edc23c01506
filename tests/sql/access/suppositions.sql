\ir market.psql

-- A burns 1,000 m3 of gas for 4 MWh, and the rival 3,000 litres of mazut for 6 MWh at A's 9,000 kcal.
-- A burns no mazut, so its heating value can move its bill only through the rival.
\set rival_falls_back 'INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES (''A'', ''mazut'', 140201, 9000);'
\set rival_falls_back :rival_falls_back 'UPDATE fuel_use SET (gas_m3, mazut_l) = (0, 3000) WHERE plant = ''rival'''
\set hotter_mazut '{"heating_values": [{"plant": "A", "fuel": "mazut", "from_month": 140207, "kcal": 12000}]}'
SELECT example_as('plant_a', 'a supposed heating value does not become a rival''s fallback', :'rival_falls_back',
    supposing(:'hotter_mazut'), 'nothing');
-- The network's heat grows by 9,000,000 kcal. A has 4/10 of the energy: 3,600,000 kcal, or 400 m3 at 1,100 - 100 Rials.
-- A reward is negative.
SELECT example('for the operator it does', :'rival_falls_back',
    format($$SELECT item, difference FROM what_if(140207, %L) WHERE party = 'A' AND difference <> 0$$, :'hotter_mazut'),
    'delta_payment_efficiency -400,000');

SELECT example_as('factory', 'a party may remove its own reading', 'SELECT',
    $$SELECT sum(difference) FROM gridsettle_party.what_if(140207,
          '{"meter_readings": [{"customer": "C1", "from_date": "1402/07/01", "remove": true}]}')$$, '-119,000');
SET LOCAL ROLE plant_a;
SELECT throws_like(supposing('{"heating_values": [{"plant": "A", "fuel": "gas", "from_month": 140207, "remove": true}]}'),
                   'you may not remove a row of heating_values%', 'but no row that covers an earlier one');
SELECT throws_like(supposing('{"fuel_use": [{"plant": "rival", "month": 140207, "remove": true}]}'),
                   'you may not change row 1 of fuel_use%', 'and no row of another party');
RESET ROLE;

-- For each m3, A is paid 50 Rials and returns 90.
SELECT example_as('plant_a', 'a rule changes only the party''s own rows: at 500 m3 a MWh, both plants are alike',
    supposing('{"fuel_use": [{"multiply": {"gas_m3": 2}}]}'),
    'A delta_payment_efficiency 600,000; A fuel_compensation -50,000; A fuel_return 90,000');
SET LOCAL ROLE plant_a;
SELECT throws_like(supposing(changes::jsonb), message, message) FROM (VALUES
    ('{"fuel_use": [{"where": {"plant": "rival"}, "add": {"gas_m3": 1}}]}', 'rule 1 of fuel_use matches no row%'),
    ('{"market_hours": [{"add": {"cpf": 1}}]}', 'you may not change row 1 of market_hours%'),
    ('{"parameters": [{"where": {"name": "default_efficiency_pct"}, "add": {"value": 1}}]}', 'you may not change row 1 of parameters%')
) AS refusals (changes, message);
RESET ROLE;

SELECT settle(140207) \gset
DELETE FROM meter_readings;
DELETE FROM customer_terms;
UPDATE customers SET customer = 'C11' WHERE customer = 'C1';
SET LOCAL ROLE factory;
SELECT throws_like(
    supposing('{"customer_terms": [{"customer": "C1", "valid_from": "1402/07/01", "regime": "supply", "voltage_kv": 20,
                                    "tariff": "T", "contract_kw": 1}]}'),
    '%customer is "C1", expected a customer in customers', 'a fault suggests no other party''s code');
RESET ROLE;

CREATE FUNCTION public.many_plants(how_many integer, name text DEFAULT '') RETURNS jsonb
RETURN jsonb_build_object('plants', array_fill(jsonb_build_object('plant', 'A', 'name', name), ARRAY[how_many]));
SELECT throws_ok('SELECT what_if(140207, many_plants(20001))', '54000', 'expected changes of at most 20000 rows, not 20001');
SET LOCAL ROLE plant_a;
SELECT throws_ok(supposing(many_plants(1001)), '54000', 'expected changes of at most 1000 rows, not 1001', 'a party may suppose fewer');
SELECT throws_like(supposing(many_plants(1, repeat('x', 1000000))), 'expected changes of at most 1000000 bytes, not %',
                   'and no more than a megabyte');
RESET ROLE;

SELECT finish();
ROLLBACK;
