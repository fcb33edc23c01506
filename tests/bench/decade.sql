-- Ten years that are issued and kept, beside one month. The last month is the national sample. The 119 before it have
-- the same plants and those of its customers that need no hours, with monthly inputs alone.
SET gridsettle.kept_results = on;

CREATE PROCEDURE bench.time_after_a_change(size text) LANGUAGE plpgsql AS $$
BEGIN
    CALL gridsettle.issue_ready(commit_each => false);
    CALL gridsettle.refresh();
    UPDATE gridsettle.unit_hours SET energy_mwh = energy_mwh + 0.5
    WHERE (date, hour, plant) = ('2023-10-01', 12, 'P001');
    CALL bench.time(size || '_status', 'SELECT * FROM gridsettle.month_status', 3);
    CALL bench.time(size || '_health', 'SELECT * FROM gridsettle.health', 3);
    CALL bench.time(size || '_pending', 'SELECT * FROM gridsettle.pending_adjustments', 3);
    CALL bench.time(size || '_job', 'CALL gridsettle.issue_ready(commit_each => false)', 3);
END
$$;

SELECT count(gridsettle.mark_ready(140207)) AS marked \gset
BEGIN;
CALL bench.time_after_a_change('one');
SELECT jsonb_object_agg(name, value) AS of_one FROM bench.measures \gset
ROLLBACK;
INSERT INTO bench.measures SELECT key, value::numeric FROM jsonb_each_text(:'of_one');

CREATE TEMPORARY TABLE earlier AS
SELECT month, gridsettle.month_days(month) AS days FROM gridsettle_internal.months_between(139208, 140206) AS month;

DO $$
DECLARE
    dated record;
BEGIN
    FOR dated IN SELECT dataset, column_name FROM gridsettle.dataset_columns WHERE column_name IN ('valid_from', 'from_month') LOOP
        EXECUTE format('UPDATE gridsettle.%1$I SET %2$I = %3$s WHERE %2$I = (SELECT min(%2$I) FROM gridsettle.%1$I)',
                       dated.dataset, dated.column_name,
                       CASE dated.column_name WHEN 'valid_from' THEN $sql$'2013-03-21'$sql$ ELSE '139201' END);
    END LOOP;
END
$$;
INSERT INTO gridsettle.parameters (name, valid_from, value)
SELECT DISTINCT ON (name) name, '2013-03-21', value FROM gridsettle.parameters ORDER BY name, valid_from
ON CONFLICT DO NOTHING;

INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, energy_mwh)
SELECT plant, earlier.month, gas_m3, energy_mwh
FROM earlier, (SELECT * FROM gridsettle.fuel_bills WHERE month = 140207 AND basis = 'declared' AND gas_m3 > 0) AS bills;
INSERT INTO gridsettle.buyer_hours (buyer, date, hour, consumption_mwh)
SELECT (SELECT min(buyer) FROM gridsettle.buyers), lower(days) + later, hour, 100
FROM earlier, generate_series(0, upper(days) - lower(days) - 1) AS later, generate_series(1, 24) AS hour;

CREATE TEMPORARY TABLE plain_readings AS
SELECT DISTINCT ON (customer) readings.*
FROM gridsettle.meter_readings AS readings JOIN gridsettle.customer_bills USING (customer, from_date)
WHERE regime = 'supply' AND from_date = '2023-09-23';
INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh)
SELECT customer, lower(days), upper(days), mid_kwh, peak_kwh, low_kwh, demand_kw, reactive_kvarh FROM earlier, plain_readings;

ANALYZE;
SELECT count(gridsettle.mark_ready(month)) AS marked FROM earlier \gset
CALL gridsettle.issue_ready();
SELECT count(DISTINCT month) AS issued FROM gridsettle.runs \gset
CALL bench.require(:issued = 120, 'expected to issue 120 months');
VACUUM ANALYZE;
CALL bench.time_after_a_change('decade');
