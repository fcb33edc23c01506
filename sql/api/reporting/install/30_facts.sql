-- The facts of the star. Some drivers read a numeric of no stated precision as a float or as text, hence the casts.

CREATE OR REPLACE VIEW gridsettle.fact_live_lines AS
SELECT month, party_kind || ':' || party AS party_key, party_kind || ':' || item AS item_key, reference,
       amount::numeric(38, 0), gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM gridsettle.statement_lines;

CREATE OR REPLACE VIEW gridsettle.fact_issued_lines AS
SELECT month, party_kind || ':' || party AS party_key, party_kind || ':' || item AS item_key, reference,
       amount::numeric(38, 0), run, gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM gridsettle.issued_lines;

CREATE OR REPLACE VIEW gridsettle.fact_adjustments AS
SELECT month, lines.party_kind || ':' || lines.party AS party_key, lines.party_kind || ':' || item AS item_key,
       reference, amount::numeric(38, 0), run, previous_amount::numeric(38, 0), difference::numeric(38, 0), kind,
       run > min(run) OVER (PARTITION BY month, lines.bill, lines.party_kind, lines.party) AS is_correction,
       runs.issued_in, runs.reason, gridsettle.owner_of(month, lines.party, lines.party_kind) AS month_owner
FROM gridsettle.adjustments AS lines JOIN gridsettle.runs USING (month, run);

DO $$
DECLARE
    line jsonb := '{
        "month": "The key of dim_months: the month that the line belongs to.",
        "party_key": "The key of dim_parties.",
        "month_owner": "The owner of the plant or customer in that month.",
        "item_key": "The key of dim_items.",
        "reference": "The first day of a customer''s bill; otherwise empty.",
        "amount": "In Rials. The party pays a positive amount and is paid a negative one."}';
BEGIN
    CALL gridsettle_internal.describe('gridsettle.fact_live_lines',
        'statement_lines with the keys of the star. It is computed when read, so filter it by month.', line);
    CALL gridsettle_internal.describe('gridsettle.fact_issued_lines', 'issued_lines with the keys of the star.',
        line || '{"run": "The run that last changed the line."}');
    CALL gridsettle_internal.describe('gridsettle.fact_adjustments', 'adjustments with the keys of the star.', line || '{
        "run": "The run.",
        "previous_amount": "The amount issued before. NULL for an added line.",
        "difference": "What the party pays on account of this run.",
        "kind": "added, changed or withdrawn.",
        "is_correction": "False in the run that first issued this bill to the party.",
        "issued_in": "The key of dim_months: the month in which the run was issued.",
        "reason": "Why, if the settler said so."}');
END
$$;
