-- What a statement shows besides amounts, kept with each run.
CREATE FUNCTION gridsettle_internal.party_names() RETURNS TABLE (party_kind text, party text, name text)
LANGUAGE sql STABLE AS $$
    SELECT 'plant', plant, name FROM gridsettle.plants
    UNION ALL SELECT 'buyer', buyer, name FROM gridsettle.buyers
    UNION ALL SELECT 'customer', customer, name FROM gridsettle.customers
    UNION ALL SELECT DISTINCT 'transmission', company, NULL FROM gridsettle.transmission_shares
    UNION ALL SELECT 'tavanir', 'tavanir', NULL
$$;

-- The rows of the live views behind a month's bills. Each view is computed once, and only if its bill is asked for.
-- A row without a party belongs to the whole bill.
CREATE FUNCTION gridsettle_internal.rows_behind(month integer, bills text[])
RETURNS TABLE (bill text, party_kind text, party text, view_name text, fields jsonb)
LANGUAGE sql STABLE AS $$
    -- Border lines are posted in the last month of their fiscal year.
    WITH fiscal AS (SELECT $1 / 100 - ($1 % 100 <> 12)::integer AS year)
    SELECT * FROM (
        SELECT 'fuel', NULL, NULL, 'fuel_network', to_jsonb(r) FROM gridsettle.fuel_network AS r WHERE month = $1
        UNION ALL
        SELECT 'fuel', 'plant', plant, 'fuel_bills', to_jsonb(r) FROM gridsettle.fuel_bills AS r WHERE month = $1
        UNION ALL
        SELECT 'fuel', 'buyer', buyer, 'buyer_fuel_shares', to_jsonb(r)
        FROM gridsettle.buyer_fuel_shares AS r WHERE month = $1) AS fuel
    WHERE 'fuel' = ANY (bills)
    UNION ALL
    SELECT 'support', 'plant', plant, 'support_bills', to_jsonb(r)
    FROM gridsettle.support_bills AS r WHERE month = $1 AND 'support' = ANY (bills)
    UNION ALL
    SELECT * FROM (
        SELECT 'border', NULL, NULL, 'border_years', to_jsonb(r)
        FROM gridsettle.border_years AS r WHERE year = (TABLE fiscal)
        UNION ALL
        SELECT 'border', 'transmission', company, 'border_payments', to_jsonb(r)
        FROM gridsettle.border_payments AS r WHERE year = (TABLE fiscal)) AS border
    WHERE 'border' = ANY (bills)
    UNION ALL
    SELECT * FROM (
        SELECT 'customer', 'customer', customer, 'customer_bills', to_jsonb(r)
        FROM gridsettle.customer_bills AS r WHERE month = $1
        UNION ALL
        SELECT 'customer', 'customer', customer, 'customer_bill_bands', to_jsonb(r)
        FROM gridsettle.customer_bill_bands AS r WHERE month = $1) AS customer
    WHERE 'customer' = ANY (bills)
$$;

-- A bill that a run left alone keeps the details of the run that issued its amounts.
CREATE FUNCTION gridsettle_internal.freeze_details(run integer, month integer) RETURNS void
LANGUAGE sql AS $$
    WITH changed AS (SELECT DISTINCT bill, party_kind, party FROM gridsettle_history.run_lines WHERE run = $1),
    by_view AS (
        SELECT bill, party_kind, party, view_name, jsonb_agg(fields) AS view_rows
        FROM gridsettle_internal.rows_behind($2, ARRAY(SELECT DISTINCT bill FROM changed))
        GROUP BY bill, party_kind, party, view_name),
    by_party AS (
        SELECT bill, party_kind, party, jsonb_object_agg(view_name, view_rows) AS details
        FROM by_view GROUP BY bill, party_kind, party)
    INSERT INTO gridsettle_history.run_details (month, bill, party_kind, party, run, name, details)
    SELECT $2, bill, party_kind, party, $1, names.name, coalesce(shared.details, '{}') || coalesce(own.details, '{}')
    FROM changed
    LEFT JOIN gridsettle_internal.party_names() AS names USING (party_kind, party)
    LEFT JOIN by_party AS own USING (bill, party_kind, party)
    LEFT JOIN (SELECT bill, details FROM by_party WHERE party IS NULL) AS shared USING (bill)
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.freeze_details FROM PUBLIC;
