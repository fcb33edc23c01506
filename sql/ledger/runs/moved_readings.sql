-- A reading is billed in the month of its last day, so a corrected date can move it out of the month that issued it.

CREATE FUNCTION gridsettle_internal.moved_reading_finding(customer text, from_date date, issued_month integer)
RETURNS SETOF gridsettle_internal.finding
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_moved_reading_finding';

-- A blocker for each reading of a month that is still issued in another one. The history of the inputs has its former
-- dates. Two rows are taken for the same reading if they share most of the days of the shorter one.
CREATE FUNCTION gridsettle_internal.readings_issued_elsewhere(month integer, only_customer text DEFAULT NULL)
RETURNS gridsettle_internal.finding[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED SET jit = off AS $$
#variable_conflict use_column
DECLARE
    days daterange := gridsettle.month_days(month);
BEGIN
    RETURN ARRAY(
        WITH moved AS MATERIALIZED (
            SELECT DISTINCT reading.customer, reading.from_date, former.from_date AS former_from_date,
                   gridsettle.jalali_month(former.to_date - 1) AS former_month
            -- With OR, a plan that is made for any argument would read all customers for one.
            FROM (SELECT * FROM gridsettle.meter_readings WHERE only_customer IS NULL
                  UNION ALL SELECT * FROM gridsettle.meter_readings WHERE customer = only_customer) AS reading
            CROSS JOIN LATERAL (
                SELECT from_date, to_date FROM gridsettle_history.meter_readings
                WHERE customer = reading.customer AND from_date < reading.to_date AND to_date > reading.from_date
                OFFSET 0) AS former
            WHERE reading.to_date > lower(days) AND reading.to_date <= upper(days)
              AND NOT former.to_date - 1 <@ days
              AND 2 * (least(reading.to_date, former.to_date) - greatest(reading.from_date, former.from_date))
                  > least(reading.to_date - reading.from_date, former.to_date - former.from_date))
        SELECT worded
        FROM moved, gridsettle_internal.moved_reading_finding(customer, from_date, former_month) AS worded
        WHERE (SELECT count(amount) > count(previous_amount) FROM gridsettle_history.run_lines AS issued
               WHERE (issued.month, party, bill, reference) = (former_month, customer, 'customer', gridsettle.jalali(former_from_date)))
          -- A reading that is still in its month is corrected there, and not withdrawn.
          AND former_month IS DISTINCT FROM (SELECT gridsettle.jalali_month(to_date - 1) FROM gridsettle.meter_readings
                                             WHERE (customer, from_date) = (moved.customer, former_from_date)));
END
$$;
