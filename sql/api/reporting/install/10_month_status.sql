CREATE OR REPLACE VIEW gridsettle.month_status AS
SELECT month, bill,
       CASE WHEN state.adjustments > 0 THEN 'pending_adjustments'
            WHEN state.is_issued THEN 'issued'
            WHEN state.blockers = 0 AND state.lines > 0 AND gridsettle_internal.has_ended(month)
            THEN CASE WHEN state.holding_warnings > 0 THEN 'held' ELSE 'ready' END
            ELSE 'incomplete' END AS status,
       gridsettle_internal.has_ended(month) AS has_ended,
       (SELECT marked_at FROM gridsettle_state.ready_marks AS marks
        WHERE (marks.month, marks.bill) = (known.month, known.bill)) AS marked_ready_at,
       state.blockers, state.warnings, state.lines, state.unissued_lines, state.adjustments AS pending_adjustments,
       state.last_run, state.first_blocker, gridsettle.month_text(month) AS month_text,
       coalesce(closed.entry > coalesce(reopened.entry, 0), false) AS is_closed,
       closed.done_by AS closed_by, closed.done_at AS closed_at, closed.reason AS closing_reason,
       reopened.done_by AS reopened_by, reopened.done_at AS reopened_at, reopened.reason AS reopening_reason,
       state.unaccepted_warnings, state.holding_warnings
FROM gridsettle_internal.month_bills() AS known
CROSS JOIN gridsettle_internal.bill_state(month, bill, (SELECT gridsettle_internal.misdated_rows())) AS state
LEFT JOIN LATERAL (SELECT entry, done_by, done_at, reason FROM gridsettle_history.closings
                   WHERE month = known.month AND action = 'closed' ORDER BY entry DESC LIMIT 1) AS closed ON true
LEFT JOIN LATERAL (SELECT entry, done_by, done_at, reason FROM gridsettle_history.closings
                   WHERE month = known.month AND action = 'reopened' ORDER BY entry DESC LIMIT 1) AS reopened ON true
WHERE state.lines > 0 OR state.blockers > 0 OR state.last_run IS NOT NULL OR gridsettle_internal.is_marked(month, bill)
   -- A bill whose file is absent has only a warning.
   OR state.unaccepted_warnings > 0 AND gridsettle_internal.has_begun(month);
CALL gridsettle_internal.describe('gridsettle.month_status',
    'Where each bill of each month stands. It computes the bills that it shows, so filter it by month.', '{
    "month": "A Jalali month, such as 140207.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "status": "incomplete (the month has not ended, or the bill has a blocker or no lines), held (by a warning), ready, issued or pending_adjustments.",
    "has_ended": "Whether the month is over in Tehran.",
    "marked_ready_at": "When mark_ready was called. Until then the scheduled job leaves even a ready bill alone.",
    "blockers": "The number of findings that keep it from being issued.",
    "warnings": "The number of its other findings.",
    "lines": "The number of its live lines.",
    "unissued_lines": "The number of lines of parties that have not had this bill.",
    "pending_adjustments": "The number of lines that a run would add to, change in or withdraw from what was issued.",
    "last_run": "The last run that changed it.",
    "first_blocker": "The message of one of its blockers.",
    "month_text": "The month, written as 1402/07.",
    "is_closed": "Whether the month is closed.",
    "closed_by": "The role that last closed the month. closings has the earlier times.",
    "closed_at": "When the month was last closed.",
    "closing_reason": "The reason that was given then, if any.",
    "reopened_by": "The role that last reopened the month.",
    "reopened_at": "When the month was last reopened.",
    "reopening_reason": "Why it was reopened.",
    "unaccepted_warnings": "The number of its warnings that accept_finding has not accepted.",
    "holding_warnings": "The number of those that keep it from being issued, and its month from being closed."}');
