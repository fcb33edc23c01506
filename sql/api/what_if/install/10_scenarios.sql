CREATE OR REPLACE VIEW gridsettle.scenarios AS
SELECT scenario, first_month, last_month, like_year, changes, saved_at, saved_by FROM gridsettle_state.scenarios;
CALL gridsettle_internal.describe('gridsettle.scenarios', 'The scenarios that save_scenario has stored.', '{
    "scenario": "Its name.",
    "first_month": "Its first Jalali month, such as 140301.",
    "last_month": "Its last Jalali month.",
    "like_year": "The year that lent its quantities, if any.",
    "changes": "Its rows and rules, as what_if takes them.",
    "saved_at": "When it was computed.",
    "saved_by": "Its author: the role that first saved it."}');

CREATE OR REPLACE VIEW gridsettle.scenario_lines AS
SELECT scenario, month, bill, party_kind, party, reference, item, amount FROM gridsettle_state.scenario_lines;
CALL gridsettle_internal.describe('gridsettle.scenario_lines', 'The lines of each scenario, as they were when it was saved.', $${
    "scenario": "The scenario's name.",
    "month": "A Jalali month, such as 140307.",
    "bill": "One of gridsettle.bills, or purchases for what a customer pays its sellers.",
    "party_kind": "One of gridsettle.party_kinds, such as plant.",
    "party": "The party's code.",
    "reference": "A customer bill's first day, such as 1403/07/01; otherwise empty.",
    "item": "What the line is for.",
    "amount": "In Rials. The party pays a positive amount and is paid a negative one; NULL if an input was missing."
}$$);
