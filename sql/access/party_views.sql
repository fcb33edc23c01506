-- What a party may read: the one list that the views of gridsettle_party and own_rows() are made from.

CREATE FUNCTION gridsettle_internal.bills_of(party_kind text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE party_kind
    WHEN 'plant' THEN ARRAY['fuel', 'support']
    WHEN 'buyer' THEN ARRAY['fuel']
    WHEN 'customer' THEN ARRAY['customer']
    ELSE ARRAY['border']
END;

-- Spares a customer the nation's hours: the one bill that has rows for the caller, or NULL if several may.
CREATE FUNCTION gridsettle_internal.only_own_bill(month integer) RETURNS text
LANGUAGE sql STABLE AS $$
    SELECT min(bill) FROM gridsettle_internal.own_parties(month), unnest(gridsettle_internal.bills_of(party_kind)) AS bill
    HAVING min(bill) = max(bill) AND min(bill) <> 'fuel'  -- a buyer also has findings of the support bill
$$;

-- A row of a dated dataset holds until the next one with the same key.
CREATE FUNCTION gridsettle_internal.until_next_sql(dataset text, since text, key text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN format('(SELECT *, lead(%2$I) OVER (PARTITION BY %3$s ORDER BY %2$I) AS until FROM gridsettle.%1$I)',
              dataset, since, key);

-- A row `r` of `source` (by default the relation of that name) is shown if the caller has a party `own` of one of the
-- `kinds` for which `is_own` holds, on any of the row's `days`. It is read one `period` at a time, given as $1.
CREATE FUNCTION gridsettle_internal.party_views()
RETURNS TABLE (name text, period text, kinds text[], is_own text, days text, source text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    WITH phrases (plant, buyer, customer, company, line, month, day, always, span, dated, monthly, anyone) AS (VALUES (
        'own.party = r.plant', 'own.party = r.buyer', 'own.party = r.customer', 'own.party = r.company',
        '(own.party_kind, own.party) = (r.party_kind, r.party)',
        'gridsettle.month_days(r.month)', 'daterange(r.date, r.date + 1)', 'daterange(NULL, NULL)',
        'daterange(r.first_day, r.last_day + 1)', 'daterange(r.valid_from, r.until)',
        'daterange(lower(gridsettle.month_days(r.from_month)), lower(gridsettle.month_days(r.until)))',
        '{plant,buyer,customer,transmission,tavanir}'::text[]))
    SELECT listed.* FROM phrases, LATERAL (VALUES
        -- Live views
        ('statement_lines', 'month', anyone, line, month,
         '(SELECT $1 AS month, * FROM gridsettle_internal.statement_lines($1, NULL, gridsettle_internal.only_own_bill($1)))'),
        ('findings', 'month', anyone, 'true', month, 'gridsettle_internal.own_findings($1)'),
        ('fuel_network', 'month', '{plant}', 'true', month, NULL),
        ('fuel_bills', 'month', '{plant}', plant, month, NULL),
        ('unit_efficiencies', 'month', '{plant}', plant, month, NULL),
        ('buyer_fuel_shares', 'month', '{buyer}', buyer, month, NULL),
        ('market_prices', 'date', '{plant}', 'true', day, NULL),
        ('unit_commitments', 'date', '{plant}', plant, day, NULL),
        ('support_hours', 'date', '{plant}', plant, day, NULL),
        ('support_bills', 'month', '{plant}', plant, month, NULL),
        ('buyer_positions', 'date', '{buyer}', buyer, day, NULL),
        ('industrial_plant_hours', 'date', '{plant}', plant, day, NULL),
        ('border_hour_payments', 'date', '{transmission}', company, day, NULL),
        ('border_years', 'year', '{tavanir}', 'true', 'gridsettle.month_days(r.posting_month)', NULL),
        ('border_payments', 'year', '{transmission}', company, 'gridsettle.month_days(r.posting_month)', NULL),
        ('customer_bills', 'month', '{customer}', customer, month, NULL),
        ('customer_bill_bands', 'month', '{customer}', customer, month, NULL),

        -- The ledger
        ('runs', 'month', anyone, 'true', month, 'gridsettle_internal.own_runs($1)'),
        ('issued_lines', 'month', anyone, line, month, NULL),
        ('adjustments', 'month', anyone, line, month, NULL),
        ('pending_adjustments', 'month', anyone, line, month, NULL),

        -- Inputs
        ('plants', NULL, '{plant}', plant, always, NULL),
        ('units', NULL, '{plant}', plant, always, NULL),
        ('unit_terms', NULL, '{plant}', plant, dated,
         gridsettle_internal.until_next_sql('unit_terms', 'valid_from', 'plant, unit')),
        ('unit_hours', 'date', '{plant}', plant, day, NULL),
        ('plant_hours', 'date', '{plant}', plant, day, NULL),
        ('offers', 'date', '{plant}', plant, day, NULL),
        ('commitments', 'date', '{plant,buyer}',
         '(own.party_kind, own.party) IN ((''plant'', r.plant), (''buyer'', r.buyer))', day, NULL),
        ('maintenance', NULL, '{plant}', plant, span, NULL),
        ('fuel_use', NULL, '{plant}', plant, month, NULL),
        ('fuel_terms', NULL, '{plant}', plant, month, NULL),
        ('heating_values', NULL, '{plant}', plant, monthly,
         gridsettle_internal.until_next_sql('heating_values', 'from_month', 'plant, fuel')),
        ('efficiencies', NULL, '{plant}', plant, monthly,
         gridsettle_internal.until_next_sql('efficiencies', 'from_month', 'plant, unit')),
        ('buyers', NULL, '{buyer}', buyer, always, NULL),
        ('buyer_hours', 'date', '{buyer}', buyer, day, NULL),
        ('transmission_shares', NULL, '{transmission}', company,
         'range_merge(gridsettle.month_days(r.year * 100 + 1), gridsettle.month_days(r.year * 100 + 12))', NULL),
        ('customers', NULL, '{customer}', customer, always, NULL),
        ('customer_terms', NULL, '{customer}', customer, dated,
         gridsettle_internal.until_next_sql('customer_terms', 'valid_from', 'customer')),
        ('purchases', NULL, '{customer}', customer, span, NULL),
        ('meter_readings', NULL, '{customer}', customer, 'daterange(r.to_date - 1, r.to_date)', NULL),
        ('extra_charges', NULL, '{customer}', customer, 'daterange(r.to_date - 1, r.to_date)',
         '(SELECT charges.*, to_date FROM gridsettle.extra_charges AS charges
           JOIN gridsettle.meter_readings USING (customer, from_date))'),
        ('customer_hours', 'date', '{customer}', customer, day, NULL)
    ) AS listed
$$;

-- A party's view has the columns of its namesake, except the two that say where an input row came from.
CREATE FUNCTION gridsettle_internal.party_columns(view_name text)
RETURNS TABLE (place smallint, name text, type text, meaning text)
LANGUAGE sql STABLE AS $$
    SELECT attnum, attname::text, format_type(atttypid, atttypmod), col_description(attrelid, attnum)
    FROM pg_catalog.pg_attribute
    WHERE attrelid = format('gridsettle.%I', view_name)::regclass AND attnum > 0 AND NOT attisdropped
      AND attname NOT IN ('change', 'source_line')
$$;
