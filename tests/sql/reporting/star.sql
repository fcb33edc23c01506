\ir ../procedures/examples.psql
\ir ../ledger/month.psql
SELECT settle(140207) \gset
DELETE FROM meter_readings WHERE customer = 'C2';
DELETE FROM customer_terms WHERE customer = 'C2';
DELETE FROM customers WHERE customer = 'C2';
SET LOCAL ROLE gridsettle_reader;

CREATE FUNCTION pg_temp.totals(fact text) RETURNS text
RETURN format('SELECT name_en, year, bill_label_en, name, sum(amount) FROM %I JOIN dim_months USING (month)
               JOIN dim_parties USING (party_key) JOIN dim_items USING (item_key) GROUP BY 1, 2, 3, 4', fact);
\set fuel 'Mehr 1402 Fuel D 200,000; Mehr 1402 Fuel Plant A -560,000; Mehr 1402 Fuel Plant B 720,000; '

SELECT example('every live line finds its dimensions', pg_temp.totals('fact_live_lines'),
    :'fuel' || 'Mehr 1402 Industrial customers Steel 119,000');
SELECT example('so does every issued one, even of a party that is gone', pg_temp.totals('fact_issued_lines'),
    :'fuel' || 'Mehr 1402 Industrial customers Cement 119,000; Mehr 1402 Industrial customers Steel 119,000');
SELECT example('a first issue is no correction', 'RESET ROLE; SELECT settle(140207)',
    'SELECT run, is_correction, sum(difference) FROM fact_adjustments JOIN dim_months ON issued_in = dim_months.month GROUP BY 1, 2',
    '1 false 598,000; 2 true -119,000');

SELECT example('a leap Esfand', 'SELECT quarter, name_fa, first_day, last_day, days FROM dim_months WHERE month = 140312',
    '4 اسفند 2025-02-19 2025-03-20 30');
SELECT example('a day', $$SELECT jalali_date, month, day_of_month, weekday, weekday_en FROM dim_days WHERE date = '2023-09-29'$$,
    '1402/07/07 140207 7 7 Friday');
SELECT example(key || ' is unique', format('SELECT count(*) = count(DISTINCT %I) FROM %I', key, dimension), 'true')
FROM (VALUES ('dim_parties', 'party_key'), ('dim_items', 'item_key'), ('dim_months', 'month'), ('dim_days', 'date'))
    AS keys (dimension, key);
SELECT example('the columns have only types that every driver reads', $$
    SELECT DISTINCT format_type(atttypid, NULL) FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
    WHERE relnamespace = 'gridsettle'::regnamespace AND relname ~ '^(dim_|fact_|month_status)'$$,
    'boolean; date; integer; numeric; text; timestamp with time zone');

SELECT finish();
ROLLBACK;
