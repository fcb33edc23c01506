-- Which role reads which party's rows.
CREATE SCHEMA gridsettle_party;
COMMENT ON SCHEMA gridsettle_party IS 'The views and functions of gridsettle, limited to the parties granted to your role.';
GRANT USAGE ON SCHEMA gridsettle_party TO PUBLIC;

CREATE SCHEMA gridsettle_state;
COMMENT ON SCHEMA gridsettle_state IS 'Grants and the state of jobs, which change, unlike gridsettle_history.';
GRANT USAGE ON SCHEMA gridsettle_state TO PUBLIC;

-- A role is kept by name, since its number means another role in the cluster that a dump is restored to.
CREATE TABLE gridsettle_state.party_grants (
    role text COLLATE "C",
    party_kind text COLLATE "C",
    party text COLLATE "C",
    first_month integer,
    last_month integer,
    granted_by text NOT NULL,
    granted_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (role, party_kind, party)
);
COMMENT ON TABLE gridsettle_state.party_grants IS 'The rows behind gridsettle.party_grants.';
