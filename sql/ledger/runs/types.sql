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

-- A party's bill, with its lines as arrays; or, without a party, a whole bill with its counts and findings. A line is
-- open if a run would have to write it. `views` maps a view's name to an array of its rows.
CREATE TYPE gridsettle_internal.computed_bill AS (
    bill text,
    party_kind text,
    party text,
    line_references text[],
    items text[],
    amounts numeric[],
    previous_amounts numeric[],
    views jsonb,
    lines integer,
    open_lines integer,
    open_lines_of_issued_parties integer,
    open_lines_of_others integer,
    first_unknown text,
    findings gridsettle_internal.finding[]
);
