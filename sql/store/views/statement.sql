-- All bills together. Each function computes one period of the view of its name.

CREATE FUNCTION gridsettle_internal.statement_lines(month integer, inputs jsonb DEFAULT NULL, only_bill text DEFAULT NULL,
                                                    without_bills text[] DEFAULT NULL)
RETURNS TABLE (
    bill text, party_kind text, party text, reference text, item text, amount numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 8000 AS 'MODULE_PATHNAME', 'gridsettle_statement_lines';

-- With only_party, the findings that do not touch it may be left out. reviewed() adds what the ledger says of them.
CREATE FUNCTION gridsettle_internal.findings(month integer, inputs jsonb DEFAULT NULL, only_bill text DEFAULT NULL,
                                             only_party text DEFAULT NULL)
RETURNS SETOF gridsettle_internal.finding
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 100 AS 'MODULE_PATHNAME', 'gridsettle_findings';

-- The rows of the views that a run would store, for each party and for the whole bill. With only_party, those of other
-- parties may be left out.
CREATE FUNCTION gridsettle_internal.live_details(month integer, bill text, only_party text)
RETURNS TABLE (details jsonb, party_kind text, party text)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_live_details';
