BEGIN;
SELECT no_plan();
\ir month.psql

-- The accounts that are no party's and have a balance. A credit is positive.
CREATE FUNCTION pg_temp.left_in() RETURNS text LANGUAGE sql AS $$
    SELECT string_agg(account || ' ' || balance, ', ' ORDER BY account COLLATE "C")
    FROM (SELECT account, sum(credit - debit) AS balance FROM gridsettle.journal
          WHERE party IS NULL AND bill = 'fuel' GROUP BY account) AS balances
    WHERE balance <> 0
$$;

SELECT bag_eq('SELECT DISTINCT bill, item FROM gridsettle.items', 'SELECT bill, item FROM gridsettle_internal.item_accounts()',
    'each item has one account in the declaration of its bill');
SELECT is_empty('SELECT account FROM gridsettle.accounts GROUP BY account HAVING count(*) > 1', 'no two accounts share a name');

SELECT gridsettle.settle(140207, party => 'A');
SELECT is(pg_temp.left_in(), 'compensation_pool -50000, efficiency_pool -600000, fuel_return 90000',
    'what one plant is paid waits in the clearing accounts');
SELECT gridsettle.settle(140207);
SELECT is(pg_temp.left_in(), 'fuel_return 360000', 'a run of the whole bill empties them');
SELECT is_empty('SELECT FROM gridsettle.journal WHERE item IS NULL', 'and needs no further posting for that');
SELECT results_eq(
    'SELECT side, account, parties::integer, debit, credit FROM gridsettle.balance(140207)',
    -- A: -50,000 - 600,000 + 90,000. B: -150,000 + 600,000 + 270,000. D pays both compensations.
    $$VALUES ('pays', 'plant', 1, 720000::numeric, 0::numeric), ('pays', 'buyer', 1, 200000, 0),
             ('pays', 'customer', 2, 238000, 0), ('is_paid', 'plant', 1, 0, 560000),
             ('left_in', 'fuel_return', NULL, 0, 360000), ('left_in', 'electricity_sales', NULL, 0, 200000),
             ('left_in', 'duty', NULL, 0, 20000), ('left_in', 'vat', NULL, 0, 18000),
             ('clearing', 'compensation_pool', NULL, 0, 0), ('clearing', 'efficiency_pool', NULL, 0, 0)$$,
    'the balance says who pays, who is paid and what is left');

-- A third plant like A, but with 1,001 m3 for 1 MWh: the network burns 5,001 m3 for 11 MWh. The rewards are
-- 818,545.45, -272,181.82 and -546,363.64, which round to a sum of -1.
INSERT INTO gridsettle.plants (plant, kind) VALUES ('E', 'thermal');
INSERT INTO gridsettle.heating_values (plant, fuel, from_month, kcal) VALUES ('E', 'gas', 140201, 9000);
INSERT INTO gridsettle.fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('E', 140207, 1001, 1);
SELECT gridsettle.settle(140207, 'fuel');
SELECT is(pg_temp.left_in(), 'fuel_return 450090, rounding 1', 'rounding has its own account');

-- A's unit reports 3 of the plant's 4 MWh. Its reward is then three quarters of 818,545.45, or 613,909.
INSERT INTO gridsettle.units (plant, unit) VALUES ('A', 'G1');
INSERT INTO gridsettle.plant_hours (plant, date, hour, energy_mwh, loss_pct)
SELECT 'A', DATE '2023-09-23' + day, hour, CASE WHEN (day, hour) = (0, 1) THEN 4 ELSE 0 END, 0
FROM generate_series(0, 29) AS day, generate_series(1, 24) AS hour;
INSERT INTO gridsettle.unit_hours (plant, unit, date, hour, energy_mwh)
SELECT plant, 'G1', date, hour, energy_mwh * 0.75 FROM gridsettle.plant_hours;
SELECT gridsettle.accept_finding(140207, 'meters_disagree', 'A', 'as metered');
SELECT gridsettle.settle(140207, party => 'A') AS completing \gset
SELECT is(pg_temp.left_in(), 'efficiency_remainder 204637, fuel_return 450090',
    'the run that completes the bill names the remainder, though it is of one party: 272,182 + 546,364 - 613,909');
SELECT is(gridsettle.settle(140207), NULL, 'and leaves nothing for a further run');

-- Releases before 0.3.0 did not record that a run completed a bill.
ALTER TABLE gridsettle_history.completed_bills DISABLE TRIGGER USER;
DELETE FROM gridsettle_history.completed_bills;
CREATE TEMP TABLE old_postings AS TABLE gridsettle.journal;
SELECT is(pg_temp.left_in(), 'efficiency_pool 204636, fuel_return 450090, rounding 1', 'such a run keeps its postings');
SELECT throws_ok('SELECT gridsettle.close_month(140207)', '55000',
    '1402/07 cannot be closed: the fuel bill has a balance in a clearing account', 'its month stays open');
SELECT is(gridsettle.settle(140207, 'customer'), NULL, 'another bill does not clear it');
SELECT results_eq('SELECT bill COLLATE "default", kind FROM gridsettle.dry_run(140207)', $$VALUES ('fuel', 'cleared')$$, 'a dry run says so');
SELECT is(gridsettle.settle(140207), :completing + 1, 'a run without lines does');
SELECT is(pg_temp.left_in(), 'efficiency_remainder 204637, fuel_return 450090', 'with the same result');
SELECT bag_eq(format('SELECT * FROM gridsettle.journal WHERE run <= %s', :completing), 'TABLE old_postings',
    'and no earlier posting changes');
SELECT is(gridsettle.settle(140207), NULL, 'once is enough');
SELECT ok(bool_and(agrees), 'that run verifies') FROM gridsettle.verify(:completing + 1);

-- With the same averages published, a company that holds only its own plants has no buyers.
INSERT INTO gridsettle.published_months (month, fhv_gas_n, eta_ave_pct)
SELECT month, fhv_gas_n, eta_ave * 100 FROM gridsettle.fuel_network WHERE month = 140207;
INSERT INTO gridsettle.parameters (name, valid_from, value) VALUES ('own_data', '2023-03-21', 1);
SELECT gridsettle.settle(140207);
SELECT is(pg_temp.left_in(), 'absent_parties -250050, efficiency_remainder 204637, fuel_return 450090',
    'a pool that no party of this database funds is owed by the absent ones: 5,001 m3 x 50');

SELECT is_empty('SELECT run FROM gridsettle.journal GROUP BY run, bill HAVING sum(debit) <> sum(credit)', 'every run balances');
SELECT set_eq(
    'SELECT account, party, sum(debit - credit) FROM gridsettle.journal WHERE party IS NOT NULL GROUP BY 1, 2 HAVING sum(debit - credit) <> 0',
    'SELECT party_kind, party, sum(amount) FROM gridsettle.issued_lines GROUP BY 1, 2',
    'a party''s postings add up to its issued lines');
SELECT is_empty('SELECT FROM gridsettle.journal WHERE least(debit, credit) <> 0 OR greatest(debit, credit) <= 0',
    'a posting is a debit or a credit');
SELECT results_eq('SELECT DISTINCT posted_in FROM gridsettle.journal',
    'SELECT DISTINCT gridsettle.jalali_month(gridsettle.market_date(issued_at)) FROM gridsettle.runs',
    'it is posted in the month in which its run was issued');

SELECT finish();
ROLLBACK;
