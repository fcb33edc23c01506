CREATE TABLE gridsettle.wordings (
    wording text COLLATE "C",
    item text COLLATE "C" NOT NULL,
    change bigint NOT NULL DEFAULT coalesce(nullif(current_setting('gridsettle.change', true), ''), '0')::bigint,
    source_line integer,
    PRIMARY KEY (wording)
);
CREATE TABLE gridsettle_history.wordings (LIKE gridsettle.wordings, ended_by bigint NOT NULL);
CREATE INDEX ON gridsettle_history.wordings (ended_by);
COMMENT ON TABLE gridsettle_history.wordings IS 'Former rows of wordings, each with the change that ended it.';
