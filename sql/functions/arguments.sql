-- How a message names an argument: as `the argument "run"`, or by the command's flag.
CREATE FUNCTION gridsettle_internal.the_argument(name text) RETURNS text
LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_the_argument';

CREATE FUNCTION gridsettle_internal.require_one_of(argument text, given text, allowed text[]) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    IF given <> ALL (allowed) THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            '%s must be one of %s, not %s', gridsettle_internal.the_argument(argument),
            array_to_string(allowed, ', '), to_json(given));
    END IF;
END
$$;

CREATE FUNCTION gridsettle_internal.require_month_and_bill(month integer, bill text) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    IF gridsettle.month_days(month) IS NULL THEN
        RAISE null_value_not_allowed USING MESSAGE = 'expected a month such as 140207, not NULL';
    END IF;
    PERFORM gridsettle_internal.require_one_of('bill', bill, gridsettle_internal.bill_names());
END
$$;
