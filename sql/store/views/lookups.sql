-- What SQL asks of the engine, so that it needs no copy of its own.

-- The value in force on a day: the user's, or else the default. NULL if there is neither.
CREATE FUNCTION gridsettle_internal.parameter_on(day date, inputs jsonb, name text) RETURNS numeric
LANGUAGE c STABLE PARALLEL RESTRICTED COST 10000 AS 'MODULE_PATHNAME', 'gridsettle_parameter_on';
