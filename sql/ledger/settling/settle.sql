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

-- The lines that a run would add, change or withdraw, the details behind them, and the blockers in their way.
-- So are the warnings that hold, and in strict mode all that are not accepted. `completed` are the bills whose pools
-- the run clears although it is of some parties only, or has no lines.
CREATE FUNCTION gridsettle_internal.examine_run(month integer, bill text, party text, party_kind text,
                                                OUT lines gridsettle_internal.line_difference[],
                                                OUT details gridsettle_internal.view_row[],
                                                OUT blockers gridsettle_internal.finding[],
                                                OUT warnings gridsettle_internal.finding[], OUT completed text[])
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    kinds text[];
    only_bill text;
    bills text[];
    computed gridsettle_internal.computed_month;
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, bill);
    PERFORM gridsettle_internal.require_one_of('party_kind', party_kind, gridsettle_internal.party_kind_names());
    PERFORM gridsettle_history.refuse_inheritance();
    party := gridsettle_internal.normal_code(party);

    kinds := ARRAY(SELECT known.party_kind FROM gridsettle_internal.party_names(party) AS known WHERE party IS NOT NULL
                   UNION SELECT issued.party_kind FROM gridsettle_history.run_lines AS issued
                   WHERE issued.party = party AND issued.month = month);
    IF party IS NOT NULL AND kinds = '{}' THEN
        RAISE no_data_found USING MESSAGE = format(
            'expected the code of a plant, buyer, customer or transmission company, not %s', to_json(party));
    END IF;

    only_bill := coalesce(bill, gridsettle_internal.only_bill_of(kinds));
    computed := gridsettle_internal.compute_month(month, NULL, only_bill, party, checks_earlier_months => true);
    lines := ARRAY(
        SELECT line FROM gridsettle_internal.compare_with_issued(month, only_bill, party, computed.lines) AS line
        WHERE coalesce(line.party_kind = party_kind, true));
    blockers := gridsettle_internal.blockers_among(
        computed.findings || gridsettle_internal.readings_issued_elsewhere(month, party),
        CASE WHEN bill IS NOT NULL THEN ARRAY[bill] ELSE (SELECT array_agg(DISTINCT line.bill) FROM unnest(lines) AS line) END,
        party);
    lines := ARRAY(SELECT line FROM unnest(lines) AS line WHERE line.kind <> 'unchanged');
    details := computed.details;

    IF party IS NOT NULL OR party_kind IS NOT NULL THEN
        -- A pool is shared among all parties, so all lines of its bill have been computed.
        completed := ARRAY(
            SELECT own.bill FROM unnest(lines) AS own
            WHERE own.bill IN (SELECT pooled.bill FROM gridsettle_internal.pooled_items() AS pooled)
            GROUP BY own.bill
            HAVING count(*) = (SELECT count(*) FROM gridsettle_internal.compare_with_issued(month, own.bill, NULL, computed.lines)
                               WHERE kind <> 'unchanged'));
    ELSIF cardinality(lines) = 0 THEN
        completed := ARRAY(SELECT uncleared FROM unnest(gridsettle_internal.uncleared_bills(month)) AS uncleared
                           WHERE coalesce(uncleared = bill, true));
    END IF;

    IF (cardinality(lines) > 0 OR completed <> '{}')
       AND (gridsettle_internal.is_strict() OR EXISTS (SELECT FROM unnest(computed.findings) WHERE holds)) THEN
        -- A bill without lines counts too, since its file may be absent.
        bills := ARRAY(SELECT known.bill FROM gridsettle_internal.bills() AS known
                       WHERE coalesce(known.bill = only_bill, true) AND (party IS NULL OR known.party_kinds && kinds)
                         AND (party_kind IS NULL OR party_kind = ANY (known.party_kinds)));
        warnings := ARRAY(SELECT listed FROM gridsettle_internal.warnings_of(month, NULL, bills, party, computed.findings) AS listed
                          WHERE listed.holds OR gridsettle_internal.is_strict());
    END IF;
END
$$;

-- What examine_run would issue. It fails wherever settle would, but it only reads, so a dry run waits for nobody.
CREATE FUNCTION gridsettle_internal.propose_run(month integer, bill text, party text, party_kind text,
                                                OUT lines gridsettle_internal.line_difference[],
                                                OUT details gridsettle_internal.view_row[], OUT completed text[])
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    examined record;
    unknown gridsettle_internal.line_difference;
BEGIN
    IF gridsettle_internal.is_closed(month) THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s is not issued because it is closed', gridsettle.month_text(month)),
            HINT = 'Open it with reopen_month(month, reason), or with gridsettle reopen.';
    END IF;
    examined := gridsettle_internal.examine_run(month, bill, party, party_kind);
    PERFORM gridsettle_internal.refuse_blockers(month, examined.blockers);
    PERFORM gridsettle_internal.refuse_warnings(month, examined.warnings);
    lines := examined.lines;
    details := examined.details;
    completed := coalesce(examined.completed, '{}');

    SELECT * INTO unknown FROM unnest(lines) AS line WHERE line.kind = 'unknown' LIMIT 1;
    IF FOUND THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = format(
            '%s is not issued because %s of %s is unknown', gridsettle_internal.month_text(month), unknown.item,
            unknown.party);
    END IF;
END
$$;

CREATE FUNCTION gridsettle.settle(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                  reason text DEFAULT NULL, party_kind text DEFAULT NULL) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
DECLARE
    proposed record;
    new_run integer;
    last_change bigint;
BEGIN
    party := gridsettle_internal.normal_code(party);
    PERFORM gridsettle_internal.hold_inputs_still();
    proposed := gridsettle_internal.propose_run(month, bill, party, party_kind);
    IF cardinality(proposed.lines) + cardinality(proposed.completed) = 0 THEN
        RETURN NULL;
    END IF;

    SELECT coalesce(max(runs.run), 0) + 1 INTO new_run FROM gridsettle_history.runs;
    SELECT coalesce(max(changes.change), 0) INTO last_change FROM gridsettle_history.changes;
    INSERT INTO gridsettle_history.seals VALUES (last_change) ON CONFLICT DO NOTHING;
    INSERT INTO gridsettle_history.runs
    SELECT new_run, month, bill, party_kind, party, gridsettle_internal.acting_role(), moment,
           gridsettle.jalali_month((moment AT TIME ZONE 'Asia/Tehran')::date), reason,
           gridsettle_internal.extension_version(), last_change
    FROM clock_timestamp() AS moment;
    INSERT INTO gridsettle_history.run_lines
    SELECT month, line.bill, line.party_kind, line.party, line.reference, line.item, new_run, line.previous_amount,
           line.amount
    FROM unnest(proposed.lines) AS line;
    INSERT INTO gridsettle_history.completed_bills SELECT new_run, unnest(proposed.completed);
    PERFORM gridsettle_internal.freeze_details(new_run, month, party, proposed.lines, proposed.details);
    PERFORM gridsettle_internal.keep_digest(new_run);
    RETURN new_run;
END
$$;
REVOKE ALL ON FUNCTION gridsettle.settle FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.settle TO gridsettle_settler;
COMMENT ON FUNCTION gridsettle.settle IS
    'Issues a month''s lines as a numbered run: all bills that have lines, or one bill, or one party''s lines. '
    'Returns the number, or NULL when nothing differs from what was issued. A blocker that touches them makes it fail, '
    'and so does a warning that holds. A run has no lines if it only empties a clearing account.';
