-- The other usual ways to ask for one month.
SET plan_cache_mode = force_generic_plan;
PREPARE one_month (integer) AS SELECT * FROM gridsettle.support_bills WHERE month = $1;
CALL bench.time(:'size' || '_prepared', 'EXECUTE one_month(140207)', 3);
RESET plan_cache_mode;

CREATE TEMPORARY TABLE wanted AS SELECT 140207 AS month;
ANALYZE wanted;
CALL bench.time(:'size' || '_join', 'SELECT * FROM wanted JOIN gridsettle.support_bills USING (month)', 3);

CALL bench.time(:'size' || '_dates', $$SELECT * FROM gridsettle.support_hours WHERE date BETWEEN '2023-09-23' AND '2023-10-22'$$, 3);
