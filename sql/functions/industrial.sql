-- The equations for competitive industrial plants (IGMC-ELM-IN-003 rev. 2).

CREATE FUNCTION gridsettle.test_criterion(declared_mw numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_test_criterion';
COMMENT ON FUNCTION gridsettle.test_criterion IS
    'P_Test, in MW. IN-003 6-2 (1).';

CREATE FUNCTION gridsettle.min_available() RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_min_available';
COMMENT ON FUNCTION gridsettle.min_available IS
    'AvCap_Min, in MW. IN-003 6-3 (2).';

CREATE FUNCTION gridsettle.max_available(declared_mw numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_max_available';
COMMENT ON FUNCTION gridsettle.max_available IS
    'AvCap_Max, in MW. IN-003 6-3 (2).';

CREATE FUNCTION gridsettle.availability_return(
    declared_mw numeric, actual_mw numeric, dev5 numeric DEFAULT 0, dev7 numeric DEFAULT 0)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_availability_return';
COMMENT ON FUNCTION gridsettle.availability_return IS
    'P_AVRet, in MWh; it may be negative. IN-003 6-4 (3).';

CREATE FUNCTION gridsettle.reverse_energy(
    reverse_mwh numeric, reverse_billed_locally boolean DEFAULT true)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_reverse_energy';
COMMENT ON FUNCTION gridsettle.reverse_energy IS
    'E_Reverse, in MWh; 0 where the local company bills it. IN-003 6-1-3.';

CREATE FUNCTION gridsettle.billed_energy(energy_mwh numeric, reverse_mwh numeric, loss_pct numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_billed_energy';
COMMENT ON FUNCTION gridsettle.billed_energy IS
    'E_TG_Bill, in MWh. IN-003 6-5 (4).';
