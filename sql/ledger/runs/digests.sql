-- The chain of digests.

CREATE FUNCTION gridsettle_internal.compute_digest(run integer) RETURNS bytea
LANGUAGE c STABLE STRICT SET search_path = pg_catalog, pg_temp AS 'MODULE_PATHNAME', 'gridsettle_compute_digest';

CREATE FUNCTION gridsettle_internal.keep_digest(run integer) RETURNS void
LANGUAGE sql AS $$
    INSERT INTO gridsettle_history.run_digests VALUES ($1, gridsettle_internal.compute_digest($1))
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.keep_digest FROM PUBLIC;

CREATE FUNCTION gridsettle.verify_digests(only_run integer DEFAULT NULL)
RETURNS TABLE (run integer, digest text, computed_digest text, agrees boolean)
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.known_run(only_run) WHERE only_run IS NOT NULL;

    -- A row that was put into the ledger under a number that no run has is reported too.
    WITH numbers AS (
        SELECT run FROM gridsettle_history.runs
        UNION SELECT run FROM gridsettle_history.run_digests
        UNION SELECT DISTINCT run FROM gridsettle_history.run_lines WHERE only_run IS NULL
        UNION SELECT DISTINCT run FROM gridsettle_history.run_details WHERE only_run IS NULL)
    SELECT run, encode(kept.digest, 'hex'), encode(computed, 'hex'), coalesce(kept.digest = computed, false)
    FROM numbers
    LEFT JOIN gridsettle_history.run_digests AS kept USING (run)
    CROSS JOIN LATERAL gridsettle_internal.compute_digest(run) AS computed
    WHERE coalesce(run = only_run, true)
    ORDER BY run
$$;
COMMENT ON FUNCTION gridsettle.verify_digests IS
    'For every run or for one, the SHA-256 digest that was kept when it was issued, beside the digest of what the '
    'ledger holds now. Each digest covers the one before it.';
