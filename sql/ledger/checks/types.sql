-- A finding, with what the ledger says of it.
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
