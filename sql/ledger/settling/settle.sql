-- The blockers that put a run's lines in doubt. `bills` are those that the run would issue; NULL means any.
CREATE FUNCTION gridsettle_internal.blockers_among(findings gridsettle_internal.finding[], bills text[], only_party text)
RETURNS gridsettle_internal.finding[]
LANGUAGE sql IMMUTABLE AS $$
    SELECT array_agg(found ORDER BY found.bill COLLATE "C", found.party COLLATE "C", found.code COLLATE "C")
    FROM unnest(findings) AS found
    WHERE found.severity = 'blocker' AND coalesce(found.bill = ANY (bills), true)
      AND CASE WHEN only_party IS NULL THEN true
               WHEN found.touches IS NULL THEN bills IS NOT NULL
               ELSE only_party = ANY (found.touches) END
$$;

CREATE FUNCTION gridsettle_internal.refuse_blockers(month integer, findings gridsettle_internal.finding[]) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    blockers text[];
BEGIN
    SELECT array_agg(format('%s bill%s: %s [%s]', found.bill, ', ' || nullif(found.party, ''), found.message, found.code))
    INTO blockers FROM unnest(findings) AS found;

    IF blockers IS NOT NULL THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s is not issued because of %s: %s', gridsettle_internal.month_text(month),
                             CASE cardinality(blockers) WHEN 1 THEN 'a blocker'
                                  ELSE cardinality(blockers) || ' blockers, the first' END, blockers[1]),
            DETAIL = CASE cardinality(blockers) WHEN 1 THEN 'There is no other.'
                          ELSE 'The next:' || E'\n' || array_to_string(blockers[2:20], E'\n') END,
            HINT = 'gridsettle check and gridsettle.findings list them all. '
                   || format('Other bills or parties can be issued with %s or %s.',
                             gridsettle_internal.the_argument('bill'), gridsettle_internal.the_argument('party'));
    END IF;
END
$$;

-- The bills that a run with these arguments covers. It checks the arguments.
CREATE FUNCTION gridsettle_internal.bills_of_run(month integer, bill text, party text, party_kind text) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    kinds text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, bill);
    PERFORM gridsettle_internal.require_one_of('party_kind', party_kind, gridsettle_internal.party_kind_names());
    PERFORM gridsettle_history.refuse_inheritance();
    IF party IS NOT NULL THEN
        kinds := ARRAY(SELECT known.party_kind FROM gridsettle_internal.party_names(party) AS known
                       UNION SELECT issued.party_kind FROM gridsettle_history.run_lines AS issued
                       WHERE issued.party = party AND issued.month = month);
    END IF;
    IF kinds = '{}' THEN
        RAISE no_data_found USING MESSAGE = format(
            'expected the code of a plant, buyer, customer or transmission company, not %s', to_json(party));
    END IF;
    RETURN ARRAY(SELECT known.bill FROM gridsettle_internal.bills() AS known
                 WHERE coalesce(known.bill = bill, known.party_kinds && kinds, true));
END
$$;

CREATE FUNCTION gridsettle_internal.compute_run(month integer, bill text, party text, party_kind text)
RETURNS SETOF gridsettle_internal.computed_bill
LANGUAGE sql STABLE AS $$
    SELECT * FROM gridsettle_internal.compute_bills(
        $1, gridsettle_internal.bills_of_run($1, $2, gridsettle_internal.normal_code($3), $4), 'issuing',
        gridsettle_internal.normal_code($3), $4)
$$;

-- The blockers in the way of a run, and the warnings that hold it; in strict mode, all that are not accepted.
-- `wholes` are the whole bills of compute_run. `completed` are those whose pools the run clears although it is of some
-- parties only, or has no lines.
CREATE FUNCTION gridsettle_internal.examine_run(month integer, bill text, party text, party_kind text,
                                                wholes gridsettle_internal.computed_bill[],
                                                OUT blockers gridsettle_internal.finding[],
                                                OUT warnings gridsettle_internal.finding[], OUT completed text[])
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    findings gridsettle_internal.finding[] := ARRAY(SELECT unnest(whole.findings) FROM unnest(wholes) AS whole);
    has_open_lines boolean := EXISTS (SELECT FROM unnest(wholes) WHERE open_lines > 0);
    bills text[];
BEGIN
    party := gridsettle_internal.normal_code(party);
    bills := (SELECT array_agg(whole.bill) FROM unnest(wholes) AS whole WHERE whole.bill = bill OR lines + open_lines > 0);
    blockers := gridsettle_internal.blockers_among(
        findings || gridsettle_internal.readings_issued_elsewhere(month, party), bills, party);

    completed := '{}';
    IF party IS NOT NULL OR party_kind IS NOT NULL THEN
        completed := ARRAY(SELECT whole.bill FROM unnest(wholes) AS whole
                           WHERE open_lines > 0 AND open_lines_of_others = 0
                             AND whole.bill IN (SELECT pooled.bill FROM gridsettle_internal.pooled_items() AS pooled));
    ELSIF NOT has_open_lines THEN
        completed := ARRAY(SELECT uncleared FROM unnest(gridsettle_internal.uncleared_bills(month)) AS uncleared
                           WHERE coalesce(uncleared = bill, true));
    END IF;

    IF (has_open_lines OR completed <> '{}')
       AND (gridsettle_internal.is_strict() OR EXISTS (SELECT FROM unnest(findings) WHERE holds)) THEN
        -- A bill without lines counts too, since its file may be absent.
        bills := ARRAY(SELECT known.bill FROM gridsettle_internal.bills() AS known JOIN unnest(wholes) AS whole ON whole.bill = known.bill
                       WHERE party_kind IS NULL OR party_kind = ANY (known.party_kinds));
        warnings := ARRAY(SELECT listed FROM gridsettle_internal.warnings_of(month, NULL, bills, party, findings) AS listed
                          WHERE listed.holds OR gridsettle_internal.is_strict());
    END IF;
END
$$;

-- Fails wherever settle must, and otherwise returns the completed bills. It only reads, so a dry run waits for nobody.
CREATE FUNCTION gridsettle_internal.approve_run(month integer, bill text, party text, party_kind text,
                                                wholes gridsettle_internal.computed_bill[]) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    examined record;
    unknown text := (SELECT min(first_unknown) FROM unnest(wholes));
BEGIN
    IF gridsettle_internal.is_closed(month) THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s is not issued because it is closed', gridsettle.month_text(month)),
            HINT = 'Open it with reopen_month(month, reason), or with gridsettle reopen.';
    END IF;
    examined := gridsettle_internal.examine_run(month, bill, party, party_kind, wholes);
    PERFORM gridsettle_internal.refuse_blockers(month, examined.blockers);
    PERFORM gridsettle_internal.refuse_warnings(month, examined.warnings);
    IF unknown IS NOT NULL THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            '%s is not issued because %s is unknown', gridsettle_internal.month_text(month), unknown);
    END IF;
    RETURN examined.completed;
END
$$;

CREATE FUNCTION gridsettle.settle(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                  reason text DEFAULT NULL, party_kind text DEFAULT NULL) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '16MB' AS $$
#variable_conflict use_column
DECLARE
    only_party text := gridsettle_internal.normal_code($3);
    new_run integer;
BEGIN
    PERFORM gridsettle_internal.hold_inputs_still();

    WITH computed AS MATERIALIZED (SELECT * FROM gridsettle_internal.compute_run($1, $2, $3, $5)),
    wholes AS MATERIALIZED (SELECT * FROM computed WHERE party IS NULL),
    approved AS MATERIALIZED (
        SELECT gridsettle_internal.approve_run($1, $2, $3, $5, array_agg(wholes::gridsettle_internal.computed_bill)) AS completed,
               sum(open_lines) AS open_lines
        FROM wholes),
    issued AS (
        INSERT INTO gridsettle_history.runs
        SELECT (SELECT coalesce(max(run), 0) + 1 FROM gridsettle_history.runs), $1, $2, $5, only_party,
               gridsettle_internal.acting_role(), moment, gridsettle.jalali_month((moment AT TIME ZONE 'Asia/Tehran')::date),
               $4, gridsettle_internal.extension_version(), (SELECT coalesce(max(change), 0) FROM gridsettle_history.changes)
        FROM approved, clock_timestamp() AS moment WHERE open_lines > 0 OR completed <> '{}'
        RETURNING run, as_of),
    sealed AS (INSERT INTO gridsettle_history.seals SELECT as_of FROM issued ON CONFLICT DO NOTHING),
    cleared AS (INSERT INTO gridsettle_history.completed_bills SELECT run, unnest(completed) FROM issued, approved),
    lines AS (
        INSERT INTO gridsettle_history.run_lines
        SELECT $1, bill, party_kind, party, unnest(line_references), unnest(items), (SELECT run FROM issued),
               unnest(previous_amounts), unnest(amounts)
        FROM computed),
    -- A bill that a run leaves alone keeps the details of the run that issued its amounts.
    details AS (
        INSERT INTO gridsettle_history.run_details (month, bill, party_kind, party, run, name, details)
        SELECT $1, bill, party_kind, party, (SELECT run FROM issued), name, views
        FROM computed LEFT JOIN gridsettle_internal.party_names(only_party) USING (party_kind, party)
        WHERE party IS NOT NULL)
    SELECT run INTO new_run FROM issued;

    IF new_run IS NOT NULL THEN
        PERFORM gridsettle_internal.keep_digest(new_run);
    END IF;
    RETURN new_run;
END
$$;
REVOKE ALL ON FUNCTION gridsettle.settle FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.settle TO gridsettle_settler;
COMMENT ON FUNCTION gridsettle.settle IS
    'Issues a month''s lines as a numbered run: all bills that have lines, or one bill, or one party''s lines. '
    'Returns the number, or NULL when nothing differs from what was issued. A blocker that touches them makes it fail, '
    'and so does a warning that holds. A run has no lines if it only empties a clearing account.';
