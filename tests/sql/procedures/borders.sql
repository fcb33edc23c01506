-- IGMC-ELM-PR-004. docs/rules/cross-border.md works through the same scenario.
\ir examples.psql
\ir scenarios/borders.psql

SELECT example('(1) and (2) both use the export rate, and are not netted',
    'SELECT year, import_mwh, export_mwh, import_cost, export_cost FROM border_years',
    '1402 17,520 43,800 52,560,000,000 131,400,000,000');
SELECT example('(3) shares an hour''s 21,000,000 by shares that need not add up to 100',
    $$SELECT company, amount FROM border_hour_payments WHERE date = from_jalali('1402/07/01') AND hour = 1$$,
    'T1 3,500,000; T2 7,000,000; T3 10,500,000');
SELECT example('6-1-1: the year is posted in its last month; Tavanir pays and the companies are paid',
    'SELECT month, party, item, amount FROM statement_lines',
    '140212 T1 border_compensation -30,660,000,000; 140212 T2 border_compensation -61,320,000,000; '
    '140212 T3 border_compensation -91,980,000,000; 140212 tavanir border_export 131,400,000,000; '
    '140212 tavanir border_import 52,560,000,000');
SELECT example('an hour uses its own day''s rate and share: the last day''s 48 MWh cost four times as much',
    $$CALL set_parameter('export_rate', 40000, '1402/12/29');
      CALL set_parameter('border_share_pct', 30, '1402/12/29')$$,
    'SELECT import_cost FROM border_years', '52,992,000,000');
SELECT example('without shares the costs are still known', 'DELETE FROM transmission_shares',
    'SELECT import_cost FROM border_years', '52,560,000,000');

SELECT example('a missing hour leaves the year unknown, and the other hours known',
    $$DELETE FROM border_hours WHERE date = from_jalali('1402/07/01') AND hour = 2$$,
    $$SELECT import_mwh, import_cost, (SELECT count(amount) FROM border_payments),
             (SELECT sum(amount) FROM border_hour_payments WHERE date = from_jalali('1402/07/01') AND hour = 1)
      FROM border_years$$, 'NULL NULL 0 21,000,000');

-- From 1402/07/01 there are 179 days; the 186 before it end the fiscal year 1401.
SELECT example('a fiscal year that begins in Mehr bears the number of the year it begins in',
    $$CALL set_parameter('fiscal_year_start_month', 7); CALL complete_border('west', '1401/07/01', '1403/06/31')$$,
    'SELECT year, import_mwh FROM border_years', '1401 8,928; 1402 8,592');
SELECT example('and is posted in Shahrivar',
    $$CALL set_parameter('fiscal_year_start_month', 7); CALL complete_border('west', '1401/07/01', '1403/06/31')$$,
    $$SELECT month, amount FROM statement_lines WHERE item = 'border_import'$$,
    '140206 26,784,000,000; 140306 25,776,000,000');
SELECT example('it may begin as late as Esfand, which has 29 days',
    $$CALL set_parameter('fiscal_year_start_month', 12); CALL complete_border('west', '1401/12/01', '1403/11/30')$$,
    'SELECT year, import_mwh FROM border_years', '1401 16,128; 1402 1,392');
SELECT example('a year takes the first month that is in force at its end',
    $$CALL set_parameter('fiscal_year_start_month', 7, '1403/01/01'); CALL complete_border('west', '1403/01/01', '1403/06/31')$$,
    $$SELECT month, amount FROM statement_lines WHERE item = 'border_import'$$, '140306 52,560,000,000');

-- From here on there are only the hours that an example adds.
DELETE FROM border_hours;

SELECT example('hours are not rounded: each is 0.15 Rial, shared 1 : 2 : 3',
    $$CALL set_parameter('export_rate', 1000, '1402/01/01'); CALL import_from_the_east('1402/01/05', 1, 0.000001)$$,
    'SELECT company, amount FROM border_hour_payments', 'T1 0.025; T2 0.05; T3 0.075');
SELECT example('the year is rounded once, 10 x 0.15 to 2, and its Rials go to the largest remainders',
    $$CALL set_parameter('export_rate', 1000, '1402/01/01');
      INSERT INTO border_hours (border, date, hour, import_mwh)
      SELECT 'east', from_jalali('1402/01/05'), generate_series(1, 10), 0.000001;
      CALL complete_border('east', '1402/01/01', '1402/12/29')$$,
    'SELECT company, amount FROM border_payments', 'T1 0; T2 1; T3 1');
SELECT example('the 30th of a leap Esfand belongs to the old year, and Nowruz to the new',
    $$CALL import_from_the_east('1403/12/30', 24, 1); CALL import_from_the_east('1404/01/01', 1, 2);
      CALL complete_border('east', '1403/01/01', '1404/12/29')$$,
    'SELECT year, import_cost, export_cost FROM border_years', '1403 3,000,000 0; 1404 6,000,000 0');
SELECT example('an hour 25 counts',
    $$CALL set_parameter('export_rate', 20000, '1401/01/01'); CALL import_from_the_east('1401/06/30', 25, 1);
      CALL complete_border('east', '1401/01/01', '1401/12/29')$$,
    'SELECT year, import_cost FROM border_years', '1401 3,000,000');
SELECT example('without a rate only a flow''s cost is unknown',
    $$DELETE FROM parameters; CALL import_from_the_east('1402/01/05', 1, 1);
      CALL complete_border('east', '1402/01/01', '1402/12/29')$$,
    'SELECT import_mwh, import_cost, export_cost FROM border_years', '1 NULL 0');

SELECT * FROM finish();
ROLLBACK;
