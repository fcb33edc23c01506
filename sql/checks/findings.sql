-- A month's findings come in three layers:
--   those of each bill's module, about the month's own inputs;
--   comparisons with earlier months, which are kept beside the bill's result;
--   misdated rows and acceptances, which are cheap and never kept.

-- The last two layers need the ledger. A role with grants of its own on the views sees the first alone, as does
-- everyone until init has upgraded the tables of 0.1.0.
CREATE FUNCTION gridsettle_internal.may_compare() RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
BEGIN
    RETURN coalesce(has_table_privilege(to_regclass('gridsettle_history.acceptances'), 'SELECT'), false)
       AND has_function_privilege('gridsettle_internal.issued_measures'::regproc, 'EXECUTE');
END
$$;

-- The findings of these bills in all three layers. `computed` is NULL if their kept results are current.
-- `misdated` is the result of misdated_rows().
CREATE FUNCTION gridsettle_internal.findings_of(month integer, bills text[], computed gridsettle_internal.computed_month,
                                                misdated jsonb)
RETURNS gridsettle_internal.finding[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    is_kept boolean := computed.findings IS NULL;
    noted gridsettle_internal.finding[] := computed.findings;
BEGIN
    IF is_kept THEN
        noted := ARRAY(SELECT kept FROM gridsettle_internal.kept_findings(month, bills) AS kept);
    END IF;
    IF gridsettle_internal.may_compare() THEN
        IF is_kept THEN
            noted := noted || ARRAY(SELECT kept FROM unnest(bills) AS name, gridsettle_internal.kept_comparisons(month, name) AS kept);
        ELSIF gridsettle_internal.has_begun(month) THEN
            noted := noted || ARRAY(
                SELECT compared FROM unnest(bills) AS name, gridsettle_internal.comparisons(month, name, computed) AS compared);
        END IF;
        IF 'customer' = ANY (bills) THEN
            noted := noted || gridsettle_internal.readings_issued_elsewhere(month);
        END IF;
    END IF;
    IF misdated ? month::text THEN
        noted := noted || gridsettle_internal.misdated_in(month, bills, misdated);
    END IF;
    RETURN noted;
END
$$;

-- The same for one bill or all, from kept results where they are current.
CREATE FUNCTION gridsettle_internal.live_findings(month integer, only_bill text, misdated jsonb)
RETURNS gridsettle_internal.finding[]
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    kept text[] := gridsettle_internal.usable_bills(month, only_bill);
    others text[] := ARRAY(SELECT bill FROM gridsettle_internal.bills()
                           WHERE coalesce(bill = only_bill, true) AND bill <> ALL (kept) ORDER BY position);
    noted gridsettle_internal.finding[] := ARRAY[]::gridsettle_internal.finding[];
BEGIN
    IF kept <> '{}' THEN
        noted := gridsettle_internal.findings_of(month, kept, NULL, misdated);
    END IF;
    IF others <> '{}' THEN
        noted := noted || gridsettle_internal.findings_of(month, others, gridsettle_internal.compute_bills(month, others), misdated);
    END IF;
    RETURN noted;
END
$$;

-- Adds the file and line of the row that a finding is about. They are added last, because a party is not shown them.
CREATE FUNCTION gridsettle_internal.with_source(noted gridsettle_internal.finding) RETURNS gridsettle_internal.finding
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
DECLARE
    written record;
    line text := noted.facts ->> 'line';
BEGIN
    SELECT file, load INTO written FROM gridsettle_history.changes WHERE change = (noted.facts ->> 'change')::bigint;
    noted.facts := noted.facts - 'change' || jsonb_strip_nulls(to_jsonb(written));
    noted.message := concat(noted.message, ' Source: ', coalesce(written.file, noted.facts ->> 'dataset'), ' line ' || line,
                            ', load ', written.load, '.');
    noted.message_fa := concat(noted.message_fa, ' منبع: ', coalesce(written.file, noted.facts ->> 'dataset'), translate(
        concat(' سطر ' || line, '، بارگذاری ', written.load, '.'), '0123456789', '۰۱۲۳۴۵۶۷۸۹'));
    RETURN noted;
END
$$;

-- Findings as the view shows them: each with its source, and with the acceptance that is in force.
CREATE FUNCTION gridsettle_internal.reviewed(month integer, findings gridsettle_internal.finding[], names_sources boolean DEFAULT true)
RETURNS TABLE (bill text, severity text, code text, party text, message text, party_kind text, touches text[], facts jsonb,
               message_fa text, accepted_at timestamptz, accepted_by text, accepted_reason text)
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED COST 100000 ROWS 100 AS $$
#variable_conflict use_column
BEGIN
    IF NOT gridsettle_internal.may_compare() THEN
        RETURN QUERY SELECT *, NULL::timestamptz, NULL::text, NULL::text FROM unnest(findings);
        RETURN;
    END IF;
    RETURN QUERY
    SELECT (shown.finding).*, accepted.accepted_at, accepted.accepted_by, accepted.reason
    FROM unnest(findings) AS listed
    CROSS JOIN LATERAL (SELECT CASE WHEN names_sources AND listed.facts ? 'change' THEN gridsettle_internal.with_source(listed)
                                    ELSE listed END OFFSET 0) AS shown (finding)
    LEFT JOIN LATERAL gridsettle_internal.acceptance_of($1, listed) AS accepted ON true;
END
$$;
