-- Reads of 24 small months that are issued and kept, after :writes more writes to one customer's terms.
SET gridsettle.kept_results = on;
SET synchronous_commit = off;
SELECT format('UPDATE gridsettle.customer_terms SET contract_kw = contract_kw + %s WHERE customer = ''C001''', turn % 2 * 2 - 1)
FROM generate_series(1, :writes) AS turn \gexec
CALL gridsettle.issue_ready();
CALL gridsettle.refresh();
VACUUM ANALYZE;

CALL bench.time(:'size' || '_writes_lines', 'SELECT * FROM gridsettle.statement_lines');
CALL bench.time(:'size' || '_writes_status', 'SELECT * FROM gridsettle.month_status', 5);
CALL bench.time(:'size' || '_writes_job', 'CALL gridsettle.issue_ready(commit_each => false)', 5);
