\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql
\ir offers.psql

INSERT INTO customers (customer, network) VALUES ('rival', 'N');
CREATE ROLE planning_factory;
SELECT grant_party('planning_factory', 'customer', 'M', 140407, 140408) \gset
SET LOCAL ROLE planning_factory;
SET LOCAL search_path = gridsettle_party, public;

-- plan_purchases.sql works these plans out.
SELECT example('a customer plans its stored month', planned(offer('mid', 3000)), 'A 1,111 359,964,000');
SELECT example('and a month without a reading, in a read-only transaction', 'SET LOCAL transaction_read_only = on',
    planned(offer('mid', 3000), 140408, aban(1, 360000) || aban(3, 720000)), 'A 2,000 2,889,000,000');
SELECT example('it may suppose a public rate',
    planned(offer('mid', 3000), 140407, '[{"changes": {"market_rates": [{"month": 140407, "mid_max": 2000}]}}]'), 'A 0 0');
SELECT throws_like(planned(offer('mid', 3000), 140408), '%Customer M has no reading that ends in 1404/08%',
                   'it is told what its plan lacks');
SELECT throws_like(planned(offer('mid', NULL)), 'the field "price" of % must have a value', 'and what is wrong with an offer');

SELECT throws_ok(format('SELECT plan_purchases(140407, %L, offer(''mid'', 3000))', customer), '42501',
                 'you have no grant of that customer in 1404/07', 'the answer does not say whether this exists: ' || customer)
FROM unnest(ARRAY['rival', 'nobody']) AS customer;
SELECT throws_ok(planned(offer('mid', 3000), 140409), '42501', NULL, 'a month outside the grant is refused');
SELECT throws_like(planned(offer('mid', 3000), 140408, aban(1, 360000) || aban(1, 1, 'rival')),
                   'you may not change row 1 of meter_readings%', 'so is a scenario with another''s row');
SELECT throws_ok($$SELECT gridsettle.plan_purchases(140407, 'M', offer('mid', 3000))$$, '42501', NULL,
                 'the operator''s function is closed to it');
RESET ROLE;

SELECT finish();
ROLLBACK;
