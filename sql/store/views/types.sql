CREATE TYPE gridsettle_internal.line AS (bill text, party_kind text, party text, reference text, item text, amount numeric);

-- A row of a live view, with its period.
CREATE TYPE gridsettle_internal.view_row AS (view_name text, fields jsonb);

CREATE TYPE gridsettle_internal.finding AS (
    bill text,
    severity text,
    code text,
    party text,
    message text,
    party_kind text,
    touches text[],
    facts jsonb,
    message_fa text,
    holds boolean
);

CREATE TYPE gridsettle_internal.computed_month AS (
    lines gridsettle_internal.line[],
    findings gridsettle_internal.finding[],
    details gridsettle_internal.view_row[]
);
