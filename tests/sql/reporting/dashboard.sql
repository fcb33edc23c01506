-- The dashboard's datasets and its tables of totals, each as a view, read as the dashboard reads them.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
CREATE SCHEMA persian;
\set views `python3 tests/dashboard_source.py`
:views
GRANT USAGE ON SCHEMA persian TO gridsettle_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA public, persian TO gridsettle_reader;

CREATE FUNCTION public.shown(claim text, given text, question text, expected text) RETURNS text
RETURN example(claim, given || '; SET LOCAL ROLE gridsettle_reader', format(
    $$SELECT replace(cells::text, ',', '') FROM (SELECT answer_to(%L)) AS asked (cells)$$, question), expected);

\set mehr 'month_choice = ''1402/07'''
\set plant_a :mehr ' AND party_choice = ''A Plant A'''
\set steel :mehr ' AND party_choice = ''C1 Steel'''
\set issue 'SELECT settle(140207);'
\set doubled :issue ' UPDATE meter_readings SET mid_kwh = 2000 WHERE customer = ''C1'';'
\set no_price :issue ' DELETE FROM parameters WHERE name = ''ffp_gas'''

\set totals 'SELECT issued, live, difference, state FROM "Totals by bill" WHERE bill_name ~ ''customers'' AND ' :mehr
SELECT shown('a live total does not pass for the bill', '', :'totals', 'NULL 238,000 238,000 not issued');
SELECT shown('an issued total', :'issue', :'totals', '238,000 238,000 0 as issued');
SELECT shown('a total that differs', :'doubled', :'totals', '238,000 357,000 119,000 adjustment pending');
SELECT shown('a bill that one party has', $$SELECT settle(140207, party => 'C1')$$, :'totals', '119,000 238,000 119,000 partly issued');
SELECT shown('rewards that cancel out still differ', :'issue' || 'UPDATE fuel_use SET energy_mwh = 5',
    $$SELECT issued, live, difference, state FROM "Totals by line" WHERE line ~* 'efficiency' AND $$ || :'mehr', '0 0 0 adjustment pending');
SELECT shown('the heading counts the bills that are issued', $$SELECT settle(140207, 'fuel')$$,
    'SELECT heading FROM month_heading WHERE ' || :'mehr', 'Mehr 1402 — bills issued: 1 of 2');
SELECT shown('in Persian too', '', 'SELECT heading FROM persian.party_heading WHERE ' || :'steel', 'مهر 1402 — C1 Steel');

SELECT shown('an unknown reward is named, and a reward is negative', :'no_price',
    'SELECT axis_label, issued_amount, live_amount FROM month_rewards WHERE ' || :'mehr', 'A unknown -600,000 NULL; B unknown 600,000 NULL');
SELECT shown('so is its line', :'no_price',
    $$SELECT issued, live, difference, state FROM "Its lines" WHERE state <> 'as issued' AND $$ || :'plant_a', '-600,000 NULL NULL unknown');
SELECT shown('its bill has no total', :'no_price', 'SELECT issued, live, state FROM "Its bills" WHERE ' || :'plant_a', '-560,000 NULL unknown');
SELECT shown('and its month is marked', :'no_price', 'SELECT axis_label FROM party_months WHERE ' || :'plant_a', '1402/07 unknown');
SELECT shown('an unknown change has no steps', :'no_price', 'SELECT step FROM party_waterfall WHERE ' || :'plant_a', 'nothing');
SELECT shown('a party sees the blocker that touches it', :'no_price',
    $$SELECT DISTINCT input FROM party_findings WHERE severity = 'blocker' AND $$ || :'plant_a', 'of others');

SELECT shown(format('%s and %s can be typed', month, party), '',
    format('SELECT heading FROM party_heading WHERE month_choice = %L AND party_choice = %L', month, party), 'Mehr 1402 — C1 Steel')
FROM (VALUES ('140207', 'C1'), ('1402/7', 'c1'), ('۱۴۰۲/۰۷', 'C۱'), ('مهر ۱۴۰۲', 'Steel')) AS typed (month, party);
SELECT shown('a code that two parties have chooses neither', $$INSERT INTO buyers (buyer) VALUES ('C1')$$,
    $$SELECT heading FROM party_heading WHERE party_choice = 'C1' AND $$ || :'mehr', 'nothing');
SELECT shown('the month of the border bill is offered, but does not come first',
    $$INSERT INTO border_hours (border, date, hour, import_mwh) VALUES ('west', '2023-10-02', 13, 2)$$,
    $$SELECT string_agg(month_choice, ' ' ORDER BY place DESC) FROM month_choices$$, '1402/07 1402/12');

SELECT shown('a correction has its reason', :'doubled' || $$SELECT settle(140207, reason => 'Read again')$$,
    $$SELECT before, after, difference, reason FROM party_corrections WHERE line ~ 'tariff' AND $$ || :'steel',
    '100,000 200,000 100,000 Read again');
SELECT shown(format('%s has rows for %s', dataset, parties), '',
    format($$SELECT DISTINCT party_choice FROM %I WHERE party_choice IN ('A', 'D', 'C1') AND %s$$, dataset, :'mehr'), parties)
FROM (VALUES ('plant_months', 'A'), ('plant_support', 'nothing'), ('buyer_months', 'D'), ('customer_bands', 'C1')) AS kinds (dataset, parties);

-- Shahrivar bears the summer surcharge of 20%, and the VAT of 1403 is 10%.
\set later 'INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh) SELECT ''C1'', lower(days), upper(days), 2000, 0, 10, 0 FROM month_days'
SELECT shown('a trend has twelve months', :'later' || '(140306) AS days;' || :'later' || '(140307) AS days',
    $$SELECT shown_month, live FROM "Its months" WHERE month_choice = '1403/07' AND party_choice = 'C1'
      UNION ALL SELECT min(shown_month), count(*) FROM "Its months" WHERE month_choice = '1403/06' AND party_choice = 'C1'$$,
    '1402/07 2; 1403/06 288,000; 1403/07 240,000');
SELECT shown('twice the use is the one step of the waterfall', :'later' || '(140208) AS days',
    $$SELECT left(step, 1), amount FROM party_waterfall WHERE month_choice = '1402/08' AND party_choice = 'C1'$$, '1 119,000');

\set outlook 'SELECT issued, live, estimate, scenario, over_scenario FROM "Actual amounts, estimate and scenario, by party" WHERE party_label = ''C1 Steel'' AND '
SELECT shown('a scenario of thrice the use', :'doubled' || $$
    SELECT save_scenario('more', 140207, 140207, changes => '{"meter_readings": [{"set": {"mid_kwh": 3000}}]}')$$,
    :'outlook' || :'mehr' || $$ AND scenario_choice = 'more'$$, '119,000 238,000 238,000 357,000 -119,000');
SELECT shown('an estimate needs no scenario', '',
    :'outlook' || $$month_choice = '1402/08' AND scenario_choice = '(no scenario)'$$, 'NULL NULL 119,000 NULL NULL');

\set pending 'SELECT shown_month, party_label, open_lines, difference FROM pending_bills'
SELECT shown('whose lines are pending', :'doubled', :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('a first issue is not pending', $$SELECT settle(140207, party => 'C1'); UPDATE meter_readings SET mid_kwh = 2000$$,
    :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('who is late', $$DELETE FROM meter_readings WHERE customer = 'C2'$$,
    $$SELECT late FROM late_inputs WHERE shown_month = '1402/07' AND late <> 'everyone' AND $$ || :'mehr', 'C2');

-- Computing the fuel bill of 1402/06 now fails.
ALTER TABLE plant_hours DISABLE TRIGGER USER;
INSERT INTO plant_hours (plant, date, hour) VALUES ('unknown', from_jalali('1402/06/01'), 1);
SELECT throws_ok('SELECT count(*) FROM party_months WHERE ' || :'plant_a');
SELECT lives_ok(format('SELECT count(rows) FROM %I AS rows WHERE %s', dataset, chosen), dataset || ' computes only what it shows')
FROM (VALUES ('{month_heading,month_states,month_bills,month_lines,month_efficiency,month_rewards,month_support,month_findings}'::text[], :'mehr'),
             ('{year_bills}', :'mehr' || $$ AND bill = 'customer'$$),
             ('{party_lines,party_findings,plant_support}', :'plant_a'),
             ('{party_months,plant_months,buyer_months,party_causes}', :'steel'),
             ('{party_months,plant_months,party_causes}', :'mehr' || $$ AND party_choice = '(nobody)'$$)) AS charts (datasets, chosen),
     unnest(datasets) AS dataset;

\ir ../ledger/support.psql
SELECT shown(format('%s marks a day that has an unknown hour', dataset), 'UPDATE market_hours SET published_price = NULL WHERE hour = 2',
    format('SELECT day, hour, cost FROM %I WHERE cost IS DISTINCT FROM 0 AND %s', dataset, chosen),
    '01? 01 20,000; 01? 02 NULL; 01? 03 20,000')
FROM (VALUES ('month_support', :'mehr'), ('plant_support', :'mehr' || $$ AND party_choice = 'H'$$)) AS charts (dataset, chosen);
SELECT shown('a month of which one bill is issued says so', $$
    DELETE FROM plant_hours WHERE plant = 'unknown';
    UPDATE plants SET kind = 'thermal' WHERE plant = 'H';
    INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('H', 'gas', 140201, 9000);
    INSERT INTO fuel_use (plant, month, gas_m3) VALUES ('H', 140207, 23040000);
    SELECT settle(140207, 'support')$$,
    $$SELECT DISTINCT issued, state, axis_label FROM "Its months" JOIN party_months USING (month_choice, party_choice)
      WHERE party_choice = 'H' AND $$ || :'mehr', '60,000 partly issued 1402/07 partly issued');

SELECT finish();
ROLLBACK;
