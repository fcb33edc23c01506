-- A kept result becomes rows, so that no single value holds a month, and one party's lines can be read alone.
DELETE FROM gridsettle_state.kept_results;
ALTER TABLE gridsettle_state.kept_results
    DROP writes, DROP kept_in, DROP party_kinds, DROP parties, DROP line_references, DROP items, DROP amounts,
    DROP findings, DROP comparisons, DROP compared_after_writes, ADD is_reached boolean NOT NULL,
    ADD had_begun boolean NOT NULL;
COMMENT ON COLUMN gridsettle_state.kept_results.had_begun IS 'Whether its month had inputs, and so could have late ones.';
COMMENT ON COLUMN gridsettle_state.kept_results.is_reached IS 'Whether a write is known to have reached it since.';
COMMENT ON COLUMN gridsettle_state.kept_results.compared_after_run IS
    'The last run of the twelve months before when its findings were computed, or 0. NULL once a write has reached those.';

CREATE TABLE gridsettle_state.kept_lines (
    month integer,
    bill text,
    party text,
    party_kind text,
    line_references text[] NOT NULL,
    items text[] NOT NULL,
    amounts numeric[] NOT NULL,
    PRIMARY KEY (month, bill, party, party_kind)
);
COMMENT ON TABLE gridsettle_state.kept_lines IS 'Each party''s lines in a kept result.';

CREATE TABLE gridsettle_state.kept_findings (
    month integer,
    bill text,
    place integer,
    severity text NOT NULL,
    code text NOT NULL,
    party text,
    message text NOT NULL,
    party_kind text,
    touches text[],
    facts jsonb NOT NULL,
    message_fa text NOT NULL,
    holds boolean NOT NULL
);
CREATE INDEX ON gridsettle_state.kept_findings (month, bill, place);
COMMENT ON TABLE gridsettle_state.kept_findings IS 'The findings of a kept result.';

CREATE TABLE gridsettle_state.new_writes (
    change bigint NOT NULL,
    dataset text COLLATE "C" NOT NULL,
    months int4multirange NOT NULL
);
CREATE INDEX ON gridsettle_state.new_writes (change);
COMMENT ON TABLE gridsettle_state.new_writes IS 'The writes that have not yet been marked on the kept results that they reach.';

CREATE TABLE gridsettle_state.keeper (last_turn timestamptz);
INSERT INTO gridsettle_state.keeper VALUES (NULL);
COMMENT ON TABLE gridsettle_state.keeper IS 'One row, which those who keep results update in turn.';

-- Without this, a publication of all tables would refuse their updates and deletions.
ALTER TABLE gridsettle_state.kept_findings REPLICA IDENTITY FULL;
ALTER TABLE gridsettle_state.new_writes REPLICA IDENTITY FULL;
ALTER TABLE gridsettle_state.keeper REPLICA IDENTITY FULL;

-- Checking these row by row cost more than storing the rows. Only settle writes them, no run is ever removed, and
-- verify_digests reports a row whose run does not exist.
ALTER TABLE gridsettle_history.run_lines DROP CONSTRAINT run_lines_run_fkey;
ALTER TABLE gridsettle_history.run_details DROP CONSTRAINT run_details_run_fkey;

-- Without it, a planner that has no statistics looks for one customer's reading among all those of the month.
CREATE INDEX ON gridsettle.meter_readings (customer, to_date);
