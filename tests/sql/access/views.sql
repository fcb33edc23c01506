\ir market.psql

SELECT example_as('plant_a', 'a plant''s reward is right, although it rests on a rival''s fuel',
    'SELECT party, item, amount FROM gridsettle_party.statement_lines WHERE month = 140207',
    'A delta_payment_efficiency -600,000; A delta_payment_fuel 0; A fuel_compensation -50,000; A fuel_return 90,000');
SELECT example_as('factory', 'a customer sees its bill',
    'SELECT customer, total FROM gridsettle_party.customer_bills', 'C1 119,000');
SELECT example_as('factory', 'and none of the market''s values', 'TABLE gridsettle_party.fuel_network', 'nothing');
SELECT example_as('factory', 'a plant with the customer''s code is another party',
    $$INSERT INTO plants (plant, kind) VALUES ('C1', 'thermal');
      INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('C1', 140207, 0, 0); SELECT settle(140207)$$,
    'SELECT DISTINCT party_kind FROM gridsettle_party.issued_lines', 'customer');

SELECT example_as('plant_a', 'a rival''s correction is a pending adjustment of its own line',
    $$SELECT settle(140207); UPDATE fuel_use SET gas_m3 = 1500 WHERE plant = 'rival'$$,
    'SELECT party, item, difference FROM gridsettle_party.pending_adjustments', 'A delta_payment_efficiency 600,000');
SELECT example_as('factory', 'it sees the runs that changed its lines, and the reason of one that was for it alone',
    $$SELECT settle(140207, reason => 'rival was late');
      UPDATE meter_readings SET mid_kwh = 2000;
      SELECT settle(140207, party => 'rival customer'), settle(140207, party => 'C1', reason => 'misread')$$,
    'SELECT run, party, issued_by, reason FROM gridsettle_party.runs', '1 NULL NULL NULL; 3 C1 NULL misread');

SELECT example_as('plant_a', 'a rival''s blocker is shown as a wait',
    $$DELETE FROM heating_values WHERE plant = 'rival'; UPDATE fuel_use SET mazut_l = 5 WHERE plant = 'rival'$$,
    'SELECT bill, severity, code, party, touches FROM gridsettle_party.findings', 'fuel blocker waiting_for_others A ["A"]');
SELECT example_as('factory', 'and not at all where it touches nothing of the caller''s',
    $$DELETE FROM customer_terms WHERE customer <> 'C1'$$, 'TABLE gridsettle_party.findings', 'nothing');
SELECT example_as('factory', 'its own finding is shown in full', $$DELETE FROM customer_terms$$,
    $$SELECT code, touches, message LIKE '%C1%' FROM gridsettle_party.findings$$, 'missing_customer_terms ["C1"] true');

SELECT example_as('plant_a', 'in the star, the wait is not a finding of its own',
    $$DELETE FROM heating_values WHERE plant = 'rival'; UPDATE fuel_use SET mazut_l = 5 WHERE plant = 'rival'$$,
    'SELECT party_key, code, is_own FROM gridsettle_party.fact_findings', 'plant:A waiting_for_others false');
SELECT example_as('nobody_special', 'a buyer''s details lack the network''s row, which was frozen with its bill',
    $$SELECT settle(140207), grant_party('nobody_special', 'buyer', 'D')$$,
    'SELECT DISTINCT view_name FROM gridsettle_party.bill_details(140207, run => 1)', 'buyer_fuel_shares');

-- Only a superuser can get such a row past the checks.
CREATE PROCEDURE public.break_a_rival() LANGUAGE sql AS $$
    ALTER TABLE plant_hours DISABLE TRIGGER USER;
    INSERT INTO plant_hours (plant, date, hour) VALUES ('unknown rival', '2023-10-02', 1);
$$;
SELECT throws_like('CALL break_a_rival(); TABLE fuel_bills', '%unknown rival%', 'the engine''s error names a plant');
SELECT example_as('plant_a', 'an error that names a rival is withheld from ' || question, 'CALL break_a_rival()', question,
    'error: your rows cannot be computed now for a reason that may concern another party')
FROM unnest(ARRAY['TABLE gridsettle_party.fuel_bills', 'TABLE gridsettle_party.findings',
                  $$SELECT * FROM gridsettle_party.explain(140207, 'A', 'fuel_return')$$,
                  $$SELECT * FROM gridsettle_party.what_if(140207, '{}')$$]) AS question;
SELECT example_as('plant_a', 'a filter on another month does not read the broken one',
    $$CALL break_a_rival(); INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140209, 7, 1)$$,
    'SELECT gas_m3 FROM gridsettle_party.fuel_bills WHERE month = 140209', '7');
SELECT example_as('plant_a', 'nor does a filter on another day',
    $$CALL add_hours(); CALL break_a_rival(); UPDATE plant_hours SET date = date + 1 WHERE plant = 'unknown rival'$$,
    $$SELECT committed_mwh FROM gridsettle_party.support_hours WHERE date = '2023-10-02'$$, '15');
SELECT example_as('plant_a', 'a plant''s unit_commitments read no other plant: its only unit takes all 15 MWh',
    'CALL add_hours(); CALL break_a_rival()', 'SELECT month, plant, unit, committed_mw FROM gridsettle_party.unit_commitments',
    '140207 A G1 15');

-- Every view, for a role with a party of each kind.
SELECT settle(140207) \gset
CALL add_hours();
CREATE ROLE everything;
SELECT count(grant_party('everything', kind, code)) FROM (VALUES
    ('owner', 'O1'), ('plant', 'F'), ('buyer', 'D'), ('customer', 'C1'), ('transmission', 'T1'), ('tavanir', 'tavanir')
) AS parties (kind, code) \gset
CREATE TEMP TABLE party_views AS
SELECT viewname AS name, (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
                          WHERE attrelid = format('gridsettle_party.%I', viewname)::regclass) AS columns
FROM pg_views WHERE schemaname = 'gridsettle_party';

SELECT example_as('everything', name || ' has rows, and no word of a rival',
    format($$SELECT bool_or(r::text LIKE '%%rival%%') FROM gridsettle_party.%I AS r$$, name), 'false')
FROM party_views;
SELECT example_as('everything', name || ' is its namesake without the rivals', format('TABLE gridsettle_party.%I', name),
    answer_to(format($$SELECT * FROM (SELECT %s FROM gridsettle.%I) AS r WHERE r::text NOT LIKE '%%rival%%'$$, columns, name)))
FROM party_views WHERE name NOT IN ('my_parties', 'findings', 'runs', 'fact_findings', 'dim_months', 'dim_days', 'dim_items', 'dim_drivers');
SELECT example_as('nobody_special', name || ' is empty without a grant', format('TABLE gridsettle_party.%I', name), 'nothing')
FROM party_views;

CREATE FUNCTION public.shout(seen text) RETURNS boolean LANGUAGE plpgsql COST 0.0001 AS $$
BEGIN
    IF seen LIKE '%rival%' THEN RAISE 'saw %', seen; END IF;
    RETURN true;
END $$;
SELECT example_as('everything', 'a leaky condition on ' || name || ' meets no rival',
    format('SELECT count(*) > 0 FROM gridsettle_party.%I AS r WHERE shout(r::text)', name), 'true')
FROM unnest(ARRAY['statement_lines', 'issued_lines', 'customer_bills', 'offers', 'plants']) AS name;

SELECT finish();
ROLLBACK;
