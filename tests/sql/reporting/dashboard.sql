-- The queries of the Superset bundle, each as a view named after its dataset, read as the dashboard reads them.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
\set datasets `for file in examples/superset/bundle/datasets/gridsettle/*.yaml; do echo "CREATE VIEW public.$(basename "$file" .yaml) AS $(sed -n '/^sql:/,/^columns:/s/^  //p' "$file"); "; done`
:datasets
GRANT SELECT ON ALL TABLES IN SCHEMA public TO gridsettle_reader;

CREATE FUNCTION public.shown(claim text, given text, question text, expected text) RETURNS text
RETURN example(claim, given || '; SET LOCAL ROLE gridsettle_reader', format(
    $$SELECT replace(cells::text, ',', '') FROM (SELECT answer_to(%L)) AS asked (cells)$$, question), expected);

\set mehr 'month_text = ''1402/07'''
\set plant_a :mehr ' AND search_text = ''A Plant A'''
\set steel :mehr ' AND search_text = ''C1 Steel'''
\set issue 'SELECT settle(140207);'
\set doubled :issue ' UPDATE meter_readings SET mid_kwh = 2000 WHERE customer = ''C1'';'
\set no_price :issue ' DELETE FROM parameters WHERE name = ''ffp_gas'''

\set totals 'SELECT issued_to, issued, live, difference FROM bill_totals WHERE span = ''one month'' AND bill = ''customer'' AND ' :mehr
SELECT shown('a live total does not pass for the bill', '', :'totals', '0 of 2 not issued 238,000 ');
SELECT shown('an issued total stands once', :'issue', :'totals', '2 of 2 238,000 as issued ');
SELECT shown('both stand where they differ', :'doubled', :'totals', '2 of 2 238,000 357,000 119,000');
SELECT shown('a bill that one party has', $$SELECT settle(140207, party => 'C1')$$, :'totals', '1 of 2 119,000 238,000 119,000');
SELECT shown('rewards that cancel out still differ', :'issue' || 'UPDATE fuel_use SET energy_mwh = 5',
    $$SELECT issued, live, difference FROM line_totals WHERE line ~* 'efficiency' AND $$ || :'mehr', '0 0 0');

SELECT shown('an unknown reward is named', :'no_price',
    'SELECT axis_label, issued_amount, differing_amount FROM plant_rewards WHERE ' || :'mehr',
    'A unknown 600,000 NULL; B unknown -600,000 NULL');
SELECT shown('so is its line', :'no_price',
    $$SELECT issued, live, difference FROM party_lines WHERE live <> 'as issued' AND $$ || :'plant_a', '-600,000 unknown unknown');
SELECT shown('and its month', :'no_price', 'SELECT axis_label, live FROM party_months WHERE ' || :'plant_a', '1402/07 unknown unknown');
SELECT shown('a party sees the blocker that touches it', :'no_price',
    $$SELECT DISTINCT input FROM party_findings WHERE severity = 'blocker' AND $$ || :'plant_a', 'of others');

SELECT shown('a plant''s bills', :'issue', 'SELECT bill, issued, live FROM party_bills WHERE ' || :'plant_a',
    'Fuel -560,000 as issued; Support no bill no bill');
SELECT shown('a correction has its reason', :'doubled' || $$SELECT settle(140207, reason => 'Read again')$$,
    $$SELECT issued_before, issued_after, difference, reason FROM corrections WHERE line ~ 'tariff' AND $$ || :'steel',
    '100,000 200,000 100,000 Read again');
SELECT shown(format('%s has rows for %s', dataset, parties), '',
    format('SELECT DISTINCT search_text FROM %I WHERE %s', dataset, :'mehr'), parties)
FROM (VALUES ('plant_months', 'A Plant A; B Plant B'), ('plant_support_by_hour', 'nothing'), ('buyer_months', 'D'),
             ('customer_bands', 'C1 Steel; C2 Cement'), ('customer_months', 'C1 Steel; C2 Cement')) AS kinds (dataset, parties);

-- Shahrivar bears the summer surcharge of 20%, and the VAT of 1403 is 10%.
SELECT shown('a trend has twelve months', $$
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
    SELECT 'C1', lower(days), upper(days), 2000, 0, 10, 0 FROM unnest(ARRAY[140306, 140307]) AS month, month_days(month) AS days$$,
    $$SELECT shown_month, live FROM party_months WHERE month_text = '1403/07' AND search_text = 'C1 Steel'
      UNION ALL SELECT min(shown_month), count(*)::text FROM party_months WHERE month_text = '1403/06' AND search_text = 'C1 Steel'$$,
    '1402/07 2; 1403/06 288,000; 1403/07 240,000');
\set pending 'SELECT shown_month, party_label, open_lines, difference FROM pending_bills'
SELECT shown('whose lines are pending', :'doubled', :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('a first issue is not pending', $$SELECT settle(140207, party => 'C1'); UPDATE meter_readings SET mid_kwh = 2000$$,
    :'pending', '1402/07 C1 Steel 3 119,000');
SELECT shown('who is late', $$DELETE FROM meter_readings WHERE customer = 'C2'$$,
    $$SELECT datasets, late FROM late_inputs WHERE shown_month = '1402/07' AND arrival = 'partial' AND $$ || :'mehr', 'meter_readings C2');

-- Computing the fuel bill of 1402/06 now fails.
ALTER TABLE plant_hours DISABLE TRIGGER USER;
INSERT INTO plant_hours (plant, date, hour) VALUES ('unknown', from_jalali('1402/06/01'), 1);
SELECT throws_ok('SELECT count(*) FROM party_months WHERE ' || :'plant_a');
SELECT lives_ok(format('SELECT count(rows) FROM %I AS rows WHERE %s', dataset, chosen), dataset || ' computes only what it shows')
FROM (VALUES ('{bill_status,line_totals,plant_fuel,plant_rewards,support_by_hour,open_findings}'::text[], :'mehr'),
             ('{bill_totals}', :'mehr' || $$ AND span = 'one month'$$),
             ('{bill_totals}', :'mehr' || $$ AND span = 'twelve months' AND bill = 'customer'$$),
             ('{party_bills,party_lines,party_findings,plant_support_by_hour}', :'plant_a'),
             ('{party_months,plant_months,buyer_months}', :'steel'),
             ('{party_months,plant_months}', :'mehr' || $$ AND search_text = '(nobody)'$$)) AS charts (datasets, chosen),
     unnest(datasets) AS dataset;

\ir ../ledger/support.psql
SELECT shown(format('%s marks a day that has an unknown hour', dataset), 'UPDATE market_hours SET published_price = NULL WHERE hour = 2',
    format('SELECT day, hour, cost FROM %I WHERE cost IS DISTINCT FROM 0 AND %s', dataset, :'mehr'),
    '01? 01 20,000; 01? 02 NULL; 01? 03 20,000')
FROM unnest('{support_by_hour,plant_support_by_hour}'::text[]) AS dataset;

SELECT finish();
ROLLBACK;
