-- A party's rows are computed from everyone's data, with the owner's rights, and filtered before they leave the
-- function. So no condition, plan or row count of the caller's query ever meets another party's row.
--
-- The functions that do this set client_min_messages, or debug_print_plan would show the caller their queries.

-- An error of the engine may name another party or quote its data. Only the server's log gets it.
CREATE FUNCTION gridsettle_internal.refuse_without_details(code text, message text) RETURNS void
LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF code = '57014' THEN  -- cancelled, or out of time
        RAISE query_canceled USING MESSAGE = message;
    END IF;
    RAISE LOG 'gridsettle withheld this error from role %: %', gridsettle_internal.acting_role(), message;
    RAISE USING ERRCODE = code, MESSAGE = 'your rows cannot be computed now for a reason that may concern another party',
        HINT = 'The operator finds the reason in the server''s log.';
END
$$;

CREATE FUNCTION gridsettle_internal.own_periods_for_caller(kind text) RETURNS TABLE (month integer, date date, year integer)
LANGUAGE sql STABLE PARALLEL RESTRICTED SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    WITH own AS (SELECT range_agg(days) AS days FROM gridsettle_internal.own_parties())
    SELECT month, NULL::date, NULL::integer
    FROM own, (SELECT gridsettle_internal.settled_months() UNION SELECT month FROM gridsettle_history.runs) AS known (month)
    WHERE kind = 'month' AND days && gridsettle.month_days(month)
    UNION ALL
    SELECT month, date, NULL FROM own, gridsettle_internal.days_of(VARIADIC ARRAY(SELECT dataset FROM gridsettle.datasets WHERE is_hourly))
    WHERE kind = 'date' AND days @> date
    UNION ALL
    SELECT NULL, NULL, year FROM own, gridsettle_internal.border_fiscal_years() AS year WHERE kind = 'year' AND days IS NOT NULL
    ORDER BY 1, 2, 3
$$;

-- One period of one of party_policy(). It returns records, since a polymorphic function would let the caller bring a
-- type of its own, whose casts and checks would run with the owner's rights.
CREATE FUNCTION gridsettle_internal.own_rows_for_caller(view_name text, month integer, date date, year integer)
RETURNS SETOF record
LANGUAGE plpgsql STABLE SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET client_min_messages = error SET jit = off AS $$
DECLARE
    shown record;
    own record;
    query text;
BEGIN
    SELECT * INTO shown FROM gridsettle_internal.party_policy() AS listed WHERE listed.name = view_name AND sees <> 'own answer';
    IF NOT FOUND THEN
        RAISE undefined_table USING MESSAGE = format('gridsettle_party has no view %s', to_json(view_name));
    END IF;
    SELECT array_agg(party_kind) AS kinds, array_agg(party) AS parties, array_agg(days) AS days INTO own
    FROM gridsettle_internal.own_parties() WHERE shown.readers = 'any party' OR party_kind = ANY (string_to_array(shown.readers, ', '));
    IF own.parties IS NULL THEN
        RETURN;
    END IF;

    query := gridsettle_internal.dataset_query(view_name, 'own rows');
    BEGIN
        IF shown.dated_by = 'date' THEN
            RETURN QUERY EXECUTE query USING date, own.kinds, own.parties, own.days;
        ELSE
            RETURN QUERY EXECUTE query USING coalesce(month, year), own.kinds, own.parties, own.days;
        END IF;
    EXCEPTION WHEN OTHERS OR query_canceled THEN
        PERFORM gridsettle_internal.refuse_without_details(SQLSTATE, SQLERRM);
    END;
END
$$;

-- In the star, these two take the place of the functions without "own_".
CREATE FUNCTION gridsettle_internal.own_line_differences(month integer, only_bill text)
RETURNS SETOF gridsettle_internal.line_difference
LANGUAGE sql STABLE AS $$
    SELECT lines.*
    FROM (SELECT array_agg(party_kind), array_agg(party) FROM gridsettle_internal.own_parties($1)) AS own (kinds, codes),
         gridsettle_internal.batches_of(kinds, codes) AS batch, unnest(gridsettle_internal.bills_of(batch.party_kind)) AS own_bill,
         gridsettle_internal.compare_with_issued($1, NULL, own_bill, batch.party, with_unchanged => true) AS lines
    WHERE coalesce(own_bill = only_bill, true) AND lines.party_kind = batch.party_kind
$$;

CREATE FUNCTION gridsettle_internal.own_calendar_months() RETURNS SETOF integer
LANGUAGE sql STABLE ROWS 36 AS $$
    SELECT gridsettle_internal.months_between(min(month) / 100 * 100 + 1, max(month) / 100 * 100 + 12)
    FROM (SELECT month FROM gridsettle_internal.own_periods('month') UNION ALL SELECT issued_in FROM gridsettle_party.runs) AS known
$$;

-- The findings about the caller's own inputs. Any other may name a competitor, so the blockers among them that touch
-- the caller's lines become one row for each party and bill, which says no more than that.
-- Even the presence of a comparison tells of earlier months, so it is shown only if the grant covers all that it read.
-- A misdated row is judged by everyone's rows, and is not shown. With a run, they are found in that run's inputs.
CREATE FUNCTION gridsettle_internal.own_findings(month integer, run integer DEFAULT NULL)
RETURNS TABLE (month integer, bill text, severity text, code text, party text, message text, party_kind text,
               touches text[], facts jsonb, message_fa text, accepted_at timestamptz, accepted_by text,
               accepted_reason text, holds boolean)
LANGUAGE sql STABLE AS $$
    WITH own AS (SELECT * FROM gridsettle_internal.own_parties($1)),
    needed AS MATERIALIZED (
        SELECT gridsettle_internal.only_own_bill($1) AS only_bill,
               (SELECT min(party) FROM own HAVING count(*) = 1 AND min(party_kind) = 'customer') AS only_party),
    found AS (
        SELECT found.*, EXISTS (SELECT FROM own WHERE (own.party_kind, own.party) = (found.party_kind, found.party)) AS is_own
        FROM needed, gridsettle_internal.reviewed(
            $1, ARRAY(SELECT listed FROM gridsettle_internal.findings($1, gridsettle_internal.inputs_of_run($2), only_bill, only_party) AS listed),
            only_bill, only_party, names_sources => false) AS found)
    SELECT $1, bill, severity, code, party, message, party_kind,
           CASE WHEN touches IS NOT NULL THEN ARRAY(SELECT DISTINCT own.party FROM own WHERE own.party = ANY (touches)) END,
           facts - '{change,line}'::text[], message_fa, accepted_at, NULL, NULL, holds
    FROM found
    WHERE is_own AND (NOT facts ? 'compared_from' OR (party_kind, party) IN (
        SELECT party_kind, party FROM gridsettle_internal.own_parties()
        GROUP BY party_kind, party
        HAVING range_agg(days) @> range_merge(gridsettle.month_days(greatest(lower(gridsettle_internal.months_compared($1)), 120601)),
                                              gridsettle.month_days($1))))
    UNION ALL
    SELECT DISTINCT $1, bill, severity, 'waiting_for_others', own.party,
           'An input of the market or of another party is missing, so this bill may still change. The operator sees which.',
           own.party_kind, ARRAY[own.party], '{}'::jsonb,
           'داده‌ای از بازار یا از طرف حساب دیگری نرسیده است، پس این صورتحساب ممکن است تغییر کند. مدیر بازار می‌داند کدام داده.',
           NULL::timestamptz, NULL, NULL, false
    FROM found JOIN own ON bill = ANY (gridsettle_internal.bills_of(own.party_kind))
    WHERE NOT is_own AND severity = 'blocker' AND coalesce(own.party = ANY (touches), true)
$$;

-- The runs that changed a line of the caller's. The reason of a run for everyone may be about anyone.
CREATE FUNCTION gridsettle_internal.own_runs(month integer)
RETURNS TABLE (run integer, month integer, bill text, party_kind text, party text, issued_by text,
               issued_at timestamptz, issued_in integer, reason text, version text, as_of bigint)
LANGUAGE sql STABLE AS $$
    WITH changed AS (
        SELECT run, bool_and(own.party IS NOT NULL) AS is_all_own
        FROM gridsettle_history.run_lines AS lines
        LEFT JOIN gridsettle_internal.own_parties($1) AS own USING (party_kind, party)
        WHERE lines.month = $1 AND lines.party = ANY (ARRAY(SELECT party FROM gridsettle_internal.own_parties($1)))
        GROUP BY run HAVING count(own.party) > 0)
    SELECT run, month, bill, party_kind, party, NULL, issued_at, issued_in,
           CASE WHEN party IS NOT NULL AND is_all_own THEN reason END, version, as_of
    FROM gridsettle_history.runs JOIN changed USING (run)
$$;
