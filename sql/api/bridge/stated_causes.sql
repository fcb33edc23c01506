-- The causes of each line's difference between two states of one month's inputs, as a correction or a dispute words
-- them. A bill with an unknown line has none.
CREATE FUNCTION gridsettle_internal.stated_causes(month integer, from_inputs jsonb, to_inputs jsonb, bill text, party_kind text,
                                                  parties text[], lang text)
RETURNS TABLE (party_kind text, party text, reference text, item text, driver text, driver_group text, label text, unit text,
               from_value numeric, to_value numeric, from_choice text, to_choice text, amount numeric)
LANGUAGE sql STABLE AS $$
    WITH sides AS (
        SELECT is_from, sides.*, count(*) OVER (PARTITION BY sides.party_kind, party, reference) = 2 AS is_paired
        FROM (VALUES (true, from_inputs), (false, to_inputs)) AS states (is_from, inputs),
             gridsettle_internal.computed_sides($1, inputs, $4, $5, parties) AS sides),
    -- A reading whose first day was corrected has another reference, so those without a pair are compared together.
    pairs AS (
        SELECT party_kind, party, coalesce(max(reference) FILTER (WHERE NOT is_from), max(reference)) AS reference,
               array_agg(side ORDER BY reference) FILTER (WHERE is_from) AS from_sides,
               array_agg(side ORDER BY reference) FILTER (WHERE NOT is_from) AS to_sides
        FROM sides GROUP BY party_kind, party, CASE WHEN is_paired THEN reference END),
    causes AS (
        SELECT party_kind, party, reference, bridged.*, every(amount IS NOT NULL) OVER (PARTITION BY party_kind, party, reference) AS is_known
        FROM pairs, gridsettle_internal.bridged($4, from_sides, to_sides, as_stated => true))
    SELECT party_kind, party, reference, item, driver, causes.driver_group, label, causes.unit, trim_scale(from_value), trim_scale(to_value),
           CASE WHEN choices IS NOT NULL THEN choices[from_value + 1] END, CASE WHEN choices IS NOT NULL THEN choices[to_value + 1] END, amount
    FROM causes JOIN gridsettle_internal.drivers() AS drivers USING (driver),
         LATERAL (SELECT CASE lang WHEN 'fa' THEN label_fa ELSE label_en END,
                         CASE lang WHEN 'fa' THEN choices_fa ELSE choices_en END) AS words (label, choices)
    WHERE is_known AND drivers.bill = $4
$$;
