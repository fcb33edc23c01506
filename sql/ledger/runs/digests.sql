-- The chain of digests. Auditors hold digests and compute them from docs/reference/ledger.md, so the encoding can never change.

-- Each row that a run stored is a JSON array whose text depends on no setting. It is hashed by itself, since the text of
-- a large run would not fit in one value.
-- After one large run, the planner takes "run = $1" for most of the ledger. It takes a range for a small part.
CREATE FUNCTION gridsettle_internal.compute_digest(run integer) RETURNS bytea
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '64MB' AS $$
    WITH records (record) AS (
        SELECT json_build_array('run', run, month, bill, party_kind, party, issued_by,
                                to_char(issued_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'),
                                issued_in, reason, version, as_of)
        FROM gridsettle_history.runs WHERE run = $1
        UNION ALL
        SELECT json_build_array('line', month, bill, party_kind, party, reference, item, previous_amount, amount)
        FROM gridsettle_history.run_lines WHERE run BETWEEN $1 AND $1
        UNION ALL
        SELECT json_build_array('details', month, bill, party_kind, party, name, details)
        FROM gridsettle_history.run_details WHERE run BETWEEN $1 AND $1)
    SELECT sha256(coalesce((SELECT digest FROM gridsettle_history.run_digests WHERE run = $1 - 1), '')
                  || string_agg(record_hash, '' ORDER BY record_hash))
    FROM (SELECT sha256(convert_to(record::text, 'UTF8')) FROM records) AS hashed (record_hash)
$$;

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
