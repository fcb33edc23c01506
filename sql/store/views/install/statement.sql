-- All bills together.

CREATE OR REPLACE VIEW gridsettle.statement_lines AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months() AS month,
     gridsettle_internal.statement_lines(month) AS computed;
CALL gridsettle_internal.describe('gridsettle.statement_lines',
    'Every line of every bill, computed from the present inputs.', $${
    "bill": "One of gridsettle.bills, such as fuel.",
    "party_kind": "One of gridsettle.party_kinds, such as plant.",
    "party": "The party's code.",
    "reference": "A customer bill's first day, such as 1402/07/01; otherwise empty.",
    "item": "What the line is for.",
    "amount": "In Rials. The party pays a positive amount and is paid a negative one; NULL while an input is missing."
}$$);
