-- The warnings that go with a run, and those that stand in its way.

CREATE FUNCTION gridsettle_internal.is_strict() RETURNS boolean
LANGUAGE sql STABLE PARALLEL RESTRICTED
RETURN coalesce(nullif(current_setting('gridsettle.strict', true), ''), 'off')::boolean;

-- The warnings of these bills that touch one party or any, in the order of their codes. Those that are accepted are left
-- out. `findings` are the rows of findings(), if the caller has computed them.
CREATE FUNCTION gridsettle_internal.warnings_of(month integer, inputs jsonb, bills text[], only_party text,
                                                findings gridsettle_internal.finding[] DEFAULT NULL)
RETURNS SETOF gridsettle_internal.finding
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
DECLARE
    only_bill text := CASE cardinality(bills) WHEN 1 THEN bills[1] END;
    misdated jsonb := CASE WHEN inputs IS NULL THEN gridsettle_internal.misdated_rows() ELSE '{}' END;
BEGIN
    only_party := gridsettle_internal.normal_code(only_party);
    IF findings IS NULL THEN
        findings := ARRAY(SELECT listed FROM gridsettle_internal.findings(month, inputs, only_bill, only_party) AS listed);
    END IF;
    -- Two bills may have the same warning.
    RETURN QUERY
    SELECT DISTINCT ON (code COLLATE "C", party COLLATE "C", message COLLATE "C")
           bill, severity, code, party, message, party_kind, touches, facts, message_fa, holds
    FROM gridsettle_internal.reviewed(month, findings, only_bill, only_party, misdated)
    WHERE severity = 'warning' AND accepted_at IS NULL AND bill = ANY (bills)
      AND (only_party IS NULL OR touches IS NULL OR only_party = ANY (touches || party))
    ORDER BY code COLLATE "C", party COLLATE "C", message COLLATE "C", holds DESC, bill;
END
$$;

CREATE FUNCTION gridsettle_internal.refuse_warnings(month integer, findings gridsettle_internal.finding[]) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    warnings text[] := ARRAY(SELECT format('%s [%s%s]', message, code, ', ' || party) FROM unnest(findings));
BEGIN
    IF warnings <> '{}' THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s is not issued %sbecause %s: %s', gridsettle.month_text(month),
                             CASE WHEN gridsettle_internal.is_strict() THEN 'in strict mode ' END,
                             CASE cardinality(warnings) WHEN 1 THEN 'a warning is not accepted'
                                  ELSE cardinality(warnings) || ' warnings are not accepted, the first' END, warnings[1]),
            DETAIL = array_to_string('gridsettle check and gridsettle.findings list the warnings.'::text || warnings[2:20], E'\n'),
            HINT = 'Correct the inputs, or accept each warning with accept_finding or gridsettle accept.';
    END IF;
END
$$;
