-- Calls every public function, and every C function of the workings, with awkward arguments. The catalog supplies
-- the functions, so a new one is swept as soon as it exists.
BEGIN;
SELECT plan(6);
-- Where parallel mode is forced, each of these many calls would start a process.
SET LOCAL max_parallel_workers_per_gather = 0;
SET LOCAL client_min_messages = error;

-- The first value of a type is an ordinary one, which the other arguments take while one of them varies.
CREATE TEMP TABLE awkward AS
SELECT type::regtype, value, position = 1 AS is_ordinary
FROM (VALUES
    ('numeric', '{1,0,-1,0.5,100,NaN,Infinity,-Infinity,1e120,-1e120,1e-120,1e39,1e-9000,1e99999}'::text[]),
    ('integer', '{140207,0,-1,1,25,1402,120601,149912,2147483647,-2147483648}'),
    ('bigint', '{1,0,-1,9223372036854775807,-9223372036854775808}'),
    ('boolean', '{true,false}'),
    ('text', ARRAY['en', '', '''', '%s {}', '۱۴۰۲', repeat('۹', 5000)]),
    ('date', '{2023-09-23,infinity,-infinity,1402-07-01,4714-11-24 BC,5874897-12-31,1827-03-22,2121-03-20}'),
    ('time', '{13:00,00:00,24:00}'),
    ('timestamptz', '{2023-09-23 00:00Z,infinity,-infinity,4714-11-24 00:00Z BC,294276-12-31 23:59Z}'),
    ('timestamp', '{2023-09-23 00:00,infinity,-infinity,4714-11-24 00:00 BC,294276-12-31 23:59}'),
    ('numeric[]', ARRAY['{1,2}', '{}', '{1}', '{0,0}', '{-1,2}', '{2,1}', '{1,2,3}', '{1,NULL}', '{{1,2},{3,4}}', '{NaN,1}',
                        '{1,Infinity}', '{1e120,1e121}', '{1e-120,1e39}', '[5:6]={1,2}']),
    ('text[]', ARRAY['{a}', '{}', '{NULL}', '{{a},{b}}']),
    ('jsonb', ARRAY['{}', 'null', '1', '"a"', '[]', '[null]', '[[]]', '[{}]', '{"name": 1e120}', '{"a": {"b": []}}']),
    ('gridsettle_internal.unit_offer[]',
     ARRAY['{"(1,a,2,{1},{1})"}', '{}', '{NULL}', '{"(,,,,)"}', '{"(1,a,NaN,,)"}', '{"(1,b,2,{1},{})"}',
           '{"(1,b,2,{NULL},{1})"}', '{{"(1,a,2,,)"},{"(1,b,2,,)"}}', '{"(1,a,2,,)","(2,a,2,,)"}']),
    ('gridsettle.unit_allocation[]', ARRAY['{"(a,1,1,0)"}', '{}', '{NULL}', '{"(,,,)"}', '{"(a,1,1,NaN)"}'])
) AS by_type (type, all_values), unnest(all_values || NULL::text) WITH ORDINALITY AS listed (value, position);

CREATE TEMP TABLE routines AS
SELECT routine.oid, format('%s.%I', pronamespace::regnamespace, proname) AS name, proargtypes, proargnames, proisstrict,
       provolatile = 'i' AND pronamespace = 'gridsettle'::regnamespace AS is_formula, proparallel
FROM pg_proc AS routine JOIN pg_language AS language ON language.oid = prolang
WHERE prokind IN ('f', 'a') AND prorettype NOT IN ('trigger'::regtype, 'event_trigger'::regtype)
  AND NOT 'internal'::regtype = ANY (proargtypes)
  AND (pronamespace = 'gridsettle'::regnamespace OR pronamespace::regnamespace::text LIKE 'gridsettle\_%' AND lanname = 'c');

CREATE TEMP TABLE arguments AS
SELECT oid, position, type::regtype, proargnames[position] AS argument
FROM routines, unnest(proargtypes) WITH ORDINALITY AS listed (type, position);

-- One argument varies, or (without `varied`) all of its type do. A type with no values above is given NULL.
CREATE TEMP TABLE calls AS
SELECT name, is_formula, proisstrict, varied, trial.value, format('SELECT (%s(%s))::text', name, (
           SELECT string_agg(format('%L::%s', CASE WHEN type = trial.type AND coalesce(position = trial.position, true)
                                                   THEN trial.value ELSE ordinary.value END, type),
                             ', ' ORDER BY position)
           FROM arguments LEFT JOIN (SELECT * FROM awkward WHERE is_ordinary) AS ordinary USING (type)
           WHERE arguments.oid = routines.oid)) AS query
FROM routines JOIN (
    SELECT oid, type, position, argument AS varied, value FROM arguments JOIN awkward USING (type)
    UNION SELECT oid, type, NULL, NULL, value FROM arguments JOIN awkward USING (type)
) AS trial USING (oid);

CREATE FUNCTION pg_temp.attempt(query text, OUT result text, OUT code text, OUT message text) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE query INTO result;
    RAISE SQLSTATE 'UNDO0';
EXCEPTION
    WHEN SQLSTATE 'UNDO0' THEN NULL;
    WHEN OTHERS THEN GET STACKED DIAGNOSTICS code = RETURNED_SQLSTATE, message = MESSAGE_TEXT;
END
$$;
CREATE TEMP TABLE outcomes AS SELECT * FROM calls, pg_temp.attempt(query);

SELECT cmp_ok(count(DISTINCT name), '>', 70::bigint, format('%s calls reach the functions', count(*))) FROM outcomes;
SELECT is_empty($$SELECT left(query, 200), code, message FROM outcomes WHERE code ~ '^(XX|38|42883|42725)'$$,
                'no call meets an internal error');
SELECT is_empty($$SELECT left(query, 200), code, message FROM outcomes WHERE is_formula AND code !~ '^22'$$,
                'a formula refuses with class 22');
-- rials_text has one argument, and leaves its range to the server.
SELECT is_empty($$SELECT query, message FROM outcomes
                  WHERE is_formula AND value IN ('NaN', '-Infinity', '1e120')
                    AND name NOT IN ('gridsettle.customer_bill', 'gridsettle.rials_text')
                    AND varied IS NOT NULL AND strpos(coalesce(message, ''), varied) = 0$$,
                'and names the argument');
SELECT is_empty($$SELECT query FROM outcomes WHERE is_formula AND proisstrict AND value IS NULL
                    AND (result IS NOT NULL OR code IS NOT NULL)$$, 'NULL in gives NULL out');
SELECT is_empty($$SELECT name FROM routines WHERE is_formula AND (proparallel <> 's'
                     OR proargtypes::oid[] && ARRAY['real'::regtype, 'double precision'::regtype]::oid[])$$,
                'a formula is parallel safe, and takes no floating point');

SELECT finish();
ROLLBACK;
