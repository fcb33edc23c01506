-- Bills that a new version's defaults make pending. From 1403, VAT is 10% by default, and 0.2.0 had 9%.
\ir ../procedures/examples.psql
\ir ../ledger/month.psql
INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
SELECT customer, lower(days), upper(days), 1000, 0, 10, 0 FROM customers, month_days(140301) AS days;

-- Issues both months as 0.2.0 did.
CALL set_parameter('vat_pct', 9);
SELECT settle(140207), settle(140301, 'customer'), mark_ready(140207), mark_ready(140301, 'customer');
ALTER TABLE gridsettle_history.runs DISABLE TRIGGER USER;
UPDATE gridsettle_history.runs SET version = '0.2.0';
\set job 'CALL issue_ready(adjustments => true, commit_each => false); '
\set outcome 'SELECT outcome, detail FROM job_log WHERE month = 140301 AND bill = ''customer'' ORDER BY entry DESC LIMIT 1'
\set correct 'UPDATE meter_readings SET mid_kwh = 2000 WHERE customer = ''C1''; '

SELECT example('where the user''s own rows decide, the job adjusts an older bill', :'correct' || :'job', :'outcome', 'adjusted lines: 3');

DELETE FROM parameters WHERE name = 'vat_pct';
SELECT example('only the bills that the new defaults reach are named', :'correct', 'SELECT * FROM pending_from_upgrade()',
    '140301 customer customer C1 0.2.0; 140301 customer customer C2 0.2.0');
\set left 'waiting the defaults of this version change what an earlier one issued; only a person may issue that'
SELECT example('the job leaves them to a person', :'job', :'outcome', :'left');
SELECT example('until the last party is issued', $$SELECT settle(140301, party => 'C1'); $$ || :'job', :'outcome', :'left');
SELECT example('and then it adjusts again', $$SELECT settle(140301, 'customer'); $$ || :'correct' || :'job', :'outcome',
    'adjusted lines: 3');

SELECT finish();
ROLLBACK;
