-- findings() gives what the inputs say of a month, and that can be kept. This file adds what is never kept: the misdated
-- rows, and what the ledger and the acceptances say.

-- The findings about rows whose dates take them out of their month. The thresholds are those of `this_month`.
CREATE FUNCTION gridsettle_internal.misdated_findings(this_month integer)
RETURNS TABLE (month integer, bill text, severity text, code text, party text, message text, party_kind text,
               touches text[], facts jsonb, message_fa text, holds boolean)
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED ROWS 10 AS 'MODULE_PATHNAME', 'gridsettle_misdated_findings';

-- The same as an object that maps each month to an array, which a query computes once for all of its months.
CREATE FUNCTION gridsettle_internal.misdated_rows() RETURNS jsonb
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT coalesce(jsonb_object_agg(month, findings), '{}')
    FROM (SELECT month, jsonb_agg(found) AS findings
          FROM gridsettle_internal.misdated_findings(gridsettle.jalali_month((now() AT TIME ZONE 'Asia/Tehran')::date)) AS found
          GROUP BY month) AS by_month
$$;

-- The line is 0 for a row that has none.
CREATE FUNCTION gridsettle_internal.source_sentence(file text, line integer, load bigint, in_persian boolean) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_source_sentence';

-- The values behind a finding. They stay the same when its row moves to another line or file, or other months arrive.
CREATE FUNCTION gridsettle_internal.values_behind(facts jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN facts - '{change,line,file,load,compared_from,first_date,last_date}'::text[];

-- A month's findings as the view shows them, of one bill or all. With only_party, those that do not touch it may be left
-- out. `findings` are the rows of findings(), if the caller has computed them. `misdated` is from misdated_rows().
-- The sources are optional, because a party is not shown them.
CREATE FUNCTION gridsettle_internal.reviewed(month integer, findings gridsettle_internal.finding[] DEFAULT NULL,
                                             only_bill text DEFAULT NULL, only_party text DEFAULT NULL,
                                             misdated jsonb DEFAULT '{}', names_sources boolean DEFAULT true)
RETURNS SETOF gridsettle_internal.reviewed_finding
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED COST 100000 ROWS 100 SET jit = off AS $$
#variable_conflict use_column
BEGIN
    IF findings IS NULL THEN
        findings := ARRAY(SELECT listed FROM gridsettle_internal.findings($1, NULL, only_bill, only_party) AS listed);
    END IF;
    IF NOT (has_table_privilege('gridsettle_history.run_lines', 'SELECT')
            AND has_table_privilege('gridsettle_history.acceptances', 'SELECT')) THEN
        RETURN QUERY SELECT * FROM gridsettle_internal.reviewed_for_staff($1, findings, only_bill, only_party, misdated, names_sources);
        RETURN;
    END IF;

    IF EXISTS (SELECT FROM unnest(findings) WHERE facts ? 'compared_from') AND NOT gridsettle_internal.has_begun($1) THEN
        findings := ARRAY(SELECT listed FROM unnest(findings) AS listed WHERE NOT facts ? 'compared_from');
    END IF;
    IF EXISTS (SELECT FROM gridsettle_internal.bills() WHERE coalesce(bill = only_bill, true) AND 'meter_readings' = ANY (datasets)) THEN
        findings := findings || gridsettle_internal.readings_issued_elsewhere($1, only_party);
    END IF;
    IF misdated ? $1::text THEN
        findings := findings || ARRAY(
            SELECT listed FROM jsonb_populate_recordset(NULL::gridsettle_internal.finding, misdated -> $1::text) AS listed
            WHERE coalesce(bill = only_bill, true));
    END IF;

    RETURN QUERY
    WITH listed AS MATERIALIZED (
        SELECT found.*, accepted.*, holds AND accepted_at IS NULL AS is_open,
               CASE WHEN holds AND accepted_at IS NULL THEN (
                   SELECT max(run) FROM gridsettle_history.runs
                   WHERE month = $1 AND coalesce(bill = found.bill, true) AND (party IS NULL OR party = found.party)
                     AND (party_kind IS NULL OR party_kind = found.party_kind)) END AS last_run
        FROM unnest(findings) AS found
        LEFT JOIN LATERAL (
            SELECT accepted_at, accepted_by, reason FROM gridsettle_history.acceptances
            WHERE month = $1 AND code = found.code AND party = coalesce(found.party, '') AND party_kind = coalesce(found.party_kind, '')
              AND facts = gridsettle_internal.values_behind(found.facts) AND found.severity = 'warning'
            ORDER BY acceptance DESC LIMIT 1) AS accepted ON true),
    -- A run's warnings are not stored, so they are found again in the inputs that it saw.
    already_had AS (
        SELECT run, had.bill, code, coalesce(had.party, ''), gridsettle_internal.values_behind(facts)
        FROM (SELECT DISTINCT last_run AS run, bill FROM listed) AS wanted
        JOIN gridsettle_history.runs USING (run),
             gridsettle_internal.findings($1, jsonb_build_object('as_of', as_of), wanted.bill, coalesce(runs.party, only_party)) AS had)
    SELECT bill, severity, code, party, concat_ws(' ', message, source.english), party_kind, touches,
           coalesce(facts - 'change' || source.written, facts), concat_ws(' ', message_fa, source.persian),
           accepted_at, accepted_by, reason,
           is_open AND (last_run IS NULL OR
                        (last_run, bill, code, coalesce(party, ''), gridsettle_internal.values_behind(facts)) NOT IN (TABLE already_had))
    FROM listed
    LEFT JOIN LATERAL (
        SELECT jsonb_strip_nulls(jsonb_build_object('file', file, 'load', load)),
               gridsettle_internal.source_sentence(name, line, load, false), gridsettle_internal.source_sentence(name, line, load, true)
        FROM gridsettle_history.changes, coalesce(file, facts ->> 'dataset') AS name, coalesce((facts ->> 'line')::integer, 0) AS line
        WHERE names_sources AND change = (facts ->> 'change')::bigint OFFSET 0) AS source (written, english, persian) ON true;
END
$$;

-- Whoever may read the view findings gets the same rows, even without the right to read the ledger.
CREATE FUNCTION gridsettle_internal.reviewed_for_staff(month integer, findings gridsettle_internal.finding[], only_bill text,
                                                        only_party text, misdated jsonb, names_sources boolean)
RETURNS SETOF gridsettle_internal.reviewed_finding
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF NOT has_any_column_privilege(gridsettle_internal.acting_role(), 'gridsettle.findings', 'SELECT') THEN
        RAISE insufficient_privilege USING MESSAGE = 'permission denied for view findings';
    END IF;
    RETURN QUERY
    SELECT * FROM gridsettle_internal.reviewed(month, coalesce(findings, '{}'), only_bill, only_party, misdated, names_sources);
END
$$;
