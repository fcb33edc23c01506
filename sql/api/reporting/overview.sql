-- A loader may not read month_status itself.
CREATE FUNCTION gridsettle.month_overview(month integer DEFAULT NULL)
RETURNS TABLE (month integer, bill text, status text, blockers integer, warnings integer, unaccepted_warnings integer,
               dataset text, arrival text, expected_parties integer, received_parties integer, expected_rows bigint,
               received_rows bigint, late text[])
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
    SELECT gridsettle.month_days($1);

    WITH shown (month) AS MATERIALIZED (
        -- The latest month that has begun. A stray row in a year to come does not count.
        SELECT coalesce($1, (
            SELECT month FROM gridsettle_internal.settled_months() AS month
            WHERE gridsettle_internal.has_begun(month) AND NOT EXISTS (
                SELECT FROM jsonb_array_elements((SELECT gridsettle_internal.misdated_rows()) -> month::text) AS misdated
                WHERE gridsettle.jalali_month(gridsettle.from_jalali(misdated #>> '{facts,date}')) = month)
            ORDER BY lower(gridsettle.month_days(month)) <= current_date DESC, month DESC LIMIT 1))),
    inputs AS (
        SELECT bill, dataset, position AS place, covered.*
        FROM gridsettle_internal.arriving_datasets() JOIN gridsettle.datasets USING (dataset),
             gridsettle_internal.coverage((TABLE shown), dataset) AS covered),
    states AS (
        SELECT bill, status, blockers, warnings, unaccepted_warnings FROM gridsettle.month_status WHERE month = (TABLE shown))
    SELECT (TABLE shown), bill,
           coalesce(status, CASE WHEN bill IN (SELECT bill FROM gridsettle_internal.arriving_datasets() WHERE is_awaited)
                                 THEN 'incomplete' ELSE 'not_due' END),
           coalesce(blockers, 0), coalesce(warnings, 0), coalesce(unaccepted_warnings, 0),
           dataset, arrival, expected_parties, received_parties, expected_rows, received_rows, late
    FROM inputs FULL JOIN states USING (bill) JOIN gridsettle.bills USING (bill)
    ORDER BY position, place
$$;
COMMENT ON FUNCTION gridsettle.month_overview IS
    'Where each bill of a month stands, as in month_status, beside what has arrived of each of its datasets, as in '
    'input_coverage. Without a month, it is the latest that has inputs. A yearly bill is not_due in its other months.';
REVOKE ALL ON FUNCTION gridsettle.month_overview FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.month_overview TO gridsettle_loader, gridsettle_settler, gridsettle_reader;
