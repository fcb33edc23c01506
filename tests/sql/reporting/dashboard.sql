-- The dashboard's datasets and its tables of totals, each as a view, read as the dashboard reads them.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
CREATE SCHEMA persian;
\set views `python3 tests/dashboard_source.py`
:views
GRANT USAGE ON SCHEMA persian TO gridsettle_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA public, persian TO gridsettle_reader;

CREATE FUNCTION public.choose(month text, party text DEFAULT '', scenario text DEFAULT '') RETURNS text
RETURN format('; SET LOCAL asked.month_choice = %L; SET LOCAL asked.party_choice = %L; SET LOCAL asked.scenario_choice = %L;',
              month, party, scenario);
CREATE FUNCTION public.shown(claim text, given text, chosen text, question text, expected text) RETURNS text
RETURN example(claim, given || chosen || 'SET LOCAL ROLE gridsettle_reader', format(
    $$SELECT replace(cells::text, ',', '') FROM (SELECT answer_to(%L)) AS asked (cells)$$, question), expected);

\set mehr 'choose(''1402/07'')'
\set plant_a 'choose(''1402/07'', ''A Plant A'')'
\set steel 'choose(''1402/07'', ''C1 Steel'')'
\set issue 'SELECT settle(140207);'
\set doubled :issue ' UPDATE meter_readings SET mid_kwh = 2000 WHERE customer = ''C1'';'
\set no_price :issue ' DELETE FROM parameters WHERE name = ''ffp_gas'''

\set totals 'SELECT issued, live, difference, state FROM "Totals by bill" WHERE bill_name ~ ''customers'''
SELECT shown('a live total does not pass for the bill', '', :mehr, :'totals', 'NULL 238,000 238,000 not issued');
SELECT shown('an issued total', :'issue', :mehr, :'totals', '238,000 238,000 0 as issued');
SELECT shown('a total that differs', :'doubled', :mehr, :'totals', '238,000 357,000 119,000 adjustment pending');
SELECT shown('a bill that one party has', $$SELECT settle(140207, party => 'C1')$$, :mehr, :'totals', '119,000 238,000 119,000 partly issued');
SELECT shown('rewards that cancel out still differ', :'issue' || 'UPDATE fuel_use SET energy_mwh = 5', :mehr,
    $$SELECT issued, live, difference, state FROM "Totals by line" WHERE line ~* 'efficiency'$$, '0 0 0 adjustment pending');
SELECT shown('the heading counts the bills that are issued', $$SELECT settle(140207, 'fuel')$$, :mehr,
    'SELECT heading FROM month_heading', 'Mehr 1402 — bills issued: 1 of 2');
SELECT shown('in Persian too', '', :steel, 'SELECT heading FROM persian.party_heading', 'مهر 1402 — C1 Steel');

SELECT shown('without a filter, each fact is one row', :'issue' || $$
    SELECT save_scenario('one', 140207, 140207); SELECT save_scenario('two', 140207, 140207)$$, choose(''), $$
    SELECT (SELECT sum(live_amount) FROM month_bills WHERE party_label = 'C1 Steel'),
           (SELECT sum(live_amount) FROM party_lines WHERE party_label = 'C1 Steel'),
           (SELECT sum(live_amount) FROM party_months WHERE party_label = 'C1 Steel'),
           (SELECT sum(amount) FROM outlook WHERE party_label = 'C1 Steel' AND side = 'live'),
           (SELECT sum(live_amount) FROM year_bills WHERE bill = 'customer')$$, '119,000 119,000 119,000 119,000 238,000');

SELECT shown('an unknown reward is named, and a reward is negative', :'no_price', :mehr,
    'SELECT axis_label, issued_amount, live_amount FROM month_rewards', 'A unknown -600,000 NULL; B unknown 600,000 NULL');
SELECT shown('so is its line', :'no_price', :plant_a,
    $$SELECT issued, live, difference, state FROM "Its lines" WHERE state <> 'as issued'$$, '-600,000 NULL NULL unknown');
SELECT shown('its bill has no total', :'no_price', :plant_a, 'SELECT issued, live, state FROM "Its bills"', '-560,000 NULL unknown');
SELECT shown('and its month is marked', :'no_price', :plant_a, 'SELECT axis_label FROM party_months', '1402/07 unknown');
SELECT shown('an unknown change has no steps', :'no_price', :plant_a, 'SELECT step FROM party_waterfall', 'nothing');
SELECT shown('a party sees the blocker that touches it', :'no_price', :plant_a,
    $$SELECT DISTINCT input FROM party_findings WHERE severity = 'blocker'$$, 'of others');

SELECT shown(format('%s and %s can be typed', month, party), '', choose(month, party), 'SELECT heading FROM party_heading', 'Mehr 1402 — C1 Steel')
FROM (VALUES ('140207', 'C1'), ('1402-7', 'c1'), ('۱۴۰۲/۰۷', 'C۱'), ('مهر ۱۴۰۲', 'Steel')) AS typed (month, party);
\set twins 'INSERT INTO buyers (buyer, name) VALUES (''C1'', ''Steel'')'
SELECT shown('a code that two parties have chooses neither', :'twins', choose('1402/07', 'C1'), 'SELECT heading FROM party_heading', 'nothing');
SELECT shown('but the list tells them apart', :'twins', :mehr, $$SELECT count(DISTINCT party_choice) FROM party_choices WHERE party = 'C1'$$, '2');
SELECT shown('the month of the border bill is offered, but does not come first',
    $$INSERT INTO border_hours (border, date, hour, import_mwh) VALUES ('west', '2023-10-02', 13, 2)$$, choose(''),
    $$SELECT string_agg(month_choice, ' ' ORDER BY place DESC) FROM month_choices$$, '1402/07 1402/12');

SELECT shown('a correction has its reason', :'doubled' || $$SELECT settle(140207, reason => 'Read again')$$, :steel,
    $$SELECT before, after, difference, reason FROM party_corrections WHERE line ~ 'tariff'$$, '100,000 200,000 100,000 Read again');
SELECT shown(format('%s has rows for %s', dataset, parties), '', :mehr,
    format($$SELECT DISTINCT party FROM %I, split_part(party_label, ' ', 1) AS party WHERE party IN ('A', 'D', 'C1')$$, dataset), parties)
FROM (VALUES ('plant_months', 'A'), ('plant_support', 'nothing'), ('buyer_months', 'D'), ('customer_bands', 'C1')) AS kinds (dataset, parties);

-- Shahrivar bears the summer surcharge of 20%, and the VAT of 1403 is 10%.
\set later 'INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh) SELECT ''C1'', lower(days), upper(days), 2000, 0, 10, 0 FROM month_days'
SELECT shown('a trend has the twelve months up to ' || month, :'later' || '(140306) AS days;' || :'later' || '(140307) AS days',
    choose(month, 'C1'), 'SELECT shown_month, live FROM "Its months"', expected)
FROM (VALUES ('1403/06', '1402/07 119,000; 1403/06 288,000'), ('1403/07', '1403/06 288,000; 1403/07 240,000')) AS trends (month, expected);
SELECT shown('twice the use is the one step of the waterfall', :'later' || '(140208) AS days', choose('1402/08', 'C1'),
    'SELECT left(step, 1), amount FROM party_waterfall', '1 119,000');

\set outlook 'SELECT issued, live, estimate, scenario, over_scenario FROM "Actual amounts, estimate and scenario, by party" WHERE party_label = ''C1 Steel'''
SELECT shown('a scenario of thrice the use', :'doubled' || $$
    SELECT save_scenario('same', 140207, 140207);
    SELECT save_scenario('more', 140207, 140207, changes => '{"meter_readings": [{"set": {"mid_kwh": 3000}}]}')$$,
    choose('1402/07', scenario => 'more'), :'outlook', '119,000 238,000 238,000 357,000 -119,000');
SELECT shown('an estimate needs no scenario', '', choose('1402/08', scenario => '(no scenario)'), :'outlook', 'NULL NULL 119,000 NULL NULL');

\set pending 'SELECT shown_month, party_label, open_lines, difference FROM pending_bills'
SELECT shown('whose lines are pending', :'doubled', choose(''), :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('a first issue is not pending', $$SELECT settle(140207, party => 'C1'); UPDATE meter_readings SET mid_kwh = 2000$$,
    choose(''), :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('who is late', $$DELETE FROM meter_readings WHERE customer = 'C2'$$, :mehr,
    $$SELECT late FROM late_inputs WHERE shown_month = '1402/07' AND late <> 'everyone'$$, 'C2');

-- Computing the fuel bill of 1402/06 now fails.
ALTER TABLE plant_hours DISABLE TRIGGER USER;
INSERT INTO plant_hours (plant, date, hour) VALUES ('unknown', from_jalali('1402/06/01'), 1);
SELECT throws_ok(:plant_a || 'SELECT count(*) FROM party_months');
SELECT lives_ok(format('%s SELECT count(rows) FROM %s AS rows', chosen, dataset), dataset || ' computes only what it shows')
FROM (VALUES ('{month_heading,month_states,month_bills,month_lines,month_efficiency,month_rewards,month_support,month_findings}'::text[], :mehr),
             (ARRAY[$$(SELECT * FROM year_bills WHERE bill = 'customer')$$], :mehr),
             ('{party_lines,party_findings,plant_support}', :plant_a),
             ('{party_months,plant_months,buyer_months,party_causes}', :steel),
             ('{party_months,plant_months,party_causes}', choose('1402/07', '(nobody)'))) AS charts (datasets, chosen),
     unnest(datasets) AS dataset;

\ir ../ledger/support.psql
SELECT shown(format('%s marks a day that has an unknown hour', dataset), 'UPDATE market_hours SET published_price = NULL WHERE hour = 2',
    choose('1402/07', 'H'), format('SELECT day, hour, cost FROM %I WHERE cost IS DISTINCT FROM 0', dataset),
    '01? 01 20,000; 01? 02 NULL; 01? 03 20,000')
FROM unnest('{month_support,plant_support}'::text[]) AS dataset;
SELECT shown('a month of which one bill is issued says so', $$
    DELETE FROM plant_hours WHERE plant = 'unknown';
    UPDATE plants SET kind = 'thermal' WHERE plant = 'H';
    INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('H', 'gas', 140201, 9000);
    INSERT INTO fuel_use (plant, month, gas_m3) VALUES ('H', 140207, 23040000);
    SELECT settle(140207, 'support')$$, choose('1402/07', 'H'),
    'SELECT DISTINCT issued, state, axis_label FROM "Its months", party_months', '60,000 partly issued 1402/07 partly issued');

SELECT finish();
ROLLBACK;
