-- What a party may read. tests/sql/access/policy.sql lists the other datasets and views, each with a reason.

-- Each row makes the view or the function of that name in gridsettle_party. A role sees a row of it only if one of its grants passes
-- all three tests:
--
--   readers    The granted party is of one of these kinds.
--   sees       own rows     The row names the granted party.
--              all rows     The rows are values of the whole market, and hold no single party's data.
--              a function   That function of own_rows.sql chooses the rows, and blanks what concerns others.
--              own star     The row names the granted party, and the view is the operator's query over the party's own sources.
--              all star     The same for a view whose rows name no party.
--              own answer   It is a function, which install/25_answers.sql calls for the granted parties alone.
--   dated_by   The grant covers at least one of the row's days. install/20_views.sql defines each word.
CREATE FUNCTION gridsettle_internal.party_policy()
RETURNS TABLE (name text, readers text, sees text, dated_by text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$ VALUES
    -- name                     readers          sees            dated_by

    -- Every bill, live and as issued, and whose it is
    ('statement_lines',         'any party',     'own rows',     'month'),
    ('findings',                'any party',     'own_findings', 'month'),
    ('runs',                    'any party',     'own_runs',     'month'),
    ('issued_lines',            'any party',     'own rows',     'month'),
    ('adjustments',             'any party',     'own rows',     'month'),
    ('pending_adjustments',     'any party',     'own star',     'month'),
    ('ownership',               'any party',     'own rows',     'from_month onwards'),

    -- What a statement prints
    ('party_statements',        'any party',     'own answer',   'its month'),
    ('period_accounts',         'any party',     'own answer',   'its months'),
    ('bill_details',            'any party',     'own answer',   'its month'),
    ('bill_figures',            'any party',     'own answer',   'its month'),
    ('bill_workings',           'any party',     'own answer',   'its month'),
    ('support_workings',        'plant',         'own answer',   'its month'),
    ('correction_causes',       'any party',     'own answer',   'its month'),
    ('bill_warnings',           'any party',     'own answer',   'its month'),

    -- The star
    ('dim_parties',             'any party',     'own star',     'nothing'),
    ('dim_items',               'any party',     'all star',     'nothing'),
    ('dim_drivers',             'any party',     'all star',     'nothing'),
    ('dim_months',              'any party',     'all star',     'nothing'),
    ('dim_days',                'any party',     'all star',     'nothing'),
    ('fact_live_lines',         'any party',     'own star',     'month'),
    ('fact_issued_lines',       'any party',     'own star',     'month'),
    ('fact_adjustments',        'any party',     'own star',     'month'),
    ('fact_lines',              'any party',     'own star',     'month'),
    ('fact_bills',              'any party',     'own star',     'month'),
    ('fact_findings',           'any party',     'own star',     'month'),
    ('fact_changes',            'any party',     'own star',     'month'),

    -- Plants: results
    ('fuel_network',            'plant',         'all rows',     'month'),
    ('market_prices',           'plant',         'all rows',     'date'),
    ('fuel_bills',              'plant',         'own rows',     'month'),
    ('unit_efficiencies',       'plant',         'own rows',     'month'),
    ('support_bills',           'plant',         'own rows',     'month'),
    ('support_hours',           'plant',         'own rows',     'date'),
    ('unit_commitments',        'plant',         'own rows',     'date'),
    ('industrial_plant_hours',  'plant',         'own rows',     'date'),

    -- Plants: inputs
    ('plants',                  'plant',         'own rows',     'nothing'),
    ('units',                   'plant',         'own rows',     'nothing'),
    ('unit_terms',              'plant',         'own rows',     'valid_from onwards'),
    ('unit_hours',              'plant',         'own rows',     'date'),
    ('plant_hours',             'plant',         'own rows',     'date'),
    ('offers',                  'plant',         'own rows',     'date'),
    ('commitments',             'plant, buyer',  'own rows',     'date'),
    ('maintenance',             'plant',         'own rows',     'first_day to last_day'),
    ('fuel_use',                'plant',         'own rows',     'month'),
    ('fuel_terms',              'plant',         'own rows',     'month'),
    ('heating_values',          'plant',         'own rows',     'from_month onwards'),
    ('efficiencies',            'plant',         'own rows',     'from_month onwards'),

    -- Buyers: results, then inputs
    ('buyer_fuel_shares',       'buyer',         'own rows',     'month'),
    ('buyer_positions',         'buyer',         'own rows',     'date'),
    ('buyers',                  'buyer',         'own rows',     'nothing'),
    ('buyer_hours',             'buyer',         'own rows',     'date'),

    -- Cross-border compensation: results, then inputs
    ('border_years',            'tavanir',       'all rows',     'posting_month'),
    ('border_payments',         'transmission',  'own rows',     'posting_month'),
    ('border_hour_payments',    'transmission',  'own rows',     'date'),
    ('transmission_shares',     'transmission',  'own rows',     'year'),

    -- Customers: results
    ('customer_bills',          'customer',      'own rows',     'month'),
    ('customer_bill_bands',     'customer',      'own rows',     'month'),

    -- Customers: inputs
    ('customers',               'customer',      'own rows',     'nothing'),
    ('customer_terms',          'customer',      'own rows',     'valid_from onwards'),
    ('purchases',               'customer',      'own rows',     'first_day to last_day'),
    ('meter_readings',          'customer',      'own rows',     'to_date'),
    ('extra_charges',           'customer',      'own rows',     'to_date of its reading'),
    ('reading_purchases',       'customer',      'own rows',     'to_date of its reading'),
    ('customer_hours',          'customer',      'own rows',     'date')
$$;
