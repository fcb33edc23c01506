-- Every constant of the procedures, with the value that holds until a user gives another. install() copies them into
-- the table parameter_definitions; the formulas' functions, which need no tables, read them here.
-- A parameter's labels are those of its term, which its bill declares in extension/pg/bills/.
CREATE FUNCTION gridsettle_internal.parameter_definitions()
RETURNS TABLE (name text, default_value numeric, unit text, bounds numrange, is_whole boolean)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$ VALUES
('fsp_gas', NULL, 'Rial/m3', '[0,)'::pg_catalog.numrange, false),
('ffp_gas', NULL, 'Rial/m3', '[0,)', false),
('market_gas_price', NULL, 'Rial/m3', '[0,)', false),
('fuel_cash_price', NULL, 'Rial/m3', '[0,)', false),
('gas_price', NULL, 'Rial/m3', '[0,)', false),
('gasoil_price', NULL, 'Rial/litre', '[0,)', false),
('mazut_price', NULL, 'Rial/litre', '[0,)', false),
('default_efficiency_pct', 20, '%', '(0,100]', false),
('capacity_base_rate', NULL, 'Rial/MW', '[0,)', false),
('export_rate', NULL, 'Rial/kWh', '[0,)', false),
('border_share_pct', 15, '%', '[0,100]', false),
('fiscal_year_start_month', 1, NULL, '[1,12]', true),
('vat_pct', 9, '%', '[0,100]', false),
('duty_pct', 10, '%', '[0,100]', false),
('free_connection_pct', 20, '%', '[0,)', false),
('non_industrial_pct', 20, '%', '[0,)', false),
('licence_expiry_pct', 20, '%', '[0,)', false),
('season_pct', 20, '%', '[0,)', false),
('non_industrial_min_pct', 5, '%', '[0,100]', false),
('non_industrial_max_pct', 20, '%', '[0,100]', false),
('demand_floor_pct', 90, '%', '[0,100]', false),
('power_factor_limit', 0.9, NULL, '[0,1]', false),
('two_rate_peak_pct', 60, '%', '[0,)', false),
('overrun_threshold_pct', 10, '%', '[0,100]', false),
('overrun_low_factor', 0.5, NULL, '[0,)', false),
('voltage_factor_transmission', 0.9, NULL, '[0,)', false),
('voltage_factor_subtransmission', 0.94, NULL, '[0,)', false),
('reactive_multiplier', 1, NULL, '[0,)', false),
('market_above_kw', 1000, 'kW', '[0,)', false),
('article16_above_kw', 1000, 'kW', '[0,)', false),
('transit_above_kw', 30, 'kW', '[0,)', false),
('reactive_from_kw', 30, 'kW', '[0,)', false),
('market_markup', 1.3, NULL, '[0,)', false),
('surplus_credit_pct', 75, '%', '[0,100]', false),
('article16_pct', NULL, '%', '[0,100]', false),
('warn_meter_pct', 5, '%', '[0,1000000]', false),
('warn_hour_pct', 300, '%', '[0,1000000]', false),
('warn_demand_pct', 100, '%', '[0,1000000]', false),
('warn_shortest_reading_days', 10, 'day', '[0,100000]', true),
('warn_longest_reading_days', 70, 'day', '[31,100000]', true),
('warn_efficiency_pct', 8, '%', '[0,1000000]', false),
('warn_quantity_pct', 60, '%', '[0,1000000]', false),
('warn_band_pct', 120, '%', '[0,1000000]', false),
('warn_amount_pct', 200, '%', '[0,1000000]', false),
('warn_purchase_pct', 400, '%', '[0,1000000]', false),
('warn_rate_pct', 40, '%', '[0,1000000]', false),
('warn_absence_months', 3, 'month', '[0,6]', true),
('warn_stray_days', 180, 'day', '[93,100000]', true),
('warn_overdue_days', 30, 'day', '[0,100000]', true),
('warn_job_hours', 26, 'hour', '[0,1000000]', false),
('own_data', 0, NULL, '[0,1]', true),
('efficiency_from_previous_month', 0, NULL, '[0,1]', true),
('connection_energy_capped_by_meter', 0, NULL, '[0,1]', true),
('as_if_reuses_billed_surcharges', 0, NULL, '[0,1]', true),
('season_on_wholesale_energy', 0, NULL, '[0,1]', true)
$$;

-- A later value goes here, under the version that brings it. No row ever changes, because a run is computed again with
-- the defaults of its own version.
CREATE FUNCTION gridsettle.parameter_defaults()
RETURNS TABLE (name text, regime text, valid_from date, value numeric, since_version text, source text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
    SELECT name, NULL, NULL::date, default_value, NULL, 'The procedure or the check that uses it'
    FROM gridsettle_internal.parameter_definitions() WHERE default_value IS NOT NULL
    UNION ALL
    SELECT name, regime, gridsettle.from_jalali(first_day), value, since_version, source
    FROM (VALUES
        ('vat_pct', NULL, '1403/01/01', 10, '0.3.0', 'The rate of 1403; every industrial bill that was seen from 1403/09 on has it'),
        ('power_factor_limit', 'market', NULL, 0.91, '0.3.0', 'Worked out from the reactive charges of industrial bills'),
        ('reactive_multiplier', 'market', NULL, 9, '0.3.0', 'Worked out from the reactive charges of industrial bills'),
        ('article16_pct', 'market', '1402/01/01', 1, '0.3.0', 'Article 16 of the Knowledge-Based Production Leap Law'),
        ('article16_pct', 'market', '1403/01/01', 2, '0.3.0', 'Article 16 of the Knowledge-Based Production Leap Law'),
        ('article16_pct', 'market', '1404/01/01', 3, '0.3.0', 'Article 16 of the Knowledge-Based Production Leap Law'),
        ('article16_pct', 'market', '1405/01/01', 4, '0.3.0', 'Article 16 of the Knowledge-Based Production Leap Law'),
        ('article16_pct', 'market', '1406/01/01', 5, '0.3.0', 'Article 16 of the Knowledge-Based Production Leap Law')
    ) AS later (name, regime, first_day, value, since_version, source)
$$;
COMMENT ON FUNCTION gridsettle.parameter_defaults IS
    'Every value that holds until your own row of parameters begins, with its source. A value with a regime holds only '
    'for customers'' bills in that regime. A run that was issued before since_version is computed without the value.';

-- bill is NULL for a parameter of several bills.
CREATE FUNCTION gridsettle_internal.parameter_terms() RETURNS TABLE (name text, bill text, label_en text, label_fa text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 40 AS 'MODULE_PATHNAME', 'gridsettle_parameter_terms';

CREATE FUNCTION gridsettle.parameter_default(name text) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    shipped numeric;
BEGIN
    SELECT known.default_value INTO shipped FROM gridsettle_internal.parameter_definitions() AS known
    WHERE known.name = parameter_default.name;
    IF NOT FOUND THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('expected the name of a parameter, such as vat_pct, not %s', name);
    END IF;
    RETURN shipped;
END
$$;
COMMENT ON FUNCTION gridsettle.parameter_default IS
    'The value that the procedures give a parameter, such as 9 for vat_pct; NULL for a rate that is announced.';
