-- Gives the sample a past: its months are issued, the last one is corrected twice, and a third correction is pending.
-- One reading of that month has not arrived, which leaves something to estimate. The budget supposed cheaper gas and less use.
SET search_path = gridsettle;
SELECT max(month) AS last_month FROM fuel_use \gset

SELECT save_scenario('budget', add_months(:last_month, -3), :last_month,
    changes => '{"parameters": [{"where": {"name": "gas_price"}, "set": {"value": 255}}],
                 "meter_readings": [{"multiply": {"mid_kwh": 0.95}}]}') \gset
DELETE FROM meter_readings WHERE customer = 'M007' AND jalali_month(to_date - 1) = :last_month;

SELECT count(mark_ready(month)) FROM dim_months WHERE has_bills \gset
CALL issue_ready();

UPDATE meter_readings SET peak_kwh = round(peak_kwh * 1.04)
WHERE customer IN ('M002', 'M003') AND jalali_month(to_date - 1) = :last_month;
SELECT settle(:last_month, 'customer', reason => 'Meter read again') \gset

UPDATE fuel_use SET gas_m3 = round(gas_m3 * 1.02) WHERE plant = 'P002' AND month = :last_month;
SELECT settle(:last_month, 'fuel', reason => 'Gas of P002 measured again') \gset

UPDATE fuel_use SET gas_m3 = round(gas_m3 * 0.99) WHERE plant = 'P003' AND month = :last_month;
CALL refresh();

-- The dashboard reads everything and can write nothing.
\getenv password DATABASE_PASSWORD
CREATE ROLE dashboard LOGIN PASSWORD :'password' IN ROLE gridsettle_reader;
ALTER ROLE dashboard SET default_transaction_read_only = on;
ALTER ROLE dashboard SET jit = off;
