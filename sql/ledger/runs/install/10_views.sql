CREATE OR REPLACE VIEW gridsettle.runs AS
SELECT run, month, bill, party_kind, party, issued_by, issued_at, issued_in, reason, version, as_of
FROM gridsettle_history.runs;

-- "+ 0" keeps a filter on the month away from `later`. The planner expects no rows in a month that is newer than its
-- statistics, and would read all of them again for each line.
CREATE OR REPLACE VIEW gridsettle.issued_lines AS
SELECT month, bill, party_kind, party, reference, item, amount, run
FROM gridsettle_history.run_lines AS line
WHERE amount IS NOT NULL AND NOT EXISTS (
    SELECT FROM gridsettle_history.run_lines AS later
    WHERE (later.month, later.bill, later.party_kind, later.party, later.reference, later.item)
          = (line.month + 0, line.bill, line.party_kind, line.party, line.reference, line.item)
      AND later.run > line.run);

CREATE OR REPLACE VIEW gridsettle.adjustments AS
SELECT month, bill, party_kind, party, reference, item, run, previous_amount, amount,
       coalesce(amount, 0) - coalesce(previous_amount, 0) AS difference,
       CASE WHEN previous_amount IS NULL THEN 'added' WHEN amount IS NULL THEN 'withdrawn' ELSE 'changed' END AS kind
FROM gridsettle_history.run_lines;

CREATE OR REPLACE VIEW gridsettle.pending_adjustments AS
SELECT month, bill, party_kind, party, reference, item, run, previous_amount, amount,
       CASE kind WHEN 'withdrawn' THEN 0 ELSE amount END - coalesce(previous_amount, 0) AS difference, kind
FROM (SELECT DISTINCT month FROM gridsettle_history.runs) AS issued
CROSS JOIN LATERAL gridsettle_internal.pending_lines(month);
