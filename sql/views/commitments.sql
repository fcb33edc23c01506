-- Out-of-market commitments (MI35 rev. 3).

CREATE FUNCTION gridsettle_internal.support_bills(month integer, inputs jsonb DEFAULT NULL)
RETURNS TABLE (
    plant text, support_mwh numeric, cost numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 250 AS 'MODULE_PATHNAME', 'gridsettle_support_bills';

