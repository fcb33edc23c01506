-- Cross-border compensation (IGMC-ELM-PR-004). Each function computes one period of the view of its name.

CREATE FUNCTION gridsettle_internal.border_hour_payments(day date, inputs jsonb DEFAULT NULL)
RETURNS TABLE (
    hour integer, company text, amount numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 10000 ROWS 400 AS 'MODULE_PATHNAME', 'gridsettle_border_hour_payments';

CREATE FUNCTION gridsettle_internal.border_years(year integer, inputs jsonb DEFAULT NULL)
RETURNS TABLE (
    import_mwh numeric, export_mwh numeric, import_cost numeric, export_cost numeric, posting_month integer)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1 AS 'MODULE_PATHNAME', 'gridsettle_border_years';

CREATE FUNCTION gridsettle_internal.border_payments(year integer, inputs jsonb DEFAULT NULL)
RETURNS TABLE (
    company text, amount numeric, posting_month integer)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 16 AS 'MODULE_PATHNAME', 'gridsettle_border_payments';
