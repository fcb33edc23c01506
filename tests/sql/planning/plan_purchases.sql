\ir ../procedures/examples.psql
\ir ../procedures/scenarios/market_customer.psql
\ir offers.psql

-- Without VAT, in millions: energy 2,600, subscription 0.15, regulation difference 2,350, article 16 840, levy 280,
-- transit 150, and duty 619.75. That is 6,839.9.
-- At 3,000 Rials, a mid kWh that is used saves 3,900 - 3,000 = 900, and one too many loses 3,000 - 1,500 = 1,500.
-- 1,111 kW for 360 hours are 399,960 kWh. One more kW would gain 40 x 900 and lose 320 x 1,500.
SELECT example('a plan buys up to the kink',
    $$SELECT offer, venue, band, price, kw, kwh, cost, expected_cost, cost_without_plan, saving, is_proven, gap < 20
      FROM plan_purchases(140407, 'M', offer('mid', 3000))$$,
    'A bilateral mid 3,000 1,111 399,960 1,199,880,000 6,479,936,000 6,839,900,000 359,964,000 true true');
SELECT example('its cost is that of what_if', $$
    SELECT sum(amount) FROM what_if(140407, '{"purchases": [{"customer": "M", "contract": "A", "venue": "exchange",
        "first_day": "1404/07/01", "last_day": "1404/07/30", "band": "mid", "kw": 1111, "price": 3000}]}')
    WHERE item NOT IN ('vat', 'transit_vat')$$, '6,479,936,000');
SELECT example('an offer above the company''s price is left', planned(offer('mid', 3901)), 'A 0 0');
SELECT example('so is one that only breaks even', planned(offer('mid', 3900)), 'A 0 0');
SELECT example('the cheaper offer is used up first',
    planned(offer('mid', 3100) || offer('mid', 3000, '{"offer": "B", "max_kw": 600}')),
    'A 511 341,568,000; B 600 341,568,000');  -- 360 x (511 x 800 + 600 x 900)

SELECT example('lots are whole', planned(offer('mid', 3000, '{"lot_kw": 100}')), 'A 1,100 356,400,000');
SELECT example('a lot may be part of a kW', planned(offer('mid', 3000, '{"lot_kw": 0.1}')), 'A 1,111.1 359,996,400');
-- 1,500 kW leave 140,000 kWh unused, which lose 210 of the 360 million. 1,900 kW would lose 426.
SELECT example('a minimum is bought if it still saves', planned(offer('mid', 3000, '{"min_kw": 1500}')), 'A 1,500 150,000,000');
SELECT example('and otherwise nothing is', planned(offer('mid', 3000, '{"min_kw": 1900}')), 'A 0 0');
SELECT example('nothing fits between a minimum and a maximum within one lot',
    planned(offer('mid', 3000, '{"min_kw": 110, "max_kw": 190, "lot_kw": 100}')), 'A 0 0');

-- A green kWh in the peak saves 5,200 + 9,500 + 400 x 1.1 = 15,140, and 40,000 more within the share of 21,000 kWh.
\set green '{"venue": "green"}'
SELECT example('dear green power covers only the share of article 16', planned(offer('peak', 15500, :'green')),
    'A 175 832,440,000');  -- 21,000 x 39,640
SELECT example('cheap green power covers the band', planned(offer('peak', 14000, :'green')),
    'A 833 953,954,400');  -- 99,960 x 1,140 + 840 million
-- The duty then falls by 10% x 0.97 x 9,500 = 921.5 for each kWh too.
SELECT example('green power may also lower the base of the duty', $$CALL practice('as_if_nets_green', 'true')$$,
    planned(offer('peak', 15500, :'green')), 'A 833 896,127,540');  -- 99,960 x 561.5 + 840 million
-- The power factor is 0.8, so the reactive charge is 1.2375 x the base, or about 7,137 million. A green kWh then saves
-- a further 1.2375 x 1.1 x 9,215 = 12,544, unless the charge stays at its cap of 525,000 x 5,000 = 2,625 million.
\set low_factor 'CALL practice(''as_if_nets_green'', ''true''); UPDATE meter_readings SET reactive_kvarh = 525000;'
SELECT example('and the reactive charge', :'low_factor', kw_of(offer('peak', 20000, :'green')), '833');
SELECT example('but not while that is at its cap', :'low_factor' || 'UPDATE tariffs SET reactive_cap = 5000',
    kw_of(offer('peak', 20000, :'green')), '175');

-- The credit is 75% of 6,000. At 4,000 Rials, the first 400,000 kWh lose 40 million, and each later one gains 500.
\set high_board 'UPDATE market_rates SET mid_board = 6000'
SELECT example('a surplus that earns more than it costs is worth an early loss', :'high_board',
    planned(offer('mid', 4000)), 'A 2,000 120,000,000');
SELECT example('unless the offer is too small to win that loss back', :'high_board',
    planned(offer('mid', 4000, '{"max_kw": 1300}')), 'A 0 0');

-- 600,000 kWh are 1,666.7 kW. The last kW gains 240 x 900 and loses 120 x 1,500.
SELECT example('a two-rate meter counts low in mid', 'UPDATE customer_terms SET two_rate_meter = true',
    kw_of(offer('mid', 3000)), '1,667');
-- Above 500 kW, each kW gains 104 x 200 on other days and loses 16 x 3,200 on Fridays.
SELECT example('the Friday band has a kink of its own', 'UPDATE meter_readings SET friday_peak_kwh = 8000',
    kw_of(offer('peak', 5000)), '500');
SELECT example('without that band the peak is one', kw_of(offer('peak', 5000)), '833');
-- A kWh at the tariff costs 6,000 x 1.2, and the duty on the surcharge is 120.
SELECT example('a small customer without a licence saves the surcharge too',
    $$UPDATE customer_terms SET contract_kw = 1000, licence_until = from_jalali('1404/01/01')$$,
    planned(offer('mid', 7300, '{"max_kw": 1000}')), 'A 1,000 7,200,000');

SELECT example('a plan adds to a stored contract', $$CALL contract('exchange', 500, 'mid')$$, kw_of(offer('mid', 3000)), '611');
SELECT example('and to the kWh that a bill prints', $$CALL printed('bilateral', 180000)$$, kw_of(offer('mid', 3000)), '611');
SELECT example('the costs include the stored purchases', $$CALL contract('exchange', 500, 'mid'); UPDATE purchases SET price = 3000$$,
    $$SELECT expected_cost, cost_without_plan FROM plan_purchases(140407, 'M', offer('mid', 3000))$$,
    '6,479,936,000 6,677,900,000');
SELECT example('a stored purchase without a price is named', $$CALL contract('exchange', 500, 'mid')$$,
    $$SELECT notices[1] LIKE 'warning unpriced_purchase: %'
      FROM gridsettle_internal.plan_purchases(140407, 'M', offer('mid', 3000), NULL, '{}')$$, 'true');
-- The second reading needs 2,000 kW, and each has 180 mid hours. Above 1,000 kW, one gains 900 and one loses 1,500.
SELECT example('two readings that end in the month are both covered', $$
    UPDATE meter_readings SET to_date = from_jalali('1404/07/16'), mid_kwh = 180000;
    INSERT INTO meter_readings (customer, from_date, to_date, mid_kwh, peak_kwh, low_kwh, demand_kw)
    VALUES ('M', from_jalali('1404/07/16'), from_jalali('1404/08/01'), 360000, 0, 0, 1500)$$,
    planned(offer('mid', 3000)), 'A 1,000 324,000,000');

-- Aban has no reading. Its price is 7,800, so a kWh too few loses 4,800, and one too many 1,500.
SELECT example('a likely high month is covered', planned(offer('mid', 3000), 140408, aban(1, 360000) || aban(3, 720000)),
    'A 2,000 2,889,000,000');  -- (1,728 - 540 + 3 x 3,456) / 4 million
SELECT example('an unlikely one is not', planned(offer('mid', 3000), 140408, aban(4, 360000) || aban(1, 720000)),
    'A 1,000 1,728,000,000');
SELECT example('a scenario of weight 0 does not count', planned(offer('mid', 3000), 140408, aban(1, 360000) || '{"weight": 0}'),
    'A 1,000 1,728,000,000');
SELECT example('a scenario may change a rate',
    planned(offer('mid', 3000), 140407, '[{"changes": {"market_rates": [{"month": "1404/07", "mid_max": 2000}]}}]'), 'A 0 0');

-- Inputs that are missing
SELECT throws_like(planned(offer('mid', 3000), 140408), 'nothing is planned: Customer M has no reading that ends in 1404/08.%');
UPDATE market_rates SET mid_board = NULL;
SELECT throws_like(planned(offer('mid', 3000)), 'nothing is planned: %mid_board%1404/07%', 'a rate that some plan needs is named');
SELECT example('one that no plan needs is not asked for', kw_of(offer('mid', 3000, '{"max_kw": 1000}')), '1,000');
UPDATE market_rates SET mid_board = 2000;
SELECT example('time bands are needed', 'DELETE FROM time_bands',
    format('SELECT error_of(%L) ~ ''time.bands''', planned(offer('mid', 3000))), 'true');
SELECT example('another regime is told so', $$UPDATE customer_terms SET regime = 'supply'$$,
    format('SELECT error_of(%L) ~ ''only in the regime market, and customer M is in the regime supply''',
           planned(offer('mid', 3000))), 'true');
SELECT throws_like($$SELECT plan_purchases(140407, 'X', offer('mid', 3000))$$, 'there is no customer "X"%');
SELECT throws_like($$SELECT plan_purchases(NULL, 'M', offer('mid', 3000))$$, 'expected a month%');

-- Bad arguments, and limits
SELECT throws_like(planned(offers), expected, expected) FROM (VALUES
    (NULL, 'the argument "offers" must be such as %, not empty'),
    ('[]', 'the argument "offers" must be such as %, not empty'),
    (offer('mid', NULL), 'the field "price" of the argument "offers" must have a value'),
    (offer('mid', -1), 'offer "A": price is "-1", expected a number from 0 to %'),
    (offer('mid', 1, '{"price": "NaN"}'), 'offer "A": price is "NaN"%'),
    (offer('mid', 1, '{"max_kv": 1}'), 'a field of the argument "offers" must be one of %, not max_kv'),
    (offer('night', 1), 'offer "A": band is "night", expected one of low, mid, peak'),
    (offer('mid', 1, '{"venue": "own"}'), 'offer "A": venue is "own", expected one of bilateral, exchange, green'),
    (offer('mid', 1, '{"min_kw": 2001}'), 'offer "A": min_kw is "2001", expected a number from 0 to 2000'),
    (offer('mid', 1, '{"lot_kw": 0}'), 'offer "A": lot_kw is "0"%'),
    (offer('mid', 1, '{"max_kw": 1000001}'), 'offer "A": max_kw is "1000001"%'),
    (offer('mid', 1, '{"max_kw": 20000, "lot_kw": 0.001}'), 'offer "A": expected at most 10000000 lots%'),
    (offer('mid', 1) || offer('low', 1), 'offer "A" is given twice%'),
    (to_jsonb(array_fill(offer('mid', 1) -> 0, '{101}')), 'the argument "offers" must have at most 100 rows, not 101')) AS bad (offers, expected);
SELECT throws_like(planned(offer('mid', 3000), 140407, scenarios), expected, expected) FROM (VALUES
    ('[{"weight": 0}]', 'expected a scenario with a weight above 0'),
    ('[{"weight": -1}]', 'scenario 1: weight is "-1"%'),
    ('[{"meter_readings": []}]', 'a field of the argument "scenarios" must be one of weight, changes, not meter_readings'),
    ('[{"change": {}}]', 'a field of the argument "scenarios" must be one of weight, changes, not change'),
    ('[{"changes": []}]', 'scenario 1: expected changes such as %'),
    ('[{}]' || aban(1, -5), 'scenario 2: %mid_kwh%'),
    (to_jsonb(array_fill('{}'::jsonb, '{201}')), 'the argument "scenarios" must have at most 200 rows, not 201')) AS bad (scenarios, expected);

-- The greatest plan that is allowed takes many times longer than this timeout.
SELECT jsonb_agg(aban(1, 300000 + 1000 * n) -> 0) AS many FROM generate_series(1, 200) AS n \gset
SELECT jsonb_agg(offer('mid', 3000 + n, jsonb_build_object('offer', n)) -> 0) AS all_offers FROM generate_series(1, 100) AS n \gset
SET LOCAL statement_timeout = '100ms';
SELECT error_of(format('SELECT plan_purchases(140408, ''M'', %L, %L)', :'all_offers', :'many')) AS stopped \gset
RESET statement_timeout;
SELECT is(:'stopped'::text, 'canceling statement due to statement timeout', 'a plan answers to a cancel');

CREATE ROLE plan_reader IN ROLE gridsettle_reader;
SAVEPOINT writable;
SET LOCAL ROLE plan_reader;
SET LOCAL transaction_read_only = on;
SELECT answer_to(planned(offer('mid', 3000), 140408, aban(1, 360000))) AS answer \gset
ROLLBACK TO writable;
SELECT is(:'answer'::text, 'A 1000 1728000000', 'a reader plans in a read-only transaction');

SELECT finish();
ROLLBACK;
