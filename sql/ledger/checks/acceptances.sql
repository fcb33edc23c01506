-- Warnings that someone has looked at.

-- Those of one party, those of the whole market if the party is NULL, or all of them.
CREATE FUNCTION gridsettle_internal.accept_warnings(month integer, code text, party text, of_all boolean, reason text)
RETURNS integer
LANGUAGE plpgsql AS $$
#variable_conflict use_variable
DECLARE
    -- A customer's findings are computed by themselves, however many other customers there are.
    only_bill text := gridsettle_internal.only_bill_of(
        ARRAY(SELECT known.party_kind FROM gridsettle_internal.party_names(party) AS known WHERE party IS NOT NULL));
    chosen gridsettle_internal.reviewed_finding[];
    accepted integer;
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    IF coalesce(reason, '') !~ '\S' THEN
        RAISE invalid_parameter_value USING MESSAGE = 'expected a reason for accepting the warning';
    END IF;
    -- A month has many warnings to accept, and is then computed only for the first.
    IF only_bill IS NULL THEN
        PERFORM gridsettle_internal.keep_results(month);
    END IF;

    chosen := ARRAY(
        SELECT listed FROM gridsettle_internal.reviewed(month, NULL, only_bill, party, gridsettle_internal.misdated_rows(), false) AS listed
        WHERE listed.code = code AND (of_all OR listed.party IS NOT DISTINCT FROM party));
    IF cardinality(chosen) = 0 THEN
        RAISE no_data_found USING
            MESSAGE = concat_ws(' ', gridsettle.month_text(month), 'has no finding', coalesce(to_json(code)::text, 'NULL'),
                                CASE WHEN NOT of_all THEN coalesce('for ' || to_json(party), 'without a party') END),
            HINT = coalesce((SELECT 'It has one for: ' || string_agg(name, ', ')
                             FROM (SELECT DISTINCT coalesce(listed.party, 'the whole market') FROM gridsettle.findings AS listed
                                   WHERE (listed.month, listed.code) = (month, code) ORDER BY 1 LIMIT 10) AS parties (name)),
                            'gridsettle check and gridsettle.findings list the codes and the parties.');
    ELSIF NOT EXISTS (SELECT FROM unnest(chosen) AS listed WHERE listed.severity = 'warning') THEN
        RAISE invalid_parameter_value USING MESSAGE = format('%s is a blocker, and only a warning can be accepted', code);
    END IF;

    -- Two bills may have the same warning.
    INSERT INTO gridsettle_history.acceptances (month, code, party_kind, party, facts, message, reason, accepted_by)
    SELECT month, code, coalesce(listed.party_kind, ''), coalesce(listed.party, ''), gridsettle_internal.values_behind(listed.facts),
           min(listed.message), reason, gridsettle_internal.acting_role()
    FROM unnest(chosen) AS listed WHERE listed.severity = 'warning' AND listed.accepted_at IS NULL
    GROUP BY listed.party_kind, listed.party, gridsettle_internal.values_behind(listed.facts);
    GET DIAGNOSTICS accepted = ROW_COUNT;
    RETURN accepted;
END
$$;

CREATE FUNCTION gridsettle.accept_finding(month integer, code text, party text, reason text) RETURNS integer
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.accept_warnings(month, code, nullif(gridsettle_internal.normal_code(party), ''), false, reason)
$$;
COMMENT ON FUNCTION gridsettle.accept_finding IS
    'Records that someone has looked at a month''s warnings with this code and party; the party is NULL for those of the '
    'whole market. Returns how many were not yet accepted. An acceptance lapses when the values behind its warning change.';

CREATE FUNCTION gridsettle.accept_findings(month integer, code text, reason text) RETURNS integer
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT gridsettle_internal.accept_warnings(month, code, NULL, true, reason)
$$;
COMMENT ON FUNCTION gridsettle.accept_findings IS
    'As accept_finding, for all of a month''s warnings with this code, whoever they are about.';

REVOKE ALL ON FUNCTION gridsettle.accept_finding, gridsettle.accept_findings, gridsettle_internal.accept_warnings FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.accept_finding, gridsettle.accept_findings TO gridsettle_settler;
