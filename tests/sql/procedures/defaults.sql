-- The dated defaults, and those that a run of an earlier version keeps.
\ir examples.psql
\ir scenarios/market_customer.psql

SELECT is_empty('SELECT name FROM parameter_defaults() EXCEPT SELECT name FROM parameter_definitions', 'each default is a parameter''s');

-- The transit is 150,000,000, so its VAT shows the rate. Article 16 is 7,000 kWh x 40,000 for each percent.
DELETE FROM parameters;
SELECT example('without any row, a bill of 1404 has VAT of 10%, and 3% of article 16', bill('transit_vat, article16'),
    '15,000,000 840,000,000');
SELECT example('a user''s row holds from its day on, over later defaults too',
    $$CALL set_parameter('vat_pct', 8, '1402/01/01'); CALL set_parameter('article16_pct', 1, '1402/01/01')$$,
    bill('transit_vat, article16'), '12,000,000 280,000,000');
SELECT example('and the default holds until then: 15 days at 10% and 15 at 12%',
    $$CALL set_parameter('vat_pct', 12, '1404/07/16')$$, bill('transit_vat'), '16,500,000');

-- The power factor is 700 / 2,500 = 0.28. With the subscription, the base is 5,767,650,000 in the regime market, and
-- 4,000,150,000 in the regime supply.
UPDATE meter_readings SET reactive_kvarh = 2400000;
SELECT example('the regime market has the limit 0.91 and the multiplier 9', bill('reactive'), '116,794,912,500');
SELECT example('the others keep 0.9 and 1', $$UPDATE customer_terms SET regime = 'supply'$$, bill('reactive'), '8,857,475,000');

SELECT example('the functions have the same defaults',
    'SELECT reactive, transit_vat, article16
     FROM meter_readings AS reading, customer_terms AS terms, tariffs AS prices, market_rates AS rates, transit_rates AS transit,
          market_bill(to_jsonb(reading), to_jsonb(terms), to_jsonb(prices), to_jsonb(rates), to_jsonb(transit))
     WHERE (rates.month, transit.month) = (140407, 140407)', '116,794,912,500 15,000,000 840,000,000');
-- 1,000 kWh at 1,000 Rials.
SELECT example(format('VAT from %s is %s', first_day, vat),
    format($$SELECT vat FROM customer_bill(from_jalali(%L), from_jalali(%1$L) + 20, 1000, 0, 0, 0, 6000, 20, 1000, 0, 0, 0, 0)$$,
           first_day), vat)
FROM (VALUES ('1402/12/10', '90,000'), ('1402/12/20', '95,000'), ('1403/01/01', '100,000')) AS cases (first_day, vat);

SELECT example('the inputs of a run of 0.2.0 keep that version''s defaults',
    $$SELECT item, amount FROM gridsettle_internal.statement_lines(140407, '{"version": "0.2.0"}', NULL)
      WHERE item IN ('transit_vat', 'article16')$$, 'article16 NULL; transit_vat 13,500,000');

SELECT * FROM finish();
ROLLBACK;
