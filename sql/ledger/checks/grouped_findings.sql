-- A finding of two bills is one row. So are more than 3 findings that differ only in their party, unit and time, as
-- those of a missing file do, and more than 20 that differ in their numbers too.
CREATE FUNCTION gridsettle.grouped_findings(month integer, lang text DEFAULT 'en', each_finding boolean DEFAULT false)
RETURNS TABLE (severity text, bills text[], party text, code text, message text, findings integer, parties text[],
               first_day text, last_day text, holds boolean)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
#variable_conflict use_column
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill($1, NULL), gridsettle_internal.require_one_of('lang', lang, '{en,fa}');
    RETURN QUERY
    WITH listed AS (
        SELECT CASE WHEN accepted_at IS NULL THEN severity ELSE 'accepted' END AS severity, array_agg(bill) AS bills,
               party_kind, party COLLATE "C" AS party, code, facts, bool_or(holds) AS holds,
               min(CASE lang WHEN 'fa' THEN message_fa ELSE message END) COLLATE "C" AS message,
               coalesce(facts #>> '{when,first_day}', facts ->> 'from_date', facts ->> 'day') COLLATE "C" AS first_day,
               coalesce(facts #>> '{when,last_day}', facts ->> 'from_date', facts ->> 'day') COLLATE "C" AS last_day,
               coalesce((facts #>> '{when,first_hour}')::integer, 1) AS first_hour,
               facts - '{when,unit,from_date,day,line}'::text[] AS likeness,
               (SELECT jsonb_object_agg(key, CASE jsonb_typeof(value) WHEN 'string' THEN value END)
                FROM jsonb_each(facts - '{when,unit,from_date,to_date,day,line}'::text[])) AS rough_likeness
        FROM gridsettle.findings AS found WHERE month = $1
        GROUP BY 1, party_kind, party, code, facts, found.message, CASE WHEN each_finding THEN bill END),
    numbered AS (
        SELECT *, row_number() OVER (ORDER BY first_day NULLS FIRST, first_hour, party NULLS FIRST, code COLLATE "C", message, bills) AS place
        FROM listed),
    caused AS (
        SELECT *, CASE WHEN each_finding THEN place
                       WHEN count(*) OVER roughly_alike > 20 THEN min(place) OVER roughly_alike
                       WHEN count(*) OVER alike > 3 THEN min(place) OVER alike
                       ELSE place END AS cause
        FROM numbered
        WINDOW alike AS (PARTITION BY severity, holds, code, party_kind, likeness),
               roughly_alike AS (PARTITION BY severity, holds, code, party_kind, rough_likeness)),
    merged AS (
        SELECT cause, count(DISTINCT place)::integer AS findings, array_agg(DISTINCT bill) AS bills,
               array_remove(array_agg(DISTINCT party), NULL) AS parties, max(last_day) AS last_day
        FROM caused, unnest(caused.bills) AS bill GROUP BY cause)
    SELECT severity, merged.bills, CASE WHEN cardinality(parties) = 1 THEN party END, code, message, findings, parties,
           first_day, merged.last_day, holds
    FROM merged JOIN numbered ON place = cause
    ORDER BY array_position('{blocker,warning,accepted}', severity), holds DESC, place;

    IF NOT FOUND AND NOT EXISTS (SELECT FROM unnest(gridsettle_internal.bill_names()) AS bill WHERE gridsettle_internal.has_inputs($1, bill)) THEN
        RAISE no_data_found USING MESSAGE = format('expected a month with inputs, and %s has none', gridsettle.month_text($1));
    END IF;
END
$$;
COMMENT ON FUNCTION gridsettle.grouped_findings IS
    'A month''s findings as gridsettle check prints them: one row for each cause, with the number of findings that it '
    'stands for. With each_finding, nothing is merged. A month without inputs is an error.';
