-- The queries by which record_reach() finds the months of a write. $1 is the number of its change.

-- The months of the rows that a statement added, and of those that it took away or replaced.
INSERT INTO gridsettle_state.dataset_queries
SELECT dataset, 'months of ' || operation,
       format('SELECT range_agg(%s) FROM (SELECT DISTINCT %s FROM (%s) AS written) AS r',
              dated.months, coalesce(nullif(dated.columns, ''), 'true'), written_rows)
FROM gridsettle.datasets, gridsettle_internal.row_months_sql(dataset) AS dated, LATERAL (VALUES
    ('INSERT', 'TABLE new_rows'),
    ('DELETE', 'TABLE old_rows'),
    ('TRUNCATE', format('TABLE gridsettle.%I', dataset)),
    ('UPDATE', CASE
        -- Hourly rows are too many to compare. Those that changed bear this change's number.
        WHEN is_hourly THEN
            'SELECT date FROM new_rows WHERE change = $1 UNION ALL (SELECT date FROM old_rows EXCEPT ALL SELECT date FROM new_rows)'
        -- A party's name is in no line, finding or monthly view.
        ELSE (SELECT format('(SELECT %1$s FROM new_rows EXCEPT SELECT %1$s FROM old_rows) UNION ALL
                             (SELECT %1$s FROM old_rows EXCEPT SELECT %1$s FROM new_rows)',
                            string_agg(quote_ident(column_name), ', ' ORDER BY position))
              FROM gridsettle.dataset_columns WHERE dataset = datasets.dataset AND (column_name <> 'name' OR is_key)) END)
) AS operations (operation, written_rows);

-- A finding compares a reading with the one before it, and notices a customer's last reading, however far apart they
-- are. A reading also answers for each month that it spans. These queries give the months in which new or removed dates
-- of readings can change such a finding. The writers of one customer's readings take turns, so the neighbours that they
-- find stay as they are until the commit.
INSERT INTO gridsettle_state.dataset_queries VALUES
('meter_readings', 'neighbouring months of INSERT', $sql$
    SELECT range_agg(int4range(coalesce(earlier.month, gridsettle.jalali_month(reading.from_date) - 1),
                               coalesce(later.month, own.month), '(]'))
    FROM new_rows AS reading
    CROSS JOIN gridsettle.jalali_month(reading.to_date - 1) AS own (month)
    LEFT JOIN LATERAL (
        SELECT gridsettle.jalali_month(to_date - 1) FROM gridsettle.meter_readings
        WHERE customer = reading.customer AND from_date < reading.from_date
        ORDER BY from_date DESC LIMIT 1) AS earlier (month) ON true
    LEFT JOIN LATERAL (
        SELECT gridsettle.jalali_month(to_date - 1) FROM gridsettle.meter_readings
        WHERE customer = reading.customer AND from_date > reading.from_date
        ORDER BY from_date LIMIT 1) AS later (month) ON true
    $sql$),
('meter_readings', 'neighbouring months of TRUNCATE', 'SELECT range_agg(int4range(NULL, NULL))');

INSERT INTO gridsettle_state.dataset_queries
SELECT 'meter_readings', 'neighbouring months of ' || operation, format($sql$
    SELECT range_agg(int4range(NULL, NULL)) FROM (
        SELECT FROM gridsettle.customers
        WHERE customer IN (SELECT customer FROM (SELECT customer, from_date, to_date FROM old_rows %s) AS gone)
        ORDER BY customer FOR NO KEY UPDATE) AS in_turn
    $sql$, still_there)
FROM (VALUES ('DELETE', ''), ('UPDATE', 'EXCEPT SELECT customer, from_date, to_date FROM new_rows')) AS operations (operation, still_there);
