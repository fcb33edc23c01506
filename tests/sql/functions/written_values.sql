BEGIN;
SELECT plan(10);
SET LOCAL TimeZone = 'UTC';

SELECT is_empty($$
    SELECT * FROM (VALUES
        ('۱۲۳٬۴۵۶٫۷۸', 123456.78), ('١٢٣', 123), ('۱۲/۵', 12.5), ('1,234,567', 1234567), ('(۲۵۰)', -250), ('250-', -250),
        (' 42 ', 42), ('999999999999999999', 999999999999999999), ('1.5e3', 1500),
        ('', NULL), ('-', NULL), ('12a', NULL), ('1,23,4', NULL), ('NaN', NULL), ('12%', NULL), ('250/000', NULL),
        ('1e999', NULL), ('1402/07/01', NULL), (repeat('1', 100000), NULL)) AS cases (written, expected)
    WHERE gridsettle.try_number(written) IS DISTINCT FROM expected$$, 'numbers');

SELECT is_empty($$
    SELECT * FROM (VALUES
        ('۱۴۰۲/۰۷/۰۱', DATE '2023-09-23'), ('14020701', '2023-09-23'), ('1 مهر 1402', '2023-09-23'),
        ('2023-09-23', '2023-09-23'), ('1403/12/30', '2025-03-20'), ('1402/07/01 00:00', '2023-09-23'),
        ('1402/12/30', NULL), ('1402/13/01', NULL), ('02/07/01', NULL), ('1402/07', NULL), ('', NULL),
        ('1402/07/01 13:00', NULL), ('0000/00/00', NULL), ('99999999999/1/1', NULL)) AS cases (written, expected)
    WHERE gridsettle.try_jalali_date(written) IS DISTINCT FROM expected$$, 'dates');

SELECT is_empty($$
    SELECT * FROM (VALUES
        ('۱۴۰۲/۰۷/۰۱ ۱۳:۳۰', TIMESTAMPTZ '2023-09-23 10:00Z'), ('1402/07/01', '2023-09-22 20:30Z'),
        ('1402/07/01 1:30:15 PM', '2023-09-23 10:00:15Z'), ('1402/07/01 24:00', '2023-09-23 20:30Z'),
        ('1402/07/01 13:30:00Z', '2023-09-23 13:30Z'), ('1400/04/01 12:00', '2021-06-22 07:30Z'),
        ('1402/07/01 25:00', NULL), ('1402/07/01 13:60', NULL), ('1402/07/31 10:00', NULL), ('13:30', NULL),
        ('1499/12/29 24:00', NULL)) AS cases (written, expected)
    WHERE gridsettle.try_jalali_time(written) IS DISTINCT FROM expected$$, 'times, whatever the session''s zone');
SELECT is(gridsettle.try_jalali_time('1400/01/02 00:30'), NULL, 'the clocks skipped this time');
SELECT is(gridsettle.market_hour(gridsettle.try_jalali_time('1400/06/30 23:30')), 24, 'a repeated time is the first of the two');

SELECT results_eq(
    $$SELECT gridsettle.market_hour(TIMESTAMP '2023-09-23 00:00'), gridsettle.market_hour('2023-09-23 00:00'),
             gridsettle.market_hour('2023-09-23 00:00Z'), gridsettle.market_hour(TIMESTAMP '2021-09-21 23:30'),
             gridsettle.market_date(TIMESTAMP '2023-09-22 23:00'), gridsettle.market_date('2023-09-22 23:00')$$,
    $$VALUES (1, 1, 4, 24, DATE '2023-09-22', DATE '2023-09-22')$$, 'in a UTC session too, a time without a zone is Tehran''s');
SELECT is(gridsettle.market_hour(TIMESTAMP '2023-09-23 00:00' AT TIME ZONE 'Asia/Tehran'), 1, 'with its zone, it is hour 1');

SELECT is(ARRAY[gridsettle_internal.read_cell('meter_readings', 'from_date', '23 Sep 2023'),
                gridsettle_internal.read_cell('meter_readings', 'mid_kwh', '۱۲٬۳۴۵٫۶'),
                gridsettle_internal.read_cell('market_rates', 'month', 'مهرماه ۱۴۰۲')],
          '{2023-09-23,12345.6,140207}', 'what_if reads a cell as the loader does');
SELECT is(gridsettle.from_jalali('شنبه ۱ مهر ۱۴۰۲ 00:00'), '2023-09-23', 'and so does from_jalali');

SELECT lives_ok($$
    SELECT count(gridsettle.try_number(written)), count(gridsettle.try_jalali_date(written)), count(gridsettle.try_jalali_time(written))
    FROM unnest(ARRAY['', '1402', '۷', '/', ':', '-', '(', '.', ' ', 'e', 'مهر', '99999999999', '+', 'T']) AS piece,
         unnest(ARRAY['', '1402/07/01', '/', ':', '۰۰', 'e9', ' ', ',']) AS middle,
         unnest(ARRAY['', '1', ':', ':00', '+', ')', '%', 'Z', 'ماه']) AS ending,
         concat(piece, middle, ending) AS written$$, 'no text is an error');

SELECT finish();
ROLLBACK;
