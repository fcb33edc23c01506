-- What a statement shows besides its amounts. With a run, each function is about the parties' bills as they were last
-- issued up to that run. Without one, it is about the present inputs. No row tells of another party than its own.

CREATE FUNCTION gridsettle.bill_details(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                        party_kind text DEFAULT NULL, run integer DEFAULT NULL)
RETURNS TABLE (bill text, party_kind text, party text, view_name text, fields jsonb)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT bill, party_kind, party, views.key, jsonb_array_elements(views.value)
    FROM gridsettle_internal.issued_bills($1, $2, $3, $4, $5) AS issued,
         jsonb_each((SELECT details FROM gridsettle_history.run_details AS frozen
                     WHERE (month, party, bill, party_kind) = ($1, issued.party, issued.bill, issued.party_kind)
                       AND run + 0 = issued.run)) AS views
    WHERE $5 IS NOT NULL
    UNION ALL
    SELECT bill, live.party_kind, party, views.key, jsonb_array_elements(views.value)
    FROM gridsettle_internal.bill_batches($1, $2, $3, $4, NULL) AS batch,
         gridsettle_internal.live_details($1, bill, parties[1]) AS live, jsonb_each(details) AS views
    WHERE $5 IS NULL AND coalesce(live.party_kind = batch.party_kind, true) AND coalesce(live.party = parties[1], true)
$$;
COMMENT ON FUNCTION gridsettle.bill_details IS
    'The rows of the monthly views behind the parties'' bills, as JSON. With a run, they are those that were frozen with '
    'each bill up to that run. Without, they are the live ones, and a row of the whole market has no party.';

CREATE FUNCTION gridsettle_internal.workings(month integer, inputs jsonb, bill text, party_kind text, parties text[],
                                             in_persian boolean)
RETURNS TABLE (party text, reference text, item text, label text, calculation text, value numeric, unit text)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_workings';

CREATE FUNCTION gridsettle.bill_workings(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                         party_kind text DEFAULT NULL, run integer DEFAULT NULL, lang text DEFAULT 'en')
RETURNS TABLE (bill text, party_kind text, party text, reference text, item text, label text, calculation text,
               value numeric, unit text)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_one_of('lang', lang, '{en,fa}');

    SELECT bill, party_kind, party, reference, item, label, calculation, trim_scale(value), unit
    FROM gridsettle_internal.bill_batches($1, $2, $3, $4, $5),
         gridsettle_internal.workings($1, inputs, bill, party_kind, parties, lang = 'fa')
$$;
COMMENT ON FUNCTION gridsettle.bill_workings IS
    'The arithmetic that a statement prints for each line that is not 0, in the order in which one would calculate. With '
    'a run, it is that of each bill as last issued up to that run. support_workings has the bill for support. '
    'A step of the unit yes/no is 1 for yes.';

CREATE FUNCTION gridsettle.correction_causes(month integer, bill text DEFAULT NULL, party text DEFAULT NULL,
                                             party_kind text DEFAULT NULL, run integer DEFAULT NULL, lang text DEFAULT 'en')
RETURNS TABLE (bill text, party_kind text, party text, reference text, driver text, driver_group text, label text,
               unit text, old_value numeric, new_value numeric, old_choice text, new_choice text, amount numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_one_of('lang', lang, '{en,fa}');

    WITH batches AS MATERIALIZED (
        SELECT bill, party_kind, array_agg(party) AS parties, CASE WHEN $5 IS NOT NULL THEN inputs_run END AS later_run,
               CASE WHEN $5 IS NOT NULL THEN earlier_inputs_run ELSE inputs_run END AS earlier_run
        FROM gridsettle_internal.issued_bills($1, $2, $3, $4, $5)
        WHERE $5 IS NOT NULL AND earlier_inputs_run IS NOT NULL OR $5 IS NULL AND (bill, party_kind, party) IN (
            SELECT bill, party_kind, party FROM gridsettle_internal.compare_with_issued($1, NULL, $2, gridsettle_internal.normal_code($3)))
        GROUP BY bill, party_kind, later_run, earlier_run)
    SELECT bill, causes.party_kind, party, reference, driver, driver_group, label, unit, from_value, to_value, from_choice,
           to_choice, sum(amount)
    FROM batches,
         gridsettle_internal.stated_causes($1, gridsettle_internal.inputs_of_run(earlier_run), gridsettle_internal.inputs_of_run(later_run),
                                           bill, batches.party_kind, parties, lang) AS causes
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 ORDER BY abs(sum(amount)) DESC, driver
$$;
COMMENT ON FUNCTION gridsettle.correction_causes IS
    'Why each party''s bill changed, as its statement says it: each driver with its Rials, the largest first. With a run, it '
    'compares each bill as last issued up to that run with its issue before. Without, it compares the present inputs with '
    'the last issue. Unlike bridge, it keeps readings apart and gives fuel by its volume. The choices word a regime or a flag.';
