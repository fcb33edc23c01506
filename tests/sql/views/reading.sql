-- Values reach the rules as they were stored, whatever form the server keeps them in.
\ir ../procedures/examples.psql

INSERT INTO buyers (buyer) VALUES ('X');
CREATE TABLE public.numbers AS
SELECT row_number() OVER () AS place, value::numeric(24, 6) AS value
FROM (SELECT 0 UNION SELECT 999999999999999999.999999
      UNION SELECT digits * 10::numeric ^ exponent
      FROM unnest(ARRAY[1, 9999, 10001, 123456789, 100000000001]::numeric[]) AS digits, generate_series(-6, 6) AS exponent
     ) AS chosen (value);
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh, reference_mwh)
SELECT 'X', from_jalali('1402/07/01') + place::integer, 1, 0, value FROM numbers;

SELECT results_eq('SELECT reference_mwh::text FROM buyer_positions ORDER BY date', 'SELECT value::text FROM numbers ORDER BY place',
    'numbers of every size come back digit for digit');

\ir ../procedures/scenarios/industrial_plant.psql
CREATE VIEW public.returned AS SELECT availability_return_mwh FROM industrial_plant_hours;
SELECT example('the scenario: 50 - (40 + 2 + 4)', 'TABLE returned', '4');
SELECT example('negative numbers', 'UPDATE unit_hours SET dev5 = -10000.25, dev7 = -0.000001', 'TABLE returned', '10,010.250001');
SELECT example('a row with a long name',
    $$UPDATE plants SET name = (SELECT string_agg(md5(n::text), '') FROM generate_series(1, 300) AS n)$$, 'TABLE returned', '4');
SELECT example('a column that a user has added',
    $$ALTER TABLE unit_hours ADD remark text DEFAULT 'ours'$$, 'TABLE returned', '4');
SELECT example('and dropped again',
    $$ALTER TABLE unit_hours ADD remark point; ALTER TABLE unit_hours DROP remark$$, 'TABLE returned', '4');

ALTER TABLE unit_hours DISABLE TRIGGER USER;  -- switches the checks off
SELECT example('an hour that the checks would refuse is an error',
    'UPDATE unit_hours SET hour = 99', 'TABLE returned', 'error: gridsettle.unit_hours holds a value of hour that its checks would refuse');
SELECT example('so is a NaN', $$UPDATE unit_hours SET dev5 = 'NaN'$$, 'TABLE returned', 'error: expected a finite number');
SELECT throws_ok($$UPDATE unit_hours SET unit = 'gone'; TABLE returned$$, '23503',
    'an input names the unit gone of plant F, which is not in gridsettle.units');

SELECT throws_ok(query, code, NULL, 'a wrong call of the entry point is refused: ' || query) FROM (VALUES
    ($$SELECT * FROM gridsettle_internal.live_rows(140207, NULL, NULL) AS wrong (plant text)$$, '42P01'),
    ($$SELECT * FROM gridsettle_internal.live_rows(140207, NULL, 'fuel_bills') AS wrong (plant integer)$$, '42804'),
    ($$SELECT gridsettle_internal.live_rows(140207, NULL, 'fuel_bills')$$, '0A000')) AS calls (query, code);

SELECT * FROM finish();
ROLLBACK;
