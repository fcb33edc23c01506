\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql
\ir offers.psql

-- The rows of one part of a report, with further arguments.
CREATE FUNCTION public.reported(month integer, part text, columns text, arguments text DEFAULT 'lang => ''en''') RETURNS text
RETURN format('SELECT %s FROM plan_report(%s, ''M'', offer(''mid'', 3000), %s) WHERE part = %L', columns, month, arguments, part);

-- plan_purchases.sql works this plan out. With 10% less use, 360,000 of its kWh save 900 each and 39,960 lose 1,500.
SELECT example('a stored month has the plan of plan_purchases', reported(140407, 'offer', 'offer, kw, saving, use_pct'),
    'A 1,111 359,964,000 100');
SELECT example('and its saving with less and more use', reported(140407, 'other_use', 'use_pct, saving'),
    '110 359,964,000; 90 264,060,000');
SELECT example('its curve begins at the cost without the plan', reported(140407, 'point', 'kw, expected_cost') || ' LIMIT 1',
    '0 6,839,900,000');

-- The last rates are those of 1404/08, at which a kWh that is used saves 7,800 - 3,000. Bahman and Esfand are planned
-- from Mehr's 400,000 kWh in 30 days, for which 1,111 kW give 399,960 kWh. Esfand has 29 days.
SELECT example('rates of three months before are taken', reported(140411, 'offer', 'kw, saving'), '1,111 1,919,808,000');
SELECT alike(answer_to(reported(140412, 'blocker', 'message') || ' AND code = ''old_rates'''),
             'Some market_rates of 1404/12 are last known for 1404/08, which is more than three months earlier.%', 'older ones are refused');
SELECT example('and nothing is planned', reported(140412, 'offer', 'count(*)'), '0');
SELECT example('unless they are asked for', reported(140412, 'offer', 'kw, saving', 'old_rates => true'),
    '1,111 1,855,814,400');  -- 1,111 x 348 x 4,800
SELECT example('which is then said', reported(140412, 'warning', 'count(*)', 'old_rates => true') || ' AND code = ''old_rates''', '2');

SELECT jsonb_build_object('mid_kwh', 348000, 'peak_kwh', 0, 'demand_kw', 1500) || (to_jsonb(rates) - 'month') AS with_rates
FROM market_rates AS rates WHERE month = 140407 \gset
SELECT example('a forecast may give them', reported(140412, 'offer', 'kw, saving', format(
    'forecast => %L', :'with_rates'::jsonb || '{"transmission_rate": 70000, "distribution_rate": 30000}')),
    '1,000 313,200,000');  -- 348,000 x 900
SELECT example('but must give the transit rates too',
    reported(140412, 'blocker', 'left(message, 18)', format('forecast => %L', :'with_rates')) || ' AND code = ''old_rates''',
    'Some transit_rates');
SELECT example('an old rate that the plan does not need is no obstacle',
    'UPDATE market_rates SET green_max = NULL WHERE month = 140408', reported(140411, 'offer', 'kw'), '1,111');
SELECT throws_like(planned(offer('mid', 3000), 140409, '[{"changes": {"meter_readings": [{"customer": "M",
    "from_date": "1404/09/01", "to_date": "1404/10/01", "mid_kwh": 1, "peak_kwh": 1, "demand_kw": 1500}]}}]'),
    'nothing is planned: % of 1404/09%', 'plan_purchases takes no rate from another month');

SELECT example('a forecast stands in for the stored reading',
    reported(140407, 'offer', 'kw', $$'{"mid_kwh": "۱۸۰,۰۰۰", "peak_kwh": 0, "demand_kw": 1500}'$$), '500');
SELECT throws_like(reported(140408, 'offer', 'kw', quote_literal('{"mid_kwh": 1, "peak_kwh": 1, "demand_kw": 1}' || other::jsonb)),
                   expected, expected)
FROM (VALUES
    ('{"mid_kwh": -1}', 'the field "mid_kwh" of the argument "forecast" must be 0 or more, not -1'),
    ('{"mid_max": -1}', 'the field "mid_max" of the argument "forecast" must be %, not -1'),
    ('{"demand_kw": null}', 'the field "demand_kw" of the argument "forecast" must have a value'),
    ('{"customer": "X"}', 'the field "customer" of the argument "forecast" must be M, not X'),
    ('{"to_date": "1404/10/01"}', 'expected a forecast of 1 to 366 days that ends in 1404/08, not one from 1404/08/01 to 1404/10/01'),
    ('{"from_date": "1404/07/20"}', 'expected a forecast that does not overlap the reading from 1404/07/01 to 1404/08/01')
) AS bad (other, expected);
SELECT throws_like($$SELECT plan_report(140407, 'X', offer('mid', 3000))$$, 'there is no customer "X"%');
SELECT throws_like($$SELECT plan_report(NULL, NULL, NULL)$$, 'the argument "month" must be %, not NULL');

SELECT finish();
ROLLBACK;
