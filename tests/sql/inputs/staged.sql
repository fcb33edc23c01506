\ir masters.psql
SELECT plan(4);

CREATE TEMP TABLE staged AS TABLE gridsettle.meter_readings WITH NO DATA;
INSERT INTO staged (source_line, customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw) VALUES
    (2, 'C1', '2023-09-23', '2023-10-20', 1, 1, 1),  -- shortens the stored reading
    (3, 'C1', '2023-10-20', '2023-11-20', 1, 1, 1),
    (4, 'C1', '2023-10-20', '2023-11-20', 1, 1, 1);
SELECT is_empty($$SELECT * FROM gridsettle_internal.input_faults('meter_readings', 'staged')$$,
                'staged rows take the place of stored ones, and may repeat themselves');

INSERT INTO staged (source_line, customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw) VALUES
    (5, 'C1', '2023-10-20', '2023-11-20', 1, 2, 1),
    (6, 'C7', '2023-09-23', '2023-10-23', -1, NULL, 1),
    (7, 'C1', '2023-08-23', '2023-09-24', 1, 1, 1);
SELECT results_eq($$SELECT source_line, column_name, value, expected
                    FROM gridsettle_internal.input_faults('meter_readings', 'staged')$$, $$VALUES
    (2, 'from_date', '1402/07/01', 'a reading that does not overlap the one from 1402/06/01 to 1402/07/02'),
    (5, 'peak_kwh', '2', '1 as on line 3, which has the same key'),
    (6, 'customer', 'C7', 'a customer in customers'),
    (6, 'mid_kwh', '-1', 'a number of at least 0'),
    (6, 'peak_kwh', NULL, 'a value'),
    (7, 'from_date', '1402/06/01', 'a reading that does not overlap the one from 1402/07/01 to 1402/07/28')$$,
    'every fault is listed, in the order of the file');

CREATE TEMP TABLE hours AS TABLE gridsettle.market_hours WITH NO DATA;
INSERT INTO hours (source_line, date, hour, cpf) SELECT line, '2023-09-23', 25 + line, 1 FROM generate_series(50, 1, -1) AS line;
SELECT results_eq($$SELECT source_line FROM gridsettle_internal.input_faults('market_hours', 'hours')$$,
                  'SELECT generate_series(1, 20)', 'only the first 20 are listed');

-- Each dataset's rules are SQL in a table, which nothing else compiles.
CREATE FUNCTION pg_temp.faults_of_blank_row(dataset text) RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('CREATE TEMP TABLE %1$I AS SELECT (NULL::gridsettle.%1$I).*', dataset);
    RETURN (SELECT count(*) FROM gridsettle_internal.input_faults(dataset, dataset::regclass));
END
$$;
SELECT results_eq('SELECT dataset, pg_temp.faults_of_blank_row(dataset) FROM gridsettle.datasets ORDER BY 1',
                  $$SELECT dataset, count(*) FROM gridsettle.dataset_columns
                    WHERE is_required OR column_name = 'from_month' GROUP BY 1 ORDER BY 1$$,
                  'a blank row has one fault for each required column, in every dataset');
ROLLBACK;
