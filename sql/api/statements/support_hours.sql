-- The workings of a bill that is worked by the hour, and not in steps.

CREATE FUNCTION gridsettle_internal.worked_hours(month integer, inputs jsonb, bill text, party_kind text, parties text[],
                                                 in_persian boolean)
RETURNS TABLE (plant text, date date, hour integer, support_mwh numeric, price numeric, support_run_mwh numeric,
               cpf numeric, capacity_base_rate numeric, loss_pct numeric, cost numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_worked_hours';

CREATE FUNCTION gridsettle.support_workings(month integer, party text DEFAULT NULL, run integer DEFAULT NULL)
RETURNS TABLE (plant text, date date, hour integer, support_mwh numeric, price numeric, support_run_mwh numeric,
               cpf numeric, capacity_base_rate numeric, loss_pct numeric, cost numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT plant, date, hour, trim_scale(support_mwh), trim_scale(price), trim_scale(support_run_mwh), trim_scale(cpf),
           trim_scale(capacity_base_rate), trim_scale(loss_pct), cost
    FROM gridsettle_internal.bill_batches($1, (SELECT bill FROM gridsettle_internal.bills() WHERE is_worked_by_hour), $2, NULL, $3),
         gridsettle_internal.worked_hours($1, inputs, bill, party_kind, parties, false)
$$;
COMMENT ON FUNCTION gridsettle.support_workings IS
    'Each hour in which a plant has a support cost, with all that enters MI35 rev. 3 (4). Each figure has the decimals '
    'that it takes to give that cost. With a run, they are those of each plant''s bill as last issued up to that run.';
