-- The internal functions that are gone, but that the views and triggers in the dump of an earlier release name. Such a
-- dump restores only if they exist. So each gets a stand-in, which refuses until install() has made the views and
-- triggers again, and has dropped it.
--
-- A row gives the arguments as the dump passes them, and the types of the result's columns.
DO $do$
DECLARE
    named record;
    stand_in regprocedure;
BEGIN
    FOR named IN
        SELECT * FROM (VALUES
            -- 0.1.0
            ('keep_stamp', '', 'trigger'),
            ('border_hour_payments', 'date', 'integer, text, numeric'),
            ('border_payments', 'integer', 'text, numeric, integer'),
            ('border_years', 'integer', 'numeric, numeric, numeric, numeric, integer'),
            ('buyer_fuel_shares', 'integer', 'text, numeric, numeric, numeric'),
            ('buyer_positions', 'date', 'integer, text' || repeat(', numeric', 4)),
            ('fuel_bills', 'integer', 'text, text' || repeat(', numeric', 21)),
            ('fuel_network', 'integer', 'numeric, numeric'),
            ('industrial_plant_hours', 'date', 'integer, text' || repeat(', numeric', 6)),
            ('market_prices', 'date', 'integer, numeric'),
            ('reading_bands', 'text, date, date', 'text' || repeat(', numeric', 11)),
            ('reading_bill', 'text, date, date', 'text' || repeat(', numeric', 21)),
            ('support_bills', 'integer', 'text, numeric, numeric'),
            ('support_hours', 'date', 'integer, text, text' || repeat(', numeric', 6) || ', text'),
            ('unit_commitments', 'date', 'integer, text, text, numeric, numeric, numeric, boolean'),
            ('unit_efficiencies', 'integer', 'text, text, numeric, text, integer'),
            ('own_days', '', 'integer, date'),
            ('own_months', '', 'integer'),
            ('own_years', '', 'integer'),
            -- 0.2.0
            ('live_findings', 'integer, text, jsonb', 'gridsettle_internal.finding[]'),
            ('monthly_datasets', '', 'text, integer, text, boolean, boolean, text, text, text, text'),
            ('with_other_spellings', 'text', 'text')
        ) AS released (name, arguments, result)
    LOOP
        EXECUTE format('CREATE FUNCTION gridsettle_internal.%I(%s) RETURNS %s LANGUAGE plpgsql STABLE AS %L',
                       named.name, named.arguments,
                       CASE WHEN named.result NOT LIKE '%,%' THEN named.result ELSE (
                           SELECT format('TABLE (%s)', string_agg(format('column_%s %s', place, type), ', ' ORDER BY place))
                           FROM string_to_table(named.result, ',') WITH ORDINALITY AS columns (type, place)) END,
                       'BEGIN PERFORM gridsettle_internal.require_current_schema(); END');
        stand_in := format('gridsettle_internal.%I(%s)', named.name, named.arguments);
        EXECUTE format('COMMENT ON FUNCTION %s IS %L', stand_in, 'A stand-in, until gridsettle init has run.');
    END LOOP;
END
$do$;
