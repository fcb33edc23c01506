CREATE FUNCTION gridsettle.jalali(day date) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_jalali';
COMMENT ON FUNCTION gridsettle.jalali IS 'A day as its Jalali date, such as 1402/07/01.';

CREATE FUNCTION gridsettle.from_jalali(written text) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_from_jalali';
COMMENT ON FUNCTION gridsettle.from_jalali IS
    'The day of a Jalali date: 1402/07/01, 1402-7-1, 14020701, 01/07/1402 or 1 Mehr 1402, in Persian or English.';

CREATE FUNCTION gridsettle.jalali_month(day date) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_jalali_month';
COMMENT ON FUNCTION gridsettle.jalali_month IS 'The Jalali month of a day, such as 140207.';

CREATE FUNCTION gridsettle.month_days(month integer) RETURNS daterange
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_month_days';
COMMENT ON FUNCTION gridsettle.month_days IS 'The days of a Jalali month such as 140207.';

CREATE FUNCTION gridsettle.make_jalali(year integer, month_of_year integer, day_of_month integer) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_make_jalali';
COMMENT ON FUNCTION gridsettle.make_jalali IS
    'The day with a Jalali year, month (1 to 12) and day of the month.';

CREATE FUNCTION gridsettle.jalali_year(day date) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_jalali_year';
COMMENT ON FUNCTION gridsettle.jalali_year IS
    'The Jalali year of a day, such as 1402.';

CREATE FUNCTION gridsettle.jalali_day(day date) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_jalali_day';
COMMENT ON FUNCTION gridsettle.jalali_day IS
    'The day of the Jalali month, 1 to 31.';

CREATE FUNCTION gridsettle.jalali_weekday(day date) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_jalali_weekday';
COMMENT ON FUNCTION gridsettle.jalali_weekday IS
    'The day of Iran''s week: 1 is Saturday and 7 is Friday.';

CREATE FUNCTION gridsettle.is_jalali_leap_year(year integer) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_is_jalali_leap_year';
COMMENT ON FUNCTION gridsettle.is_jalali_leap_year IS
    'Whether a Jalali year''s Esfand has 30 days.';

CREATE FUNCTION gridsettle.month_text(month integer) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_month_text';
COMMENT ON FUNCTION gridsettle.month_text IS
    'A month such as 140207, written as 1402/07.';

CREATE FUNCTION gridsettle.month_from_text(written text) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_month_from_text';
COMMENT ON FUNCTION gridsettle.month_from_text IS
    'The month that is written as 1402/07, 1402-7, 140207 or Mehr 1402, in Persian or English.';

CREATE FUNCTION gridsettle.month_name(month integer, lang text DEFAULT 'en') RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_month_name';
COMMENT ON FUNCTION gridsettle.month_name IS
    'The name of a month such as 140207, or of a number from 1 to 12, in English (en) or Persian (fa).';

CREATE FUNCTION gridsettle.weekday_name(day date, lang text DEFAULT 'en') RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_weekday_name';
COMMENT ON FUNCTION gridsettle.weekday_name IS
    'The name of the weekday, in English (en) or Persian (fa).';

CREATE FUNCTION gridsettle.add_months(month integer, months integer) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_add_months';
COMMENT ON FUNCTION gridsettle.add_months(integer, integer) IS
    'The month that is a number of months later, or earlier if that is negative.';

CREATE FUNCTION gridsettle.add_months(day date, months integer) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_add_months_to_day';
COMMENT ON FUNCTION gridsettle.add_months(date, integer) IS
    'The same day of a later or earlier Jalali month, or that month''s last day if it is shorter.';

CREATE FUNCTION gridsettle.months_between(from_month integer, to_month integer) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_months_between';
COMMENT ON FUNCTION gridsettle.months_between IS
    'How many months the second month is after the first.';

CREATE FUNCTION gridsettle.persian_digits(written text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN translate(written, '0123456789', '۰۱۲۳۴۵۶۷۸۹');
COMMENT ON FUNCTION gridsettle.persian_digits IS 'A text with its digits in Persian.';

CREATE FUNCTION gridsettle.market_date(moment timestamptz) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_market_date';
COMMENT ON FUNCTION gridsettle.market_date(timestamptz) IS
    'The market''s day of a moment: its date in Asia/Tehran.';

CREATE FUNCTION gridsettle.market_hour(moment timestamptz) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_market_hour';
COMMENT ON FUNCTION gridsettle.market_hour(timestamptz) IS
    'The market''s hour of a moment, where 1 is 00:00 to 01:00 in Asia/Tehran. A day on which the clocks went forward '
    'has no hour 1, and one on which they went back has an hour 25.';

-- Without these, PostgreSQL would put a timestamp, or a literal without a zone, in the session's zone.
CREATE FUNCTION gridsettle.market_date(moment timestamp) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_market_date_of_clock';
COMMENT ON FUNCTION gridsettle.market_date(timestamp) IS 'The market''s day of a time on the clock in Tehran.';

CREATE FUNCTION gridsettle.market_hour(moment timestamp) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_market_hour_of_clock';
COMMENT ON FUNCTION gridsettle.market_hour(timestamp) IS
    'The market''s hour of a time on the clock in Tehran. A time that came twice is taken as the first of the two.';

CREATE FUNCTION gridsettle.market_date(moment text) RETURNS date
LANGUAGE sql STABLE STRICT PARALLEL SAFE SET timezone = 'Asia/Tehran'
RETURN gridsettle.market_date(moment::timestamptz);
COMMENT ON FUNCTION gridsettle.market_date(text) IS
    'The market''s day of a Gregorian time, which is Tehran''s unless it names a zone.';

CREATE FUNCTION gridsettle.market_hour(moment text) RETURNS integer
LANGUAGE sql STABLE STRICT PARALLEL SAFE SET timezone = 'Asia/Tehran'
RETURN gridsettle.market_hour(moment::timestamptz);
COMMENT ON FUNCTION gridsettle.market_hour(text) IS
    'The market''s hour of a Gregorian time, which is Tehran''s unless it names a zone.';

CREATE FUNCTION gridsettle.hour_start(day date, hour integer) RETURNS timestamptz
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_hour_start';
COMMENT ON FUNCTION gridsettle.hour_start IS
    'The moment at which a market hour begins. An hour that the day did not have is an error.';

CREATE FUNCTION gridsettle_internal.may_have_hour_25(day date) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_may_have_hour_25';
