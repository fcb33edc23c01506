CREATE OR REPLACE VIEW gridsettle.findings AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months() AS month,
     gridsettle_internal.reviewed(month, misdated => (SELECT gridsettle_internal.misdated_rows())) AS computed;
CALL gridsettle_internal.describe('gridsettle.findings',
    'What is missing, assumed or implausible in a month''s inputs.', $${
    "month": "A Jalali month, such as 140207.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "severity": "A blocker keeps the lines that it touches from being issued; a warning does only if it holds, or if gridsettle.strict is on.",
    "code": "The kind of finding.",
    "party": "Whose input it is about; NULL for one of the whole market.",
    "message": "What was found, and the remedy.",
    "party_kind": "The kind of that party.",
    "touches": "The parties whose lines it puts in doubt; NULL for all of the bill's.",
    "facts": "The values that the message names, such as the unit, the days and the number that was found.",
    "message_fa": "The message in Persian.",
    "accepted_at": "When accept_finding accepted the warning. NULL if it has not, or if the values have changed since.",
    "accepted_by": "The role that accepted it.",
    "accepted_reason": "The reason that it gave.",
    "holds": "Whether it is a warning that keeps its bill from being issued until someone accepts it. False once it is accepted."
}$$);
