BEGIN;
SELECT plan(20);
\ir month.psql
CREATE ROLE closing_clerk IN ROLE gridsettle_settler;
CREATE ROLE closing_loader IN ROLE gridsettle_loader;

SELECT throws_ok('SELECT gridsettle.close_month(140208)', '55000',
    '1402/08 cannot be closed: nothing has been issued for it', 'a month without a run stays open');
SELECT gridsettle.settle(140207, party => 'C1');
SELECT throws_ok('SELECT gridsettle.close_month(140207)', '55000',
    '1402/07 cannot be closed: the fuel bill is not issued; the customer bill is not issued to all of its parties',
    'every bill must be issued');
SELECT gridsettle.settle(140207);
UPDATE gridsettle.meter_readings SET mid_kwh = 2000 WHERE customer = 'C1';
SELECT throws_ok('SELECT gridsettle.close_month(140207)', '55000',
    '1402/07 cannot be closed: the customer bill has 3 pending adjustments', 'nothing may be pending');
SELECT gridsettle.settle(140207);
SELECT gridsettle.mark_ready(140207);

SET LOCAL ROLE closing_loader;
SELECT throws_ok('SELECT gridsettle.close_month(140207)', '42501', NULL, 'a loader may not close');
SET LOCAL ROLE closing_clerk;
SELECT is(gridsettle.close_month(140207, 'audited'), true, 'a settler closes the month');
SELECT is(gridsettle.close_month(140207), false, 'closing it again changes nothing');
RESET ROLE;
SELECT results_eq(
    'SELECT DISTINCT status, is_closed, closed_by, closing_reason, reopened_by FROM gridsettle.month_status WHERE month = 140207',
    $$VALUES ('issued', true, 'closing_clerk', 'audited', NULL)$$, 'month_status says who closed it, and why');

SET LOCAL ROLE closing_loader;
SELECT gridsettle.name_load('next month') AS harmless \gset
INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('vat_pct', '2023-10-23', 10);
SELECT is_empty(format('SELECT DISTINCT month FROM gridsettle.load_reach(%s) WHERE moves_amounts AND is_closed', :harmless), 'a later rate does not reach it');
SET LOCAL client_min_messages = error;
SELECT gridsettle.name_load('late gas', 'staging.fuel') AS late \gset
UPDATE gridsettle.fuel_use SET gas_m3 = 1100 WHERE plant = 'A';
SELECT results_eq(format('SELECT DISTINCT month FROM gridsettle.load_reach(%s) WHERE moves_amounts AND is_closed', :late), 'VALUES (140207)',
    'its own inputs reach it');
SELECT results_eq(format('SELECT note, files[1] COLLATE "default", changed FROM gridsettle.loads WHERE load = %s', :late),
    $$VALUES ('late gas', 'staging.fuel', 1::bigint)$$, 'the write is stored, under the name that its load was given');
RESET ROLE;

SELECT throws_ok('SELECT gridsettle.settle(140207)', '55000', '1402/07 is not issued because it is closed', 'settle refuses');
SELECT throws_ok($$SELECT gridsettle.settle(140207, party => 'A')$$, '55000', NULL, 'also for one party');
CALL gridsettle.issue_ready(adjustments => true, commit_each => false);
SELECT results_eq(
    'SELECT bill COLLATE "default", outcome COLLATE "default", detail FROM gridsettle.job_log WHERE month = 140207 ORDER BY 1',
    $$VALUES ('customer', 'up_to_date', 'nothing differs from run 3'), ('fuel', 'waiting', 'the month is closed')$$,
    'the job waits, and does not fail');

SELECT throws_ok($$SELECT gridsettle.reopen_month(140207, ' ')$$, '22023', NULL, 'reopening needs a reason');
SELECT is(gridsettle.reopen_month(140207, 'late gas volume'), true, 'it is reopened');
SELECT is(gridsettle.reopen_month(140207, 'again'), false, 'an open month stays as it is');
SELECT results_eq(
    'SELECT DISTINCT is_closed, closed_by, reopening_reason FROM gridsettle.month_status WHERE month = 140207',
    $$VALUES (false, 'closing_clerk', 'late gas volume')$$, 'month_status shows both');
SELECT is(gridsettle.settle(140207), 4, 'the correction is issued');
SELECT gridsettle.close_month(140207);
SELECT results_eq('SELECT action COLLATE "default", reason, last_run FROM gridsettle.closings ORDER BY entry',
    $$VALUES ('closed', 'audited', 3), ('reopened', 'late gas volume', 3), ('closed', NULL, 4)$$, 'every step is on record');
SELECT throws_ok('DELETE FROM gridsettle.closings', '23001', NULL, 'and the record is permanent');

SELECT finish();
ROLLBACK;
