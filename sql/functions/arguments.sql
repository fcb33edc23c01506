-- How a message names an argument: as `the argument "run"`, or by the command's flag.
CREATE FUNCTION gridsettle_internal.the_argument(name text) RETURNS text
LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_the_argument';
