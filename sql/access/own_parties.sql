-- Whose rows the caller reads.

-- The parties that a role may read. An owner stands for its plants and customers, in the months in which it has them.
CREATE FUNCTION gridsettle_internal.parties_of(reader oid) RETURNS TABLE (party_kind text, party text, months int4multirange)
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    WITH given AS (
        SELECT party_kind, party, int4range(first_month, last_month, '[]') AS months
        FROM gridsettle.party_grants JOIN pg_catalog.pg_roles ON rolname::text = role
        WHERE pg_has_role(reader, pg_roles.oid, 'USAGE'))
    SELECT party_kind, party, range_agg(months)
    FROM (SELECT * FROM given WHERE party_kind <> 'owner'
          UNION ALL
          SELECT held.party_kind, held.party, held.months * given.months
          FROM given JOIN gridsettle_internal.holdings() AS held ON (given.party_kind, given.party) = ('owner', held.owner)
    ) AS granted
    GROUP BY party_kind, party
$$;

-- What is granted both to the caller and to the role that logged in or was chosen with SET ROLE. The two differ when
-- one role refreshes another's materialized view, or calls another's SECURITY DEFINER function.
-- It is called for every period of a view, and PL/pgSQL keeps its plan.
CREATE FUNCTION gridsettle_internal.own_parties_for_caller()
RETURNS TABLE (party_kind text, party text, first_month integer, last_month integer, days daterange)
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
BEGIN
    PERFORM gridsettle_internal.require_current_schema();
    RETURN QUERY
    SELECT party_kind, party, lower(span), upper(span) - 1,
           daterange(lower(gridsettle.month_days(lower(span))), upper(gridsettle.month_days(upper(span) - 1)))
    FROM gridsettle_internal.parties_of(gridsettle_internal.caller()) AS of_caller
    JOIN gridsettle_internal.parties_of(to_regrole(quote_ident(gridsettle_internal.acting_role()))) AS of_session
        USING (party_kind, party)
    CROSS JOIN unnest(of_caller.months * of_session.months) AS span;
END
$$;

CREATE FUNCTION gridsettle_internal.own_parties(month integer) RETURNS TABLE (party_kind text, party text)
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 5 AS $$
    SELECT DISTINCT party_kind, party FROM gridsettle_internal.own_parties()
    WHERE month BETWEEN coalesce(first_month, month) AND coalesce(last_month, month)
$$;
