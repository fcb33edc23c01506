\ir ../procedures/examples.psql
\ir ../procedures/scenarios/borders.psql

-- 17,520 MWh at 1000 x 15% x 20,000
SELECT example('Tavanir''s debit is explained down to its rates',
    $$SELECT quantity, value FROM explain(140212, 'tavanir', 'border_import') WHERE quantity !~ '^import_mwh'$$,
    'border_import 52,560,000,000; border_share_pct 15; export_rate 20,000');
SELECT example('a company sees the pool, its own share and the sum of all',
    $$SELECT quantity, value FROM explain(140212, 'T1', 'border_compensation')
      WHERE quantity IN ('border_pool', 'share_pct', 'all_shares_pct')$$,
    'all_shares_pct 60; border_pool 183,960,000,000; share_pct 10');

SELECT * FROM finish();
ROLLBACK;
