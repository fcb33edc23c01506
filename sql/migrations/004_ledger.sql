-- What was issued. Rows are only ever added, and a run stores only what differs from the runs before it.
CREATE TABLE gridsettle_history.runs (
    run integer PRIMARY KEY,
    month integer NOT NULL,
    bill text COLLATE "C",
    party_kind text COLLATE "C",
    party text COLLATE "C",
    issued_by text NOT NULL,
    issued_at timestamptz NOT NULL,
    issued_in integer NOT NULL,
    reason text,
    version text NOT NULL,
    as_of bigint NOT NULL
);
CREATE INDEX ON gridsettle_history.runs (month);
COMMENT ON TABLE gridsettle_history.runs IS 'The rows behind gridsettle.runs.';

CREATE TABLE gridsettle_history.run_lines (
    month integer,
    bill text COLLATE "C",
    party_kind text COLLATE "C",
    party text COLLATE "C",
    reference text COLLATE "C",
    item text COLLATE "C",
    run integer REFERENCES gridsettle_history.runs,
    previous_amount numeric,
    amount numeric,
    PRIMARY KEY (month, party, bill, party_kind, reference, item, run),
    CHECK (amount IS DISTINCT FROM previous_amount)
);
CREATE INDEX ON gridsettle_history.run_lines (party, month);
CREATE INDEX ON gridsettle_history.run_lines (run);
COMMENT ON TABLE gridsettle_history.run_lines IS 'Each line that a run added, changed or withdrew (amount NULL).';

CREATE TABLE gridsettle_history.run_details (
    month integer,
    bill text COLLATE "C",
    party_kind text COLLATE "C",
    party text COLLATE "C",
    run integer REFERENCES gridsettle_history.runs,
    name text,
    details jsonb NOT NULL,
    PRIMARY KEY (month, party, bill, party_kind, run)
);
COMMENT ON TABLE gridsettle_history.run_details IS 'The name and the view rows behind each bill that a run changed.';
