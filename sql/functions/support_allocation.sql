-- The least-cost division of a commitment (MI35 rev. 3, equation 3). The aggregate's state is the array of its rows.

COMMENT ON TYPE gridsettle.unit_allocation IS
    'A unit''s row in the result of support_allocation, as in the view unit_commitments: E_Co in MW, and the integral of '
    'its offer in Rials, not rounded. The group''s E_Support_Run, in MWh, is on the first row, and 0 on the others.';

CREATE FUNCTION gridsettle_internal.support_allocation_step(
    state gridsettle_internal.unit_offer[],
    commitment_mwh numeric, unit text, max_mw numeric, upto_mw numeric[], price numeric[])
RETURNS gridsettle_internal.unit_offer[]
LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50 AS 'MODULE_PATHNAME', 'gridsettle_support_allocation_step';

CREATE FUNCTION gridsettle_internal.support_allocation_combine(
    state gridsettle_internal.unit_offer[], other_state gridsettle_internal.unit_offer[])
RETURNS gridsettle_internal.unit_offer[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20 AS 'MODULE_PATHNAME', 'gridsettle_support_allocation_combine';

CREATE FUNCTION gridsettle_internal.support_allocation_final(state gridsettle_internal.unit_offer[])
RETURNS gridsettle.unit_allocation[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200 AS 'MODULE_PATHNAME', 'gridsettle_support_allocation_final';

CREATE AGGREGATE gridsettle.support_allocation(
    commitment_mwh numeric, unit text, max_mw numeric, upto_mw numeric[], price numeric[]) (
    STYPE = gridsettle_internal.unit_offer[], INITCOND = '{}', SFUNC = gridsettle_internal.support_allocation_step,
    COMBINEFUNC = gridsettle_internal.support_allocation_combine,
    FINALFUNC = gridsettle_internal.support_allocation_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE gridsettle.support_allocation(numeric, text, numeric, numeric[], numeric[]) IS
    'E_Co of each unit, in MW: the division of a commitment that costs least by the units'' offers, in Rial/MWh. It '
    'takes a row per unit of one contract type, with NULL arrays for no offer; at most 500 units of 100 steps. Read '
    'the result with unnest() and support_run(). MI35 5-5 (3).';

CREATE FUNCTION gridsettle.support_run(allocation gridsettle.unit_allocation[]) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_support_run_of_allocation';
COMMENT ON FUNCTION gridsettle.support_run(gridsettle.unit_allocation[]) IS
    'E_Support_Run, what support_allocation could not give to any unit, in MWh. MI35 5-5 (3).';
