CREATE FUNCTION gridsettle_internal.stated_figures(month integer, inputs jsonb, bill text, party_kind text, parties text[],
                                                   in_persian boolean)
RETURNS TABLE (party_kind text, party text, reference text, part text, figure text, value numeric, unit text)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_stated_figures';

CREATE FUNCTION gridsettle.bill_figures(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                        party_kind text DEFAULT NULL, run integer DEFAULT NULL)
RETURNS TABLE (bill text, party_kind text, party text, reference text, part text, figure text, value numeric, unit text)
LANGUAGE sql STABLE AS $$
    SELECT bill, figures.*
    FROM gridsettle_internal.bill_batches($1, $2, $3, $4, $5) AS batch,
         gridsettle_internal.stated_figures($1, inputs, bill, batch.party_kind, parties, false) AS figures
$$;
COMMENT ON FUNCTION gridsettle.bill_figures IS
    'The quantities and rates that each party''s lines rest on, as a statement gives them and as reconcile_figures takes '
    'them. part is a band. One that is unknown is left out. With a run, they are those of each bill as last issued up to that run.';
