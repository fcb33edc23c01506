\ir ../procedures/examples.psql
\ir month.psql
\ir support.psql

CREATE FUNCTION public.compared(figures text, columns text, arguments text DEFAULT '') RETURNS text
RETURN format('SELECT %s FROM reconcile_figures(140207, %L%s)', columns, figures, arguments);
CREATE FUNCTION public.effects(figures text, arguments text DEFAULT '') RETURNS text
RETURN format('SELECT item, cause, amount FROM reconcile_effects(140207, %L%s) ORDER BY item', figures, arguments);

\set hour_2 '[{"party": "Plant H", "date": "1402/07/01", "hour": 2, "cost": 25000}]'
SELECT example('an hour that they leave out is ours alone', compared(:'hour_2', 'hour, status, difference'),
    '1 only_ours -20000; 2 differs 5000; 3 only_ours -20000');
SELECT example('unless they list only some', effects(:'hour_2', ', lists_all_hours => false'), 'support_cost hours 5000');
SELECT example('a figure that ours rounds to is told from one that is equal, and from one that is not',
    -- 4 MWh x 859,845.2 kcal / 9,000,000 kcal = 38.2153%, and 10 MWh on 36,000,000 kcal is 23.8846%.
    compared('[{"party": "A", "gas_m3": 1000, "efficiency_pct": 38.22, "eta_ave_pct": 23.8}]', 'quantity, status'),
    'efficiency_pct rounded; eta_ave_pct differs; gas_m3 agrees');
SELECT example('the bands add up to the reading',
    compared('[{"party": "C1", "read_kwh": 1001}]', 'reference, our_value'), '1402/07/01 1000');
SELECT example('the fuel groups add up to the plant',
    compared('[{"party": "A", "part": "1", "gas_m3": 400}, {"party": "A", "part": "2", "gas_m3": 600}]', 'status'), 'agrees');
-- 1,200 m3 of the network's 4,200 for 4 of its 10 MWh: A saves 1,680 - 1,200 = 480 m3, and no longer 600.
SELECT example('their gas is put in place of ours', effects('[{"party": "A", "gas_m3": 1200}]'),
    'delta_payment_efficiency quantities 120000; fuel_compensation quantities -10000; fuel_return quantities 18000');
SELECT is_empty(effects('[{"party": "A", "gas_m3": -5}]'), 'a volume that cannot be explains nothing');


-- Their 100 m3 more explain 9,000 Rials of the return; the total has those and 50 Rials more.
CREATE FUNCTION public.disputed(lines text, figures text, kind text, columns text) RETURNS text
RETURN format('SELECT %s FROM reconcile_statement(140207, %L, %L) WHERE kind = %L', columns, lines, figures, kind);
\set their_lines '{"party": "A", "item": "fuel_compensation", "amount": -50000}, {"party": "A", "item": "delta_payment_efficiency", "amount": -600000}, {"party": "A", "item": "fuel_return", "amount": 99050}'
\set their_gas '[{"party": "A", "gas_m3": 1100}]'
SELECT example('an effect says what it leaves unexplained',
    disputed('[' || :'their_lines' || ']', :'their_gas', 'effect', 'item, difference, unexplained'), 'fuel_return 9000 50');
SELECT example('a claim counts a line and its total once',
    disputed('[' || :'their_lines' || ', {"party": "A", "item": "total", "amount": -550950}]', :'their_gas', 'claim',
             'party, status, claim'), 'A differs 9050');
SELECT example('without lines, it is what the hours account for: 5,000 too much, and two hours of 20,000 left out',
    disputed(NULL, :'hour_2', 'claim', 'party, claim'), 'H -35000');
SELECT example('it is unknown while a line of ours is', 'DELETE FROM tariffs',
    disputed('[{"party": "C1", "item": "total", "amount": 1}]', NULL, 'claim', 'status, claim'), 'unknown NULL');

SELECT count(*) AS issued FROM settle(140207, 'fuel') \gset
UPDATE fuel_use SET gas_m3 = 1200 WHERE plant = 'A';
SELECT example('a run is compared on its own inputs',
    compared('[{"party": "A", "gas_m3": 1200}]', 'our_value', format(', run => %s', (SELECT max(run) FROM runs))), '1000');
DELETE FROM heating_values WHERE plant = 'A';
SELECT example('a plant without a heating value has the one that its bill uses',
    compared('[{"party": "A", "fhv_gas": 9100}]', 'our_value'), '9000');
UPDATE market_hours SET published_price = NULL WHERE hour = 2;
SELECT example('an hour without a price is unknown, and so is what it accounts for',
    format('SELECT amount IS NULL FROM reconcile_effects(140207, %L)', :'hour_2'), 'true');

SELECT throws_like(compared(figures, 'status'), message, message) FROM (VALUES
    ('{}', 'expected figures such as%'),
    ('[{"party": "A", "gas": 1}]', '%gas, which is not a quantity%'),
    ('[{"party": "A", "gas_m3": "NaN"}]', '%not a number%'),
    ('[{"party": "H", "hour": 1, "cost": 1}]', '%lacks its party, its date or its hour'),
    ('[{"party": "C1", "part": "night", "read_kwh": 1}]', '%has the band night%')) AS refusals (figures, message);

SELECT finish();
ROLLBACK;
