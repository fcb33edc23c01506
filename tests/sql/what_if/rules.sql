\ir market.psql

CREATE FUNCTION public.moved(changes jsonb, bill text DEFAULT NULL) RETURNS text
RETURN format('SELECT party, item, amount FROM what_if(140207, %L, %L) WHERE difference IS DISTINCT FROM 0', changes, bill);
CREATE FUNCTION public.rows_with(dataset text, columns text, rules jsonb) RETURNS text
RETURN format('SELECT %s FROM %s AS state', columns, gridsettle_internal.relation_sql(
    dataset, jsonb_build_object('changes', jsonb_build_object(dataset, rules))));
CREATE FUNCTION public.notes(changes jsonb) RETURNS text
RETURN format($$SELECT code FROM what_if_report(140207, %L) WHERE kind = 'note'$$, changes);

-- Hours. H can carry 100 MWh, so 20 more are supported in each of 720 hours, at 1,000 + 10 Rials. The 60,000 stay.
\set sell_more '{"commitments": [{"where": {"plant": "H"}, "multiply": {"mwh": 1.2}}]}'
SELECT example('a rule changes every hour that matches', moved(:'sell_more'), 'H support_cost 14,604,000');
-- 15 days of 24 x 20,200.
SELECT example('from a day on', moved('{"commitments": [{"from": "1402/07/16", "add": {"mwh": 20}}]}'), 'H support_cost 7,332,000');
SELECT example('or in one hour', moved('{"commitments": [{"where": {"date": "1402/07/02", "hour": 5}, "set": {"mwh": 101}}]}'),
               'H support_cost 61,010');
SELECT example('rules apply in turn', moved('{"commitments": [{"add": {"mwh": -40}}, {"multiply": {"mwh": 2}}]}'), 'H support_cost 14,604,000');

-- With 120 MWh sold, F would be below 0, and D would be 20. 720 x 20 MWh are beyond H's limit, and 3 x 20 fall short.
\set triple '"commitments": [{"multiply": {"mwh": 3}}]'
SELECT example('the plant''s ratio stays as it was: 14,400 x 1,010 + 60 x 1,000', 'CALL compute_prices(10000)',
               moved(('{' || :'triple' || '}')::jsonb), 'H support_cost 14,604,000');
SELECT example('so does the market''s: 14,400 x 2,010 + 60 x 2,000', 'CALL compute_prices(160000)',
               moved(('{' || :'triple' || '}')::jsonb), 'H support_cost 29,064,000');
SELECT example('also if energy changes', 'CALL compute_prices(160000)',
               moved(('{' || :'triple' || ', "unit_hours": [{"multiply": {"energy_mwh": 2}}]}')::jsonb), 'H support_cost 29,064,000');
SELECT example('or if a supposed plant comes before the others', 'CALL compute_prices(160000)',
               moved(('{' || :'triple' || ', "plants": [{"plant": "0", "kind": "non_thermal"}], "units": [{"plant": "0", "unit": "U", "last_day": "1401/01/01"}]}')::jsonb, 'support'),
               'H support_cost 29,064,000');
SELECT example('unless the payments change too: C/D is 30,000 / 20', 'CALL compute_prices(10000)',
               moved(('{' || :'triple' || ', "unit_hours": [{"where": {"plant": "H"}, "multiply": {"energy_payment": 0.5}}]}')::jsonb),
               'H support_cost 21,834,000');
SELECT example('a supposed published price counts', 'CALL compute_prices(10000)',
               moved(('{' || :'triple' || ', "market_hours": [{"set": {"published_price": 2000}}]}')::jsonb), 'H support_cost 29,064,000');
SELECT example('a notice says that the ratios are held', notes(:'sell_more'), 'prices_held_fixed');

-- Dated rows.
\set later_tariff 'INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription) '
\set later_tariff :later_tariff 'VALUES (''T'', from_jalali(''1402/07/21''), 130, 200, 50, 0, 0)'
SELECT example('a rule holds over later stored rows: 10 days each at 100, 200 and 260', :'later_tariff',
               moved('{"tariffs": [{"from": "1402/07/11", "multiply": {"mid_rate": 2}}]}') || $$ AND (party, item) = ('C1', 'tariff_energy')$$,
               'C1 tariff_energy 186,667');
SELECT example('a month''s row is cut at the rule''s month',
               rows_with('heating_values', 'plant, from_month, kcal', '[{"where": {"plant": "A"}, "from": "1402/07", "add": {"kcal": 1}}]'),
               'A 140201 9000; A 140207 9001; B 140201 9000');
INSERT INTO purchases (customer, contract, first_day, last_day, venue, kw)
VALUES ('C1', 'K', from_jalali('1403/01/01'), from_jalali('1403/12/30'), 'bilateral', 10);
SELECT example('and a purchase at its day',
               rows_with('purchases', 'jalali(first_day), jalali(last_day) AS last, kw', '[{"from": "1403/07/01", "multiply": {"kw": 1.5}}]'),
               '1403/01/01 1403/06/31 10; 1403/07/01 1403/12/30 15');
SELECT example('a rule meets the given rows too',
               rows_with('fuel_use', 'plant, month, gas_m3', '[{"multiply": {"gas_m3": 2}}, {"plant": "A", "month": 140208, "gas_m3": 5}]'),
               'A 140207 2000; A 140208 10; B 140207 6000');
SELECT example('a result keeps six decimals, and a factor all of its own',
               rows_with('fuel_use', 'gas_m3 * 1000', '[{"where": {"plant": "A"}, "multiply": {"gas_m3": 0.3333333333}}]'), '3000000; 333333.333');
SELECT example('adding to a blank that means 0 gives a value, and a missing value stays missing',
               rows_with('meter_readings', 'DISTINCT low_kwh', '[{"add": {"low_kwh": 5}}]') || ' UNION ALL '
               || rows_with('tariffs', 'reactive_cap', '[{"add": {"reactive_cap": 5}}]'), '5; NULL');

-- Defaults. VAT is 9%, and 10% from 1403.
SELECT example('a rule changes a parameter that has only its default: 9% and 12% average 10.5%',
               moved('{"parameters": [{"where": {"name": "vat_pct"}, "from": "1402/07/16", "set": {"value": 12}}]}'), 'C1 vat 10,500; C2 vat 10,500');
SELECT example('and its later defaults',
               rows_with('parameters', 'jalali(valid_from), value', '[{"where": {"name": "vat_pct"}, "from": "1402/07/01", "add": {"value": 1}}]')
               || $$ WHERE name NOT LIKE '%gas%' AND name NOT IN ('fuel_cash_price', 'capacity_base_rate')$$, '1402/07/01 10; 1403/01/01 11');

-- Why nothing moves.
SELECT example(code, notes(changes::jsonb), code) FROM (VALUES
    ('not_read; reached_nothing', '{"tariffs": [{"from": "1402/08/01", "multiply": {"mid_rate": 2}}]}'),
    ('reached_nothing; same_as_stored', '{"tariffs": [{"set": {"mid_rate": 100}}]}'),
    ('blank_values; reached_nothing', '{"tariffs": [{"multiply": {"reactive_cap": 2}}]}'),
    ('reached_nothing', '{"tariffs": [{"multiply": {"peak_rate": 2}}]}'),
    ('reached_nothing; superseded', '{"parameters": [{"name": "fsp_gas", "valid_from": "1401/01/01", "value": 7}]}')) AS idle (code, changes);
SELECT example('a month without quantities says so', $$SELECT code FROM what_if_report(140307, '{}')$$, 'no_lines');

SELECT throws_like(moved(changes::jsonb), message, message) FROM (VALUES
    ('{"commitments": [{"where": {"plant": "A"}, "multiply": {"mwh": 2}}]}', 'rule 1 of commitments matches no row;%'),
    ('{"commitments": [{"add": {"mwh": 1}}, {"from": "1402/08/01", "add": {"mwh": 1}}]}', 'rule 2 of commitments matches no row;%'),
    ('{"commitments": [{"add": {"mwh": -101}}]}', 'commitments (%): mwh is "-1", expected a number of at least 0'),
    ('{"commitments": [{"multiply": {"mwh": 1e17}}]}', 'commitments (%): mwh is "1%", expected a number of at least 0'),
    ('{"commitments": [{"set": {"mwh": null}}]}', '%mwh is blank, expected a value'),
    ('{"commitments": [{"set": {"venue": "bazaar"}}]}', '%expected one of bilateral, exchange'),
    ('{"parameters": [{"where": {"name": "vat_pct"}, "multiply": {"value": 20}}]}', '%expected a number of at least 0 and at most 100'),
    ('{"customer_terms": [{"set": {"regime": "mixed"}}]}', '%connection_kw is blank%'),
    ('{"commitments": [{"set": {"plant": "A"}}]}', '%would change plant, and a rule cannot change a key, a party or a date'),
    ('{"commitments": [{"add": {"hour": 1}}]}', '%would change hour%'),
    ('{"meter_readings": [{"set": {"to_date": "1402/08/05"}}]}', '%would change to_date%'),
    ('{"commitments": [{"where": {"venue": "bilateral"}, "add": {"mwh": 1}}]}', '%chooses rows by venue; expected a column of the key%'),
    ('{"commitments": [{"where": {"plant": ["H"]}, "add": {"mwh": 1}}]}', '%has a "where" of another form%'),
    ('{"commitments": [{"where": {"plant": "H"}}]}', '%changes nothing%'),
    ('{"commitments": [{"plant": "H", "add": {"mwh": 1}}]}', '%has the field "plant"%'),
    ('{"commitments": [{"add": {"mw": 1}}]}', 'commitments has no column "mw" (did you mean mwh?)'),
    ('{"commitments": [{"multiply": {"venue": 2}}]}', '%cannot multiply venue%'),
    ('{"commitments": [{"multiply": {"mwh": "much"}}]}', '%mwh is "much", expected a number%'),
    ('{"commitments": [{"from": "soon", "add": {"mwh": 1}}]}', '%begins on "soon"; expected a day%'),
    ('{"fuel_use": [{"from": "1402/07/16", "add": {"gas_m3": 1}}]}', '%expected the first day of a month'),
    ('{"plants": [{"from": "1402/07/01", "set": {"name": "x"}}]}', '%these rows have no dates'),
    ('{"parameters": [{"multiply": {"value": 2}}]}', '%names no parameter%'),
    ('{"parameters": [{"where": {"name": "reactive_multiplier"}, "multiply": {"value": 2}}]}', '%a default that differs by regime%'),
    ($${"plants": [{"where": {"plant": "A') OR ('1' = '1"}, "set": {"name": "x"}}]}$$, '%matches no row%')) AS refusals (changes, message);
SELECT throws_ok(moved(jsonb_build_object('fuel_use', array_fill('{"add": {"gas_m3": 1}}'::jsonb, '{101}'))), '54000',
                 'expected at most 100 rules of fuel_use');
SELECT example('a hundred rules are applied',
               rows_with('heating_values', 'max(kcal)', to_jsonb(array_fill('{"from": "1402/07/01", "add": {"kcal": 1}}'::jsonb, '{100}'))), '9100');

SELECT finish();
ROLLBACK;
