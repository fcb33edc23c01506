-- One month of the 24 that are stored, asked for in each of the usual ways.
CALL bench.time('stored_24', 'SELECT * FROM gridsettle.support_bills WHERE month = 140207');

SET plan_cache_mode = force_generic_plan;
PREPARE one_month (integer) AS SELECT * FROM gridsettle.support_bills WHERE month = $1;
CALL bench.time('stored_24_prepared', 'EXECUTE one_month(140207)');
RESET plan_cache_mode;

CREATE TABLE wanted AS SELECT 140207 AS month;
ANALYZE wanted;
CALL bench.time('stored_24_join', 'SELECT * FROM wanted JOIN gridsettle.support_bills USING (month)');
CALL bench.time('stored_24_dates', bench.hours_by_date(), 3);

SELECT count(gridsettle.settle(month)) AS runs FROM generate_series(140201, 140212) AS month \gset
CALL bench.require(:runs = 12, 'expected to issue 12 months');
CALL bench.time('party_year', $$SELECT * FROM gridsettle.issued_lines WHERE party = 'P001' AND month BETWEEN 140201 AND 140212$$);
