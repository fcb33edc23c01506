CREATE FUNCTION gridsettle.party_statements(month integer, up_to_run integer DEFAULT NULL,
                                            only_party text DEFAULT NULL, only_kind text DEFAULT NULL)
RETURNS TABLE (party_kind text, party text, name text, run integer, previous_run integer, bill text, reference text,
               bill_run integer, item text, amount numeric, previous_amount numeric, difference numeric,
               is_withdrawn boolean, bill_total numeric, total numeric, previous_total numeric, total_difference numeric,
               part text, part_total numeric, issue text, previous_bill_run integer, reason text, unchanged_total numeric,
               adjusted_total numeric, adjustment numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, NULL), gridsettle_internal.require_run_of_month(up_to_run, $1),
           gridsettle_internal.require_one_of('only_kind', only_kind, gridsettle_internal.party_kind_names());

    WITH parted AS MATERIALIZED (
        -- Issued lines do not name their regime. A bill is printed in parts if it has an item that only such a regime has.
        SELECT jsonb_object_agg(item, part) AS parts, array_agg(item) FILTER (WHERE is_telling) AS telling_items,
               (SELECT part FROM gridsettle.regime_items WHERE part IS NOT NULL ORDER BY position LIMIT 1) AS first_part
        FROM (SELECT item, max(part) AS part, every(part IS NOT NULL) AS is_telling
              FROM gridsettle.regime_items GROUP BY item) AS items),
    lines AS (
        SELECT *, CASE WHEN is_withdrawn THEN 0 ELSE amount END AS owed,
               CASE WHEN bool_or(item = ANY ((SELECT telling_items FROM parted)::text[]) AND NOT is_withdrawn)
                             OVER (PARTITION BY party_kind, party, bill, reference)
                    THEN coalesce((SELECT parts FROM parted) ->> item, (SELECT first_part FROM parted)) END AS part
        FROM gridsettle_internal.stated_lines($1, up_to_run, gridsettle_internal.normal_code(only_party), only_kind)),
    summed AS (
        SELECT *, CASE WHEN bool_and(owed IS NOT NULL) OVER of_bill THEN sum(owed) OVER of_bill END AS bill_total,
               CASE WHEN part IS NOT NULL AND bool_and(owed IS NOT NULL) OVER of_part THEN sum(owed) OVER of_part END AS part_total,
               CASE WHEN bool_and(owed IS NOT NULL) OVER of_party THEN sum(owed) OVER of_party END AS total,
               coalesce(sum(previous_amount) OVER of_party, 0) AS previous_total,
               coalesce(sum(owed) FILTER (WHERE owed = previous_amount) OVER of_party, 0) AS unchanged_total,
               CASE WHEN previous_run IS NOT NULL AND bool_and(owed IS NOT NULL OR issue = 'first') OVER of_party
                    THEN coalesce(sum(owed) FILTER (WHERE issue <> 'first') OVER of_party, 0) END AS adjusted_total
        FROM lines
        WINDOW of_party AS (PARTITION BY party_kind, party), of_bill AS (PARTITION BY party_kind, party, bill, reference),
               of_part AS (PARTITION BY party_kind, party, bill, reference, part))
    SELECT party_kind, party,
           CASE WHEN run IS NOT NULL THEN name
                ELSE (SELECT gridsettle_internal.names_of_parties(gridsettle_internal.normal_code(only_party))) #>> ARRAY[party_kind, party] END,
           run, previous_run, bill, reference, bill_run, item, amount, previous_amount,
           owed - coalesce(previous_amount, 0), is_withdrawn, bill_total, total, previous_total, total - previous_total,
           part, part_total, issue, previous_bill_run,
           CASE WHEN issue = 'correction' THEN gridsettle_internal.reason_for(bill_run, party_kind, party) END,
           unchanged_total, adjusted_total, adjusted_total - previous_total
    FROM summed
    LEFT JOIN LATERAL (SELECT name FROM gridsettle_history.run_details AS frozen
                       WHERE (frozen.month, frozen.party, frozen.party_kind) = ($1, summed.party, summed.party_kind)
                         AND frozen.run + 0 = summed.run LIMIT 1) AS frozen ON true
$$;
COMMENT ON FUNCTION gridsettle.party_statements IS
    'The lines of each party''s statement, with the total of each bill and of the statement, beside those of the '
    'party''s statement before, previous_run. Each run that changes a party''s lines makes a statement, and total_difference '
    'is what is due under it. With up_to_run, it is the last statement that the party had up to that run. Without, it is '
    'the live one, which is a draft (run is NULL) unless it equals the last that was issued. A total is NULL while any '
    'of its lines is unknown. A bill in the regime market is printed in two parts: part is total_without_transit or '
    'transit_total for its lines, and part_total is that total. issue says whether a bill is issued for the first time '
    '(first), is corrected (correction), or stands as on an earlier statement (earlier). '
    'adjusted_total is the total without the bills that are issued for the first time, and adjustment '
    'is its difference from previous_total. reason is that of a correction''s run, if the run was for this party alone.';
