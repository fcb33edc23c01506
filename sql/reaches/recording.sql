-- Records the months that each write is about. Which bills those months reach is decided by the reader, in bills.sql,
-- because a writer cannot see what other open transactions are adding.

-- The months from one day to another. A day outside the calendar, which the checks would refuse, leaves its end open.
CREATE FUNCTION gridsettle_internal.months_spanned(first_day date, last_day date) RETURNS int4range
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN int4range(
    CASE WHEN gridsettle_internal.is_input_day(first_day) THEN gridsettle.jalali_month(first_day) END,
    CASE WHEN gridsettle_internal.is_input_day(last_day) AND last_day >= first_day THEN gridsettle.jalali_month(last_day) END,
    '[]');

-- SQL for the months that a row of a dataset is about, and the columns that it uses.
CREATE FUNCTION gridsettle_internal.row_months_sql(dataset text, OUT columns text, OUT months text)
LANGUAGE sql STABLE AS $$
    SELECT columns, months
    FROM (VALUES
        -- The first month of a fiscal year is the value in force at the end of the Jalali year, so a row of it can
        -- also move the end of the fiscal year before.
        (1, 'name, valid_from', $sql$CASE name
            WHEN 'fiscal_year_start_month'
            THEN int4range(lower(gridsettle_internal.months_spanned(valid_from, NULL)) / 100 * 100 - 88, NULL)
            ELSE gridsettle_internal.months_spanned(valid_from, NULL) END$sql$),
        (2, 'date',                'gridsettle_internal.months_spanned(date, date)'),
        (3, 'month',               'int4range(month, month + 1)'),
        -- Every fiscal year holds the Esfand of the year whose number it bears.
        (4, 'year',                'int4range(year * 100 + 12, year * 100 + 13)'),
        (5, 'valid_from',          'gridsettle_internal.months_spanned(valid_from, NULL)'),
        (6, 'from_month',          'int4range(from_month, NULL)'),
        (7, 'first_day, last_day', 'gridsettle_internal.months_spanned(first_day, last_day)'),
        -- A reading is billed in the month of its last day.
        (8, 'to_date',             'gridsettle_internal.months_spanned(to_date - 1, to_date - 1)'),
        (9, 'from_date',           'gridsettle_internal.months_spanned(from_date, from_date)'),
        (10, '',                   'int4range(NULL, NULL)')
    ) AS rules (place, columns, months)
    WHERE string_to_array(columns, ', ') <@ ARRAY(SELECT column_name::text FROM gridsettle.dataset_columns WHERE dataset = $1)
    ORDER BY place LIMIT 1
$$;

-- The rows that a statement added, and those that it took away or replaced.
CREATE FUNCTION gridsettle_internal.written_rows_sql(dataset text, operation text, change bigint) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT CASE
        WHEN operation = 'INSERT' THEN 'TABLE new_rows'
        WHEN operation = 'DELETE' THEN 'TABLE old_rows'
        WHEN operation = 'TRUNCATE' THEN format('TABLE gridsettle.%I', $1)
        -- Hourly rows are too many to compare. Those that changed bear this change's number.
        WHEN gridsettle_internal.is_hourly($1) THEN format(
            'SELECT date FROM new_rows WHERE change = %s UNION ALL (SELECT date FROM old_rows EXCEPT ALL SELECT date FROM new_rows)',
            change)
        -- A party's name is in no line, finding or monthly view.
        ELSE (SELECT format('(SELECT %1$s FROM new_rows EXCEPT SELECT %1$s FROM old_rows) UNION ALL
                             (SELECT %1$s FROM old_rows EXCEPT SELECT %1$s FROM new_rows)',
                            string_agg(quote_ident(column_name), ', '))
              FROM gridsettle.dataset_columns WHERE dataset = $1 AND (column_name <> 'name' OR is_key))
    END
$$;

-- A finding compares a reading with the one before it, and notices a customer's last reading, however far apart they
-- are. A reading also answers for each month that it spans. This query gives the months in which new or removed dates of readings can change such a finding. The writers of
-- one customer's readings take turns, so the neighbours that it finds stay as they are until we commit.
CREATE FUNCTION gridsettle_internal.neighbouring_months_sql(operation text) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE operation
    WHEN 'INSERT' THEN $sql$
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
        $sql$
    WHEN 'TRUNCATE' THEN 'SELECT range_agg(int4range(NULL, NULL))'
    ELSE format($sql$
        SELECT range_agg(int4range(NULL, NULL)) FROM (
            SELECT FROM gridsettle.customers
            WHERE customer IN (SELECT customer FROM (SELECT customer, from_date, to_date FROM old_rows %s) AS gone)
            ORDER BY customer FOR NO KEY UPDATE) AS in_turn
        $sql$, CASE operation WHEN 'UPDATE' THEN 'EXCEPT SELECT customer, from_date, to_date FROM new_rows' END)
    END
$$;

-- How many statements of this transaction have begun to write inputs and have not yet recorded their months.
CREATE FUNCTION gridsettle_internal.open_writes() RETURNS integer
LANGUAGE sql STABLE PARALLEL RESTRICTED
RETURN coalesce(nullif(current_setting('gridsettle.open_writes', true), ''), '0')::integer;

CREATE FUNCTION gridsettle_internal.open_write() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_catalog.set_config('gridsettle.open_writes', (gridsettle_internal.open_writes() + 1)::text, true);
    RETURN NULL;
END
$$;

-- After INSERT, UPDATE and DELETE, and before TRUNCATE.
CREATE FUNCTION gridsettle_internal.record_reach() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
DECLARE
    this_change bigint := gridsettle_internal.current_change();
    row_months record := gridsettle_internal.row_months_sql(TG_TABLE_NAME);
    written int4multirange;
    neighbouring int4multirange;
BEGIN
    EXECUTE format('SELECT range_agg(%s) FROM (SELECT DISTINCT %s FROM (%s) AS written) AS r',
                   row_months.months, coalesce(nullif(row_months.columns, ''), 'true'),
                   gridsettle_internal.written_rows_sql(TG_TABLE_NAME, TG_OP, this_change))
    INTO written;
    IF TG_TABLE_NAME = 'meter_readings' AND written IS NOT NULL THEN
        EXECUTE gridsettle_internal.neighbouring_months_sql(TG_OP) INTO neighbouring;
    END IF;
    written := coalesce(written, '{}');
    neighbouring := written + coalesce(neighbouring, '{}');

    -- An equal row of this change already counts against every kept result, unless this transaction kept one since.
    IF NOT EXISTS (SELECT FROM gridsettle_history.reaches AS known
                   WHERE known.change = this_change AND known.dataset = TG_TABLE_NAME
                     AND known.months @> written AND known.finding_months @> neighbouring)
       OR EXISTS (SELECT FROM gridsettle_state.kept_results WHERE kept_in = pg_current_xact_id()) THEN
        INSERT INTO gridsettle_history.reaches (change, dataset, months, finding_months, seen)
        VALUES (this_change, TG_TABLE_NAME, written, neighbouring, pg_current_snapshot());
    END IF;

    IF TG_OP <> 'TRUNCATE' THEN
        PERFORM set_config('gridsettle.open_writes', greatest(gridsettle_internal.open_writes() - 1, 0)::text, true);
    END IF;
    RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.record_reach FROM PUBLIC;
