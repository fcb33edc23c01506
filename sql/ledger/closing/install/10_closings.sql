CREATE OR REPLACE VIEW gridsettle.closings AS
SELECT entry, month, action, done_by, done_at, reason, last_run FROM gridsettle_history.closings;
CALL gridsettle_internal.describe('gridsettle.closings',
    'Each time that a month was closed or reopened. No row is ever changed or removed.', $${
    "entry": "Its number, in the order of time.",
    "action": "closed or reopened.",
    "done_by": "The role that did it.",
    "done_at": "When it was done.",
    "reason": "Why. A reopening always has one.",
    "last_run": "The month's last run at that time."
}$$);

CREATE OR REPLACE TRIGGER gridsettle_late_write AFTER INSERT ON gridsettle_history.reaches
    FOR EACH ROW EXECUTE FUNCTION gridsettle_internal.warn_of_closed_months();
