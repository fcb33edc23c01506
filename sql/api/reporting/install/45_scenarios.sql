-- A reading may begin on another day than the scenario supposed, so a party's readings of one month are summed.
CREATE OR REPLACE VIEW gridsettle.fact_scenario_lines AS
SELECT scenario, month, party_kind || ':' || party AS party_key, party_kind || ':' || item AS item_key, bill, party_kind, party,
       scenario_amount::numeric(38, 0), issued_amount::numeric(38, 0), live_amount::numeric(38, 0),
       (CASE WHEN is_known AND is_billed THEN coalesce(live_amount, 0) - coalesce(scenario_amount, 0) END)::numeric(38, 0) AS difference,
       gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM gridsettle.scenarios AS saved, gridsettle_internal.months_between(first_month, last_month) AS month,
LATERAL (
    SELECT bill, party_kind, party, item, every(amount IS NOT NULL) AS is_known,
           bool_or(bool_or(side = 'live')) OVER (PARTITION BY bill) AS is_billed,
           CASE WHEN every(amount IS NOT NULL) FILTER (WHERE side = 'scenario') THEN sum(amount) FILTER (WHERE side = 'scenario') END AS scenario_amount,
           sum(amount) FILTER (WHERE side = 'issued') AS issued_amount,
           CASE WHEN every(amount IS NOT NULL) FILTER (WHERE side = 'live') THEN sum(amount) FILTER (WHERE side = 'live') END AS live_amount
    FROM (SELECT 'scenario' AS side, bill, party_kind, party, item, amount FROM gridsettle.scenario_lines AS lines
          WHERE lines.scenario = saved.scenario AND lines.month = month.month
          UNION ALL
          SELECT 'issued', bill, party_kind, party, item, amount FROM gridsettle.issued_lines AS lines WHERE lines.month = month.month
          UNION ALL
          SELECT 'live', bill, party_kind, party, item, amount FROM gridsettle_internal.statement_lines(month.month)
    ) AS sides
    WHERE bill = ANY (gridsettle_internal.bill_names())
    GROUP BY bill, party_kind, party, item) AS compared;
CALL gridsettle_internal.describe('gridsettle.fact_scenario_lines',
    'Each scenario''s lines beside the actual ones, without what customers pay their sellers. Filter it by scenario and month.', $${
    "scenario": "The key of scenarios.",
    "month": "The key of dim_months.",
    "party_key": "The key of dim_parties.",
    "item_key": "The key of dim_items.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "party_kind": "One of gridsettle.party_kinds, such as plant.",
    "party": "The party's code.",
    "scenario_amount": "In Rials; the party pays a positive amount. NULL if the scenario lacks the line, or does not know it.",
    "issued_amount": "As last issued. NULL if it is not issued.",
    "live_amount": "From the present inputs. NULL if they do not give the line, or while an input is missing.",
    "difference": "live_amount less scenario_amount; a side without the line counts as 0. NULL while an amount is unknown, or the bill has no live line at all.",
    "month_owner": "The owner of the plant or customer in that month."
}$$);
