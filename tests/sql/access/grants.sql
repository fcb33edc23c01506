\ir market.psql
CREATE ROLE keeper IN ROLE gridsettle_admin;
CREATE ROLE clerk IN ROLE plant_a;
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140206, 600, 2), ('A', 140208, 800, 3);
INSERT INTO heating_values (plant, fuel, from_month, kcal) VALUES ('A', 'gas', 140207, 9001), ('A', 'gas', 140208, 9002);

CREATE FUNCTION public.granted(arguments text) RETURNS text
RETURN format($$SET LOCAL ROLE keeper; SELECT gridsettle.grant_party('nobody_special', %s)$$, arguments);
\set months 'SELECT plant, month FROM gridsettle_party.fuel_bills'

SELECT example_as('clerk', 'a member reads what its group was granted', :'months', 'A 140206; A 140207; A 140208');
SELECT example_as('nobody_special', 'an owner stands for its plants', granted($$'owner', 'O1'$$),
    'SELECT party_kind, party FROM gridsettle_party.my_parties', 'plant A');
SELECT example_as('nobody_special', 'a seller reads up to its last month',
    granted($$'plant', 'A', last_month => 140207$$), :'months', 'A 140206; A 140207');
SELECT example_as('nobody_special', 'a buyer reads from its first month',
    granted($$'plant', 'A', 140208$$), :'months', 'A 140208');
SELECT example_as('nobody_special', 'of dated rows it reads those in force in its months',
    granted($$'plant', 'A', 140207, 140207$$), 'SELECT kcal FROM gridsettle_party.heating_values', '9001');
SELECT example_as('nobody_special', 'calling the function behind the views gets no further',
    granted($$'plant', 'A', 140208$$),
    $$SELECT * FROM gridsettle_internal.own_rows('fuel_network', 140207) AS (m integer, f numeric, e numeric)$$, 'nothing');
SELECT example_as('nobody_special', 'granting again replaces the months',
    granted($$'plant', 'A'$$) || ';' || granted($$'plant', 'A', 140208$$), :'months', 'A 140208');
SELECT example_as('nobody_special', 'overlapping grants show a row once',
    granted($$'plant', 'A', 140208$$) || ';' || granted($$'owner', 'O1', 140207$$), :'months', 'A 140207; A 140208');

SELECT example_as('plant_a', 'a revoked role reads nothing',
    $$SET LOCAL ROLE keeper; SELECT revoke_party('plant_a', 'plant', 'A')$$, :'months', 'nothing');
SELECT example('and can be dropped', $$SELECT revoke_party('factory'); DROP ROLE factory$$,
    'SELECT role FROM party_grants', 'plant_a');
SELECT example_as('factory', 'a new role inherits nothing from a dropped one of its name',
    $$DROP OWNED BY factory; DROP ROLE factory; CREATE ROLE factory; SELECT grant_party('factory', 'buyer', 'D')$$,
    'SELECT party FROM gridsettle_party.my_parties', 'D');

SET LOCAL ROLE keeper;
SELECT throws_ok($$SELECT grant_party('no one', 'plant', 'A')$$, '42704', 'expected the name of a role, not "no one"');
SELECT throws_ok($$SELECT grant_party('clerk', 'plant', 'rivl')$$, 'P0002', 'there is no plant "rivl" (did you mean rival?)');
SELECT throws_ok($$SELECT grant_party('clerk', 'plant', NULL)$$, 'P0002', 'there is no plant NULL');
SELECT throws_like($$SELECT grant_party('clerk', 'network', 'A')$$, 'the argument "party_kind" must be one of plant, owner%');
SELECT throws_like($$SELECT grant_party('clerk', 'plant', 'A', 140213)$$, '%140213%');
SELECT throws_like($$SELECT grant_party('clerk', 'plant', 'A', 140208, 140207)$$, 'expected a first month that is no later%');
SELECT lives_ok('GRANT gridsettle_settler TO clerk', 'an administrator hands out the other roles');
SELECT throws_ok('TABLE gridsettle.offers', '42501', NULL, 'and reads no data itself');
RESET ROLE;

-- Whatever is added to the product later meets these too.
-- issued_bills and reviewed_for_staff give nothing to a role that may not read findings; findings/comparisons.sql tests that.
SELECT example('a party can read no table or view but the product''s own description', $$
    SELECT relname FROM pg_class
    WHERE relnamespace::regnamespace::text LIKE 'gridsettle%' AND relnamespace <> 'gridsettle_party'::regnamespace
      AND relkind IN ('r', 'v', 'm', 'p', 'f') AND has_any_column_privilege('plant_a', oid, 'SELECT, INSERT, UPDATE')$$,
    'accounts; bills; dataset_columns; dataset_queries; dataset_rules; datasets; drivers; installs; issued_bills; items; migrations; parameter_definitions; party_kinds; regime_items');
SELECT example('a party can run with the owner''s rights only the functions that filter by its grants', $$
    SELECT proname FROM pg_proc WHERE pronamespace::regnamespace::text LIKE 'gridsettle%'
      AND (prosecdef OR prosrc = 'gridsettle_enter_as_caller') AND has_function_privilege('plant_a', oid, 'EXECUTE')$$,
    'bridge; explain; own_answer; own_parties; own_periods; own_rows; plan_purchases; reviewed_for_staff; what_if');
SELECT example('every function with the owner''s rights pins its search_path', $$
    SELECT proname FROM pg_proc WHERE pronamespace::regnamespace::text LIKE 'gridsettle%'
      AND prosecdef AND NOT coalesce('search_path=pg_catalog, pg_temp' = ANY (proconfig), false)$$, 'nothing');

SELECT example('a party cannot call what only runs with the owner''s rights, and can call what a view or a trigger does', $$
    SELECT name, has_function_privilege('plant_a', ('gridsettle_internal.' || name)::regproc, 'EXECUTE')
    FROM unnest('{draw_change,may_suppose,parties_of,normal_code,relation_sql}'::text[]) AS name$$,
    'draw_change false; may_suppose false; normal_code true; parties_of false; relation_sql true');
SELECT example_as('nobody_special', 'a role with grants of its own on the tables reads the live views',
    'GRANT SELECT ON ALL TABLES IN SCHEMA gridsettle TO nobody_special',
    $$SELECT amount FROM gridsettle.statement_lines WHERE (month, party, item) = (140207, 'A', 'fuel_compensation')$$, '-50,000');

SET LOCAL ROLE plant_a;
SELECT throws_ok(route, '42501', NULL, 'a party is refused: ' || route) FROM unnest(ARRAY[
    $$SELECT gridsettle_internal.statement_lines(140207)$$, $$SELECT gridsettle_internal.own_findings(140207)$$,
    $$SELECT gridsettle.explain(140207, 'rival', 'fuel_return')$$, $$SELECT gridsettle.what_if(140207, '{}')$$,
    $$SELECT gridsettle.run_lines(1)$$, $$SELECT gridsettle.verify(1)$$, $$SELECT gridsettle.input_changes(1)$$,
    $$SELECT gridsettle.settle(140207)$$, $$SELECT gridsettle.mark_ready(140207)$$,
    $$SELECT gridsettle.grant_party('plant_a', 'plant', 'rival')$$]) AS route;
RESET ROLE;

SELECT finish();
ROLLBACK;
