-- Gives the sample a past: its months are issued, the last one is corrected, and a further correction is pending.
SET search_path = gridsettle;
SELECT max(month) AS last_month FROM fuel_use \gset

SELECT count(mark_ready(month)) FROM dim_months WHERE has_bills \gset
CALL issue_ready();

UPDATE meter_readings SET peak_kwh = round(peak_kwh * 1.04)
WHERE customer IN ('C002', 'C003') AND jalali_month(to_date - 1) = :last_month;
SELECT settle(:last_month, 'customer', reason => 'Meter read again') \gset

UPDATE fuel_use SET gas_m3 = round(gas_m3 * 0.99) WHERE plant = 'P003' AND month = :last_month;

-- The dashboard reads everything and can write nothing.
\getenv password DATABASE_PASSWORD
CREATE ROLE dashboard LOGIN PASSWORD :'password' IN ROLE gridsettle_reader;
ALTER ROLE dashboard SET default_transaction_read_only = on;
ALTER ROLE dashboard SET jit = off;
