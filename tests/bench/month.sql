-- One national month: the product beside plain SQL.
-- Address space bounds the memory that a backend owns. A second thread would add space that it never uses.
SET max_parallel_workers_per_gather = 0;
SELECT bench.megabytes('VmSize') AS memory_before \gset
CALL bench.time('support_bills_one_core', 'SELECT * FROM gridsettle.support_bills WHERE month = 140207');
CALL bench.time('settle_one_core', 'SELECT gridsettle.settle(140207)', 1);
CALL bench.time('unit_commitments_one_core', 'SELECT * FROM gridsettle.unit_commitments WHERE month = 140207', 3);
CALL bench.record('backend_mb', bench.megabytes('VmPeak') - :memory_before);
RESET max_parallel_workers_per_gather;

CALL bench.time('support_bills', 'SELECT * FROM gridsettle.support_bills WHERE month = 140207');
CALL bench.time('unit_commitments', 'SELECT * FROM gridsettle.unit_commitments WHERE month = 140207');
CALL bench.time('statement_lines', 'SELECT * FROM gridsettle.statement_lines WHERE month = 140207');
CALL bench.time('findings', 'SELECT * FROM gridsettle.findings WHERE month = 140207');
CALL bench.time('settle', 'SELECT gridsettle.settle(140207)', 3);

CREATE ROLE one_plant;
SELECT count(gridsettle.grant_party('one_plant', 'plant', min)) AS granted FROM (SELECT min(plant) FROM gridsettle.commitments) AS first \gset
GRANT USAGE ON SCHEMA bench TO one_plant;
GRANT ALL ON bench.measures TO one_plant;
SET ROLE one_plant;
CALL bench.time('own_unit_commitments', 'SELECT * FROM gridsettle_party.unit_commitments WHERE month = 140207', 5);
RESET ROLE;

CALL gridsettle.refresh();
SET gridsettle.kept_results = on;
CALL bench.time('support_bills_kept', 'SELECT * FROM gridsettle.support_bills WHERE month = 140207');
CALL bench.time('statement_lines_kept', 'SELECT * FROM gridsettle.statement_lines WHERE month = 140207');
RESET gridsettle.kept_results;

INSERT INTO bench.measures
SELECT CASE dataset WHEN 'offers' THEN 'offers_mb' ELSE 'other_inputs_mb' END,
       sum(pg_total_relation_size(format('gridsettle.%I', dataset))) / 1024 / 1024
FROM gridsettle.datasets GROUP BY 1;

\ir plain_unit_days.sql
\set plain_support_bills `cat plain_support_bills.sql`
\set plain_unit_commitments `cat plain_unit_commitments.sql`

-- Plain SQL gets the settings that suit it best; the product ran with the defaults.
SET work_mem = '256MB';
SET jit = off;
CALL bench.time('plain_support_bills', :'plain_support_bills', 3);
CALL bench.time('plain_unit_commitments', :'plain_unit_commitments', 2);

-- Plain SQL rounds each division, which can move an hour's cost by a Rial.
SELECT max(coalesce(abs(ours.cost - plain.cost), 'Infinity')) AS rials_off
FROM gridsettle.support_bills AS ours FULL JOIN (:plain_support_bills) AS plain USING (plant) \gset
CALL bench.record('plain_rials_off', :'rials_off');
CALL bench.require(:'rials_off'::numeric <= 5, 'plain SQL gives other support bills');

CREATE TEMPORARY TABLE falling AS
SELECT DISTINCT plant, date, hour
FROM (SELECT *, lag(price) OVER (PARTITION BY date, hour, plant, unit ORDER BY upto_mw) AS before FROM gridsettle.offers) AS steps
WHERE price < before;
SELECT count(*) > 100000 AND max(abs(ours.committed_mw - plain.committed_mw)) < 0.00001 AS agree
FROM gridsettle.unit_commitments AS ours JOIN (:plain_unit_commitments) AS plain USING (plant, unit, date, hour)
WHERE NOT EXISTS (SELECT FROM falling WHERE (plant, date, hour) = (ours.plant, ours.date, ours.hour)) \gset
CALL bench.require(:'agree', 'plain SQL gives other commitments');
