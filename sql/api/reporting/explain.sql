-- The columns of gridsettle.explain, and then the step as data: its term's name, and its facts. These are what it is
-- `of`, and a stored input's dataset, rows, file, line, load, role and day. A party gets only the dataset.
CREATE FUNCTION gridsettle_internal.explain(month integer, inputs jsonb, party text, item text, party_kind text,
                                            reference text, day date, hour integer, lang text, is_for_party boolean)
RETURNS TABLE (depth integer, quantity text, clause text, formula text, value numeric, source text,
               label text, unit text, calculation text, step integer, term text, facts jsonb)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 50 AS 'MODULE_PATHNAME', 'gridsettle_explain';

-- The inputs that a party's item stood on after a run. A run may have left that party or bill alone; then they
-- are those of the earlier run that issued it.
CREATE FUNCTION gridsettle_internal.inputs_behind(run integer, month integer, party text, item text, party_kind text,
                                                  reference text) RETURNS jsonb
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_variable
DECLARE
    issuing_run integer;
BEGIN
    PERFORM gridsettle_internal.require_run_of_month(run, month);
    SELECT lines.issued_by_run INTO issuing_run
    FROM gridsettle.run_lines(run) AS lines
    WHERE lines.party = party AND lines.party_kind = coalesce(party_kind, lines.party_kind)
      AND lines.reference = coalesce(reference, lines.reference)
    ORDER BY lines.item = item DESC, lines.issued_by_run DESC LIMIT 1;
    RETURN gridsettle_internal.inputs_of_run(coalesce(issuing_run, run));
END
$$;

CREATE FUNCTION gridsettle_internal.explained_steps(month integer, party text, item text, party_kind text, reference text,
                                                    run integer, day date, hour integer, lang text, is_for_party boolean)
RETURNS TABLE (depth integer, quantity text, clause text, formula text, value numeric, source text,
               label text, unit text, calculation text, step integer, term text, facts jsonb)
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 50 AS $$
    SELECT steps.*
    FROM gridsettle_internal.normal_code(party) AS code,
         gridsettle_internal.explain(
             month,
             CASE WHEN run IS NOT NULL THEN gridsettle_internal.inputs_behind(run, month, code, item, party_kind, reference) END,
             code, item, party_kind, reference, day, hour, lang, is_for_party) AS steps
$$;

CREATE FUNCTION gridsettle.explain(month integer, party text, item text, party_kind text DEFAULT NULL,
                                   reference text DEFAULT NULL, run integer DEFAULT NULL, day date DEFAULT NULL,
                                   hour integer DEFAULT NULL, lang text DEFAULT 'en')
RETURNS TABLE (depth integer, quantity text, clause text, formula text, value numeric, source text,
               label text, unit text, calculation text, step integer)
LANGUAGE sql STABLE PARALLEL RESTRICTED ROWS 50 AS $$
    SELECT depth, quantity, clause, formula, value, source, label, unit, calculation, step
    FROM gridsettle_internal.explained_steps(month, party, item, party_kind, reference, run, day, hour, lang,
                                             is_for_party => false)
$$;
COMMENT ON FUNCTION gridsettle.explain IS
    'How an amount was computed, a row per step from the amount (depth 0) down to the inputs, each with its clause, '
    'formula, values and source. It is live unless a run is given. A day and an hour open one hour of a plant; the party '
    '''network'' opens fhv_gas_n, eta_ave and market_price. lang is en or fa. A step of the unit yes/no is 1 for yes.';
