-- What a party's statement shows.

-- Each line that a run of a month changed. Without a limit on the runs, what the present inputs would change follows
-- as a draft, whose run is NULL. corrected_run is NULL where the party has that bill for the first time.
CREATE FUNCTION gridsettle_internal.line_changes(month integer, up_to_run integer, only_bill text, only_party text)
RETURNS TABLE (party_kind text, party text, bill text, reference text, item text, run integer, previous_amount numeric,
               amount numeric, is_withdrawn boolean, corrected_run integer)
LANGUAGE sql STABLE AS $$
    WITH changes AS (
        SELECT party_kind, party, bill, reference, item, run, previous_amount, amount, amount IS NULL AS is_withdrawn
        FROM gridsettle_history.run_lines
        WHERE month = $1 AND (up_to_run IS NULL OR run <= up_to_run) AND (only_party IS NULL OR party = only_party)
        UNION ALL
        SELECT party_kind, party, bill, reference, item, NULL, previous_amount, amount, kind = 'withdrawn'
        FROM gridsettle_internal.line_differences($1, only_bill)
        WHERE up_to_run IS NULL AND kind <> 'unchanged' AND (only_party IS NULL OR party = only_party)),
    followed AS (
        SELECT *, max(run) OVER (of_bill GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS run_before,
               count(*) FILTER (WHERE previous_amount IS NULL) OVER of_bill
                   = count(*) FILTER (WHERE is_withdrawn) OVER of_bill AS leaves_no_line
        FROM changes
        WINDOW of_bill AS (PARTITION BY party_kind, party, bill, reference ORDER BY run))
    -- A reading whose first day is corrected gets another reference. Its bill corrects the one that the run withdraws.
    SELECT party_kind, party, bill, reference, item, run, previous_amount, amount, is_withdrawn,
           coalesce(run_before, max(run_before) FILTER (WHERE leaves_no_line) OVER (PARTITION BY party_kind, party, bill, run))
    FROM followed
$$;

-- The lines of each party's statement, beside those of its statement before. Each run that changes a party's lines
-- makes one statement, so the differences of its statements add up to its sum in the ledger.
CREATE FUNCTION gridsettle_internal.stated_lines(month integer, up_to_run integer, only_party text, only_kind text)
RETURNS TABLE (party_kind text, party text, bill text, reference text, item text, amount numeric,
               previous_amount numeric, is_withdrawn boolean, run integer, previous_run integer, bill_run integer,
               previous_bill_run integer, issue text)
LANGUAGE sql STABLE AS $$
    WITH aged AS (
        -- In descending order, a draft comes first.
        SELECT *, dense_rank() OVER (PARTITION BY party_kind, party ORDER BY run DESC) AS age
        FROM gridsettle_internal.line_changes($1, up_to_run, NULL, only_party) WHERE coalesce(party_kind = only_kind, true)),
    latest AS (
        SELECT DISTINCT ON (party_kind, party, bill, reference, item) *,
               max(run) FILTER (WHERE age = 1) OVER of_party AS last_run,
               max(run) FILTER (WHERE age = 2) OVER of_party AS previous_run,
               first_value(run) OVER of_bill AS bill_run, first_value(corrected_run) OVER of_bill AS previous_bill_run,
               first_value(age) OVER of_bill AS bill_age
        FROM aged
        WINDOW of_party AS (PARTITION BY party_kind, party), of_bill AS (PARTITION BY party_kind, party, bill, reference ORDER BY age)
        ORDER BY party_kind, party, bill, reference, item, age)
    SELECT party_kind, party, bill, reference, item, amount, CASE age WHEN 1 THEN previous_amount ELSE amount END,
           is_withdrawn, last_run, previous_run, bill_run, previous_bill_run,
           CASE WHEN bill_age > 1 THEN 'earlier' WHEN previous_bill_run IS NULL THEN 'first' ELSE 'correction' END
    FROM latest WHERE age = 1 OR NOT is_withdrawn
$$;

-- The view rows behind a bill: as a run froze them, or live. A row without a party is of the whole bill.
CREATE FUNCTION gridsettle_internal.stated_details(month integer, run integer, bill text, party_kind text)
RETURNS TABLE (party text, view_name text, fields jsonb)
LANGUAGE sql STABLE AS $$
    SELECT party, view_name, fields
    FROM gridsettle_internal.details_by_party((gridsettle_internal.compute_month($1, NULL, $3, NULL)).details) AS live
    WHERE $2 IS NULL AND coalesce(live.party_kind = $4, true)
    UNION ALL
    SELECT party, views.key, jsonb_array_elements(views.value)
    FROM gridsettle_history.run_details AS frozen, jsonb_each(details) AS views
    WHERE (frozen.month, frozen.run, frozen.bill, frozen.party_kind) = ($1, $2, $3, $4)
$$;

-- The hours of a day that have a support cost. Each figure has the decimals that it takes to give that cost.
CREATE FUNCTION gridsettle_internal.worked_hours(day date, inputs jsonb)
RETURNS TABLE (plant text, hour integer, support_mwh numeric, price numeric, support_run_mwh numeric, cost numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 10000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_worked_hours';

-- Each hour with a support cost, and all that enters MI35 rev. 3 (4) for it.
CREATE FUNCTION gridsettle_internal.stated_hours(month integer, inputs jsonb)
RETURNS TABLE (plant text, date date, hour integer, support_mwh numeric, price numeric, support_run_mwh numeric,
               cpf numeric, capacity_base_rate numeric, loss_pct numeric, cost numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    WITH days AS MATERIALIZED (
        SELECT date, gridsettle_internal.parameter_on(date, inputs, 'capacity_base_rate') AS rate
        FROM gridsettle.month_days(month) AS period, generate_series(0, upper(period) - lower(period) - 1) AS later,
             LATERAL (SELECT lower(period) + later) AS day (date))
    SELECT hours.plant, days.date, hours.hour, hours.support_mwh, hours.price, hours.support_run_mwh, market.cpf, days.rate,
           losses.loss_pct, hours.cost
    FROM days
    CROSS JOIN gridsettle_internal.worked_hours(days.date, inputs) AS hours
    LEFT JOIN gridsettle_internal.rows_of(NULL::gridsettle.market_hours, $2, gridsettle.month_days($1))
        AS market ON (market.date, market.hour) = (days.date, hours.hour)
    LEFT JOIN gridsettle_internal.rows_of(NULL::gridsettle.plant_hours, $2, gridsettle.month_days($1))
        AS losses ON (losses.plant, losses.date, losses.hour) = (hours.plant, days.date, hours.hour)
$$;

-- The arithmetic of each line that is not 0, for one party or (NULL) all of a kind.
CREATE FUNCTION gridsettle_internal.workings(month integer, inputs jsonb, bill text, party_kind text, only_party text,
                                             in_persian boolean)
RETURNS TABLE (party text, reference text, item text, label text, calculation text, value numeric, unit text)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_workings';
