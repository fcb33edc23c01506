DO $$
DECLARE
    line_key jsonb := '{
        "month": "The Jalali month that the line belongs to.",
        "bill": "One of gridsettle.bills, such as fuel.",
        "party_kind": "One of gridsettle.party_kinds, such as plant.",
        "party": "The party''s code.",
        "reference": "The first day of a customer''s bill; otherwise empty.",
        "item": "The line, as in statement_lines."}';
BEGIN
    CALL gridsettle_internal.describe('gridsettle.issued_lines', 'The statement lines as last issued.', line_key || '{
        "amount": "In Rials. Positive: the party pays.",
        "run": "The run that last changed the line."}');

    CALL gridsettle_internal.describe('gridsettle.adjustments', 'Each line that a run added, changed or withdrew.',
        line_key || '{
        "run": "The run.",
        "previous_amount": "The amount issued before. NULL for an added line.",
        "amount": "The amount that the run issued. NULL for a withdrawn line.",
        "difference": "What the party pays on account of this run. A line''s differences add up to its issued amount.",
        "kind": "added, changed or withdrawn."}');

    CALL gridsettle_internal.describe('gridsettle.pending_adjustments',
        'What settle would change now, in each month that has a run.', line_key || '{
        "run": "The run that last changed the line. NULL for a line that is not issued.",
        "previous_amount": "The issued amount. NULL for a line that is not issued.",
        "amount": "The live amount. NULL for a line that no longer applies, or that lacks an input.",
        "difference": "What the party would pay on account of a new run. NULL while an input is lacking.",
        "kind": "added, changed, withdrawn, or unknown while an input is lacking."}');
END
$$;

CALL gridsettle_internal.describe('gridsettle.runs', 'Each call of settle that issued something.', '{
    "run": "Its number. Runs count from 1, without gaps.",
    "month": "The Jalali month that it settled.",
    "bill": "The bill that was asked for. NULL: all.",
    "party_kind": "The kind of party that was asked for. NULL: all.",
    "party": "The party that was asked for. NULL: all.",
    "issued_by": "The role that issued it.",
    "issued_at": "When it was issued.",
    "issued_in": "The Jalali month in which it was issued, by Tehran''s clock.",
    "reason": "Why, if the settler said so.",
    "version": "The version of gridsettle that computed it.",
    "as_of": "The last change of the inputs that it saw."}');
