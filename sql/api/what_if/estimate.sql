CREATE FUNCTION gridsettle.month_estimate(month integer, lang text DEFAULT 'en')
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text, amount numeric,
               arrived_pct numeric, assumed text)
LANGUAGE c STABLE COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_month_estimate';
COMMENT ON FUNCTION gridsettle.month_estimate IS
    'The lines that an unfinished month is expected to have. Missing hours repeat the party''s recent days, missing fuel '
    'follows the plant''s fuel for each MWh in an earlier month, and a missing reading repeats the customer''s last one. '
    'arrived_pct is the share of the party''s hours that are stored, and assumed says what was filled in. With nothing to '
    'go on, the amount is NULL. A complete month gives its live lines. Nothing is stored.';
