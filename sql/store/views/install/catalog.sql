-- What the product can bill. These views hold nobody's data.

CREATE OR REPLACE VIEW gridsettle.bills AS SELECT * FROM gridsettle_internal.bills();
CALL gridsettle_internal.describe('gridsettle.bills', 'The bills, with their names in both languages.', $${
    "bill": "Its name in statement_lines, findings and settle.",
    "position": "Its place on a statement.",
    "label_en": "Its short name in English.",
    "label_fa": "Its short name in Persian.",
    "title_en": "The English heading of its part of a statement.",
    "title_fa": "The Persian heading.",
    "party_kinds": "The kinds of party that have lines of it. Empty for a bill that has only findings and views.",
    "datasets": "The datasets that its lines, findings and views are computed from.",
    "public_datasets": "Those of them that hold no party's data, and that gridsettle publish writes.",
    "is_worked_by_hour": "Whether its statement lists hours, from support_workings, in place of the steps of bill_workings."
}$$);

CREATE OR REPLACE VIEW gridsettle.party_kinds AS SELECT * FROM gridsettle_internal.party_kinds();
CALL gridsettle_internal.describe('gridsettle.party_kinds', 'The kinds of party that can have a bill.', $${
    "party_kind": "Its name in statement_lines.",
    "position": "Its place in a list of kinds.",
    "dataset": "The dataset that lists its parties. NULL for a kind with one party, whose code is the kind's name.",
    "code_column": "The column of that dataset that holds the party's code."
}$$);

CREATE OR REPLACE VIEW gridsettle.items AS SELECT * FROM gridsettle_internal.items();
CALL gridsettle_internal.describe('gridsettle.items',
    'The items that a statement can have, with their names in both languages.', $${
    "bill": "One of gridsettle.bills, such as fuel.",
    "party_kind": "The kind of party whose statement has the item.",
    "item": "The item, as statement_lines names it.",
    "position": "Its place among all items, in the order of a statement.",
    "clause": "The procedure and clause that define it."
}$$);

GRANT SELECT ON gridsettle.bills, gridsettle.party_kinds, gridsettle.items TO PUBLIC;
