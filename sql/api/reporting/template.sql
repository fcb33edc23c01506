CREATE FUNCTION gridsettle.template(filled_in_by text DEFAULT NULL)
RETURNS TABLE (sheet text, column_name text, example text, example_fa text, description_fa text)
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.require_one_of('filled_in_by', filled_in_by, '{customer,plant,operator}');

    WITH sheets (dataset, place) AS (
        -- A customer's are those of a bill in the regime market, in the order in which one copies them from the paper.
        SELECT * FROM unnest('{customers,customer_terms,tariffs,meter_readings,reading_purchases,extra_charges,market_rates,
                               transit_rates,network_terms,parameters}'::text[]) WITH ORDINALITY
        WHERE filled_in_by = 'customer'
        UNION ALL
        SELECT dataset, position FROM gridsettle.datasets
        WHERE CASE filled_in_by
            WHEN 'plant' THEN dataset = 'ownership' OR (dataset, 'plant') IN (SELECT dataset, column_name FROM gridsettle.dataset_columns)
            -- The operator computes the values that others load into published_months.
            WHEN 'operator' THEN dataset <> 'published_months' AND dataset IN (
                SELECT unnest(bills.datasets) FROM gridsettle_internal.bills() AS bills WHERE 'customer' <> ALL (party_kinds))
            ELSE filled_in_by IS NULL END)
    (SELECT dataset, column_name, example, coalesce(choices_fa[array_position(choices, example)], example), description_fa
     FROM sheets
     JOIN gridsettle.dataset_columns USING (dataset)
     LEFT JOIN gridsettle_internal.guided_columns() USING (dataset, column_name)
     ORDER BY place, position)
    UNION ALL
    -- The lines and totals of a bill that is printed as two. Of its two lines for energy, it prints one.
    (SELECT 'printed_bill', 'item', label_en, label_fa, NULL
     FROM (SELECT part, position, CASE item WHEN 'wholesale_energy' THEN 'Energy' ELSE label_en END AS label_en, label_fa
           FROM gridsettle.regime_items WHERE item <> 'tariff_energy'
           UNION
           SELECT part, NULL, part_label_en, part_label_fa FROM gridsettle.regime_items) AS printed
     WHERE part IS NOT NULL AND filled_in_by = 'customer'
     ORDER BY part COLLATE "C", position)
$$;
COMMENT ON FUNCTION gridsettle.template IS
    'The sheets that a customer, a plant or the operator fills in, or else all datasets: a row for each column, with an '
    'example and a Persian description. dataset_columns has the rest. The sheet printed_bill has a row for each line of '
    'a customer''s bill.';
