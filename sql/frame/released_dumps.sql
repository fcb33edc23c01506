-- The internal functions that the views and triggers in the dumps of earlier releases name. Such a dump restores only
-- if they exist. So each one that today's code no longer has gets a stand-in, which refuses until install() has made
-- the views and triggers again, and has dropped it.
--
-- A row gives the arguments as the dump passes them, and the types of the result's columns. The dumps also name
-- own_parties(), own_rows() and the types supposed_line, finding and line_difference, which have no stand-ins.
DO $do$
DECLARE
    named record;
    stand_in regprocedure;
BEGIN
    FOR named IN
        SELECT * FROM (VALUES
            -- 0.1.0
            ('check_rows', '', 'trigger'),
            ('check_still_unused', '', 'trigger'),
            ('keep_history', '', 'trigger'),
            ('keep_stamp', '', 'trigger'),
            ('stamp_row', '', 'trigger'),
            ('tidy_row', '', 'trigger'),
            ('is_restamping', '', 'boolean'),
            ('month_after', 'date', 'integer'),
            ('normal_code', 'text', 'text'),

            ('border_fiscal_years', '', 'integer'),
            ('calendar_months', '', 'integer'),
            ('days_between', 'date, date', 'integer, date'),
            ('days_of', 'text[]', 'integer, date'),
            ('fuel_months', '', 'integer'),
            ('month_bills', '', 'integer, text'),
            ('months_of', 'text[]', 'integer'),
            ('settled_months', '', 'integer'),

            ('border_hour_payments', 'date', 'integer, text, numeric'),
            ('border_payments', 'integer', 'text, numeric, integer'),
            ('border_years', 'integer', 'numeric, numeric, numeric, numeric, integer'),
            ('buyer_fuel_shares', 'integer', 'text, numeric, numeric, numeric'),
            ('buyer_positions', 'date', 'integer, text' || repeat(', numeric', 4)),
            ('findings', 'integer', 'text, text, text, text, text, text, text[]'),
            ('fuel_bills', 'integer', 'text, text' || repeat(', numeric', 21)),
            ('fuel_network', 'integer', 'numeric, numeric'),
            ('industrial_plant_hours', 'date', 'integer, text' || repeat(', numeric', 6)),
            ('market_prices', 'date', 'integer, numeric'),
            ('reading_bands', 'text, date, date', 'text' || repeat(', numeric', 11)),
            ('reading_bill', 'text, date, date', 'text' || repeat(', numeric', 21)),
            ('statement_lines', 'integer', 'text, text, text, text, text, numeric'),
            ('support_bills', 'integer', 'text, numeric, numeric'),
            ('support_hours', 'date', 'integer, text, text' || repeat(', numeric', 6) || ', text'),
            ('unit_commitments', 'date', 'integer, text, text, numeric, numeric, numeric, boolean'),
            ('unit_efficiencies', 'integer', 'text, text, numeric, text, integer'),

            ('bill_state', 'integer, text', 'integer, integer, integer, text, integer, boolean, integer, integer'),
            ('has_ended', 'integer', 'boolean'),
            ('has_inputs', 'integer, text', 'boolean'),
            ('is_marked', 'integer, text', 'boolean'),
            ('items', '', 'text, text, text, integer, text, text, text'),
            ('line_differences', 'integer', 'gridsettle_internal.line_difference'),
            ('party_names', '', 'text, text, text'),

            ('own_days', '', 'integer, date'),
            ('own_months', '', 'integer'),
            ('own_years', '', 'integer'),
            ('party_roles', '', 'text'),

            -- 0.2.0
            ('open_write', '', 'trigger'),
            ('record_reach', '', 'trigger'),
            ('refuse_run_within_write', '', 'trigger'),

            ('accounts', '', 'text, text, integer, text, text'),
            ('awaited_months', '', 'integer'),
            ('bill_names', '', 'text[]'),
            ('bill_state', 'integer, text, jsonb', 'integer, integer, integer, text, integer, boolean, integer, integer, integer'),
            ('bills', '', 'text, integer, text, text, text, text, text[], text[], text[]'),
            ('clearing_postings', 'integer', 'integer, text, text, numeric'),
            ('coverage', 'integer, text', 'text, integer, integer, bigint, bigint, text[]'),
            ('has_begun', 'integer', 'boolean'),
            ('item_accounts', '', 'text, text, text, text, text'),
            ('live_findings', 'integer, text, jsonb', 'gridsettle_internal.finding[]'),
            ('misdated_rows', '', 'jsonb'),
            ('monthly_datasets', '', 'text, integer, text, boolean, boolean, text, text, text, text'),
            ('party_kinds', '', 'text, integer, text, text, text, text'),
            ('pending_lines', 'integer', 'gridsettle_internal.line_difference'),
            ('reviewed', 'integer, gridsettle_internal.finding[]',
             'text, text, text, text, text, text, text[], jsonb, text, timestamptz, text, text'),
            ('statement_lines', 'integer, jsonb, text', 'text, text, text, text, text, numeric'),
            ('with_other_spellings', 'text', 'text')
        ) AS released (name, arguments, result)
        WHERE NOT EXISTS (
            SELECT FROM pg_catalog.pg_proc
            WHERE pronamespace = 'gridsettle_internal'::regnamespace AND proname = name
              AND starts_with(oidvectortypes(proargtypes), arguments)
              AND pronargs - pronargdefaults <= cardinality(string_to_array(arguments, ',')))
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
