CREATE FUNCTION gridsettle.try_number(written text) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gridsettle_try_number';
COMMENT ON FUNCTION gridsettle.try_number IS
    'A number as gridsettle load reads it, with Persian or Latin digits and marks. NULL for a bad value.';

CREATE FUNCTION gridsettle.try_code(written text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gridsettle_try_code';
COMMENT ON FUNCTION gridsettle.try_code IS
    'A code as gridsettle load reads it, in the spelling in which it is stored. NULL for a blank, and for a garbled or rounded one.';

CREATE FUNCTION gridsettle.try_month(written text) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gridsettle_try_month';
COMMENT ON FUNCTION gridsettle.try_month IS
    'A Jalali month as gridsettle load reads it: 140207 for 1402/07. NULL for a bad value.';

CREATE FUNCTION gridsettle.try_jalali_date(written text) RETURNS date
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gridsettle_try_jalali_date';
COMMENT ON FUNCTION gridsettle.try_jalali_date IS
    'A day as gridsettle load reads it, such as 1402/07/01. A year from 1900 on is Gregorian. NULL for a bad value.';

CREATE FUNCTION gridsettle.try_jalali_time(written text) RETURNS timestamptz
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gridsettle_try_jalali_time';
COMMENT ON FUNCTION gridsettle.try_jalali_time IS
    'The moment of a date and a time such as 1402/07/01 13:30, to the second. It is on Tehran''s clock unless it has an '
    'offset. NULL for a bad value, and for a time that the clocks skipped.';
