-- The network's averages (MI36 rev. 5). Their state is a numeric[] of two exact sums, which other servers can
-- send and combine.

CREATE FUNCTION gridsettle_internal.combine_sums(state numeric[], other_state numeric[]) RETURNS numeric[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20 AS 'MODULE_PATHNAME', 'gridsettle_combine_sums';

CREATE FUNCTION gridsettle_internal.fhv_gas_n_step(state numeric[], gas_m3 numeric, fhv_gas numeric) RETURNS numeric[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20 AS 'MODULE_PATHNAME', 'gridsettle_fhv_gas_n_step';

CREATE FUNCTION gridsettle_internal.fhv_gas_n_final(state numeric[]) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fhv_gas_n_final';

CREATE AGGREGATE gridsettle.fhv_gas_n(gas_m3 numeric, fhv_gas numeric) (
    STYPE = numeric[], INITCOND = '{0,0}', SFUNC = gridsettle_internal.fhv_gas_n_step,
    COMBINEFUNC = gridsettle_internal.combine_sums, FINALFUNC = gridsettle_internal.fhv_gas_n_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE gridsettle.fhv_gas_n(numeric, numeric) IS
    'FHV_Gas_N, the average heating value of gas, in kcal/m3; NULL without gas. Leave idle plants out. MI36 6-3 (5).';

CREATE FUNCTION gridsettle_internal.eta_ave_step(state numeric[], energy_mwh numeric, heat_kcal numeric)
RETURNS numeric[]
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20 AS 'MODULE_PATHNAME', 'gridsettle_eta_ave_step';

CREATE FUNCTION gridsettle_internal.eta_ave_final(state numeric[]) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_eta_ave_final';

CREATE AGGREGATE gridsettle.eta_ave(energy_mwh numeric, heat_kcal numeric) (
    STYPE = numeric[], INITCOND = '{0,0}', SFUNC = gridsettle_internal.eta_ave_step,
    COMBINEFUNC = gridsettle_internal.combine_sums, FINALFUNC = gridsettle_internal.eta_ave_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE gridsettle.eta_ave(numeric, numeric) IS
    'η_Ave, the average efficiency, a fraction; NULL without heat. Leave idle plants out. MI36 6-4 (7).';
