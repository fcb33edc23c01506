\ir masters.psql
SELECT plan(7);

SELECT results_eq($$SELECT gridsettle.try_code(written) FROM unnest(ARRAY[
        ' كيش ', 'کِیش', '۰۱۰۱', '="0101"', '7001.0', '7.000', '4.10', '', '-', 'ک?ش', '1.23457E+11', repeat('x', 201)]) AS written$$,
    ARRAY['کیش', 'کیش', '0101', '0101', '7001', '7.000', '4.10', NULL, NULL, NULL, NULL, NULL], 'codes');
SELECT results_eq($$SELECT gridsettle.try_month(written) FROM unnest(ARRAY[
        '۱۴۰۲/۰۷', '140207', 'مهر 1402', '1402/07/01', '1402/13', '1402/07/02', '']) AS written$$,
    ARRAY[140207, 140207, 140207, 140207, NULL, NULL, NULL], 'months');

CREATE TEMP TABLE texts (remark text, plant text, month text, gas_m3 text);
INSERT INTO texts VALUES
    ('good', 'كيش', '۱۴۰۲/۰۷', '۱٬۰۰۰'), ('a', '101', '1402/07', '-1'), ('b', '0101', '1402/13', '1e30'),
    ('c', '0101', NULL, ' '), ('d', 'کیش', '140207', '1000');
SELECT results_eq($$SELECT row_number, staged_row ->> 'remark', column_name, value, reason
                    FROM gridsettle.refused_rows('fuel_use', 'texts')$$, $$VALUES
    (2, 'a', 'gas_m3', '-1', 'expected a number of at least 0'),
    (2, 'a', 'plant', '101', 'expected a plant in plants (did 0101 lose its leading zeros?)'),
    (3, 'b', 'gas_m3', '1e30', 'expected a number of at most 18 whole digits'),
    (3, 'b', 'month', '1402/13', 'expected a month such as 1402/07'),
    (4, 'c', 'month', NULL, 'expected a value'),
    (5, 'd', NULL, NULL, 'expected another key than that of row 1')$$, 'each fault of a table of texts, with its row');

CREATE TEMP VIEW typed (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw) AS VALUES
    ('C1', DATE '2023-09-23', DATE '2023-10-20', 1.5::float8, 1, 1), ('C1', '2023-10-20', '2023-11-20', 'NaN', 1, 1),
    ('C2', '1402-07-01', '2023-11-20', 1, 1, 1), ('C1', '2023-11-19', '2023-12-20', 1, 1, 1);
SELECT results_eq($$SELECT row_number, column_name FROM gridsettle.refused_rows('meter_readings', 'typed')$$,
    $$VALUES (2, 'from_date'), (2, 'mid_kwh'), (3, 'from_date'), (4, 'from_date')$$,
    'a row replaces the stored one with its key, and a date is taken as an INSERT takes it');

CREATE TEMP TABLE hours AS SELECT DATE '2023-09-23' AS date, hour, 1 AS cpf FROM generate_series(1, 40000, 40) AS hour;
SELECT is((SELECT count(*) FROM gridsettle.refused_rows('market_hours', 'hours')), 999::bigint, 'all rows are listed');

CREATE FUNCTION pg_temp.faults_of_rubbish(dataset text) RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('CREATE TEMP TABLE %I AS SELECT %s', 'bad_' || dataset, gridsettle_internal.columns_sql(dataset, $sql$'x' AS %I$sql$));
    RETURN (SELECT count(*) FROM gridsettle.refused_rows(dataset, ('bad_' || dataset)::regclass) AS fault
            JOIN gridsettle.dataset_columns AS known USING (column_name)
            WHERE known.dataset = $1 AND kind NOT IN ('code', 'text'));
END
$$;
SELECT results_eq('SELECT dataset, pg_temp.faults_of_rubbish(dataset) FROM gridsettle.datasets ORDER BY 1',
                  $$SELECT dataset, count(*) FILTER (WHERE kind NOT IN ('code', 'text')) FROM gridsettle.dataset_columns
                    GROUP BY 1 ORDER BY 1$$, 'a letter is a fault in each column that holds no free text, in every dataset');
SELECT throws_like($$SELECT gridsettle.refused_rows('fuel_uses', 'texts')$$, '%did you mean fuel_use?%', 'an unknown dataset');
ROLLBACK;
