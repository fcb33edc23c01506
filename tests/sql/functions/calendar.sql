BEGIN;
SET LOCAL search_path = gridsettle, public;
SET LOCAL timezone = 'America/Lima';
SELECT plan(25);

SELECT is(ARRAY[from_jalali('۱۴۰۲/۰۷/۰۱'), from_jalali('1402-7-1'), from_jalali('۱ مهر ۱۴۰۲'), make_jalali(1402, 7, 1)],
          array_fill('2023-09-23'::date, '{4}'));
SELECT is(persian_digits(jalali('2023-09-23')), '۱۴۰۲/۰۷/۰۱');
SELECT is(ARRAY[jalali_year(day), jalali_month(day), jalali_day(day), jalali_weekday(day)], '{1403,140312,30,6}')
FROM CAST('2025-03-20' AS date) AS day;
SELECT is(ARRAY[month_name(140207), month_name(12, 'fa'), weekday_name('2023-09-29'), weekday_name('2023-09-23', 'fa')],
          '{Mehr,اسفند,Friday,شنبه}');
SELECT is(month_text(month_from_text('مهر ۱۴۰۲')), '1402/07');
SELECT is(month_days(140312), daterange('2025-02-19', '2025-03-21'));
SELECT is(ARRAY[is_jalali_leap_year(1403), is_jalali_leap_year(1404)], '{t,f}');
SELECT is(ARRAY[add_months(140212, 1), add_months(140301, -13), months_between(140211, 140302)], '{140301,140112,3}');
SELECT is(ARRAY[jalali(add_months(from_jalali('1402/06/31'), 1)), jalali(add_months(from_jalali('1403/12/30'), 12)),
                jalali(add_months(from_jalali('1402/01/15'), -1))],
          '{1402/07/30,1404/12/29,1401/12/15}', 'a shorter month ends the count');

SELECT throws_ok('SELECT make_jalali(1404, 12, 30)', '22023', 'the argument "day_of_month" must be from 1 to 29, not 30');
SELECT throws_ok($$SELECT from_jalali('1404/12/30')$$, '22008');
SELECT throws_ok($$SELECT from_jalali('2023-09-23')$$, '22008');
SELECT throws_ok($$SELECT from_jalali('1402/07')$$, '22007');
SELECT throws_ok($$SELECT month_name(7, 'de')$$, '22023', 'the argument "lang" must be en or fa, not de');
SELECT throws_ok('SELECT add_months(149912, 1)', '22023', 'the argument "months" must be from -3527 to 0, not 1');
SELECT throws_like($$SELECT jalali('1402/07/01')$$, 'the argument "day" must fall in % write a Jalali date as from_jalali%');

CREATE FUNCTION pg_temp.market_time(moment timestamptz) RETURNS text
RETURN format('%s %s', jalali(market_date(moment)), market_hour(moment));

SELECT is(ARRAY[pg_temp.market_time('2023-09-22 20:29:59Z'), pg_temp.market_time('2023-09-22 20:30Z')],
          '{1402/06/31 24,1402/07/01 1}', 'the day turns at midnight in Tehran');
SELECT is(ARRAY[pg_temp.market_time('2022-03-21 20:29Z'), pg_temp.market_time('2022-03-21 20:30Z')],
          '{1401/01/01 24,1401/01/02 2}', 'spring has no hour 1');
SELECT is(ARRAY(SELECT pg_temp.market_time('2022-09-21 18:45Z'::timestamptz + later * interval '1 hour')
                FROM generate_series(0, 2) AS later),
          '{1401/06/30 24,1401/06/30 25,1401/06/31 1}', 'autumn has an hour 25');
SELECT throws_ok($$SELECT hour_start('2022-03-22', 1)$$, '22023', 'the argument "hour" must be one that 1401/01/02 had, not 1');
SELECT throws_ok($$SELECT hour_start('2023-09-21', 25)$$, '22023');

CREATE TEMP TABLE hours AS
SELECT moment, market_date(moment) AS day, market_hour(moment) AS hour
FROM generate_series('1981-03-20 20:30Z'::timestamptz, '2026-03-20 19:30Z', '1 hour') AS moment;

SELECT is_empty($$SELECT FROM hours WHERE day <> (moment AT TIME ZONE 'Asia/Tehran')::date
                     OR least(hour, 24) <> extract(hour FROM moment AT TIME ZONE 'Asia/Tehran') + 1$$,
                'every hour of 45 years agrees with the server''s time zone');
SELECT is_empty('SELECT FROM hours WHERE hour_start(day, hour) <> moment', 'and hour_start leads back to it');
SELECT set_eq('SELECT day FROM hours WHERE hour = 25',
              'SELECT day FROM hours WHERE hour = 12 AND gridsettle_internal.may_have_hour_25(day)',
              'the tables allow an hour 25 on just the days that had one');
SELECT is((SELECT count(*) FROM hours WHERE hour = 25), 30::bigint, 'from 1370 to 1401, less two years');

SELECT finish();
ROLLBACK;
