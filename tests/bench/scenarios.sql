-- A scenario of twelve national months, which has its drivers too, beside computing their lines.
SET client_min_messages = warning;
CALL bench.time('year_computed', 'SELECT * FROM gridsettle.statement_lines WHERE month BETWEEN 140201 AND 140212', 2);
CALL bench.time('year_scenario', $$SELECT gridsettle.save_scenario('budget', 140401, 140412, like_year => 1402, changes =>
    '{"parameters": [{"where": {"name": "gas_price"}, "from": "1404/01/01", "multiply": {"value": 2}}]}')$$, 2);
CALL bench.time('year_scenario_hours', $$SELECT gridsettle.save_scenario('more', 140201, 140212,
    '{"commitments": [{"where": {"plant": "P001"}, "multiply": {"mwh": 1.2}}]}')$$, 2);
RESET client_min_messages;
