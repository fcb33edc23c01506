-- The queries of the dashboard. bundle.py reads this file, and replaces four things in a query:
--   $lang                  en or fa
--   _('words')             those words in that language
--   $name                  the query of that name
--   asked('month_choice')  what the reader chose or typed in that filter, or NULL in a chart that has no such filter
-- Each fact is one row, with or without a filter. place is the order of a table.
-- OFFSET 0 makes a view compute only the month and the party that it is asked for.

-- name: chosen_month
SELECT month, month_text AS shown_month, first_day, last_day, days, name_$lang || ' ' || year AS month_name
FROM gridsettle.dim_months, translate(asked('month_choice'), '۰۱۲۳۴۵۶۷۸۹-', '0123456789/') AS typed
WHERE typed IS NULL
   OR typed IN (month_text, month::text, year || '/' || month_of_year, name_en || ' ' || year, name_fa || ' ' || year)
OFFSET 0

-- name: chosen_year
-- The twelve months that end with the chosen one.
SELECT min(month) - 99 AS first_month, max(month) AS last_month FROM ($chosen_month) AS chosen

-- name: party_choices
-- The only party of a kind, such as Tavanir, has the kind's name. Two parties of different kinds may have the same code and name.
SELECT CASE WHEN party = party_kind THEN label_$lang
            WHEN count(*) OVER (PARTITION BY party_label) > 1 THEN label_$lang || ': ' || search_text
            ELSE search_text END AS party_choice,
       CASE WHEN party = party_kind THEN label_$lang ELSE party_label END AS party_label, party_key, party_kind, party, name
FROM gridsettle.dim_parties JOIN gridsettle.party_kinds USING (party_kind)

-- name: party_labels
-- A join would be planned for a few parties, and would then read all of them once for each row.
(SELECT jsonb_object_agg(party_key, party_label) FROM ($party_choices) AS choices)

-- name: chosen_party
-- A code or a name that two parties share chooses neither.
SELECT party_key, party_kind, party, party_label
FROM (SELECT *, count(*) OVER () AS matches
      FROM ($party_choices) AS choices, (SELECT asked('party_choice') AS typed OFFSET 0) AS reader
      WHERE typed IS NULL OR typed IN (party_choice, party_label, name)
         OR translate(typed, '۰۱۲۳۴۵۶۷۸۹', '0123456789') IN (party, lower(party))) AS found
WHERE typed IS NULL OR matches = 1

-- name: month_choices
-- The dashboard opens on the first of these. A year's border hours make a bill in its last month, which may be far ahead.
SELECT month_text AS month_choice,
       month + CASE WHEN month = (
           SELECT month
           FROM (SELECT month FROM gridsettle.dim_months WHERE has_bills AND first_day <= current_date
                 ORDER BY month DESC OFFSET 0) AS latest
           WHERE EXISTS (SELECT FROM gridsettle.month_status WHERE month = latest.month AND bill <> 'border' AND lines > 0 OFFSET 0)
           LIMIT 1) THEN 1000000 ELSE 0 END AS place
FROM gridsettle.dim_months
WHERE has_bills OR current_date BETWEEN first_day AND last_day
   OR EXISTS (SELECT FROM gridsettle.scenarios WHERE month BETWEEN first_month AND last_month)

-- name: scenario_choices
-- The one that was saved last comes first. Without any, the page still has the estimate.
SELECT scenario AS scenario_choice, extract(epoch FROM saved_at) AS place FROM gridsettle.scenarios
UNION ALL
SELECT _('(no scenario)'), 0

-- name: month_heading
SELECT concat_ws(' — ', month_name, format(_('bills issued: %s of %s'), issued, bills),
                 CASE WHEN pending > 0 THEN format(_('bills with pending adjustments: %s'), pending) END,
                 CASE WHEN blockers > 0 THEN format(_('blockers: %s'), blockers) END) AS heading
FROM ($chosen_month) AS chosen,
LATERAL (SELECT count(*) AS bills, count(*) FILTER (WHERE last_run IS NOT NULL AND unissued_lines = 0) AS issued,
                count(*) FILTER (WHERE status = 'pending_adjustments') AS pending, sum(blockers) AS blockers
         FROM gridsettle.month_status WHERE month = chosen.month) AS counted

-- name: party_heading
SELECT month_name || ' — ' || party_label AS heading
FROM ($chosen_month) AS chosen, ($chosen_party) AS parties

-- name: year_heading
SELECT format(_('The twelve months up to %s'), month_name) AS heading FROM ($chosen_month) AS chosen

-- name: scenario_heading
SELECT month_name || ' — ' || CASE WHEN scenario IS NULL THEN scenario_choice
                                   WHEN month BETWEEN first_month AND last_month THEN format(_('scenario “%s”'), scenario)
                                   ELSE format(_('scenario “%s” does not have this month'), scenario) END AS heading
FROM ($chosen_month) AS chosen
CROSS JOIN ($scenario_choices) AS choices
LEFT JOIN gridsettle.scenarios ON scenario = scenario_choice
WHERE scenario_choice = asked('scenario_choice')

-- name: states
SELECT month, month_text AS shown_month, label_$lang AS bill_name, position - month * 100 AS place, blockers,
       unaccepted_warnings AS warnings,
       CASE status WHEN 'incomplete' THEN _('incomplete') WHEN 'held' THEN _('held by a warning') WHEN 'ready' THEN _('ready')
                   WHEN 'issued' THEN _('issued') WHEN 'pending_adjustments' THEN _('adjustment pending') END
           || CASE WHEN is_closed THEN _(', closed') ELSE '' END AS status
FROM gridsettle.month_status
JOIN gridsettle.bills USING (bill)

-- name: month_states
SELECT states.*
FROM ($chosen_month) AS chosen, LATERAL (SELECT * FROM ($states) AS states WHERE month = chosen.month OFFSET 0) AS states

-- name: month_bills
SELECT shown_month, $party_labels ->> party_key AS party_label, bills.label_$lang AS bill_name, kinds.label_$lang AS kind_name,
       bills.position * 100 + kinds.position AS place, issued_amount, live_amount, difference_amount,
       issued_amount IS NOT NULL AS is_issued, open_lines > 0 AS is_open
FROM ($chosen_month) AS chosen
CROSS JOIN LATERAL (SELECT *, difference AS difference_amount FROM gridsettle.fact_bills WHERE month = chosen.month OFFSET 0) AS totals
JOIN gridsettle.bills USING (bill)
JOIN gridsettle.party_kinds AS kinds USING (party_kind)

-- name: month_lines
SELECT shown_month, bill_label_$lang AS bill_name, kinds.label_$lang AS kind_name, items.label_$lang AS line,
       items.position AS place, issued_amount, live_amount, difference AS difference_amount,
       count(run) OVER (PARTITION BY chosen.month, party_key, lines.bill) > 0 AS is_issued, kind <> 'unchanged' AS is_open
FROM ($chosen_month) AS chosen
CROSS JOIN LATERAL (SELECT * FROM gridsettle.fact_lines WHERE month = chosen.month OFFSET 0) AS lines
JOIN gridsettle.party_kinds AS kinds USING (party_kind)
JOIN gridsettle.dim_items AS items USING (item_key)

-- name: month_findings
SELECT shown_month, label_$lang AS bill_name, CASE '$lang' WHEN 'fa' THEN message_fa ELSE message END AS finding,
       CASE WHEN severity = 'blocker' THEN _('blocker') WHEN accepted_at IS NULL THEN _('warning')
            ELSE _('accepted warning') END AS severity,
       row_number() OVER (ORDER BY severity, accepted_at IS NOT NULL, position, message) AS place
FROM ($chosen_month) AS chosen
CROSS JOIN LATERAL (SELECT * FROM gridsettle.findings WHERE month = chosen.month OFFSET 0) AS found
JOIN gridsettle.bills USING (bill)

-- name: month_corrections
-- A line that was added had no amount before, and one that was withdrawn has none after.
SELECT shown_month, party_key, $party_labels ->> party_key AS party_label, run, position - run * 1000 AS place,
       coalesce(reason, '') AS reason,
       label_$lang || CASE kind WHEN 'added' THEN _(' (added)') WHEN 'withdrawn' THEN _(' (withdrawn)') ELSE '' END AS line,
       coalesce(previous_amount, 0) AS before, coalesce(previous_amount, 0) + difference AS after, difference
FROM ($chosen_month) AS chosen
CROSS JOIN LATERAL (SELECT * FROM gridsettle.fact_adjustments WHERE month = chosen.month AND is_correction OFFSET 0) AS lines
JOIN gridsettle.dim_items USING (item_key)

-- name: month_rewards
SELECT shown_month, party || CASE kind WHEN 'unknown' THEN ' ' || _('unknown') ELSE '' END AS axis_label, issued_amount, live_amount
FROM ($chosen_month) AS chosen,
LATERAL (SELECT * FROM gridsettle.fact_lines
         WHERE month = chosen.month AND bill = 'fuel' AND item_key = 'plant:delta_payment_efficiency' OFFSET 0) AS lines

-- name: month_efficiency
SELECT shown_month, plant || CASE WHEN efficiency IS NULL THEN ' ' || _('unknown') ELSE '' END AS axis_label, efficiency, eta_ave
FROM ($chosen_month) AS chosen,
LATERAL (SELECT * FROM gridsettle.fuel_bills JOIN gridsettle.fuel_network USING (month)
         WHERE month = chosen.month AND basis IS DISTINCT FROM 'idle' OFFSET 0) AS plants

-- name: support_cells
-- It has every hour of the month, which keeps the axes of a heat map in order. The query around it gives chosen and of_plant.
SELECT right(gridsettle.jalali(date), 2)
           || CASE WHEN every(every(cost IS NOT NULL)) OVER (PARTITION BY date) THEN '' ELSE '?' END AS day,
       to_char(hour, 'FM00') AS hour, CASE WHEN every(cost IS NOT NULL) THEN sum(cost) END AS cost
FROM (SELECT date, hour, cost FROM gridsettle.support_hours WHERE month = chosen.month AND plant = coalesce(of_plant, plant)
      UNION ALL
      SELECT chosen.first_day + later, hour, 0
      FROM generate_series(0, chosen.days - 1) AS later, generate_series(1, 24) AS hour) AS hours
WHERE EXISTS (SELECT FROM gridsettle.support_bills WHERE month = chosen.month AND plant = coalesce(of_plant, plant))
GROUP BY date, hours.hour

-- name: month_support
SELECT shown_month, cells.*
FROM ($chosen_month) AS chosen, (SELECT NULL::text AS of_plant) AS plants, LATERAL ($support_cells) AS cells

-- name: plant_support
SELECT shown_month, party_label, cells.*
FROM ($chosen_month) AS chosen,
     (SELECT party_label, party AS of_plant FROM ($chosen_party) AS parties WHERE party_kind = 'plant') AS plants,
     LATERAL ($support_cells) AS cells

-- name: party_lines
SELECT shown_month, party_label, bills.label_$lang AS bill_name,
       items.label_$lang || CASE WHEN has_several_bills THEN format(_(', from %s'), reference) ELSE '' END
           || CASE kind WHEN 'withdrawn' THEN _(' (withdrawn)') ELSE '' END AS line,
       reading * 1000 + items.position AS place, issued_amount, live_amount, difference AS difference_amount,
       is_issued, kind <> 'unchanged' AS is_open
FROM ($chosen_month) AS chosen
CROSS JOIN ($chosen_party) AS parties
JOIN gridsettle.bills ON parties.party_kind = ANY (bills.party_kinds)
CROSS JOIN LATERAL (
    SELECT *, min(reference) OVER () <> max(reference) OVER () AS has_several_bills, count(run) OVER () > 0 AS is_issued,
           dense_rank() OVER (ORDER BY reference) AS reading
    FROM gridsettle.fact_lines
    WHERE month = chosen.month AND bill = bills.bill AND party_kind = parties.party_kind AND party = parties.party) AS lines
JOIN gridsettle.dim_items AS items USING (item_key)

-- name: party_causes
-- A line that either month does not know has no driver and no amount.
SELECT shown_month, party_label, causes.*
FROM ($chosen_month) AS chosen, ($chosen_party) AS parties,
LATERAL (
    SELECT coalesce(label_$lang, _('An input is missing')) AS cause, sum(amount) AS amount,
           row_number() OVER (ORDER BY abs(sum(amount)) DESC, label_$lang) AS place,
           every(sum(amount) IS NOT NULL) OVER () AS is_known
    FROM gridsettle.bridge(chosen.month, party => parties.party, party_kind => parties.party_kind)
    LEFT JOIN gridsettle.drivers USING (bill, driver)
    GROUP BY label_$lang
    HAVING sum(amount) IS DISTINCT FROM 0) AS causes

-- name: party_waterfall
-- Superset sorts the steps by name, so each has its number. It would draw an unknown step as 0, so then there are no steps.
SELECT shown_month, party_label, _('Whole change') AS axis_label, amount,
       least(place, 7) || '. ' || CASE WHEN place < 7 THEN cause ELSE _('Other causes') END AS step
FROM ($party_causes) AS causes
WHERE is_known

-- name: month_label
-- A chart cannot draw what is unknown or not issued, so its axis says so. The query around it has a row for each bill.
gridsettle.month_text(month)
    || CASE WHEN NOT every(live_amount IS NOT NULL) OVER (PARTITION BY month) THEN ' ' || _('unknown')
            WHEN count(issued_amount) OVER (PARTITION BY month) NOT IN (0, count(*) OVER (PARTITION BY month))
            THEN ' ' || _('partly issued') ELSE '' END

-- name: party_months
SELECT party_label, gridsettle.month_text(totals.month) AS shown_month, axis_label, -totals.month AS place,
       issued_amount, live_amount, difference AS difference_amount, issued_amount IS NOT NULL AS is_issued, open_lines > 0 AS is_open
FROM ($chosen_year) AS chosen, ($chosen_party) AS parties,
LATERAL (
    SELECT *, $month_label AS axis_label
    FROM gridsettle.fact_bills
    WHERE month BETWEEN first_month AND last_month AND party_kind = parties.party_kind AND party = parties.party
      AND bill = ANY (ARRAY(SELECT bill FROM gridsettle.bills WHERE parties.party_kind = ANY (party_kinds)))) AS totals

-- name: party_findings
SELECT shown_month, party_label, label_$lang AS bill_name, CASE '$lang' WHEN 'fa' THEN message_fa ELSE message END AS finding,
       CASE WHEN severity = 'blocker' THEN _('blocker') WHEN accepted_at IS NULL THEN _('warning')
            ELSE _('accepted warning') END AS severity,
       CASE WHEN is_own THEN _('its own') ELSE _('of others') END AS input,
       row_number() OVER (ORDER BY severity, NOT is_own, message) AS place
FROM ($chosen_month) AS chosen
CROSS JOIN ($chosen_party) AS parties
CROSS JOIN LATERAL (SELECT * FROM gridsettle.fact_findings
                    WHERE month = chosen.month AND party_key = parties.party_key OFFSET 0) AS found
JOIN gridsettle.bills USING (bill)

-- name: party_corrections
-- IS TRUE keeps this from becoming a join, which would look for the party once for each line.
SELECT * FROM ($month_corrections) AS corrections WHERE party_key IN (SELECT party_key FROM ($chosen_party) AS parties) IS TRUE

-- name: plant_months
SELECT shown_month, party_label, efficiency, eta_ave,
       shown_month || CASE WHEN basis = 'idle' THEN ' ' || _('idle') WHEN efficiency + eta_ave IS NULL THEN ' ' || _('unknown')
                           ELSE '' END AS axis_label
FROM ($chosen_year) AS chosen, ($chosen_party) AS parties,
LATERAL (
    SELECT gridsettle.month_text(month) AS shown_month, bills.*, (SELECT eta_ave FROM gridsettle.fuel_network WHERE month = bills.month)
    FROM gridsettle.fuel_bills AS bills
    WHERE month BETWEEN first_month AND last_month AND plant = parties.party OFFSET 0) AS months
WHERE party_kind = 'plant'

-- name: buyer_months
SELECT gridsettle.month_text(shares.month) AS shown_month, party_label, consumption_mwh,
       gridsettle.month_text(shares.month) || CASE WHEN consumption_mwh IS NULL THEN ' ' || _('unknown') ELSE '' END AS axis_label
FROM ($chosen_year) AS chosen, ($chosen_party) AS parties,
LATERAL (SELECT * FROM gridsettle.buyer_fuel_shares
         WHERE month BETWEEN first_month AND last_month AND buyer = parties.party OFFSET 0) AS shares
WHERE party_kind = 'buyer'

-- name: customer_bands
SELECT shown_month, party_label, gridsettle.jalali(from_date) AS first_day,
       CASE band WHEN 'mid' THEN _('mid') WHEN 'peak' THEN _('peak') WHEN 'friday_peak' THEN _('Friday peak')
                 WHEN 'low' THEN _('low') END AS band,
       (from_date - chosen.first_day) * 10 + array_position(ARRAY['mid', 'peak', 'friday_peak', 'low'], band) AS place,
       read_kwh, bought_kwh, green_kwh, tariff_kwh, wholesale_kwh, unused_kwh
FROM ($chosen_month) AS chosen, ($chosen_party) AS parties,
LATERAL (SELECT * FROM gridsettle.customer_bill_bands WHERE month = chosen.month AND customer = parties.party OFFSET 0) AS bands
WHERE party_kind = 'customer'

-- name: year_bills
SELECT bills.bill, kinds.party_kind, gridsettle.month_text(totals.month) AS shown_month, axis_label,
       bills.label_$lang AS bill_name, kinds.label_$lang AS kind_name,
       bills.position * 100 + kinds.position - totals.month::bigint * 10000 AS place,
       issued_amount, live_amount, difference AS difference_amount, issued_amount IS NOT NULL AS is_issued, open_lines > 0 AS is_open
FROM ($chosen_year) AS chosen
CROSS JOIN gridsettle.bills
JOIN gridsettle.party_kinds AS kinds ON kinds.party_kind = ANY (bills.party_kinds)
CROSS JOIN LATERAL (
    SELECT *, $month_label AS axis_label
    FROM gridsettle.fact_bills
    WHERE month BETWEEN first_month AND last_month AND bill = bills.bill AND party_kind = kinds.party_kind) AS totals

-- name: pending_bills
-- Each party's bill that a run would adjust, in any month. A first issue is no adjustment.
SELECT month_text AS shown_month, label_$lang AS bill_name, $party_labels ->> party_key AS party_label, open_lines,
       issued_amount AS issued, live_amount AS live, difference,
       row_number() OVER (ORDER BY states.month DESC, abs(difference) DESC, party_key) AS place
FROM (SELECT * FROM gridsettle.month_status WHERE status = 'pending_adjustments' OFFSET 0) AS states
JOIN gridsettle.bills USING (bill)
CROSS JOIN LATERAL (SELECT * FROM gridsettle.fact_bills
                    WHERE month = states.month AND bill = states.bill AND open_lines > 0 OFFSET 0) AS totals
WHERE issued_amount IS NOT NULL OR unissued_lines = 0

-- name: late_inputs
-- From two months before the chosen one to two months after it, in months that have ended.
SELECT gridsettle.month_text(missing.month) AS shown_month, missing.month AS place, datasets,
       CASE WHEN cardinality(late) > 12 THEN format(_('%s and %s more'), array_to_string(late[1:12], _(', ')), cardinality(late) - 12)
            ELSE coalesce(array_to_string(late, _(', ')), _('everyone')) END AS late
FROM (SELECT min(first_day) AS first_day, max(last_day) AS last_day FROM ($chosen_month) AS months) AS chosen,
LATERAL (
    SELECT month, CASE arrival WHEN 'partial' THEN late END AS late, string_agg(label_$lang, _(', ') ORDER BY position) AS datasets
    FROM gridsettle.input_coverage JOIN gridsettle.datasets USING (dataset)
    WHERE month BETWEEN gridsettle.jalali_month(chosen.first_day - 45) AND gridsettle.jalali_month(chosen.last_day + 45)
      AND month < gridsettle.jalali_month(current_date) AND arrival <> 'complete'
    GROUP BY 1, 2) AS missing

-- name: outlook
-- A row for each line and side. No statement has what a customer pays its sellers, so the joins leave that out.
SELECT shown_month, $party_labels ->> (party_kind || ':' || party) AS party_label,
       bills.label_$lang AS bill_name, kinds.label_$lang AS kind_name,
       dense_rank() OVER (ORDER BY bills.position, kinds.position, party) AS place, side, amount
FROM ($chosen_month) AS chosen
CROSS JOIN LATERAL (
    SELECT 'issued' AS side, bill, party_kind, party, amount FROM gridsettle.issued_lines WHERE month = chosen.month
    UNION ALL
    SELECT 'live', bill, party_kind, party, amount FROM gridsettle.statement_lines WHERE month = chosen.month
    UNION ALL
    SELECT 'estimate', bill, party_kind, party, amount FROM gridsettle.month_estimate(chosen.month)
    UNION ALL
    SELECT 'scenario', bill, party_kind, party, amount FROM gridsettle.scenario_lines
    WHERE month = chosen.month AND scenario = coalesce(asked('scenario_choice'), scenario) OFFSET 0) AS sides
JOIN gridsettle.bills USING (bill)
JOIN gridsettle.party_kinds AS kinds USING (party_kind)
