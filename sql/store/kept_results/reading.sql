-- A kept result is used only if the reader's own snapshot shows that no write has reached it since.
--
-- The reader sees the kept row, so it sees every write that the keeper saw, and the record of writes only grows. If it
-- counts as many writes as the keeper did, they are the same ones. The highest number would not prove that, because
-- writers commit out of order.

-- As compute_month, for these bills, with the rows of the views that kept results serve.
CREATE FUNCTION gridsettle_internal.compute_bills(month integer, bills text[])
RETURNS gridsettle_internal.computed_month
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_compute_bills';

CREATE FUNCTION gridsettle_internal.count_writes(bill text, months int4range) RETURNS bigint
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    read_datasets text[] := (SELECT datasets FROM gridsettle_internal.bills() AS known WHERE known.bill = count_writes.bill);
BEGIN
    RETURN (SELECT count(*) FROM gridsettle_history.reaches
            WHERE finding_months && count_writes.months AND dataset = ANY (read_datasets));
END
$$;

-- The bills of a month whose kept lines and views are current, and with_findings their findings too.
CREATE FUNCTION gridsettle_internal.current_bills(month integer, only_bill text, with_findings boolean) RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
BEGIN
    RETURN ARRAY(
        SELECT kept.bill FROM gridsettle_state.kept_results AS kept
        WHERE kept.month = current_bills.month AND coalesce(kept.bill = only_bill, true)
          AND kept.version = gridsettle_internal.extension_version()
          AND kept.writes = gridsettle_internal.count_writes(kept.bill, kept.months_read)
          AND (NOT with_findings
               OR kept.compared_after_run = gridsettle_internal.last_run_before(kept.month, kept.bill)
                  AND kept.compared_after_writes = gridsettle_internal.count_writes(kept.bill, gridsettle_internal.months_compared(kept.month)))
        ORDER BY array_position(gridsettle_internal.bill_names(), kept.bill COLLATE "default"));
END
$$;

-- Those of them that this query may use.
CREATE FUNCTION gridsettle_internal.usable_bills(month integer, only_bill text, with_findings boolean DEFAULT false)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    is_wanted boolean := coalesce(nullif(current_setting('gridsettle.kept_results', true), '')::boolean, true);
    may_read boolean := has_table_privilege('gridsettle_state.kept_results', 'SELECT')
                        AND has_table_privilege('gridsettle_history.reaches', 'SELECT');
BEGIN
    -- A trigger or a function that a write calls sees rows that are not yet in the record of writes.
    -- A row security policy may show this role other inputs than those that were kept.
    IF is_wanted AND may_read AND gridsettle_internal.open_writes() = 0 AND NOT EXISTS (
        SELECT FROM pg_catalog.pg_policy JOIN pg_catalog.pg_class AS tables ON tables.oid = polrelid
        WHERE tables.relnamespace = 'gridsettle'::regnamespace)
    THEN
        RETURN gridsettle_internal.current_bills(month, only_bill, with_findings);
    END IF;
    RETURN ARRAY[]::text[];
END
$$;

CREATE FUNCTION gridsettle_internal.kept_lines(month integer, bills text[]) RETURNS SETOF gridsettle_internal.line
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT bill, unnest(party_kinds), unnest(parties), unnest(line_references), unnest(items), unnest(amounts)
    FROM (SELECT * FROM gridsettle_state.kept_results WHERE month = $1 AND bill = ANY ($2)
          ORDER BY array_position($2, bill COLLATE "default")) AS kept
$$;

CREATE FUNCTION gridsettle_internal.kept_findings(month integer, bills text[]) RETURNS SETOF gridsettle_internal.finding
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT found.*
    FROM (SELECT findings FROM gridsettle_state.kept_results WHERE month = $1 AND bill = ANY ($2)
          ORDER BY array_position($2, bill COLLATE "default")) AS kept,
         jsonb_populate_recordset(NULL::gridsettle_internal.finding, findings) AS found
$$;

CREATE FUNCTION gridsettle_internal.kept_view(month integer, bill text, view_name text) RETURNS jsonb
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT views -> $3 FROM gridsettle_state.kept_results WHERE month = $1 AND bill = $2
$$;
