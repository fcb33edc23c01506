CREATE TYPE gridsettle_internal.line AS (bill text, party_kind text, party text, reference text, item text, amount numeric);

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
