-- Whose rows the caller reads.

-- The parties that a role may read, with each owner's plants spelt out.
CREATE FUNCTION gridsettle_internal.parties_of(reader oid) RETURNS TABLE (party_kind text, party text, months int4multirange)
LANGUAGE sql STABLE PARALLEL RESTRICTED AS $$
    SELECT CASE given.party_kind WHEN 'owner' THEN 'plant' ELSE given.party_kind END, coalesce(plants.plant, given.party),
           range_agg(int4range(given.first_month, given.last_month, '[]'))
    FROM gridsettle.party_grants AS given
    JOIN pg_catalog.pg_roles AS roles ON roles.rolname::text = given.role
    LEFT JOIN gridsettle.plants ON given.party_kind = 'owner' AND plants.owner = given.party
    WHERE pg_has_role(reader, roles.oid, 'USAGE') AND (given.party_kind <> 'owner' OR plants.plant IS NOT NULL)
    GROUP BY 1, 2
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
