-- One spelling for a code: Persian yeh and kaf, Latin digits, no invisible marks, and single plain spaces inside.
CREATE FUNCTION gridsettle_internal.normal_code(written text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_normal_code';

-- For a message: the candidate that shares most pairs of letters with a word. Empty when none is close.
CREATE FUNCTION gridsettle_internal.suggestion(word text, candidates text[]) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    WITH pairs AS (
        SELECT DISTINCT spelling, substr(' ' || lower(spelling COLLATE "C") || ' ', place, 2) AS pair
        FROM unnest(candidates || left(word, 100)) AS spelling, generate_series(1, length(spelling) + 1) AS place
    ),
    likeness AS (
        SELECT spelling,
               2.0 * count(*) FILTER (WHERE pair IN (SELECT pair FROM pairs WHERE spelling = word))
                   / (count(*) + length(word) + 1) AS score
        FROM pairs WHERE spelling = ANY (candidates) GROUP BY spelling
    )
    SELECT coalesce((SELECT ' (did you mean ' || spelling || '?)' FROM likeness
                     WHERE score >= 0.4 ORDER BY score DESC, spelling COLLATE "C" LIMIT 1), '');
END;

-- PostgreSQL reads '1402/07/01' as a day of 1402 AD, so inputs keep well clear of such years.
CREATE FUNCTION gridsettle_internal.is_input_day(day date) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN day >= DATE '1900-01-01' AND day < DATE '2121-03-21';

-- As add_months(), but it raises no error for a month outside the calendar.
CREATE FUNCTION gridsettle_internal.months_plus(month integer, later integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (month / 100 * 12 + month % 100 - 1 + later) / 12 * 100 + (month % 100 - 1 + later % 12 + 12) % 12 + 1;

-- A notice takes effect on the first of the next month (MI36 rev. 5, note 4).
CREATE FUNCTION gridsettle_internal.month_after(day date) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gridsettle_internal.is_input_day(day) THEN gridsettle_internal.months_plus(gridsettle.jalali_month(day), 1) END;

CREATE FUNCTION gridsettle_internal.month_text(month integer) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (month / 100)::text || '/' || lpad((month % 100)::text, 2, '0');

-- A value of a row in JSON form, as a file would spell it.
CREATE FUNCTION gridsettle_internal.value_text(kind text, value text) RETURNS text
LANGUAGE sql STABLE STRICT PARALLEL SAFE
RETURN CASE kind
    WHEN 'day' THEN
        CASE WHEN gridsettle_internal.is_input_day(value::date) THEN gridsettle.jalali(value::date) ELSE value END
    WHEN 'month' THEN CASE WHEN length(value) = 6 THEN gridsettle_internal.month_text(value::integer) ELSE value END
    WHEN 'number' THEN trim_scale(value::numeric)::text
    ELSE value
END;

-- Such as "plant 0101, month 1402/07".
CREATE FUNCTION gridsettle_internal.key_text(dataset text, fields jsonb) RETURNS text
LANGUAGE sql STABLE STRICT PARALLEL SAFE AS $$
    SELECT string_agg(column_name || ' ' || gridsettle_internal.value_text(kind, fields ->> column_name),
                      ', ' ORDER BY position)
    FROM gridsettle.dataset_columns
    WHERE dataset = key_text.dataset AND is_key AND fields ->> column_name <> ''
$$;

CREATE FUNCTION gridsettle_internal.bounds_text(bounds numrange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat_ws(' ', 'a number', nullif(concat_ws(' and ',
    CASE WHEN lower_inc(bounds) THEN 'of at least ' ELSE 'above ' END || lower(bounds)::text,
    CASE WHEN upper_inc(bounds) THEN 'at most ' ELSE 'below ' END || upper(bounds)::text), ''));
