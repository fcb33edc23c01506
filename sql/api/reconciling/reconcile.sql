-- Compares another party's statement with our own result. The work is done in extension/analysis/reconciling.

-- A bill's lines with other input rows.
CREATE FUNCTION gridsettle_internal.lines_with(month integer, inputs jsonb, bill text, changes jsonb)
RETURNS SETOF gridsettle_internal.line
LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN QUERY SELECT * FROM gridsettle_internal.statement_lines(month, gridsettle_internal.with_changes(inputs, changes), bill);
EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
    -- A figure that no input may hold, such as a negative volume, is still named as differing. It explains nothing.
    RETURN;
END
$$;

CREATE FUNCTION gridsettle_internal.reconciled_rows(month integer, inputs jsonb, lines jsonb, figures jsonb, tolerance numeric,
                                                    run integer, bill text, lists_all_hours boolean, in_persian boolean)
RETURNS TABLE (kind text, status text, bill text, party_kind text, party text, reference text, date date, hour integer,
               part text, item text, label text, unit text, their_value numeric, our_value numeric, difference numeric,
               unexplained numeric, claim numeric, is_disputed boolean, is_first_departure boolean, cause text, note text, grounds text,
               file text, source_line integer)
LANGUAGE c STABLE COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_reconciled_rows';

CREATE FUNCTION gridsettle.reconcile_statement(month integer, lines jsonb, figures jsonb DEFAULT NULL,
                                               tolerance numeric DEFAULT NULL, run integer DEFAULT NULL, bill text DEFAULT NULL,
                                               lists_all_hours boolean DEFAULT true, lang text DEFAULT 'en')
RETURNS TABLE (kind text, status text, bill text, party_kind text, party text, reference text, date date, hour integer,
               part text, item text, label text, unit text, their_value numeric, our_value numeric, difference numeric,
               unexplained numeric, claim numeric, is_disputed boolean, is_first_departure boolean, cause text, note text, grounds text,
               file text, source_line integer)
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, $6), gridsettle_internal.require_run_of_month(run, $1),
           gridsettle_internal.require_one_of('lang', lang, '{en,fa}');
    SELECT * FROM gridsettle_internal.reconciled_rows($1, gridsettle_internal.inputs_of_run(run), lines, figures, tolerance, run,
                                                      $6, coalesce(lists_all_hours, true), lang = 'fa')
$$;
COMMENT ON FUNCTION gridsettle.reconcile_statement IS
    'All that a dispute says. It takes the lines of reconcile and the figures of reconcile_figures, and either may be NULL. '
    'kind is line or total; hour, for an hour''s cost; quantity; effect, for the Rials of a line that the hours or '
    'quantities account for; cause, for the Rials of one driver; verdict, for a whole bill; or claim, for all of a party''s '
    'bills. difference is theirs less ours, and claim is the part of it that has grounds. note is for your own use, and grounds is what a dispute tells the issuer.';

CREATE FUNCTION gridsettle.reconcile(month integer, lines jsonb, tolerance numeric DEFAULT NULL, run integer DEFAULT NULL,
                                     only_bill text DEFAULT NULL)
RETURNS TABLE (status text, bill text, party_kind text, party text, reference text, item text, their_amount numeric,
               our_amount numeric, difference numeric, is_first_departure boolean, cause text, note text,
               source_line integer)
LANGUAGE sql STABLE AS $$
    SELECT status, bill, party_kind, party, reference, item, their_value, our_value, difference, is_first_departure, cause, note,
           source_line
    FROM gridsettle.reconcile_statement(month, coalesce(lines, 'null'), NULL, tolerance, run, only_bill)
    WHERE kind IN ('line', 'total')
$$;
COMMENT ON FUNCTION gridsettle.reconcile IS
    'Compares another statement with the live lines, or with those of a run. lines is an array of objects with party, '
    'item and amount, and where needed reference, party_kind and bill. status is agrees, differs, only_theirs, '
    'only_ours, not_checked, not_a_charge or unknown; difference is theirs less ours, the largest first; cause and note say '
    'what would explain it. Without a tolerance, a line of the regime market agrees within 5 Rials or 0.01%, and any other '
    'must be equal.';

CREATE FUNCTION gridsettle.split_by_month(lines jsonb)
RETURNS TABLE (month integer, lines jsonb)
LANGUAGE sql STABLE AS $$
    SELECT found.month, jsonb_agg(line - 'month' || jsonb_build_object('line', coalesce(line -> 'line', to_jsonb(place))) ORDER BY place)
    FROM jsonb_array_elements($1) WITH ORDINALITY AS given (line, place),
         gridsettle.try_jalali_date(coalesce(line ->> 'date', line ->> 'reference')) AS day,
         coalesce(gridsettle.month_from_text(line ->> 'month'),
                  (SELECT gridsettle.jalali_month(to_date - 1) FROM gridsettle.meter_readings
                   WHERE customer = gridsettle_internal.normal_code(line ->> 'party') COLLATE "C" AND from_date = day
                     AND line ->> 'date' IS NULL),
                  gridsettle.jalali_month(day)) AS found (month)
    GROUP BY found.month ORDER BY found.month
$$;
COMMENT ON FUNCTION gridsettle.split_by_month IS
    'The lines or the figures of a register, as an array for each month. An object is of its month, or else of the month of '
    'its date, or in which the reading of its reference ends. The month is NULL for those that give none of these.';

CREATE FUNCTION gridsettle.reconcile_summary(month integer, lines jsonb, tolerance numeric DEFAULT NULL, run integer DEFAULT NULL,
                                             only_bill text DEFAULT NULL)
RETURNS TABLE (month integer, party text, reference text, theirs numeric, ours numeric, difference numeric, verdict text,
               claim numeric)
LANGUAGE sql STABLE AS $$
    SELECT given.month, party, reference, their_value, our_value, difference, status, claim
    FROM (SELECT $1, coalesce($2, 'null') WHERE $1 IS NOT NULL
          UNION ALL
          SELECT * FROM gridsettle.split_by_month($2) WHERE $1 IS NULL) AS given (month, lines),
         gridsettle.reconcile_statement(given.month, given.lines, NULL, tolerance, run, only_bill)
    WHERE kind = 'verdict'
$$;
COMMENT ON FUNCTION gridsettle.reconcile_summary IS
    'A row for each bill among the lines of reconcile. If month is NULL, they may be of many months, as for split_by_month. '
    'theirs and ours are the sums of the charges that were compared. verdict is agrees, differs, doubt or unknown, and '
    'claim is the part of the difference that has grounds.';

CREATE FUNCTION gridsettle.reconcile_item(wording text) RETURNS text
LANGUAGE c STABLE STRICT COST 10000 AS 'MODULE_PATHNAME', 'gridsettle_reconcile_item';
COMMENT ON FUNCTION gridsettle.reconcile_item IS
    'The item, or the kind of line, that reconcile takes a printed label for. NULL if neither it nor wordings knows the label.';

CREATE FUNCTION gridsettle.reconcile_figures(month integer, figures jsonb, tolerance numeric DEFAULT 0, run integer DEFAULT NULL,
                                             only_bill text DEFAULT NULL, lists_all_hours boolean DEFAULT true)
RETURNS TABLE (status text, bill text, party_kind text, party text, reference text, date date, hour integer, part text,
               quantity text, unit text, their_value numeric, our_value numeric, difference numeric, file text,
               source_line integer)
LANGUAGE sql STABLE AS $$
    SELECT status, bill, party_kind, party, reference, date, hour, part, item, unit, their_value, our_value, difference, file,
           source_line
    FROM gridsettle.reconcile_statement(month, NULL, coalesce(figures, 'null'), tolerance, run, only_bill, lists_all_hours)
    WHERE kind IN ('hour', 'quantity')
$$;
COMMENT ON FUNCTION gridsettle.reconcile_figures IS
    'Compares the hours and quantities of another statement with ours. figures is an array of objects with a party, '
    'quantities such as gas_m3, read_kwh or cost, and where needed date and hour, reference, and part (a unit or a band). status is '
    'agrees, rounded, differs, only_ours, unknown or implied; difference is theirs less ours.';

CREATE FUNCTION gridsettle.reconcile_effects(month integer, figures jsonb, tolerance numeric DEFAULT 0, run integer DEFAULT NULL,
                                             only_bill text DEFAULT NULL, lists_all_hours boolean DEFAULT true)
RETURNS TABLE (bill text, party_kind text, party text, reference text, item text, cause text, amount numeric)
LANGUAGE sql STABLE AS $$
    SELECT bill, party_kind, party, reference, item, cause, difference
    FROM gridsettle.reconcile_statement(month, NULL, coalesce(figures, 'null'), tolerance, run, only_bill, lists_all_hours)
    WHERE kind = 'effect'
$$;
COMMENT ON FUNCTION gridsettle.reconcile_effects IS
    'How many Rials of each line''s difference the figures that differ account for. It takes the arguments of '
    'reconcile_figures. With the cause hours, amount is the sum of the hours'' differences. With quantities, it is '
    'how far the line moves when it is computed again with their quantities.';

CREATE FUNCTION gridsettle.reconcile_names()
RETURNS TABLE (kind text, name text, spelling text, unit text, label_en text, label_fa text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 200 AS 'MODULE_PATHNAME', 'gridsettle_reconcile_names';
COMMENT ON FUNCTION gridsettle.reconcile_names IS
    'What another statement may give. kind is hour, band or month for a figure. The kind line has a row for each spelling '
    'of an item or a total, in lower case and without spaces or punctuation.';
