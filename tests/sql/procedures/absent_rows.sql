-- Takes seeded rows out of a complete month. Where that blocks a bill, each of its lines must be as it was, or NULL.
\ir examples.psql
\ir scenarios/borders.psql

CREATE VIEW public.esfand AS SELECT * FROM hours('1402/12/01', '1402/12/29');

INSERT INTO parameters (name, valid_from, value)
SELECT name, from_jalali('1402/01/01'), drawn(name, 10, 900)
FROM unnest('{fsp_gas, ffp_gas, market_gas_price, fuel_cash_price, gas_price, gasoil_price, mazut_price,
              capacity_base_rate}'::text[]) AS name;
INSERT INTO plants (plant, kind, sells_all_to_grid) VALUES
    ('declared', 'thermal', true), ('derived', 'thermal', false), ('grouped', 'thermal', true), ('idle', 'thermal', true),
    ('metered', 'thermal', true), ('dam', 'non_thermal', true);
INSERT INTO units (plant, unit) SELECT plant, 'G' || n FROM plants, generate_series(1, 2) AS n;
INSERT INTO unit_terms (plant, unit, valid_from, contract_type, internal_use_pct, fuel_group)
SELECT plant, unit, from_jalali('1400/01/01'), 'competitive', 4, CASE plant WHEN 'grouped' THEN unit END FROM units;
INSERT INTO efficiencies (plant, from_month, efficiency_pct) VALUES ('derived', 140001, 35);
INSERT INTO heating_values (plant, fuel, from_month, kcal)
SELECT plant, 'gas', 140001, drawn(plant, 8000, 10500) FROM plants UNION ALL VALUES ('declared', 'mazut', 140001, 10000);
INSERT INTO fuel_use (plant, month, fuel_group, gas_m3, mazut_l)
SELECT plant, month, fuel_group, drawn(plant || month || fuel_group, 1e7, 2e7), mazut_l
FROM (VALUES ('declared', '', 1e6), ('grouped', 'G1', 0), ('grouped', 'G2', 0), ('idle', '', 0), ('metered', '', 0))
         AS burnt (plant, fuel_group, mazut_l),
     generate_series(140211, 140212) AS month;

INSERT INTO unit_hours (plant, unit, date, hour, declared_mw, actual_mw, energy_mwh, energy_payment, gsd_penalty)
SELECT plant, unit, date, hour, 100, drawn(key, 30, 100), CASE plant WHEN 'idle' THEN 0 ELSE drawn(key || 'energy', 60, 100) END,
       drawn(key || 'paid', 1e7, 3e7), 1e6
FROM units, esfand, concat(plant, unit, date, hour) AS key;
INSERT INTO plant_hours (plant, date, hour, loss_pct, energy_mwh)
SELECT plant, date, hour, 3, CASE plant WHEN 'metered' THEN 150 END FROM plants, esfand;
INSERT INTO market_hours (date, hour, cpf, fuel_restricted, published_price)
SELECT date, hour, 1.5, hour % 2 = 0, CASE WHEN hour % 3 = 0 THEN 900000 END FROM esfand;
INSERT INTO commitments (contract, date, hour, venue, plant, mwh)
SELECT plant, date, hour, 'bilateral', plant, drawn(key, 60, 200)
FROM plants, esfand, concat(plant, date, hour) AS key WHERE plant IN ('declared', 'metered', 'dam') AND drawn(key || 'sold', 0, 1) < 0.4;
INSERT INTO buyers (buyer) VALUES ('X'), ('Y');
INSERT INTO buyer_hours (buyer, date, hour, consumption_mwh, reference_mwh)
SELECT buyer, date, hour, drawn(concat(buyer, date, hour), 100, 200), 150 FROM buyers, hours('1402/11/30', '1402/12/29');

-- Of an hourly dataset, some hours of one party go. Of another, one row does.
CREATE TABLE public.removals AS
SELECT format('DELETE FROM %I WHERE date <@ month_days(140212) AND %s AND %s', dataset, whose, hours) AS removal
FROM (SELECT 'unit_hours', format('(plant, unit) = (%L, %L)', plant, unit) FROM units WHERE unit = 'G1'
      UNION ALL SELECT dataset, format('plant = %L', plant) FROM plants, unnest('{unit_hours, plant_hours}'::text[]) AS dataset
      UNION ALL VALUES ('unit_hours', 'true'), ('market_hours', 'true'), ('buyer_hours', $$buyer = 'X'$$), ('border_hours', 'true')
     ) AS parties (dataset, whose),
     LATERAL (VALUES ('true'),
                     (format('jalali_day(date) = %s AND hour <= %s', ceil(drawn(dataset || whose, 0.1, 29)), ceil(drawn(whose, 0.1, 24))))
             ) AS spans (hours)
UNION ALL SELECT format('DELETE FROM fuel_use WHERE (plant, month, fuel_group) = (%L, 140212, %L)', plant, fuel_group)
          FROM fuel_use WHERE month = 140212
UNION ALL SELECT format('DELETE FROM parameters WHERE name = %L', name) FROM parameters
UNION ALL VALUES ($$DELETE FROM heating_values WHERE fuel = 'mazut'$$), ('DELETE FROM efficiencies'),
                 ($$DELETE FROM unit_terms WHERE (plant, unit) = ('declared', 'G1')$$);

CREATE FUNCTION public.lines_after(removal text)
RETURNS TABLE (bill text, party text, item text, amount numeric, is_blocked boolean) LANGUAGE plpgsql AS $$
DECLARE
    lines jsonb;
BEGIN
    BEGIN
        EXECUTE removal;
        WITH blocked AS MATERIALIZED (SELECT found.bill FROM findings AS found WHERE month = 140212 AND severity = 'blocker')
        SELECT jsonb_agg(to_jsonb(line) || jsonb_build_object('is_blocked', line.bill IN (TABLE blocked))) INTO lines
        FROM statement_lines AS line WHERE month = 140212;
        RAISE SQLSTATE 'UNDO0';
    EXCEPTION WHEN SQLSTATE 'UNDO0' THEN NULL;
    END;
    RETURN QUERY SELECT * FROM jsonb_to_recordset(lines) AS (bill text, party text, item text, amount numeric, is_blocked boolean);
END $$;

CREATE TABLE public.complete AS SELECT * FROM lines_after('SELECT');
CREATE TABLE public.spoilt AS
SELECT removal, after.*, complete.amount AS complete_amount
FROM removals, lines_after(removal) AS after JOIN complete USING (bill, party, item);

SELECT example('the complete month has every amount', 'SELECT count(amount), bool_or(is_blocked) FROM complete', '32 false');
SELECT is_empty('SELECT * FROM spoilt WHERE is_blocked AND amount <> complete_amount', 'no line of a blocked bill has another amount');
SELECT is_empty('SELECT * FROM spoilt WHERE amount IS NULL AND NOT is_blocked', 'a blocker explains each unknown line');
SELECT is_empty($$SELECT removal FROM spoilt GROUP BY removal HAVING count(*) < 32$$, 'no line is lost');
SELECT cmp_ok(count(DISTINCT removal), '>', 45::bigint, 'most removals leave a line unknown') FROM spoilt WHERE amount IS NULL;
SELECT is_empty($$SELECT * FROM spoilt WHERE item = 'fuel_compensation' AND party = 'grouped' AND amount IS NULL
                  AND removal ~ 'declared|metered|derived|idle'$$, 'another plant''s compensation stays');

SELECT * FROM finish();
ROLLBACK;
