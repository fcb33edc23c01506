-- What it takes to leave 0.2.0, besides today's functions: new and changed types.

-- After a restore without privileges, it would refuse the schema that the upgrade makes. install() makes it again.
DROP EVENT TRIGGER IF EXISTS gridsettle_inheritance;

DROP TYPE gridsettle_internal.compared_line CASCADE;
DROP TYPE gridsettle_internal.measure CASCADE;
ALTER TYPE gridsettle_internal.finding ADD ATTRIBUTE holds boolean;
ALTER TYPE gridsettle_internal.bill_state ADD ATTRIBUTE holding_warnings integer;

CREATE TYPE gridsettle_internal.reviewed_finding AS (
    bill text,
    severity text,
    code text,
    party text,
    message text,
    party_kind text,
    touches text[],
    facts jsonb,
    message_fa text,
    accepted_at timestamptz,
    accepted_by text,
    accepted_reason text,
    holds boolean
);

DROP TYPE gridsettle_internal.computed_month, gridsettle_internal.view_row CASCADE;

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

ALTER TYPE gridsettle_internal.file_fault
    ADD ATTRIBUTE sqlstate text, ADD ATTRIBUTE first_file integer, ADD ATTRIBUTE first_line integer;
