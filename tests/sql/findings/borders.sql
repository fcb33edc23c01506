\ir findings.psql
\ir ../procedures/scenarios/borders.psql

SELECT example('a sound year has no finding', 'SELECT code, message FROM findings', 'nothing');

SELECT finds('a missing day blocks the month in which the year is posted',
    $$DELETE FROM border_hours WHERE date = from_jalali('1402/03/10')$$, 'missing_hours', 'blocker west', 140212);
SELECT finds('no shares', 'DELETE FROM transmission_shares', 'missing_shares', 'blocker -', 140212);
SELECT finds('no rate', 'DELETE FROM parameters', 'missing_parameter', 'blocker -', 140212);
SELECT finds('last year''s rate', $$UPDATE parameters SET valid_from = from_jalali('1401/01/01')$$,
    'yearly_rate_carried', 'warning -', 140212);
SELECT finds('15% typed as a fraction', $$CALL set_parameter('border_share_pct', 0.15)$$, 'percent_as_fraction',
    'warning -', 140212);

SELECT * FROM finish();
ROLLBACK;
