-- The live sides of a month, or with a run those of each bill as last issued up to that run.
CREATE FUNCTION gridsettle_internal.month_sides(month integer, run integer, bill text, party text, party_kind text)
RETURNS TABLE (bill text, party_kind text, party text, reference text, side text)
LANGUAGE sql STABLE AS $$
    SELECT sides.*
    FROM (SELECT bill, party_kind, parties, inputs FROM gridsettle_internal.bill_batches($1, $3, $4, $5, $2) WHERE $2 IS NOT NULL
          UNION ALL
          -- One call reads the hours once for all bills, and a customer needs no hours.
          SELECT $3, coalesce($5, (SELECT min(named.party_kind) FROM gridsettle_internal.party_names($4) AS named
                                   WHERE $4 IS NOT NULL HAVING count(*) = 1)),
                 CASE WHEN $4 IS NOT NULL THEN ARRAY[$4] END, NULL
          WHERE $2 IS NULL) AS batch,
         gridsettle_internal.computed_sides($1, inputs, batch.bill, batch.party_kind, parties) AS sides
$$;

CREATE FUNCTION gridsettle_internal.saved_sides(name text, of_month integer, run integer, only_bill text, only_party text, only_kind text)
RETURNS TABLE (bill text, party_kind text, party text, reference text, side text)
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
DECLARE
    code text := gridsettle_internal.require_scenario(name, of_month);
BEGIN
    IF run IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = 'a side is either a run or a scenario, and not both';
    END IF;
    RETURN QUERY
    SELECT bill, party_kind, party, reference, side FROM gridsettle_state.scenario_sides
    WHERE scenario = code AND month = of_month AND (only_party IS NULL OR party = only_party)
      AND coalesce(bill = only_bill, true) AND coalesce(party_kind = only_kind, true);
END
$$;

CREATE FUNCTION gridsettle.bridge(month integer, from_month integer DEFAULT NULL, run integer DEFAULT NULL,
                                  from_run integer DEFAULT NULL, bill text DEFAULT NULL, party text DEFAULT NULL,
                                  party_kind text DEFAULT NULL, scenario text DEFAULT NULL, from_scenario text DEFAULT NULL)
RETURNS TABLE (bill text, party_kind text, party text, item text, driver text, driver_group text, from_value numeric,
               to_value numeric, unit text, amount numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, $5), gridsettle.month_days(from_month),
           gridsettle_internal.require_run_of_month(run, $1),
           gridsettle_internal.require_run_of_month(from_run, coalesce(from_month, $1)),
           gridsettle_internal.require_one_of('party_kind', $7, gridsettle_internal.party_kind_names());

    -- The sides are sorted, on disk if need be, and only one party's are in memory at a time.
    -- OFFSET 0 makes each condition be tested before its function is called.
    WITH sides AS (
        SELECT is_from, sides.*
        FROM (VALUES (false, $1, run, scenario),
                     (true, coalesce(from_month, gridsettle.add_months($1, -(num_nonnulls(from_run, scenario, from_scenario) = 0)::integer)),
                      from_run, from_scenario)) AS asked (is_from, month, run, scenario),
             gridsettle_internal.normal_code($6) AS code,
             LATERAL ((SELECT * FROM gridsettle_internal.month_sides(asked.month, asked.run, $5, code, $7) WHERE asked.scenario IS NULL OFFSET 0)
                      UNION ALL
                      (SELECT * FROM gridsettle_internal.saved_sides(asked.scenario, asked.month, asked.run, $5, code, $7)
                       WHERE asked.scenario IS NOT NULL OFFSET 0)) AS sides),
    pairs AS (
        SELECT bill, party_kind, party, array_agg(side ORDER BY reference) FILTER (WHERE is_from) AS from_sides,
               array_agg(side ORDER BY reference) FILTER (WHERE NOT is_from) AS to_sides
        FROM sides GROUP BY bill, party_kind, party)
    SELECT bill, party_kind, party, item, driver, driver_group, trim_scale(from_value), trim_scale(to_value), unit, amount
    FROM pairs, gridsettle_internal.bridged(bill, from_sides, to_sides, as_stated => false)
$$;
COMMENT ON FUNCTION gridsettle.bridge IS
    'Why each line differs from that of from_month: a row for each party, item and driver, whose amounts add up to the '
    'line''s difference in whole Rials. A side is live unless its run or its scenario is given. With a run, each bill is '
    'as last issued up to that run. from_month is the month before, or the same month if from_run or a scenario is given. '
    'A line that a side does not know has one row, with no driver and no amount. The view drivers has the labels.';
