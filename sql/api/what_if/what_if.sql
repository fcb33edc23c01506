-- Months with other inputs, beside the live ones. The work is done in extension/pg/what_if.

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

-- The rows of what_if_report, with every line. `parties` is NULL, or an array of objects with party_kind, party and
-- optionally months. `audience` chooses the notices: those for a reader of all the lines, of the totals, or for a party's own role.
CREATE FUNCTION gridsettle_internal.supposed_months(first_month integer, inputs jsonb, changes jsonb, bill text, last_month integer,
                                                    like_year integer, party_kind text, parties jsonb, audience text, in_persian boolean)
RETURNS TABLE (kind text, bill text, party_kind text, party text, reference text, item text, label text, live_amount numeric,
               amount numeric, difference numeric, unbilled numeric, code text, message text, month integer)
LANGUAGE c STABLE COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_supposed_months';

CREATE FUNCTION gridsettle_internal.supposed_lines(month integer, inputs jsonb, changes jsonb, only_bill text, parties jsonb, audience text,
                                                   OUT lines gridsettle_internal.supposed_line[], OUT notices text[])
LANGUAGE sql STABLE AS $$
    SELECT array_agg((month, bill, party_kind, party, reference, item, live_amount, amount, difference)::gridsettle_internal.supposed_line)
               FILTER (WHERE kind = 'line'),
           array_agg(format('%s %s: %s', kind, code, message)) FILTER (WHERE code IS NOT NULL)
    FROM gridsettle_internal.supposed_months($1, inputs, changes, only_bill, $1, NULL, NULL, parties, audience, false)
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
    supposed record := gridsettle_internal.supposed_lines(month, NULL, changes, bill, NULL, 'lines');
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
    'Each line of a month as it would be with other inputs, beside the live one. changes maps a dataset to an array of '
    'rows and rules. A row with "remove": true takes out the stored row with its key. A rule has multiply, add or set, '
    'and may have where and from; an hourly dataset takes only rules. A customer''s priced purchases show as the item '
    'purchase_cost. An unknown difference is NULL, and notices say which input it lacks. Nothing is stored.';

CREATE FUNCTION gridsettle.what_if_report(month integer, changes jsonb, bill text DEFAULT NULL, party text DEFAULT NULL,
                                          party_kind text DEFAULT NULL, owner text DEFAULT NULL, lang text DEFAULT 'en',
                                          last_month integer DEFAULT NULL, like_year integer DEFAULT NULL)
RETURNS TABLE (kind text, bill text, party_kind text, party text, reference text, item text, label text, live_amount numeric,
               amount numeric, difference numeric, unbilled numeric, code text, message text, month integer)
LANGUAGE sql STABLE AS $$
    SELECT gridsettle_internal.require_one_of('party_kind', $5, gridsettle_internal.party_kind_names()),
           gridsettle_internal.require_one_of('lang', lang, '{en,fa}');

    WITH chosen AS (
        SELECT party_kind, gridsettle_internal.normal_code($4) AS party, NULL AS months
        FROM gridsettle_internal.party_kinds() WHERE $6 IS NULL
        UNION ALL
        SELECT party_kind, party, months FROM gridsettle_internal.holdings()
        WHERE owner = gridsettle_internal.normal_code($6) AND coalesce(party = gridsettle_internal.normal_code($4), true))
    SELECT * FROM gridsettle_internal.supposed_months(
        $1, NULL, changes, $3, coalesce(last_month, $1), like_year, $5,
        CASE WHEN num_nonnulls($4, $6) > 0 THEN (SELECT coalesce(jsonb_agg(chosen), '[]') FROM chosen) END,
        'totals', coalesce(lang = 'fa', false))
    WHERE kind <> 'line' OR difference IS DISTINCT FROM 0 OR like_year IS NOT NULL AND amount <> 0
$$;
COMMENT ON FUNCTION gridsettle.what_if_report IS
    'what_if for the months up to last_month, with totals, and with its notices as rows. kind is line, for each line '
    'that changes or is unknown; party, for the total of each party that has such a line, or that party or owner names; '
    'total, for the sum of those parties; or blocker, warning or note, with a code and a message. A total is NULL if any '
    'of its lines is unknown. unbilled is what amount leaves out and a warning names, such as an overrun that is billed '
    'only after the company''s warning. With like_year, as in save_scenario, both amounts have that year''s quantities, '
    'and the lines that do not change are given too.';
