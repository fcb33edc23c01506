CREATE TABLE gridsettle_state.scenarios (
    scenario text COLLATE "C" PRIMARY KEY,
    first_month integer NOT NULL,
    last_month integer NOT NULL,
    like_year integer,
    changes jsonb NOT NULL,
    saved_at timestamptz NOT NULL,
    saved_by text NOT NULL
);
COMMENT ON TABLE gridsettle_state.scenarios IS 'The rows behind gridsettle.scenarios.';

CREATE TABLE gridsettle_state.scenario_lines (
    scenario text COLLATE "C" NOT NULL,
    month integer NOT NULL,
    bill text NOT NULL,
    party_kind text NOT NULL,
    party text NOT NULL,
    reference text NOT NULL,
    item text NOT NULL,
    amount numeric
);
CREATE INDEX ON gridsettle_state.scenario_lines (scenario, month);
COMMENT ON TABLE gridsettle_state.scenario_lines IS 'The rows behind gridsettle.scenario_lines.';

CREATE TABLE gridsettle_state.scenario_sides (
    scenario text COLLATE "C" NOT NULL,
    month integer NOT NULL,
    bill text NOT NULL,
    party_kind text NOT NULL,
    party text NOT NULL,
    reference text NOT NULL,
    side text NOT NULL
);
CREATE INDEX ON gridsettle_state.scenario_sides (scenario, month, party);
COMMENT ON TABLE gridsettle_state.scenario_sides IS 'The formulas and drivers of each bill of a scenario, for bridge.';
