-- A party's views and functions enter through C, which notes current_user and then calls the SECURITY DEFINER function
-- NAME_for_caller. No other role may call that one.

-- NULL outside an entry point.
CREATE FUNCTION gridsettle_internal.caller() RETURNS oid
LANGUAGE c STABLE PARALLEL RESTRICTED AS 'MODULE_PATHNAME', 'gridsettle_caller';

CREATE FUNCTION gridsettle_internal.own_parties()
RETURNS TABLE (party_kind text, party text, first_month integer, last_month integer, days daterange)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 5 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';

-- The periods of one kind that a view may have rows for: 'month', 'date' or 'year'.
CREATE FUNCTION gridsettle_internal.own_periods(kind text) RETURNS TABLE (month integer, date date, year integer)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 120 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';

-- It catches errors, which takes a subtransaction, and PostgreSQL 15 starts none in a parallel plan.
CREATE FUNCTION gridsettle_internal.own_rows(view_name text, month integer DEFAULT NULL, date date DEFAULT NULL,
                                             year integer DEFAULT NULL) RETURNS SETOF record
LANGUAGE c STABLE PARALLEL UNSAFE COST 100000 ROWS 100 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';

-- The rows of one of the functions in party_policy(). `arguments` has each argument under its name.
CREATE FUNCTION gridsettle_internal.own_answer(function_name text, arguments jsonb) RETURNS SETOF record
LANGUAGE c STABLE PARALLEL UNSAFE COST 100000 ROWS 100 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
