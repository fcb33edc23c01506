-- What the issuing job is told, and what it did.
CREATE TABLE gridsettle_state.ready_marks (
    month integer,
    bill text COLLATE "C",
    marked_by text NOT NULL,
    marked_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (month, bill)
);
COMMENT ON TABLE gridsettle_state.ready_marks IS 'The bills of which mark_ready has said that all inputs are loaded.';

CREATE TABLE gridsettle_state.job_log (
    entry bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    month integer NOT NULL,
    bill text COLLATE "C" NOT NULL,
    outcome text NOT NULL,
    detail text NOT NULL,
    run integer,
    logged_by text NOT NULL,
    logged_at timestamptz NOT NULL,
    last_checked_at timestamptz NOT NULL,
    circumstances text NOT NULL
);
CREATE INDEX ON gridsettle_state.job_log (month, bill, entry);
COMMENT ON TABLE gridsettle_state.job_log IS 'The rows behind gridsettle.job_log.';
COMMENT ON COLUMN gridsettle_state.job_log.circumstances IS
    'All that the outcome depends on. While it stays the same, the job does not compute the bill again.';
