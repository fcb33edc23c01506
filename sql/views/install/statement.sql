-- All bills together.

CREATE OR REPLACE VIEW gridsettle.statement_lines AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months() AS month,
     gridsettle_internal.statement_lines(month) AS computed;
CALL gridsettle_internal.describe('gridsettle.statement_lines',
    'Every line of every bill, computed from the present inputs.', $${
    "month": "A Jalali month, such as 140207.",
    "bill": "fuel, support, border or customer.",
    "party_kind": "plant, buyer, tavanir, transmission or customer.",
    "party": "The party's code.",
    "reference": "A customer bill's first day, such as 1402/07/01; otherwise empty.",
    "item": "What the line is for.",
    "amount": "In Rials. The party pays a positive amount and is paid a negative one; NULL while an input is missing."
}$$);

CREATE OR REPLACE VIEW gridsettle.findings AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months() AS month,
     gridsettle_internal.findings(month) AS computed;
CALL gridsettle_internal.describe('gridsettle.findings',
    'What is missing, assumed or implausible in a month''s inputs.', $${
    "month": "A Jalali month, such as 140207.",
    "bill": "fuel, support, industrial, border or customer.",
    "severity": "A blocker keeps the lines that it touches from being issued; a warning does not.",
    "code": "The kind of finding.",
    "party": "Whose input it is about; NULL for one of the whole market.",
    "message": "What was found, and the remedy.",
    "party_kind": "The kind of that party.",
    "touches": "The parties whose lines it puts in doubt; NULL for all of the bill's."
}$$);

CREATE OR REPLACE VIEW gridsettle.items AS SELECT * FROM gridsettle_internal.items();
GRANT SELECT ON gridsettle.items TO PUBLIC;
CALL gridsettle_internal.describe('gridsettle.items',
    'The items that a statement can have, with their names in both languages.', $${
    "bill": "fuel, support, border or customer.",
    "party_kind": "The kind of party whose statement has the item.",
    "item": "The item, as statement_lines names it.",
    "position": "Its place among all items, in the order of a statement.",
    "label_en": "Its name in English.",
    "label_fa": "Its name in Persian.",
    "clause": "The procedure and clause that define it."
}$$);
