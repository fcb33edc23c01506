-- A month with other input rows, beside the live one. The work is done in extension/analysis/what_if.

-- A row takes about 200 bytes, so only a mistake meets the limit on bytes.
CREATE FUNCTION gridsettle_internal.require_overlay_size(changes jsonb, most_rows integer) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
    row_count bigint := (SELECT sum(jsonb_array_length(all_rows)) FROM jsonb_each(changes) AS given (dataset, all_rows));
    byte_count integer := octet_length(changes::text);
BEGIN
    IF row_count > most_rows THEN
        RAISE program_limit_exceeded USING MESSAGE = format('expected changes of at most %s rows, not %s', most_rows, row_count);
    ELSIF byte_count > most_rows * 1000 THEN
        RAISE program_limit_exceeded USING MESSAGE = format(
            'expected changes of at most %s bytes, not %s', most_rows * 1000, byte_count);
    END IF;
END
$$;

-- Gives the state of the inputs with these changes.
CREATE FUNCTION gridsettle_internal.checked_changes(month integer, changes jsonb, bill text) RETURNS jsonb
LANGUAGE plpgsql STABLE AS $$
DECLARE
    inputs jsonb := jsonb_build_object('changes', changes);
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, bill), gridsettle_internal.require_overlay_shape(changes);
    PERFORM gridsettle_internal.require_overlay_size(changes, most_rows => 20000);
    -- A faulty row is refused even if this month would never read it.
    PERFORM gridsettle_internal.relation_sql(dataset, inputs) FROM jsonb_object_keys(changes) AS dataset;
    RETURN inputs;
END
$$;

-- The rows of what_if_report, with every line. `parties` is NULL, or an array of objects with party_kind and party.
-- `audience` chooses the notices: those for a reader of all the lines, of the totals, or for a party's own role.
CREATE FUNCTION gridsettle_internal.supposed_month(month integer, inputs jsonb, bill text, party_kind text, parties jsonb,
                                                   audience text, in_persian boolean)
RETURNS TABLE (kind text, bill text, party_kind text, party text, reference text, item text, label text, live_amount numeric,
               amount numeric, difference numeric, unbilled numeric, code text, message text)
LANGUAGE c STABLE COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_supposed_month';

CREATE FUNCTION gridsettle_internal.supposed_lines(month integer, inputs jsonb, only_bill text, parties jsonb, audience text,
                                                   OUT lines gridsettle_internal.supposed_line[], OUT notices text[])
LANGUAGE sql STABLE AS $$
    SELECT array_agg((month, bill, party_kind, party, reference, item, live_amount, amount, difference)::gridsettle_internal.supposed_line)
               FILTER (WHERE kind = 'line'),
           array_agg(format('%s %s: %s', kind, code, message)) FILTER (WHERE code IS NOT NULL)
    FROM gridsettle_internal.supposed_month(month, inputs, only_bill, NULL, parties, audience, false)
$$;

CREATE FUNCTION gridsettle_internal.raise_notices(notices text[]) RETURNS void
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
    notice text;
BEGIN
    FOREACH notice IN ARRAY notices LOOP
        RAISE NOTICE '%', notice;
    END LOOP;
END
$$;

CREATE FUNCTION gridsettle_internal.what_if_work(month integer, changes jsonb, bill text)
RETURNS SETOF gridsettle_internal.supposed_line
LANGUAGE plpgsql STABLE AS $$
DECLARE
    supposed record := gridsettle_internal.supposed_lines(
        month, gridsettle_internal.checked_changes(month, changes, bill), bill, NULL, 'lines');
BEGIN
    PERFORM gridsettle_internal.raise_notices(supposed.notices);
    RETURN QUERY SELECT * FROM unnest(supposed.lines);
END
$$;

-- It enters through C, which takes our own SQL out of an error (pg/caller.cpp).
CREATE FUNCTION gridsettle.what_if(month integer, changes jsonb, bill text DEFAULT NULL)
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text,
               live_amount numeric, amount numeric, difference numeric)
LANGUAGE c STABLE COST 100 AS 'MODULE_PATHNAME', 'gridsettle_enter';
COMMENT ON FUNCTION gridsettle.what_if IS
    'Each line of a month as it would be with other input rows, beside the live one. changes maps a dataset that is '
    'not hourly to an array of rows; a row with "remove": true takes out the stored row with its key. A customer''s '
    'priced purchases show as the item purchase_cost. An unknown difference is NULL, and notices say which input it '
    'lacks. Nothing is stored.';

CREATE FUNCTION gridsettle.what_if_report(month integer, changes jsonb, bill text DEFAULT NULL, party text DEFAULT NULL,
                                          party_kind text DEFAULT NULL, owner text DEFAULT NULL, lang text DEFAULT 'en')
RETURNS TABLE (kind text, bill text, party_kind text, party text, reference text, item text, label text, live_amount numeric,
               amount numeric, difference numeric, unbilled numeric, code text, message text)
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.require_one_of('party_kind', $5, gridsettle_internal.party_kind_names()),
           gridsettle_internal.require_one_of('lang', lang, '{en,fa}');

    WITH chosen AS (
        SELECT party_kind, gridsettle_internal.normal_code($4) AS party FROM gridsettle_internal.party_kinds() WHERE $6 IS NULL
        UNION ALL
        SELECT party_kind, party FROM gridsettle_internal.holdings()
        WHERE owner = gridsettle_internal.normal_code($6) AND months @> $1 AND coalesce(party = gridsettle_internal.normal_code($4), true))
    SELECT * FROM gridsettle_internal.supposed_month(
        $1, gridsettle_internal.checked_changes($1, changes, $3), $3, $5,
        CASE WHEN num_nonnulls($4, $6) > 0 THEN (SELECT coalesce(jsonb_agg(chosen), '[]') FROM chosen) END,
        'totals', coalesce(lang = 'fa', false))
    WHERE kind <> 'line' OR difference IS DISTINCT FROM 0
$$;
COMMENT ON FUNCTION gridsettle.what_if_report IS
    'what_if with totals, and with its notices as rows. kind is line, for each line that changes or is unknown; party, '
    'for the total of each party that has such a line, or that party or owner names; total, for the sum of those parties; '
    'or blocker, warning or note, with a code and a message. A total is NULL if any of its lines is unknown. unbilled is '
    'what amount leaves out and a warning names, such as an overrun that is billed only after the company''s warning.';
