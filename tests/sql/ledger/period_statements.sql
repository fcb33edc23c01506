BEGIN;
SELECT plan(10);
\ir month.psql

-- In Aban C1 uses 2,000 kWh, for 238,000 Rials. Its Mehr is then corrected to 1,100 kWh, which adds 11,900.
INSERT INTO gridsettle.meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, demand_kw, reactive_kvarh)
VALUES ('C1', '2023-10-23', '2023-11-22', 2000, 0, 10, 0);
SELECT gridsettle.settle(140207, party => 'A'), gridsettle.settle(140207), gridsettle.settle(140208, 'customer');
UPDATE gridsettle.meter_readings SET mid_kwh = 1100 WHERE customer = 'C1' AND from_date = '2023-09-23';
SELECT gridsettle.settle(140207);
UPDATE gridsettle.meter_readings SET mid_kwh = 1000 WHERE customer = 'C1' AND from_date = '2023-10-23';

SELECT results_eq(
    $$SELECT month, run, entry, amount, month_total, running_sum, kwh, cost_per_kwh
      FROM gridsettle.period_statements(140201, 140212, only_parties => '{C1}')$$,
    $$VALUES (140207, 2, 'issued', 119000::numeric, 130900::numeric, 119000::numeric, 1100::numeric, 119::numeric),
             (140207, 4, 'correction', 11900, 130900, 130900, 1100, 119),
             (140208, 3, 'issued', 238000, 119000, 368900, 1000, 119),
             (140208, NULL, 'draft', -119000, 119000, 249900, 1000, 119)$$,
    'each month, its corrections, what is not issued, and a running sum');
SELECT results_eq(
    $$SELECT month, amount, kwh FROM gridsettle.period_statements(140201, 140212, 3, '{C1}')$$,
    $$VALUES (140207, 119000::numeric, 1000::numeric), (140208, 238000, 2000)$$,
    'up to a run, later corrections and readings are left out');
SELECT results_eq(
    $$SELECT DISTINCT party, total, grand_total FROM gridsettle.period_statements(140207, 140207, 4, '{D,C2}', 'O1') ORDER BY 1$$,
    $$VALUES ('A', -560000::numeric, -241000::numeric), ('C2', 119000, -241000), ('D', 200000, -241000)$$,
    'an owner''s plants and the named parties have one grand total');
SELECT is_empty($$SELECT gridsettle.period_statements(140201, 140212, only_owner => 'nobody')$$, 'an unknown owner has no party');
SELECT throws_ok('SELECT gridsettle.period_statements(140201, 140212, 99)', 'P0002', NULL, 'an unknown run is refused');

SELECT results_eq(
    $$SELECT party, run, inputs_run FROM gridsettle_internal.issued_bills(140207, NULL, NULL, NULL, NULL) ORDER BY party$$,
    $$VALUES ('A', 1, 1), ('B', 2, 1), ('C1', 4, 4), ('C2', 2, 2), ('D', 2, 1)$$,
    'runs share a computation until a write reaches the bill');
-- Up to run 4, C1 was billed 130,900 and 238,000 for 1,100 and 2,000 kWh.
SELECT results_eq(
    $$SELECT DISTINCT name, period_kwh, period_purchase_cost, period_cost_per_kwh
      FROM gridsettle.period_accounts(140201, 140212, 4, '{C1}')$$,
    $$VALUES ('Steel', 3100::numeric, 0::numeric, 119::numeric)$$, 'a corrected month counts once in the period''s cost of a kWh');

DELETE FROM gridsettle.parameters WHERE name = 'ffp_gas';
SELECT results_eq(
    $$SELECT amount, running_sum, total, grand_total FROM gridsettle.period_statements(140207, 140207, NULL, '{A}')$$,
    $$VALUES (-560000::numeric, -560000::numeric, NULL::numeric, NULL::numeric), (NULL, NULL, NULL, NULL)$$,
    'an unknown amount makes its sums unknown');

-- A printed purchase of 400 kWh at 50 Rials.
INSERT INTO gridsettle.reading_purchases (customer, from_date, source, mid_kwh, price) VALUES ('C2', '2023-09-23', 'bilateral', 400, 50);
SELECT results_eq($$SELECT kwh, purchase_cost FROM gridsettle_internal.customer_energy(140207, NULL, 'C2')$$,
    $$VALUES (1000::numeric, 20000::numeric)$$, 'a customer''s purchases are counted');
UPDATE gridsettle.reading_purchases SET price = NULL;
SELECT results_eq($$SELECT purchase_cost FROM gridsettle_internal.customer_energy(140207, NULL, 'C2')$$,
    $$VALUES (NULL::numeric)$$, 'a purchase without a price is not free');

SELECT finish();
ROLLBACK;
