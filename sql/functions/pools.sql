-- Sharing a pool, and the equations of cross-border compensation (IGMC-ELM-PR-004), which fill one.

CREATE FUNCTION gridsettle.apportion(total numeric, weights numeric[]) RETURNS numeric[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_apportion';
COMMENT ON FUNCTION gridsettle.apportion IS
    'Shares of a total, in whole Rials that add up to it. The Rials left by rounding down go to the largest '
    'remainders, and ties to the earlier position. MI36 6-5-4 (16), 6-5-5 (17); PR-004 6-2-5 (3).';

CREATE FUNCTION gridsettle.border_cost(
    energy_mwh numeric, export_rate numeric,
    border_share_pct numeric DEFAULT gridsettle.parameter_default('border_share_pct'))
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_border_cost';
COMMENT ON FUNCTION gridsettle.border_cost IS
    'What Tavanir owes for imported or exported energy, in Rials, at an export rate in Rial/kWh. It is not rounded: '
    'round the year''s sum. PR-004 6-2-1 (1), 6-2-3 (2).';

CREATE FUNCTION gridsettle.border_payment(cost numeric, share_pct numeric, all_shares_pct numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_border_payment';
COMMENT ON FUNCTION gridsettle.border_payment IS
    'A transmission company''s part of an hour''s cost, in Rials, not rounded. For the year, use apportion. PR-004 '
    '6-2-5 (3).';

CREATE FUNCTION gridsettle.fiscal_year(
    month integer, start_month integer DEFAULT gridsettle.parameter_default('fiscal_year_start_month')::integer)
RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fiscal_year';
COMMENT ON FUNCTION gridsettle.fiscal_year IS
    'The fiscal year of a month, numbered by the Jalali year in which it begins. PR-004 6-1-1.';
