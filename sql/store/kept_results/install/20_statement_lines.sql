-- All bills together. The kept lines are read here, and not by the function, so that a filter on the party reaches their index.
CREATE OR REPLACE VIEW gridsettle.statement_lines AS
SELECT month, lines.*
FROM gridsettle_internal.settled_months() AS month, gridsettle_internal.usable_bills(month, NULL) AS kept_bills, LATERAL (
    SELECT kept.* FROM unnest(kept_bills) AS kept_bill, LATERAL (
        SELECT bill, party_kind, party, unnest(line_references) AS reference, unnest(items) AS item, unnest(amounts) AS amount
        FROM gridsettle_state.kept_lines WHERE kept_lines.month = month.month AND bill = kept_bill) AS kept
    UNION ALL
    SELECT * FROM gridsettle_internal.statement_lines(month, without_bills => kept_bills) AS computed) AS lines;
CALL gridsettle_internal.describe('gridsettle.statement_lines',
    'Every line of every bill, computed from the present inputs.', $${
    "bill": "One of gridsettle.bills, such as fuel.",
    "party_kind": "One of gridsettle.party_kinds, such as plant.",
    "party": "The party's code.",
    "reference": "A customer bill's first day, such as 1402/07/01; otherwise empty.",
    "item": "What the line is for.",
    "amount": "In Rials. The party pays a positive amount and is paid a negative one; NULL while an input is missing."
}$$);
