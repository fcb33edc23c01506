-- A year of issued lines.
SELECT count(gridsettle.settle(month)) AS runs FROM generate_series(140201, 140212) AS month \gset
CALL bench.require(:runs = 12, 'expected to issue 12 months');
CALL bench.time('party_year', $$SELECT * FROM gridsettle.issued_lines WHERE party = 'P001' AND month BETWEEN 140201 AND 140212$$);
