-- The reference is made from comments, so whatever is public must have one.
BEGIN;
SELECT plan(3);

SELECT is_empty($$SELECT oid::regprocedure FROM pg_proc
                  WHERE pronamespace = 'gridsettle'::regnamespace AND obj_description(oid, 'pg_proc') IS NULL$$,
                'every function has a comment');

CREATE TEMP VIEW relations AS
SELECT * FROM pg_class
WHERE relnamespace::regnamespace::text IN ('gridsettle', 'gridsettle_party') AND relkind IN ('r', 'v', 'm', 'c');

SELECT is_empty($$SELECT oid::regclass FROM relations
                  WHERE coalesce(obj_description(oid, 'pg_class'), obj_description(reltype, 'pg_type')) IS NULL$$,
                'every view, table and type has a comment');
SELECT is_empty($$SELECT oid::regclass, attname FROM relations JOIN pg_attribute ON attrelid = oid
                  WHERE relkind <> 'c' AND attnum > 0 AND NOT attisdropped AND col_description(oid, attnum) IS NULL$$,
                'every column has a comment');

SELECT finish();
ROLLBACK;
