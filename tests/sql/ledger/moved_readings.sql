-- A reading whose dates are corrected is owed once. In month.psql, C1's reading of Mehr costs 119,000.
\ir ../procedures/examples.psql
\ir month.psql
SELECT settle(140207);
CREATE FUNCTION public.read(first_day text, end_day text) RETURNS text
RETURN format($$UPDATE meter_readings SET from_date = from_jalali(%L), to_date = from_jalali(%L) WHERE customer = 'C1'; $$,
              first_day, end_day);
\set blocked 'SELECT month, party, touches::text, facts -> ''issued_month'' FROM findings WHERE code = ''reading_issued_elsewhere'''

SELECT example('an end that moves into the next month blocks that customer there', read('1402/07/01', '1402/08/03'),
    :'blocked', '140208 C1 {C1} 140207');
SELECT example('also if its first day moves too', read('1402/07/03', '1402/08/03'), :'blocked', '140208 C1 {C1} 140207');
SELECT example('the days that follow a shortened reading are another reading', read('1402/07/01', '1402/07/05') ||
    $$INSERT INTO meter_readings VALUES ('C1', from_jalali('1402/07/05'), from_jalali('1402/08/05'), 1, 0, NULL, NULL, 10, 0)$$,
    :'blocked', 'nothing');
SELECT example('a move within the month is a plain correction', read('1402/07/02', '1402/07/28'), :'blocked', 'nothing');

INSERT INTO meter_readings VALUES ('C2', from_jalali('1402/08/01'), from_jalali('1402/09/01'), 1000, 0, NULL, NULL, 10, 0);
UPDATE meter_readings SET to_date = from_jalali('1402/08/03') WHERE customer = 'C1';
CALL refresh();
SELECT throws_like($$SELECT settle(140208, 'customer')$$, '%C1%still issued in 1402/07%', 'settle refuses the bill');
SELECT throws_like($$SELECT settle(140208, party => 'C1')$$, '%still issued in 1402/07%', 'and that customer');
SELECT lives_ok($$SELECT settle(140208, party => 'C2')$$, 'but no other');
SELECT mark_ready(month, 'customer') FROM generate_series(140207, 140208) AS month;
CALL issue_ready(adjustments => true, commit_each => false);
SELECT example('the job leaves both months to a person', $$SELECT month, outcome FROM job_log WHERE bill = 'customer'$$,
    '140207 waiting; 140208 waiting');

SELECT settle(140207, party => 'C1');
SELECT example('once it is withdrawn, it is issued where it ends', $$SELECT settle(140208, 'customer')$$,
    $$SELECT month, sum(debit - credit) FROM journal WHERE party = 'C1' GROUP BY month$$, '140207 0; 140208 119,000');
SELECT example('and a move back is blocked in the same way',
    $$SELECT settle(140208, 'customer'); $$ || read('1402/07/01', '1402/08/01'), :'blocked', '140207 C1 {C1} 140208');

SELECT finish();
ROLLBACK;
