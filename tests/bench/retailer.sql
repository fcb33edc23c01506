-- Two months of 50,000 customers. The month before is issued too, as it would be at a retailer.
CALL bench.time('retail_bills', 'SELECT * FROM gridsettle.customer_bills WHERE month = 140310', 3);
CALL bench.time('retail_findings', 'SELECT * FROM gridsettle.findings WHERE month = 140310', 3);

CREATE TEMPORARY TABLE lines AS
SELECT month, bill, party_kind, party, reference, item, 1 AS run, NULL::numeric AS previous_amount, amount
FROM gridsettle.statement_lines WHERE month = 140309 ORDER BY party COLLATE "C";
CREATE TABLE bare_lines (LIKE gridsettle_history.run_lines INCLUDING ALL);
CALL bench.time('retail_insert', 'INSERT INTO bare_lines TABLE lines', 1);
DROP TABLE bare_lines;
CHECKPOINT;

-- A session's address space bounds the memory that it owns. Each session below records its peak.
\connect
SELECT bench.megabytes('VmSize') AS memory_before \gset
CALL bench.time_once('retail_settle', 'SELECT gridsettle.settle(140309)');
CALL bench.record('retail_settle_mb', bench.megabytes('VmPeak') - :memory_before);
CALL bench.record('customer_bytes_issued',
    (pg_total_relation_size('gridsettle_history.run_lines') + pg_total_relation_size('gridsettle_history.run_details')) / 50000);

SET gridsettle.kept_results = on;
SELECT gridsettle.settle(140310) AS run \gset
CALL gridsettle.refresh();
VACUUM ANALYZE;
CHECKPOINT;
CALL bench.record('customer_bytes_kept', pg_total_relation_size('gridsettle_state.kept_lines') / 100000);
CALL bench.time('retail_kept_lines', 'SELECT * FROM gridsettle.statement_lines WHERE month = 140310', 5);
CALL bench.time('retail_kept_one', $$SELECT * FROM gridsettle.statement_lines WHERE month = 140310 AND party = 'M001'$$);

UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 7 WHERE customer = 'M001' AND to_date > gridsettle.from_jalali('1403/10/01');
\connect
SELECT bench.megabytes('VmSize') AS memory_before \gset
CALL bench.time('retail_refresh', 'CALL gridsettle.refresh()', 3);
CALL bench.time('retail_correction', 'SELECT gridsettle.settle(140310)', 3);
CALL bench.time('retail_settle_one', $$SELECT gridsettle.settle(140310, party => 'M001')$$, 3);
CALL bench.record('retail_correction_mb', bench.megabytes('VmPeak') - :memory_before);

\connect
SELECT bench.megabytes('VmSize') AS memory_before \gset
BEGIN;
DELETE FROM gridsettle.market_rates WHERE month = 140310;
DELETE FROM gridsettle.transit_rates WHERE month = 140310;
CALL gridsettle.refresh();
SELECT count(*) AS blockers FROM gridsettle.run_obstacles(140310) \gset
SELECT count(*) AS findings FROM gridsettle.findings WHERE month = 140310 \gset
ROLLBACK;
CALL bench.require(:blockers > 0, 'expected the missing rates to block the month');
CALL bench.record('retail_blocked_mb', bench.megabytes('VmPeak') - :memory_before);
