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

CREATE FUNCTION gridsettle_internal.may_have_hour_25(day date) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_may_have_hour_25';
