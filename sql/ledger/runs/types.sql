-- A line as it was last issued, beside what it is now. An amount is NULL on the side that lacks the line.
CREATE TYPE gridsettle_internal.line_difference AS (
    bill text COLLATE "C",
    party_kind text COLLATE "C",
    party text COLLATE "C",
    reference text COLLATE "C",
    item text COLLATE "C",
    run integer,
    previous_amount numeric,
    amount numeric,
    kind text
);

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
