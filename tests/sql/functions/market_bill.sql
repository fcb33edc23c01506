-- The amounts are worked out in ../procedures/customer_market.sql.
\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql

\set reading '{"from_date": "1404/07/01", "to_date": "1404/08/01", "mid_kwh": 400000, "peak_kwh": 100000, "low_kwh": 200000, "demand_kw": 1500, "reactive_kvarh": 0}'
\set terms '{"voltage_kv": 20, "contract_kw": 2000}'
\set tariff '{"mid_rate": 6000, "peak_rate": 12000, "low_rate": 2000, "subscription": 150000, "fuel_levy": 400}'
\set rates '{"mid_max": 3000, "peak_max": 4000, "low_max": 2000, "average": 2500, "renewable_rate": 46000}'
\set transit '{"transmission_rate": 70000, "distribution_rate": 30000}'
\set of_1404 '{"vat_pct": 10, "power_factor_limit": 0.91, "reactive_multiplier": 9, "article16_pct": 3}'
SELECT format('%L, %L, %L, %L, %L', :'reading', :'terms', :'tariff', :'rates', :'transit') AS given \gset

SELECT example('a whole bill, with both totals',
    format('SELECT * FROM market_bill(%s, parameters => %L)', :'given', :'of_1404'),
    '1 0 2,600,000,000 150,000 0 0 2,350,000,000 840,000,000 0 0 280,000,000 0 619,750,000 607,015,000 150,000,000 '
    '15,000,000 7,296,915,000 7,461,915,000 NULL NULL');
SELECT example('it says what it lacks, and gives the warnings',
    format($$SELECT transit, total, missing LIKE '%%time bands%%', warnings LIKE '%%vat_pct%%'
             FROM market_bill(%s, parameters => '{"vat_pct": 0.1}', purchases => %L)$$, :'given',
           '{"first_day": "1404/07/01", "last_day": "1404/07/30", "venue": "bilateral", "kw": 1}'),
    '150,000,000 NULL true true');
SELECT example('a source may be written in Persian, and another reading''s row is passed over',
    format('SELECT article16 FROM market_bill(%s, parameters => %L, reading_purchases => %L)', :'given', :'of_1404',
           '[{"source": "سبز", "mid_kwh": 10000}, {"source": "green", "from_date": "1404/06/01", "mid_kwh": 5}]'),
    '440,000,000');
SELECT example('terms that begin after the reading leave every line unknown',
    format('SELECT article16, transit_vat, total_without_transit FROM market_bill(%L, %L, %L)',
           :'reading', :'terms'::jsonb || '{"valid_from": "1404/09/01"}', :'tariff'),
    'NULL NULL NULL');

SELECT throws_like(format('SELECT market_bill(%s, %s)', :'given', more), message)
FROM (VALUES
    ($$reading_purchases => '[{"source": "own"}, {"source": "own"}]'$$, 'the field "source" of the argument "reading_purchases" must be different in each row%'),
    ($$purchases => '{"first_day": "1404/07/01", "last_day": "1404/07/02", "kw": 1}'$$, 'the field "venue" of the argument "purchases" must have a value'),
    ($$network_terms => '{"price_decimals": 40}'$$, 'the field "price_decimals" of the argument "network_terms" must be at most 6, not 40'),
    ($$network_terms => '[{"network": "A"}, {"network": "B", "valid_from": "1404/01/01"}]'$$, 'the field "network" of the argument "network_terms" must be %A and B')
) AS faults (more, message);
SELECT throws_like(format('SELECT market_bill(%L, %L, %L)', :'reading', :'terms'::jsonb || '{"regime": "supply"}', :'tariff'),
    'the field "regime" of the argument "terms" must be market, not supply, which customer_bill computes');

-- The function and the tables must accept the same rows, and give the same bill for them.
CALL printed('green', 10000);
CALL contract('exchange', 100, 'peak');
CALL practice('price_decimals', '2');
INSERT INTO extra_charges (customer, from_date, item, amount) SELECT customer, from_date, 'seal', 5 FROM meter_readings;
DELETE FROM market_rates WHERE month <> 140407;
DELETE FROM transit_rates WHERE month <> 140407;

CREATE TEMP TABLE stored AS
SELECT dataset, (xpath('//fields/text()', query_to_xml(
    format('SELECT to_jsonb(r) AS fields FROM gridsettle.%I AS r', dataset), false, true, '')))[1]::text::jsonb AS fields
FROM unnest('{meter_readings,customer_terms,tariffs,market_rates,transit_rates,reading_purchases,purchases,time_bands,
              network_terms,extra_charges}'::text[]) AS dataset;

CREATE FUNCTION pg_temp.function_total(dataset text, change jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    a jsonb := (SELECT jsonb_object_agg(stored.dataset, fields || CASE stored.dataset WHEN $1 THEN change ELSE '{}' END)
                FROM stored);
BEGIN
    RETURN (market_bill(a -> 'meter_readings', a -> 'customer_terms', a -> 'tariffs', a -> 'market_rates',
        a -> 'transit_rates', a -> 'reading_purchases', a -> 'purchases', a -> 'time_bands', a -> 'network_terms',
        a -> 'extra_charges', (SELECT jsonb_agg(parameters) FROM parameters))).total;
EXCEPTION WHEN data_exception THEN
    RETURN 'refused';
END $$;

CREATE FUNCTION pg_temp.table_total(dataset text, change jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
BEGIN
    EXECUTE format('UPDATE gridsettle.%I SET %s', dataset,
                   (SELECT string_agg(format('%I = %L', key, value), ', ') FROM jsonb_each_text(change)));
    SELECT total INTO answer FROM customer_bills;
    RAISE SQLSTATE 'UNDO0';
EXCEPTION
    WHEN SQLSTATE 'UNDO0' THEN RETURN answer;
    WHEN data_exception OR integrity_constraint_violation THEN RETURN 'refused';
END $$;

CREATE TEMP TABLE outcomes AS
SELECT dataset, change, pg_temp.function_total(dataset, change) AS by_function, pg_temp.table_total(dataset, change) AS by_table
FROM (
    SELECT dataset, jsonb_build_object(column_name, value)
    FROM dataset_columns JOIN stored USING (dataset), unnest('{-1,0,101}'::numeric[]) AS value
    WHERE kind IN ('number', 'integer')
    UNION ALL
    SELECT dataset, jsonb_build_object(column_name, word)
    FROM dataset_columns JOIN stored USING (dataset), unnest(choices || '{other}') AS word
    WHERE kind = 'choice' AND column_name <> 'regime'
    UNION ALL VALUES
        ('meter_readings', '{"to_date": "2025-09-23"}'::jsonb), ('purchases', '{"last_day": "2025-01-01"}'),
        ('time_bands', '{"pattern": "LMP"}'), ('network_terms', '{"price_decimals": 1.5}'),
        ('customer_terms', '{"regime": "mixed", "connection_kw": 2001}'), ('customer_terms', '{"tariff": " industry "}')
) AS changes (dataset, change);
SELECT is_empty('SELECT * FROM outcomes WHERE by_function IS DISTINCT FROM by_table',
    'the function and the tables agree on every changed row');
SELECT ok(count(*) FILTER (WHERE by_table = 'refused') > 40 AND count(*) FILTER (WHERE by_table <> 'refused') > 80,
    'and both outcomes were tried') FROM outcomes;

SELECT * FROM finish();
ROLLBACK;
