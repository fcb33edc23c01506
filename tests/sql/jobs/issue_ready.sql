\ir ../procedures/examples.psql
\ir ../ledger/month.psql
CREATE ROLE etl IN ROLE gridsettle_loader;
CREATE ROLE scheduler IN ROLE gridsettle_settler;

CREATE PROCEDURE public.job(adjustments boolean DEFAULT false) LANGUAGE plpgsql AS $$
BEGIN
    SET LOCAL ROLE scheduler;
    CALL gridsettle.issue_ready(adjustments, commit_each => false);
    RESET ROLE;
END $$;
CREATE PROCEDURE public.mark(month integer, bill text DEFAULT NULL) LANGUAGE plpgsql AS $$
BEGIN
    SET LOCAL ROLE etl;
    PERFORM gridsettle.mark_ready(month, bill);
    RESET ROLE;
END $$;
CREATE FUNCTION public.log_of(bill text) RETURNS text
RETURN format('SELECT rank() OVER (ORDER BY entry), outcome, run, detail FROM job_log WHERE bill = %L', bill);
\set issue 'CALL mark(140207); CALL job(); '
\set correct 'UPDATE meter_readings SET mid_kwh = 2000 WHERE customer = ''C1''; '

SELECT example('nothing is issued until it is marked, and a repeated wait is one entry', 'CALL job(); CALL job()',
    'SELECT month, bill, outcome, detail FROM job_log',
    '140207 customer waiting mark_ready has not been called; 140207 fuel waiting mark_ready has not been called');
SELECT example('a marked bill is issued, and only that', $$CALL mark(140207, 'fuel'); CALL job()$$,
    'SELECT run, bill, issued_by, reason FROM runs', '1 fuel scheduler scheduled job');
SELECT example('repeating the mark or the job changes nothing', :'issue' || :'issue' || $$UPDATE buyers SET name = 'x'; CALL job()$$,
    'SELECT bill, outcome, run, detail FROM job_log', 'customer issued 2 lines: 28; fuel issued 1 lines: 10');
SELECT example('a mark can be taken back', 'CALL mark(140207); SELECT unmark_ready(140207); CALL job()', 'TABLE runs', 'nothing');
SELECT example('a month that has not ended waits', $$CALL mark(149001, 'fuel'); CALL job()$$,
    'SELECT detail FROM job_log WHERE month = 149001', 'the month has not ended');
SELECT example('so does a bill without lines', $$CALL mark(140207, 'support'); CALL job()$$,
    log_of('support'), '1 waiting NULL the bill has no lines');
SELECT example('a blocker holds up its own bill, until it is gone',
    'DELETE FROM tariffs; ' || :'issue' || $$INSERT INTO tariffs VALUES ('T', '2023-03-21', 100, 200, NULL, 50, 0, 0); CALL job()$$,
    $$SELECT entry - min(entry) OVER (), bill, outcome, detail LIKE 'blockers: %tariffs%' FROM job_log$$,
    '0 fuel issued false; 1 customer waiting true; 2 customer issued false');

-- More energy changes three lines: itself, the duty and the VAT.
SELECT example('a correction is issued only if asked for', :'issue' || :'correct' || 'CALL job(); CALL job(true); CALL job(true)',
    log_of('customer'),
    '1 issued 2 lines: 28; 2 waiting NULL adjustments that the job was not asked to issue: 3; 3 adjusted 3 lines: 3');
SELECT example('a wait ends when someone issues the correction', :'issue' || :'correct' || 'CALL job(); SELECT settle(140207); CALL job()',
    'SELECT outcome, detail FROM job_log ORDER BY entry DESC LIMIT 1', 'up_to_date nothing differs from run 3');
SELECT example('the rest of a bill follows a party that was issued alone', $$SELECT settle(140207, party => 'C1'); $$ || :'issue',
    log_of('customer'), '1 issued 3 lines: 14');
SELECT example('but not if that would adjust the party unasked', $$SELECT settle(140207, party => 'C1'); $$ || :'correct' || :'issue',
    log_of('customer'), '1 waiting NULL adjustments that the job was not asked to issue: 3');

\set unload 'CREATE TEMP TABLE unloaded AS TABLE meter_readings; DELETE FROM meter_readings'
SELECT example('between the halves of a reload, the job withdraws no bill, and it needs no run afterwards',
    :'issue' || :'unload' || '; CALL job(true); INSERT INTO meter_readings TABLE unloaded; CALL job(true)', log_of('customer'),
    '1 issued 2 lines: 28; 2 waiting NULL parties whose bill only a person may withdraw: 2 (the first is C1); '
    '3 up_to_date NULL nothing differs from run 2');
SELECT example('nor one party''s, and it goes on when a person has',
    :'issue' || :'correct' || :'unload' || $$ WHERE customer = 'C2'; CALL job(true); SELECT settle(140207, party => 'C2'); CALL job(true)$$,
    log_of('customer'),
    '1 issued 2 lines: 28; 2 waiting NULL parties whose bill only a person may withdraw: 1 (the first is C2); 3 adjusted 4 lines: 3');

-- Only a superuser can get such a row past the checks.
ALTER TABLE plant_hours DISABLE TRIGGER USER;
INSERT INTO plant_hours (plant, date, hour) VALUES ('Z', from_jalali('1402/03/01'), 1);
SELECT throws_ok('CALL mark(140203); ' || :'issue', '55000', 'issuing failed for 1402/03 fuel', 'a failure is an error in one transaction too');
SELECT example('the other months are issued once its mark is taken back', 'CALL mark(140203); SELECT unmark_ready(140203); ' || :'issue',
    'SELECT month, bill FROM runs', '140207 customer; 140207 fuel');

SELECT throws_like($$SELECT mark_ready(140207, 'gas')$$, 'the argument "bill" must be one of%');
SELECT throws_ok('SELECT mark_ready(140307)', 'P0002', 'expected a month with inputs to mark, and 1403/07 has none');
SELECT throws_ok('SELECT schedule_issuing()', '55000', 'expected the extension pg_cron in the database "sql_tests"');
SET LOCAL ROLE etl;
SELECT throws_ok('CALL issue_ready(commit_each => false)', '42501', NULL, 'a loader cannot issue');
RESET ROLE;
SELECT finish();
ROLLBACK;
