-- All bills together. Each function computes one period of the view of its name.

CREATE FUNCTION gridsettle_internal.statement_lines(month integer, inputs jsonb DEFAULT NULL, only_bill text DEFAULT NULL)
RETURNS TABLE (
    bill text, party_kind text, party text, reference text, item text, amount numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 8000 AS 'MODULE_PATHNAME', 'gridsettle_statement_lines';

CREATE FUNCTION gridsettle_internal.findings(month integer, inputs jsonb DEFAULT NULL, only_bill text DEFAULT NULL)
RETURNS TABLE (
    bill text, severity text, code text, party text, message text, party_kind text, touches text[])
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 100 AS 'MODULE_PATHNAME', 'gridsettle_findings';

CREATE FUNCTION gridsettle_internal.items()
RETURNS TABLE (bill text, party_kind text, item text, "position" integer, label_en text, label_fa text, clause text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 24 AS 'MODULE_PATHNAME', 'gridsettle_items';
