CREATE OR REPLACE VIEW gridsettle.health AS
SELECT problem, month, bill, since, message, message_fa, detail
FROM gridsettle_internal.health_problems() JOIN gridsettle_internal.health_messages() USING (problem);
GRANT SELECT ON gridsettle.health TO gridsettle_loader;
CALL gridsettle_internal.describe('gridsettle.health',
    'Each thing that needs a person. It is empty when all is well. warn_overdue_days and warn_job_hours say how late is too late.', '{
    "problem": "month_overdue, bill_overdue, bill_blocked, bill_held, correction_pending, job_failed, job_not_run or status_unknown.",
    "month": "A Jalali month, such as 140207. NULL if the problem is not of one month.",
    "bill": "One of gridsettle.bills, such as fuel. NULL if the problem is not of one bill.",
    "since": "When it became overdue, when the job began to fail, or when the job last ran. NULL for the other problems.",
    "message": "What it means, and what to do.",
    "message_fa": "The same in Persian.",
    "detail": "One of the bill''s blockers, or the error."}');
