CREATE TABLE gridsettle.ownership (
    party_kind text COLLATE "C",
    party text COLLATE "C",
    from_month integer,
    owner text COLLATE "C" NOT NULL,
    change bigint NOT NULL DEFAULT coalesce(nullif(current_setting('gridsettle.change', true), ''), '0')::bigint,
    source_line integer,
    PRIMARY KEY (party_kind, party, from_month)
);
CREATE TABLE gridsettle_history.ownership (LIKE gridsettle.ownership, ended_by bigint NOT NULL);
CREATE INDEX ON gridsettle_history.ownership (ended_by);
COMMENT ON TABLE gridsettle_history.ownership IS 'Former rows of ownership, each with the change that ended it.';

CREATE TABLE gridsettle_state.dataset_queries (
    dataset text COLLATE "C",
    purpose text COLLATE "C",
    query text NOT NULL,
    PRIMARY KEY (dataset, purpose)
);
COMMENT ON TABLE gridsettle_state.dataset_queries IS 'SQL that install() composes for each dataset and party''s view, each time it runs.';

-- Only the job of 0.1.0 read it, to see whether it need compute a bill again.
ALTER TABLE gridsettle_state.job_log DROP circumstances;
