-- A kept result is used only if the reader's own snapshot shows that no write has reached it since.
--
-- Each write leaves a row in new_writes. A keeper removes those rows in the statement that marks the results which they
-- reach. So whoever sees a write also sees either its row or its marks, in whatever order the writers commit.

-- A month's findings look at the twelve months before it. So a write to one of those, or a run, outdates the kept
-- findings, while the kept lines and views stay current. Runs are issued one at a time, so a bill's last one in those
-- months stands for all of them.
CREATE FUNCTION gridsettle_internal.last_run_before(month integer, bill text) RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
#variable_conflict use_column
BEGIN
    RETURN (SELECT coalesce(max(run), 0)
            FROM (SELECT run FROM gridsettle_history.runs
                  WHERE month >= lower(gridsettle_internal.months_compared($1)) AND month < $1 AND coalesce(bill = $2, true)
                  OFFSET 0) AS earlier);
END
$$;

-- The bills of a month whose kept lines and views are current, and with_findings their findings too.
CREATE FUNCTION gridsettle_internal.current_bills(month integer, only_bill text, with_findings boolean) RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
#variable_conflict use_column
BEGIN
    RETURN ARRAY(
        SELECT known.bill FROM gridsettle_state.kept_results AS kept JOIN gridsettle_internal.bills() AS known USING (bill)
        WHERE month = $1 AND coalesce(bill = only_bill, true) AND NOT is_reached
          AND version = gridsettle_internal.extension_version()
          AND (NOT with_findings OR compared_after_run = gridsettle_internal.last_run_before($1, kept.bill)
                                    AND (had_begun OR NOT (SELECT gridsettle_internal.has_begun($1))))
          AND NOT EXISTS (
              SELECT FROM gridsettle_state.new_writes
              WHERE dataset = ANY (datasets)
                AND (months && months_read OR with_findings AND months && gridsettle_internal.months_compared($1)))
        ORDER BY position);
END
$$;

-- Those of them that this query may use.
CREATE FUNCTION gridsettle_internal.usable_bills(month integer, only_bill text, with_findings boolean DEFAULT false)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    is_wanted boolean := coalesce(nullif(current_setting('gridsettle.kept_results', true), '')::boolean, true);
    may_read boolean := has_table_privilege('gridsettle_state.kept_results', 'SELECT')
                        AND has_table_privilege('gridsettle_state.kept_lines', 'SELECT')
                        AND has_table_privilege('gridsettle_state.kept_findings', 'SELECT')
                        AND has_table_privilege('gridsettle_state.new_writes', 'SELECT');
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
    SELECT wanted, kept.* FROM unnest(bills) AS wanted, LATERAL (
        SELECT party_kind, party, unnest(line_references), unnest(items), unnest(amounts)
        FROM gridsettle_state.kept_lines WHERE month = $1 AND bill = wanted) AS kept
$$;

CREATE FUNCTION gridsettle_internal.kept_findings(month integer, bills text[]) RETURNS SETOF gridsettle_internal.finding
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT bill, severity, code, party, message, party_kind, touches, facts, message_fa, holds
    FROM gridsettle_state.kept_findings WHERE month = $1 AND bill = ANY ($2)
    ORDER BY array_position($2, bill), place
$$;

CREATE FUNCTION gridsettle_internal.kept_view(month integer, bill text, view_name text) RETURNS jsonb
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT views -> $3 FROM gridsettle_state.kept_results WHERE month = $1 AND bill = $2
$$;
