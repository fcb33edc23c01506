-- A run keeps the defaults of the version that issued it. So an upgrade can make a bill pending although no input changed.

CREATE FUNCTION gridsettle.pending_from_upgrade(month integer DEFAULT NULL, bill text DEFAULT NULL)
RETURNS TABLE (month integer, bill text, party_kind text, party text, issued_by_version text)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_one_of('bill', $2, gridsettle_internal.bill_names()), gridsettle.month_days($1);

    WITH last_issues AS (
        SELECT DISTINCT ON (frozen.month, frozen.party, frozen.bill, frozen.party_kind)
               frozen.month, frozen.bill, frozen.party_kind, frozen.party, version
        FROM gridsettle_history.run_details AS frozen JOIN gridsettle_history.runs USING (run)
        WHERE frozen.month = ANY (ARRAY(SELECT month FROM gridsettle_history.runs
                                        WHERE coalesce(month = $1, true) AND version <> gridsettle_internal.extension_version()))
          AND coalesce(frozen.bill = $2, true)
        ORDER BY frozen.month, frozen.party, frozen.bill, frozen.party_kind, run DESC),
    older AS MATERIALIZED (
        SELECT month, bill, version, array_agg(party_kind) AS kinds, array_agg(party) AS parties
        FROM last_issues WHERE version <> gridsettle_internal.extension_version() GROUP BY month, bill, version)
    SELECT month, bill, party_kind, party, version
    FROM older, LATERAL (
        WITH lines AS MATERIALIZED (SELECT * FROM gridsettle_internal.line_differences(month, older.bill)),
        pending AS (SELECT party_kind, party FROM lines WHERE kind <> 'unchanged' INTERSECT SELECT * FROM unnest(kinds, parties)),
        sides AS (
            SELECT party_kind, party, reference, item, amount FROM lines WHERE kind <> 'withdrawn'
            UNION ALL
            SELECT party_kind, party, reference, item, amount
            FROM gridsettle_internal.statement_lines(month, jsonb_build_object('version', version), older.bill)
            WHERE EXISTS (TABLE pending))
        -- A line that is the same under both sets of defaults comes twice.
        TABLE pending INTERSECT
        SELECT party_kind, party FROM sides GROUP BY party_kind, party, reference, item, amount HAVING count(*) = 1) AS moved
$$;
COMMENT ON FUNCTION gridsettle.pending_from_upgrade IS
    'Each party''s bill that an earlier version issued, and that is pending at least in part because this version has other '
    'defaults. The job leaves these to a person. pending_adjustments has their lines.';

-- install() ends with this. A month that cannot be computed must not stop the upgrade.
CREATE PROCEDURE gridsettle_internal.warn_of_pending_from_upgrade()
LANGUAGE plpgsql AS $$
DECLARE
    issued integer;
    bills text;
BEGIN
    FOR issued IN SELECT DISTINCT month FROM gridsettle_history.runs ORDER BY month LOOP
        BEGIN
            bills := (SELECT string_agg(DISTINCT bill, ', ') FROM gridsettle.pending_from_upgrade(issued));
            IF bills IS NOT NULL THEN
                RAISE WARNING USING
                    MESSAGE = format('the defaults of this version change what was issued for %s (%s)',
                                     gridsettle.month_text(issued), bills),
                    HINT = 'pending_adjustments shows the differences. The job does not issue them; settle does.';
            END IF;
        EXCEPTION WHEN OTHERS THEN
            RAISE WARNING '% could not be compared with what was issued: %', gridsettle.month_text(issued), SQLERRM;
        END;
    END LOOP;
END
$$;
REVOKE ALL ON PROCEDURE gridsettle_internal.warn_of_pending_from_upgrade FROM PUBLIC;
