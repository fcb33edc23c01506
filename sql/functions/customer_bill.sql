-- A whole bill of an industrial customer above 5 MW, from its arguments alone.

COMMENT ON TYPE gridsettle.bill_lines IS
    'The result of customer_bill: the power factor and the lines, in Rials, as in the view customer_bills. A line that '
    'lacks an input is NULL, and the column missing then says which input.';

-- A date as text, for a JSON row. It refuses a day outside the calendar: PostgreSQL reads the literal '1402/07/01' as a
-- day of 1402 AD, which in JSON would pass for a Jalali one.
CREATE FUNCTION gridsettle_internal.argument_day(day date, argument text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_argument_day';

CREATE FUNCTION gridsettle.customer_bill(
    reading jsonb, terms jsonb, tariffs jsonb, purchases jsonb DEFAULT NULL, time_bands jsonb DEFAULT NULL,
    transit_rates jsonb DEFAULT NULL, wholesale_prices jsonb DEFAULT NULL, extra_charges jsonb DEFAULT NULL,
    customer_hours jsonb DEFAULT NULL, parameters jsonb DEFAULT NULL)
RETURNS gridsettle.bill_lines
LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000 AS 'MODULE_PATHNAME', 'gridsettle_customer_bill';
COMMENT ON FUNCTION gridsettle.customer_bill(jsonb, jsonb, jsonb, jsonb, jsonb, jsonb, jsonb, jsonb, jsonb, jsonb) IS
    'The bill of a meter reading, in Rials, under terms and tariffs that may change within it. Each argument is a JSON '
    'object or an array of them, with the columns of its dataset; reading is a row of meter_readings, and terms are '
    'customer_terms. Parts 1 to 3 of the procedure for industrial customers above 5 MW.';

CREATE FUNCTION gridsettle.customer_bill(
    from_date date, to_date date, mid_kwh numeric, peak_kwh numeric, low_kwh numeric, demand_kw numeric,
    contract_kw numeric, voltage_kv numeric,
    mid_rate numeric, peak_rate numeric, low_rate numeric, demand_rate numeric, subscription numeric,
    friday_peak_kwh numeric DEFAULT NULL, reactive_kvarh numeric DEFAULT NULL,
    friday_peak_rate numeric DEFAULT NULL, reactive_cap numeric DEFAULT NULL,
    regime text DEFAULT 'supply', connection_kw numeric DEFAULT NULL, two_rate_meter boolean DEFAULT false,
    free_connection boolean DEFAULT false, non_industrial_pct numeric DEFAULT 0, licence_until date DEFAULT NULL,
    overrun_warned_on date DEFAULT NULL,
    purchases jsonb DEFAULT NULL, time_bands jsonb DEFAULT NULL, transit_rates jsonb DEFAULT NULL,
    wholesale_prices jsonb DEFAULT NULL, extra_charges jsonb DEFAULT NULL, customer_hours jsonb DEFAULT NULL,
    parameters jsonb DEFAULT NULL)
RETURNS gridsettle.bill_lines LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 1000
RETURN CASE WHEN num_nulls(from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw, contract_kw, voltage_kv,
                           mid_rate, peak_rate, low_rate, demand_rate, subscription, regime) = 0
THEN gridsettle.customer_bill(
    jsonb_build_object(
        'from_date', gridsettle_internal.argument_day(from_date, 'from_date'),
        'to_date', gridsettle_internal.argument_day(to_date, 'to_date'),
        'mid_kwh', mid_kwh, 'peak_kwh', peak_kwh, 'low_kwh', low_kwh, 'friday_peak_kwh', friday_peak_kwh,
        'demand_kw', demand_kw, 'reactive_kvarh', reactive_kvarh),
    jsonb_build_object(
        'regime', regime, 'voltage_kv', voltage_kv, 'contract_kw', contract_kw, 'connection_kw', connection_kw,
        'two_rate_meter', two_rate_meter, 'free_connection', free_connection, 'non_industrial_pct', non_industrial_pct,
        'licence_until', gridsettle_internal.argument_day(licence_until, 'licence_until'),
        'overrun_warned_on', gridsettle_internal.argument_day(overrun_warned_on, 'overrun_warned_on')),
    jsonb_build_object(
        'mid_rate', mid_rate, 'peak_rate', peak_rate, 'low_rate', low_rate, 'friday_peak_rate', friday_peak_rate,
        'demand_rate', demand_rate, 'subscription', subscription, 'reactive_cap', reactive_cap),
    purchases, time_bands, transit_rates, wholesale_prices, extra_charges, customer_hours, parameters) END;
COMMENT ON FUNCTION gridsettle.customer_bill(
    date, date, numeric, numeric, numeric, numeric, numeric, numeric, numeric, numeric, numeric, numeric, numeric,
    numeric, numeric, numeric, numeric, text, numeric, boolean, boolean, numeric, date, date,
    jsonb, jsonb, jsonb, jsonb, jsonb, jsonb, jsonb) IS
    'The bill of a meter reading, in Rials, under one tariff and one set of terms. The arguments are the columns of '
    'meter_readings, customer_terms and tariffs; the others are JSON rows of the datasets of their names. Parts 1 to 3 '
    'of the procedure for industrial customers above 5 MW.';
