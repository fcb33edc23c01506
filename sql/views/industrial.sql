-- Competitive industrial plants (IGMC-ELM-IN-003 rev. 2). Each function computes one period of the view of its name.

CREATE FUNCTION gridsettle_internal.industrial_plant_hours(day date, inputs jsonb DEFAULT NULL)
RETURNS TABLE (
    hour integer, plant text, test_criterion_mw numeric, min_available_mw numeric, max_available_mw numeric,
    availability_return_mwh numeric, reverse_mwh numeric, billed_mwh numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 10000 ROWS 240 AS 'MODULE_PATHNAME', 'gridsettle_industrial_plant_hours';
