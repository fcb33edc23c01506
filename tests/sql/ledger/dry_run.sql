-- What settle would do, for a role that may only read. month.psql works out the amounts.
\ir ../procedures/examples.psql
\ir month.psql
\set read 'SET LOCAL ROLE gridsettle_reader; '

SELECT example('a dry run has the lines of the run', :'read',
    $$SELECT item, difference, kind FROM dry_run(140207, party => 'C1') WHERE difference <> 0$$,
    'duty 10,000 added; tariff_energy 100,000 added; vat 9,000 added');
SELECT example('and issues nothing', 'SELECT count(*) FROM dry_run(140207)', 'TABLE runs', 'nothing');
SELECT example('a withdrawn bill is paid back', $$SELECT settle(140207); DELETE FROM meter_readings WHERE customer = 'C2'; $$ || :'read',
    'SELECT party, kind, sum(difference) FROM dry_run(140207) GROUP BY 1, 2', 'C2 withdrawn -119,000');
\set blank 'SELECT settle(140207); UPDATE meter_readings SET reactive_kvarh = NULL WHERE customer = ''C1''; '
SELECT example('a warning goes with its bill', :'blank' || :'read',
    $$SELECT party FROM bill_warnings(140207, '{customer}') WHERE code = 'blank_reactive'$$, 'C1');
SELECT example('and not with a run from before it', :'blank' || :'read',
    $$SELECT party FROM bill_warnings(140207, run => 1) WHERE code = 'blank_reactive'$$, 'nothing');

DELETE FROM tariffs;
SELECT throws_like('SELECT dry_run(140207)', '1402/07 is not issued because of 2 blockers%', 'it fails where settle would');
SELECT example('the obstacles come as rows', :'read', 'SELECT bill, severity, code, party FROM run_obstacles(140207)',
    'customer blocker missing_tariff C1; customer blocker missing_tariff C2');
SELECT example('and only those of the run', :'read', $$SELECT code FROM run_obstacles(140207, 'fuel')$$, 'nothing');

SELECT finish();
ROLLBACK;
