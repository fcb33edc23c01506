-- A row of what_if. PL/pgSQL cannot have month and bill both as arguments and as columns of a RETURNS TABLE.
CREATE TYPE gridsettle_internal.supposed_line AS (
    month integer,
    bill text,
    party_kind text,
    party text,
    reference text,
    item text,
    live_amount numeric,
    amount numeric,
    difference numeric
);
