-- The error of month_estimate. Each month but the first is cut off after 10 and after 20 days, and is then estimated.
SET search_path = gridsettle;
SET client_min_messages = warning;

CREATE FUNCTION pg_temp.estimate_after(month integer, days integer) RETURNS TABLE (bill text, party_kind text, party text, amount numeric)
LANGUAGE plpgsql AS $$
DECLARE
    cut date := lower(month_days(month)) + days;
    hourly text;
BEGIN
    FOR hourly IN SELECT dataset FROM datasets WHERE is_hourly LOOP
        EXECUTE format('DELETE FROM %I WHERE date >= $1 AND date < $2', hourly) USING cut, upper(month_days(month));
    END LOOP;
    DELETE FROM fuel_use WHERE fuel_use.month = $1;
    DELETE FROM fuel_terms WHERE fuel_terms.month = $1;
    DELETE FROM extra_charges WHERE (customer, from_date) IN (SELECT customer, from_date FROM meter_readings WHERE to_date > cut);
    DELETE FROM reading_purchases WHERE (customer, from_date) IN (SELECT customer, from_date FROM meter_readings WHERE to_date > cut);
    DELETE FROM meter_readings WHERE to_date > cut;
    RETURN QUERY SELECT lines.bill, lines.party_kind, lines.party, CASE WHEN every(lines.amount IS NOT NULL) THEN sum(lines.amount) END
                 FROM month_estimate(month) AS lines GROUP BY 1, 2, 3;
    RAISE transaction_rollback;
EXCEPTION WHEN transaction_rollback THEN
    NULL;
END
$$;

CREATE TEMP TABLE actual AS
SELECT month, bill, party_kind, party, sum(amount) AS amount FROM statement_lines
WHERE month IN (SELECT month FROM fuel_use WHERE month > (SELECT min(month) FROM fuel_use)) GROUP BY 1, 2, 3, 4;

CREATE TEMP TABLE estimated AS
SELECT * FROM (SELECT DISTINCT month FROM actual) AS months, unnest(ARRAY[10, 20]) AS days, pg_temp.estimate_after(month, days);

-- The error is the sum of the bills' absolute errors, as a share of the sum of their absolute amounts.
SELECT bill, party_kind, days, count(*) AS bills, count(*) FILTER (WHERE estimated.amount IS NULL) AS unknown,
       round(100 * sum(abs(estimated.amount - actual.amount)) / sum(abs(actual.amount)) FILTER (WHERE estimated.amount IS NOT NULL), 1) AS error_pct
FROM actual CROSS JOIN unnest(ARRAY[10, 20]) AS days LEFT JOIN estimated USING (month, bill, party_kind, party, days)
GROUP BY 1, 2, 3 ORDER BY 1, 2, 3;
