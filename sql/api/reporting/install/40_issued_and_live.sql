-- What was issued beside what the present inputs give.
CREATE OR REPLACE VIEW gridsettle.fact_lines AS
SELECT month, party_kind || ':' || party AS party_key, party_kind || ':' || item AS item_key, reference,
       known.bill, party_kind, party, previous_amount::numeric(38, 0) AS issued_amount, live_amount::numeric(38, 0),
       (live_amount - coalesce(previous_amount, 0))::numeric(38, 0) AS difference, kind COLLATE "default", run,
       gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM gridsettle_internal.month_bills() AS known
CROSS JOIN gridsettle_internal.line_differences(month, known.bill)
CROSS JOIN LATERAL (SELECT CASE kind WHEN 'withdrawn' THEN 0 ELSE amount END AS live_amount) AS owed;

CREATE OR REPLACE VIEW gridsettle.fact_bills AS
SELECT month, party_kind || ':' || party AS party_key, bill, party_kind, party,
       sum(issued_amount)::numeric(38, 0) AS issued_amount,
       (CASE WHEN every(kind <> 'unknown') THEN sum(live_amount) END)::numeric(38, 0) AS live_amount,
       (CASE WHEN every(kind <> 'unknown') THEN sum(difference) END)::numeric(38, 0) AS difference,
       (count(*) FILTER (WHERE kind <> 'unchanged'))::integer AS open_lines,
       max(run) AS run, gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM gridsettle.fact_lines
GROUP BY month, bill, party_kind, party;

DO $$
DECLARE
    shared jsonb := '{
        "month": "The key of dim_months.",
        "party_key": "The key of dim_parties.",
        "month_owner": "The owner of the plant or customer in that month.",
        "bill": "One of gridsettle.bills, such as fuel.",
        "party_kind": "One of gridsettle.party_kinds, such as plant.",
        "party": "The party''s code. A filter on it is faster than one on party_key.",
        "issued_amount": "As last issued, in Rials. The party pays a positive amount. NULL if it is not issued.",
        "live_amount": "From the present inputs, in Rials; 0 if they no longer give it. NULL while an input is missing.",
        "difference": "What a run would add to the issued amount. NULL while an input is missing."}';
BEGIN
    CALL gridsettle_internal.describe('gridsettle.fact_lines',
        'Every line that is issued or live, with both amounts. Filter it by month, and by bill where you can.', shared || '{
        "item_key": "The key of dim_items.",
        "reference": "The first day of a customer''s bill; otherwise empty.",
        "kind": "unchanged, or as in pending_adjustments: added, changed, withdrawn or unknown.",
        "run": "The run that last changed the line."}');
    CALL gridsettle_internal.describe('gridsettle.fact_bills',
        'The sum of fact_lines for each party''s bill. Filter it by month, and by bill where you can.', shared || '{
        "open_lines": "The number of its lines that do not stand as issued. They may cancel out in the difference.",
        "run": "The last run that changed one of its issued lines."}');
END
$$;
