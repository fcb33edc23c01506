-- How a month's bill compares with what was issued of it.
CREATE TYPE gridsettle_internal.bill_state AS (
    lines integer,
    blockers integer,
    warnings integer,
    first_blocker text,
    last_run integer,
    is_issued boolean,
    unissued_lines integer,
    adjustments integer,
    unaccepted_warnings integer,
    holding_warnings integer
);

CREATE TYPE gridsettle_internal.job_outcome AS (outcome text, detail text, run integer);
