SET search_path = gridsettle, public;
CREATE TEMPORARY TABLE months AS SELECT DISTINCT month FROM fuel_use;

-- A fuel bill needs a buyer.
INSERT INTO buyers (buyer) VALUES ('D');
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh)
SELECT 'D', lower(days) + later, hour, 1000
FROM months, month_days(month) AS days, generate_series(0, upper(days) - lower(days) - 1) AS later, generate_series(1, 24) AS hour;

-- The findings are counted as the operator meets them: with the earlier months issued, and before any is accepted.
CREATE TEMPORARY TABLE met (month integer, plant text, severity text, code text, holds boolean);
CREATE FUNCTION pg_temp.issue(due integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO met SELECT month, party, severity, code, holds FROM findings WHERE month = due;
    IF NOT EXISTS (SELECT FROM met WHERE month = due AND severity = 'blocker') THEN
        PERFORM accept_findings(due, code, 'measured') FROM met WHERE month = due AND holds GROUP BY code;
        PERFORM settle(due);
    END IF;
END
$$;
SELECT count(pg_temp.issue(month)) AS months FROM (TABLE months ORDER BY month) AS in_order;

SELECT count(*) AS plant_months, (SELECT count(*) FROM runs) AS issued_months,
       (SELECT round(100.0 * count(DISTINCT (month, plant)) / plant_months, 1) FROM met WHERE plant IS NOT NULL) AS pct_with_a_finding,
       (SELECT round(100.0 * count(DISTINCT (month, plant)) / plant_months, 1) FROM met WHERE holds) AS pct_held
FROM fuel_use, LATERAL (SELECT count(*) FROM fuel_use) AS counted (plant_months) GROUP BY plant_months;
SELECT code, holds, count(*) FROM met GROUP BY code, holds ORDER BY count DESC;

-- One month at a time is spoilt and restored. No plant's check depends on another plant, so all are spoilt at once.
CREATE FUNCTION pg_temp.spoil(due integer, factor numeric, OUT planted integer, OUT detected integer, OUT held integer)
LANGUAGE plpgsql AS $$
DECLARE
    plants text[] := ARRAY(
        SELECT plant FROM fuel_use AS own WHERE month = due AND energy_mwh > 1000 AND gas_m3 > 0
          AND (SELECT min(month) FROM fuel_use WHERE plant = own.plant) <= due - 100);
BEGIN
    planted := cardinality(plants);
    UPDATE fuel_use SET gas_m3 = round(gas_m3 * factor) WHERE month = due AND plant = ANY (plants);
    SELECT count(DISTINCT party), count(DISTINCT party) FILTER (WHERE holds) INTO detected, held
    FROM findings WHERE month = due AND party = ANY (plants) AND code IN ('unusual_efficiency', 'implausible_efficiency');
    RAISE SQLSTATE 'UNDO0';
EXCEPTION WHEN SQLSTATE 'UNDO0' THEN
    RETURN;
END
$$;
SELECT round(factor, 2) AS gas_times, sum(planted) AS cases, round(100.0 * sum(detected) / sum(planted), 1) AS pct_found,
       round(100.0 * sum(held) / sum(planted), 1) AS pct_held
FROM unnest(ARRAY[10, 0.1, 2 / 3.0]) AS factor, months, pg_temp.spoil(month, factor)
GROUP BY factor ORDER BY factor DESC;
