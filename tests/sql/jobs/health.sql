-- The scenario has only Mehr 1402, which ended as 2023-10-23 began. Most examples await no later month.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
CREATE ROLE etl IN ROLE gridsettle_loader;
CREATE ROLE analyst IN ROLE gridsettle_reader;
CREATE ROLE stranger;
SET LOCAL TimeZone = 'Asia/Tehran';
\set problems 'SELECT problem, month, bill FROM health'
\set job 'SELECT mark_ready(140207); CALL issue_ready(); '
\set in_time 'CALL set_parameter(''warn_overdue_days'', 100000); '

SELECT example('each month that has not arrived is overdue, 30 days after its end', 'SELECT settle(140207)',
    $$SELECT min(month), every(problem = 'month_overdue' AND bill IS NULL), min(since)::date,
             max(month) = jalali_month(lower(month_days(jalali_month(current_date - 30))) - 1) FROM health$$,
    '140208 true 2023-12-22 true');  -- Aban ended as 2023-11-22 began
SELECT example('so is one between two that have', $$SELECT settle(140207);
    UPDATE meter_readings SET from_date = from_jalali('1402/09/01'), to_date = from_jalali('1402/10/01') WHERE customer = 'C2'$$,
    $$SELECT month FROM health WHERE problem = 'month_overdue' AND month <= 140210$$, '140208; 140210');
SELECT example('before the first run too', $$SELECT min(month) FROM health WHERE problem = 'month_overdue'$$, '140208');

CALL set_parameter('warn_overdue_days', 100000, '1402/08/01');
SELECT example('a bill that is not issued in time', 'SELECT problem, bill, since::date FROM health',
    'bill_overdue customer 2023-11-22; bill_overdue fuel 2023-11-22');
SELECT example('a bill is overdue on the day that the parameter gives', $$CALL set_parameter('warn_overdue_days', current_date - '2023-10-23')$$,
    'SELECT count(*) FROM health', '2');
SELECT example('and not the day before', $$CALL set_parameter('warn_overdue_days', current_date - '2023-10-22')$$, :'problems', 'nothing');
SELECT example('all is well once they are issued', :'job', :'problems', 'nothing');
SELECT example('also without the job', 'SELECT settle(140207)', :'problems', 'nothing');

SELECT example('a blocker is usual while files are coming', :'in_time' || 'DELETE FROM tariffs', :'problems', 'nothing');
SELECT example('but not once the bill is marked', :'in_time' || 'DELETE FROM tariffs; ' || :'job',
    $$SELECT problem, bill, detail LIKE '%tariffs%' FROM health$$, 'bill_blocked customer true');
SELECT example('or overdue', 'DELETE FROM tariffs', :'problems', 'bill_blocked 140207 customer; bill_overdue 140207 fuel');
SELECT example('or issued', :'in_time' || 'SELECT settle(140207); DELETE FROM tariffs', :'problems', 'bill_blocked 140207 customer');
-- 1 kW for 720 hours gives less than 1,000 kWh.
SELECT example('a warning that holds a bill', :'in_time' || 'UPDATE meter_readings SET demand_kw = 1', :'problems', 'bill_held 140207 customer');
SELECT example('a correction', :'job' || 'UPDATE meter_readings SET mid_kwh = 1001', :'problems', 'correction_pending 140207 customer');

\set earlier 'UPDATE gridsettle_state.job_log SET last_checked_at = now() - interval '
SELECT example('a daily job is in time', :'job' || :'earlier' || $$'25 hours'$$, :'problems', 'nothing');
SELECT example('one that has stopped is not', :'job' || :'earlier' || $$'27 hours'$$,
    'SELECT problem, now() - since FROM health', 'job_not_run 1 day 03:00:00');
SELECT example('until its next turn', :'job' || :'earlier' || $$'27 hours'; $$ || :'job', :'problems', 'nothing');
SELECT example('its limit is a parameter', :'job' || :'earlier' || $$'31 minutes'; CALL set_parameter('warn_job_hours', 0.5)$$,
    'SELECT problem FROM health', 'job_not_run');
SELECT example('a job that never ran', :'in_time' || $$SELECT mark_ready(140207);
    UPDATE gridsettle_state.ready_marks SET marked_at = now() - interval '2 days'$$, 'SELECT problem FROM health', 'job_not_run');

-- The job commits such an entry in tests/cli/access/jobs.bats.
\set failure 'SELECT mark_ready(140207); SELECT gridsettle_internal.log_outcome(140207, ''fuel'', (''failed'', ''why'', NULL), NULL); '
SELECT example('a failure', :'in_time' || :'failure', 'SELECT problem, bill, detail FROM health', 'job_failed fuel why');
SELECT example('is over when a later turn goes well', :'failure' || :'job', :'problems', 'nothing');

SELECT example('a loader may read it', 'SET LOCAL ROLE etl', 'SELECT count(message_fa) FROM health', '2');
SELECT example('and a reader', 'SET LOCAL ROLE analyst', 'SELECT count(message) FROM health', '2');
SET LOCAL ROLE stranger;
SELECT throws_ok('TABLE health', '42501');
SELECT throws_ok('SELECT gridsettle_internal.health_problems()', '42501');
RESET ROLE;
SELECT finish();
ROLLBACK;
