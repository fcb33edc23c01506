CREATE OR REPLACE VIEW gridsettle.input_coverage AS
SELECT month, due.bill, due.dataset, covered.*
FROM gridsettle_internal.awaited_months() AS month, gridsettle_internal.arriving_datasets() AS due,
     gridsettle_internal.coverage(month, due.dataset) AS covered;
CALL gridsettle_internal.describe('gridsettle.input_coverage',
    'What each month should have of each dataset, what it has, and who is late. It counts the rows, so filter it by month.', $${
    "month": "A Jalali month that has inputs, or one of the two months after such a month.",
    "bill": "The first of gridsettle.bills that reads the dataset.",
    "dataset": "A dataset that arrives month by month. One that is neither expected nor received has no row.",
    "arrival": "complete, partial or absent.",
    "expected_parties": "The number of parties that the masters, the terms and earlier months imply, or that have rows. NULL if only the file as a whole is expected.",
    "received_parties": "The number of parties that have rows.",
    "expected_rows": "The number of rows that are due, for a dataset that has one for every hour.",
    "received_rows": "The number of rows that it has.",
    "late": "The expected parties that have no rows, or lack some of their hours."
}$$);

-- The checks compare a month with what was issued before it, for every role that may read their findings.
CREATE OR REPLACE VIEW gridsettle_history.issued_bills WITH (security_barrier) AS
SELECT DISTINCT ON (month, party, bill, party_kind) month, bill, party_kind, party, details,
       (SELECT as_of FROM gridsettle_history.runs WHERE run = issued.run) AS as_of,
       (SELECT party IS NULL AND party_kind IS NULL FROM gridsettle_history.runs WHERE run = issued.run) AS is_of_all_parties
FROM gridsettle_history.run_details AS issued
WHERE has_any_column_privilege('gridsettle.findings', 'SELECT')
ORDER BY month DESC, party DESC, bill DESC, party_kind DESC, run DESC;
COMMENT ON VIEW gridsettle_history.issued_bills IS
    'The details of each party''s bill as it was last issued. It has no rows for a role that may not read findings.';
GRANT SELECT ON gridsettle_history.issued_bills TO PUBLIC;

-- What a loader needs to check what it has loaded, and to tell whether the kept findings are current.
GRANT SELECT ON gridsettle.findings, gridsettle.input_coverage, gridsettle_history.acceptances TO gridsettle_loader;
GRANT SELECT (run, month, bill) ON gridsettle_history.runs TO gridsettle_loader;
