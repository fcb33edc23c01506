\ir ../procedures/examples.psql
\ir month.psql

-- "A fuel_return 90000; A total 5" as the lines of a statement.
CREATE FUNCTION public.theirs(lines text) RETURNS jsonb RETURN (
    SELECT jsonb_agg(jsonb_build_object('party', words[1], 'item', words[2], 'amount', words[3]::numeric))
    FROM string_to_table(lines, '; ') AS line, regexp_match(line, '^(\S+) (.*) (\S+)$') AS words);

CREATE FUNCTION public.departures(lines text, columns text DEFAULT 'item, status, difference, cause',
                                  arguments text DEFAULT '') RETURNS text
RETURN format($$SELECT %s FROM reconcile(140207, theirs(%L)%s) WHERE status <> 'agrees'$$, columns, lines, arguments);

\set rest_of_a 'A fuel_compensation -50000; A fuel_return 90000'
\set plant_a :rest_of_a '; A delta_payment_efficiency -600000'
\set bill_c1 'C1 tariff_energy 100000; C1 duty 10000; C1 vat 9000'

SELECT example('a right bill agrees, without its lines of 0 and without other parties',
    format('SELECT status, count(*) FROM reconcile(140207, theirs(%L)) GROUP BY 1', :'plant_a' || '; A total -560000'),
    'agrees 4');
SELECT example('items go by their Persian names in any spelling, and parties by name',
    departures('steel بهاي انرژي 100000; C1 عوارض 10000; C1 ماليات بر ارزش‌افزوده 9000; C1 جمع کل 119000'), 'nothing');
SELECT example('a total alone is compared alone', departures('C1 total 119001'), 'total differs 1 NULL');
SELECT example('a tolerance lets it pass', departures('C1 total 119001', arguments => ', 1'), 'nothing');
SELECT example('a line that they leave out is listed', departures(:'rest_of_a'),
    'delta_payment_efficiency only_ours 600,000 NULL');
SELECT example('so are a party, a line and an item that we lack',
    departures(:'plant_a' || '; Z vat 0; A support_cost 7; A tip 8'),
    'support_cost only_theirs 7 unknown_line; tip not_checked NULL unknown_item; vat only_theirs 0 unknown_party');

CREATE FUNCTION public.claimed(lines text, only_bill text DEFAULT NULL) RETURNS text
RETURN format('SELECT party, verdict, claim FROM reconcile_summary(140207, theirs(%L), only_bill => %L)', lines, only_bill);
SELECT example('none of those is claimed, and nor is a total that holds them',
    claimed(:'plant_a' || '; Z vat 5; A tip 8; A total -559992'), 'A agrees 0; Z unknown NULL');
SELECT example('a line that they leave out is', claimed(:'rest_of_a'), 'A differs 600000');

\set dearer 'C1 vat 9900; C1 total 130900; C1 duty 11000; C1 tariff_energy 110000'
SELECT example('the first departure is the earliest in the bill, and the others follow',
    departures(:'dearer', 'item, is_first_departure, cause'),
    'duty false follows; tariff_energy true NULL; total false follows; vat false follows');
SELECT results_eq(departures(:'dearer', 'difference'), ARRAY[11900, 10000, 1000, 900]::numeric[], 'the largest comes first');
SELECT example('a total that is not their own sum', departures(:'bill_c1' || '; C1 total 120000'),
    'total differs 1,000 wrong_sum');
SELECT example('a reversed sign', departures(:'rest_of_a' || '; A delta_payment_efficiency 600000'),
    'delta_payment_efficiency differs 1,200,000 reversed_sign');
SELECT example('Tomans', departures('C1 total 11900'), 'total differs -107,100 toman');

\set charges 'INSERT INTO extra_charges (customer, from_date, item, amount, taxable) VALUES '
\set charges :charges '(''C1'', ''2023-09-23'', ''بیمه'', 500, false), (''C1'', ''2023-09-23'', ''levy'', 70, false)'
SELECT example('extra charges are compared singly', :'charges',
    departures(:'bill_c1' || '; C1 بيمه 501', 'item, status, difference'), 'levy only_ours -70; بیمه differs 1');
SELECT example('or as their sum', :'charges', departures(:'bill_c1' || '; C1 extra 570; C1 total 119570'), 'nothing');
SELECT example('and are missed once', :'charges', departures(:'bill_c1'), 'extra only_ours -570 NULL');

-- eta_Ave is 859,845.2279 x 10 / 36,000,000 = 23.88459%. At 23.88%, A's 4 MWh would take
-- 3,439,380.9114 / 0.2388 / 9,000 = 1,600.307515 m3, so that its reward is 600,308.
SELECT example('their rounding of a network value is found',
    departures(:'rest_of_a' || '; A delta_payment_efficiency -600308; A total -560308', 'item, note'),
    'delta_payment_efficiency agrees with eta_ave rounded to 23.88%; total agrees with eta_ave rounded to 23.88%');
\set rounded 'INSERT INTO published_months (month, eta_ave_pct) VALUES (140207, 23.88)'
SELECT example('so is ours', :'rounded', departures(:'plant_a'), 'delta_payment_efficiency differs 308 rounding');
SELECT example('but not for more than half a digit makes', :'rounded',
    departures(:'rest_of_a' || '; A delta_payment_efficiency -599900'), 'delta_payment_efficiency differs 408 NULL');

-- A month earlier A took 300 m3 a MWh, and 4 x (400 - 300) m3 earn 400,000.
SELECT example('a switch is found',
    $$INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140206, 3000, 10)$$,
    departures(:'rest_of_a' || '; A delta_payment_efficiency -400000', 'cause, note'),
    'switch agrees with the switch efficiency_from_previous_month set to 1');

\set corrected 'SELECT settle(140207); UPDATE meter_readings SET mid_kwh = 2000'
SELECT example('the live lines are compared', :'corrected', departures('C1 total 119000'), 'total differs -119,000 NULL');
SELECT example('or those of a run', :'corrected', departures('C1 total 119000', arguments => ', run => 1'), 'nothing');
SELECT example('an amount that we cannot compute does not agree', 'DELETE FROM tariffs',
    departures('C1 total 0'), 'total unknown NULL missing_input');

SELECT throws_ok(departures('A fuel_return 1; A برگشت هزینه سوخت 1'), '22023',
    'lines 1 and 2 both give fuel_return of A; expected each line once');
SELECT example('two bills in a month need a reference',
    $$UPDATE meter_readings SET to_date = '2023-10-01';
      INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw)
      VALUES ('C1', '2023-10-01', '2023-10-20', 1, 0, 1)$$, departures('C1 total 1'),
    'error: line 1 may mean more than one total of C1; give its reference: 1402/07/01 or 1402/07/09');
SELECT throws_ok($$SELECT reconcile(140207, '[{"party": "A", "item": "total"}]')$$, '22023',
    'line 1 lacks its party, its item or its amount');
SELECT throws_ok($$SELECT reconcile(140207, '[]', -1)$$, '22023', 'expected a tolerance of 0 Rials or more, not -1');
SELECT throws_ok($$SELECT reconcile(139001, '[]')$$, 'P0002', '1390/01 has no lines to compare with');

-- H's support costs 60,000.
\ir support.psql
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('H', 140207, 1000, 4);
SELECT example('with a bill named, the lines of the others and the total of all are left out',
    claimed('H support_cost 65000; H fuel_return 90000; H total 155000; C1 vat 1', 'support'), 'H differs 5000');

SELECT finish();
ROLLBACK;
