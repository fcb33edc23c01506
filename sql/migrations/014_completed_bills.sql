CREATE TABLE gridsettle_history.completed_bills (
    run integer REFERENCES gridsettle_history.runs,
    bill text COLLATE "C",
    PRIMARY KEY (run, bill)
);
COMMENT ON TABLE gridsettle_history.completed_bills IS
    'The bills whose pools a run clears although it is of some parties only, or has no lines.';
COMMENT ON COLUMN gridsettle_history.completed_bills.run IS 'The run.';
COMMENT ON COLUMN gridsettle_history.completed_bills.bill IS 'A bill of which no line was left to issue after that run.';
