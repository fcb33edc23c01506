-- Plant A is sold by O1 to O9 from Aban 1402. In Mehr it is paid 560,000 Rials, and customer C1 pays 119,000.
\ir market.psql
INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('A', 140208, 800, 3), ('A', 140301, 900, 3);
CREATE ROLE seller;
CREATE ROLE purchaser;
SELECT settle(140207), grant_party('seller', 'owner', 'O1') \gset
INSERT INTO ownership (party_kind, party, from_month, owner) VALUES ('plant', 'A', 140208, 'O9'), ('customer', 'C1', 140207, 'O9');
SELECT grant_party('purchaser', 'owner', 'O9') \gset

SELECT example('each month has its owner', $$
    SELECT month, owner_of(month, 'A'), owner_of(month, 'C1', 'customer') FROM generate_series(140206, 140208) AS month$$,
    '140206 O1 NULL; 140207 O1 O9; 140208 O9 O9');

\set months 'SELECT month FROM gridsettle_party.fuel_use'
SELECT example_as('seller', 'the seller keeps the past', :'months', '140207');
SELECT example_as('purchaser', 'and the purchaser gets none of it', :'months', '140208; 140301');
SELECT example_as('purchaser', 'a holding owns factories too', 'TABLE gridsettle_party.my_parties',
    'customer C1 140207 NULL; plant A 140208 NULL');
SELECT example_as('purchaser', 'a second sale, at the turn of a year, ends its months',
    $$INSERT INTO ownership (party_kind, party, from_month, owner) VALUES ('plant', 'A', 140301, 'O1')$$,
    $$SELECT * FROM gridsettle_party.my_parties WHERE party = 'A'$$, 'plant A 140208 140212');
SELECT example_as('nobody_special', 'a grant''s own months narrow the owner''s',
    $$SELECT grant_party('nobody_special', 'owner', 'O9', last_month => 140207)$$, 'TABLE gridsettle_party.my_parties',
    'customer C1 140207 140207');

SELECT example(fact || ' has the owner of the month', format($$
    SELECT month_owner, sum(%I) FROM %I WHERE month = 140207 AND month_owner <> 'rival' GROUP BY 1$$, amount, fact),
    'O1 -560,000; O9 119,000')
FROM (VALUES ('fact_issued_lines', 'amount'), ('fact_live_lines', 'amount'), ('fact_adjustments', 'difference'),
             ('fact_lines', 'live_amount'), ('fact_bills', 'issued_amount')) AS facts (fact, amount);
SELECT example('dim_parties has the present one', $$SELECT party, owner FROM dim_parties WHERE party IN ('A', 'C1')$$, 'A O9; C1 O9');
SELECT example('a statement of an owner has only its months', $$
    SELECT DISTINCT party, month FROM period_statements(140207, 140208, only_owner => 'O9')$$, 'A 140208; C1 140207');
SELECT example('unless the party is named too', $$
    SELECT DISTINCT party, month FROM period_statements(140207, 140208, only_parties => '{A}', only_owner => 'O1')$$,
    'A 140207; A 140208');

SELECT example('the network''s averages are unknown from the month in which one owner has all plants',
    $$INSERT INTO ownership (party_kind, party, from_month, owner) VALUES ('plant', 'rival', 140201, 'O9');
      INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('rival', 140208, 3000, 6)$$,
    'SELECT month, fhv_gas_n FROM fuel_network WHERE month IN (140207, 140208)', '140207 9000; 140208 NULL');

SELECT throws_ok(statement, '23001', 'plants (plant A): owner must stay "O1", because the plant has hours, fuel or issued lines; '
                 'give the new owner and its first month in ownership', 'refused: ' || left(statement, 36))
FROM unnest(ARRAY[
    $$UPDATE plants SET owner = 'O9' WHERE plant = 'A'$$, $$UPDATE plants SET owner = NULL WHERE plant = 'A'$$,
    $$WITH gone AS (DELETE FROM plants WHERE plant = 'A' RETURNING *)
      INSERT INTO plants (plant, owner, kind) SELECT plant, 'O9', kind FROM gone$$,
    $$TRUNCATE fuel_use, heating_values; DELETE FROM plants;
      INSERT INTO plants (plant, owner, kind) VALUES ('A', 'O9', 'thermal')$$]) AS statement;
SELECT example('a plant without a past may change its owner', $$
    INSERT INTO plants (plant, owner, kind) VALUES ('new', 'O1', 'thermal'); UPDATE plants SET owner = 'O2' WHERE plant = 'new'$$,
    $$SELECT owner_of(140207, 'new')$$, 'O2');
SELECT example('a blank owner may be filled in, and that load may be undone', $$
    INSERT INTO plants (plant, kind) VALUES ('new', 'thermal'); INSERT INTO fuel_use (plant, month) VALUES ('new', 140207);
    SELECT name_load('owner'); UPDATE plants SET owner = 'O2' WHERE plant = 'new'; SELECT undo_load(max(load)) FROM loads$$,
    $$SELECT owner_of(140207, 'new')$$, 'NULL');
SELECT throws_like($$INSERT INTO ownership (party_kind, party, from_month, owner) VALUES ('customer', 'A', 140208, 'O9')$$,
    '%party is "A", expected a customer in customers');
SELECT throws_like($$INSERT INTO ownership (party_kind, party, owner) VALUES ('plant', 'A', 'O9')$$,
    '%from_month is blank, expected a value');

SELECT finish();
ROLLBACK;
