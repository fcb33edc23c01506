-- grant_party also gives the role a privilege of its own on the schema gridsettle_party, and a grant counts only while
-- that lasts. PostgreSQL removes it before it drops a role, so a new role of the same name starts with nothing.
CREATE FUNCTION gridsettle_internal.party_roles() RETURNS SETOF text
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN QUERY
    SELECT roles.rolname::text
    FROM pg_catalog.pg_namespace AS schemas
    CROSS JOIN pg_catalog.aclexplode(schemas.nspacl) AS privileges
    JOIN pg_catalog.pg_roles AS roles ON roles.oid = privileges.grantee
    WHERE schemas.nspname = 'gridsettle_party';
END
$$;

-- Two GRANTs on one schema at once would fail, and a GRANT by anyone but its owner would only warn.
CREATE FUNCTION gridsettle_internal.hold_grants_still() RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT nspowner FROM pg_namespace WHERE nspname = 'gridsettle_party') <> to_regrole('gridsettle_owner') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = 'grants cannot be changed until gridsettle_owner owns the schema gridsettle_party; run gridsettle init';
    END IF;
    LOCK gridsettle_state.party_grants IN EXCLUSIVE MODE;
END
$$;

CREATE FUNCTION gridsettle.grant_party(role text, party_kind text, party text, first_month integer DEFAULT NULL,
                                       last_month integer DEFAULT NULL) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
BEGIN
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname::text = role) THEN
        RAISE undefined_object USING MESSAGE = format(
            'expected the name of a role, not %s', coalesce(to_json(role)::text, 'NULL'));
    END IF;
    party := gridsettle_internal.normal_code(party);
    PERFORM gridsettle_internal.require_party(party_kind, party);
    PERFORM gridsettle.month_days(first_month), gridsettle.month_days(last_month);
    IF first_month > last_month THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'expected a first month that is no later than the last, not %s and %s', first_month, last_month);
    END IF;

    PERFORM gridsettle_internal.hold_grants_still();
    IF role NOT IN (SELECT gridsettle_internal.party_roles()) THEN
        DELETE FROM gridsettle_state.party_grants AS stale WHERE stale.role = role;
        EXECUTE format('GRANT USAGE ON SCHEMA gridsettle_party TO %I', role);
    END IF;
    DELETE FROM gridsettle_state.party_grants AS replaced
    WHERE (replaced.role, replaced.party_kind, replaced.party) = (role, party_kind, party);
    INSERT INTO gridsettle_state.party_grants
    VALUES (role, party_kind, party, first_month, last_month, gridsettle_internal.acting_role());
END
$$;
COMMENT ON FUNCTION gridsettle.grant_party IS
    'Lets a role and its members read one party''s rows in the schema gridsettle_party, in all months or from a first to '
    'a last. The kind owner stands for its plants and customers, in the months in which it owns them. '
    'Granting again replaces the months.';

CREATE FUNCTION gridsettle.revoke_party(role text, party_kind text DEFAULT NULL, party text DEFAULT NULL)
RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
DECLARE
    revoked integer;
BEGIN
    PERFORM gridsettle_internal.hold_grants_still();
    DELETE FROM gridsettle_state.party_grants AS given
    WHERE given.role = role AND coalesce(given.party_kind = party_kind, true)
      AND coalesce(given.party = gridsettle_internal.normal_code(party), true);
    GET DIAGNOSTICS revoked = ROW_COUNT;
    IF revoked = 0 THEN
        RAISE WARNING 'nothing is revoked: role % has no such grant in gridsettle.party_grants', to_json(role);
    ELSIF role IN (SELECT gridsettle_internal.party_roles() EXCEPT SELECT kept.role FROM gridsettle.party_grants AS kept) THEN
        EXECUTE format('REVOKE USAGE ON SCHEMA gridsettle_party FROM %I', role);
    END IF;
    RETURN revoked;
END
$$;
COMMENT ON FUNCTION gridsettle.revoke_party IS
    'Takes back a role''s grant of one party, of one kind of party, or all of them. Returns how many it took back.';

REVOKE ALL ON FUNCTION gridsettle.grant_party, gridsettle.revoke_party FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.grant_party, gridsettle.revoke_party TO gridsettle_admin;
