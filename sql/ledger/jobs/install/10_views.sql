CREATE OR REPLACE VIEW gridsettle.job_log AS
SELECT entry, month, bill, outcome, detail, run, logged_by, logged_at, last_checked_at
FROM gridsettle_state.job_log;
GRANT SELECT ON gridsettle.job_log TO gridsettle_loader;
CALL gridsettle_internal.describe('gridsettle.job_log',
    'What issue_ready did with each bill, or why it did not. An outcome that repeats is one entry.', '{
    "entry": "Its number, in order of time.",
    "month": "A Jalali month, such as 140207.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "outcome": "issued, adjusted, up_to_date, waiting or failed.",
    "detail": "How many lines it issued, what it waits for, or the error.",
    "run": "The run that it issued.",
    "logged_by": "The role that ran the job.",
    "logged_at": "When the job first came to this outcome.",
    "last_checked_at": "When the job last found that it still holds."}');
