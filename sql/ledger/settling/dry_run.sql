-- What settle would do. These functions only read, so they wait for nobody.

CREATE FUNCTION gridsettle.dry_run(month integer, bill text DEFAULT NULL, party text DEFAULT NULL, party_kind text DEFAULT NULL)
RETURNS TABLE (bill text, party_kind text, party text, reference text, item text, previous_amount numeric, amount numeric,
               difference numeric, kind text)
LANGUAGE sql STABLE SET jit = off AS $$
    WITH computed AS MATERIALIZED (SELECT * FROM gridsettle_internal.compute_run($1, $2, $3, $4)),
    approved AS MATERIALIZED (
        SELECT gridsettle_internal.approve_run($1, $2, $3, $4, array_agg(computed::gridsettle_internal.computed_bill)) AS completed,
               sum(open_lines) AS open_lines
        FROM computed WHERE party IS NULL)
    SELECT unnest(completed), NULL, NULL, NULL, NULL, NULL::numeric, NULL::numeric, 0, 'cleared' FROM approved WHERE open_lines = 0
    UNION ALL
    SELECT bill, party_kind, party, reference, item, previous_amount, amount, coalesce(amount, 0) - coalesce(previous_amount, 0),
           CASE WHEN previous_amount IS NULL THEN 'added' WHEN amount IS NULL THEN 'withdrawn' ELSE 'changed' END
    FROM computed, unnest(line_references, items, previous_amounts, amounts) AS line (reference, item, previous_amount, amount)
$$;
COMMENT ON FUNCTION gridsettle.dry_run IS
    'The lines that settle would issue with these arguments, as adjustments would then show them. It fails wherever settle '
    'would, and issues nothing. A run that only empties a bill''s clearing account is one row of the kind cleared.';

CREATE FUNCTION gridsettle.run_obstacles(month integer, bill text DEFAULT NULL, party text DEFAULT NULL, party_kind text DEFAULT NULL)
RETURNS TABLE (bill text, severity text, code text, party text, message text, message_fa text)
LANGUAGE sql STABLE AS $$
    SELECT bill, severity, code, party, message, message_fa
    FROM gridsettle_internal.examine_run($1, $2, $3, $4, ARRAY(
             SELECT whole FROM gridsettle_internal.compute_run($1, $2, $3, $4) AS whole WHERE party IS NULL)),
         unnest(blockers || warnings)
$$;
COMMENT ON FUNCTION gridsettle.run_obstacles IS
    'The findings for which settle would refuse these arguments: the blockers, and then the warnings that must be accepted first.';

CREATE FUNCTION gridsettle.bill_warnings(month integer, bills text[] DEFAULT NULL, party text DEFAULT NULL, run integer DEFAULT NULL)
RETURNS TABLE (bill text, code text, party text, message text, message_fa text, touches text[])
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, bill), gridsettle_internal.require_run_of_month($4, $1)
    FROM unnest(bills || NULL::text) AS bill;

    SELECT bill, code, party, message, message_fa, touches
    FROM gridsettle_internal.warnings_of($1, gridsettle_internal.inputs_of_run($4), coalesce(bills, gridsettle_internal.bill_names()), $3)
$$;
COMMENT ON FUNCTION gridsettle.bill_warnings IS
    'The warnings that are not accepted and that go with some bills or all, of one party or of all. With a run, they are '
    'found in the inputs that it was issued from.';
