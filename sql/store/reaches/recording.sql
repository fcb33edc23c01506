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
        -- also move the end of the fiscal year before. It counts from Esfand of the year before.
        (1, 'name, valid_from', $sql$CASE name
            WHEN 'fiscal_year_start_month'
            THEN int4range((lower(gridsettle_internal.months_spanned(valid_from, NULL)) / 100 - 1) * 100 + 12, NULL)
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
    find_neighbours text := gridsettle_internal.dataset_query(TG_TABLE_NAME, 'neighbouring months of ' || TG_OP);
    written int4multirange;
    neighbouring int4multirange;
BEGIN
    EXECUTE gridsettle_internal.dataset_query(TG_TABLE_NAME, 'months of ' || TG_OP) INTO written USING this_change;
    IF find_neighbours IS NOT NULL AND written IS NOT NULL THEN
        EXECUTE find_neighbours INTO neighbouring;
    END IF;
    written := coalesce(written, '{}');
    neighbouring := written + coalesce(neighbouring, '{}');

    -- A transaction that writes row by row is recorded once.
    IF NOT EXISTS (SELECT FROM gridsettle_history.reaches AS known
                   WHERE known.change = this_change AND known.dataset = TG_TABLE_NAME
                     AND known.months @> written AND known.finding_months @> neighbouring) THEN
        INSERT INTO gridsettle_history.reaches (change, dataset, months, finding_months, seen)
        VALUES (this_change, TG_TABLE_NAME, written, neighbouring, pg_current_snapshot());
    END IF;
    INSERT INTO gridsettle_state.new_writes
    SELECT this_change, TG_TABLE_NAME, neighbouring
    WHERE NOT isempty(neighbouring) AND NOT EXISTS (
        SELECT FROM gridsettle_state.new_writes AS known
        WHERE known.change = this_change AND known.dataset = TG_TABLE_NAME AND known.months @> neighbouring);

    IF TG_OP <> 'TRUNCATE' THEN
        PERFORM set_config('gridsettle.open_writes', greatest(gridsettle_internal.open_writes() - 1, 0)::text, true);
    END IF;
    RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.record_reach FROM PUBLIC;
