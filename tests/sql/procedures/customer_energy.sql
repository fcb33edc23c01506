-- Industrial customers, part 1: energy, demand, subscription and transit.
\ir examples.psql
\ir scenarios/customer.psql

-- Duty is 10% of 4,748, and VAT 9% of 4,748.1.
SELECT example('a plain bill',
    bill('month, tariff_energy, wholesale_energy, demand, subscription, transit, duty, vat, total'),
    '140207 4,100,000,000 0 648,000,000 100,000 0 474,800,000 427,329,000 5,650,229,000');
SELECT example('the statement has its 14 lines, zeros too, under the first day',
    'SELECT month, reference, count(*), sum(amount) FROM statement_lines GROUP BY 1, 2',
    '140207 1402/07/01 14 5,650,229,000');

-- This is the example of docs/procedures/customer-bills.md. The network is left with 1,680,000, 360,000 and 520,000 kWh.
SELECT example('1-2: a contract of 2,000 kW comes off each band and off the demand, pays transit, and leaves the duty alone',
    'CALL buy(2000)', bill('tariff_energy, demand, transit, duty, vat, total'),
    '2,660,000,000 504,000,000 144,000,000 474,800,000 297,729,000 4,080,629,000');
SELECT example('a band''s surplus is lost: 6,000 kW leave only 240,000 kWh of mid', 'CALL buy(6000)',
    bill('tariff_energy'), '240,000,000');
SELECT example('and shown as unused', 'CALL buy(6000)',
    'SELECT band, read_kwh, bought_kwh, unused_kwh, tariff_kwh, tariff_rate FROM customer_bill_bands',
    'low 1,000,000 1,440,000 440,000 0 500; mid 2,400,000 2,160,000 0 240,000 1,000; peak 600,000 720,000 120,000 0 2,000');
SELECT example('a purchase of one band covers its hours: 120,000 kWh', $$CALL buy(1000, 'peak')$$,
    bill('tariff_energy, demand, transit'), '3,860,000,000 636,000,000 12,000,000');
SELECT example('8,000 kW for 15 days cover only those days'' half, and pay transit only for them',
    $$CALL buy(8000, last_day => '1402/07/15')$$, bill('tariff_energy, demand, transit'),
    '2,050,000,000 360,000,000 288,000,000');

-- With three quarters read on those days, the network supplies 360,000 + 600,000, 150,000 and 250,000 kWh.
SELECT example(claim,
    format($$CALL buy(8000, last_day => '1402/07/15');
        INSERT INTO customer_hours (customer, date, hour, kwh)
        SELECT 'C', date, hour, CASE WHEN date <= from_jalali('1402/07/15') THEN 3 ELSE 1 END * %s
        FROM hours('1402/07/01', %L)$$,
        scale, last_day),
    bill('tariff_energy'), energy)
FROM (VALUES
    ('hourly readings say how much fell on the days of a purchase', 1, '1402/07/30', '1,385,000,000'),
    ('unless they have a gap', 1, '1402/07/29', '2,050,000,000'),
    ('or add up to nothing', 0, '1402/07/30', '2,050,000,000')
) AS cases (claim, scale, last_day, energy);
SELECT example('bands follow each day''s pattern: 15 days of 4 peak hours and 15 of 2',
    $$CALL buy(1000, 'peak');
      INSERT INTO time_bands (network, valid_from, pattern)
      VALUES ('N', from_jalali('1402/07/16'), 'LLLLLLLLMMMMMMMMMMMMMMPP')$$,
    bill('tariff_energy'), '3,920,000,000');
SELECT example('a band without hours is billed as read',
    $$CALL buy(1000); UPDATE time_bands SET pattern = repeat('M', 20) || 'PPPP'$$, bill('tariff_energy'),
    '3,260,000,000');

SELECT example('Friday peak is a fourth band, at the peak rate', 'UPDATE meter_readings SET friday_peak_kwh = 100000',
    bill('tariff_energy'), '4,300,000,000');
SELECT example('or at its own: 2,900 + 496,000 x 2,000 + 84,000 x 1,200',
    $$UPDATE meter_readings SET friday_peak_kwh = 100000; UPDATE tariffs SET friday_peak_rate = 1200;
      CALL buy(1000, 'peak')$$,
    bill('tariff_energy'), '3,992,800,000');
SELECT example('1-3-1: a two-rate meter pays mid for the low hours, and 60% of the peak rate',
    'UPDATE customer_terms SET two_rate_meter = true', bill('tariff_energy'), '4,120,000,000');
SELECT example('its low purchase of 240,000 kWh counts as mid',
    $$UPDATE customer_terms SET two_rate_meter = true; CALL buy(1000, 'low')$$, bill('tariff_energy'), '3,880,000,000');

SELECT example(format('1-3-2: at %s kV the factor scales energy and demand only', kv),
    format('UPDATE customer_terms SET voltage_kv = %s', kv), bill('tariff_energy, demand, subscription'), lines)
FROM (VALUES
    ('{400, 230}'::integer[], '3,690,000,000 583,200,000 100,000'),
    ('{132, 66, 63}', '3,854,000,000 609,120,000 100,000'),
    ('{33}', '4,100,000,000 648,000,000 100,000')
) AS cases (voltages, lines), unnest(voltages) AS kv;

SELECT example('1-4: demand is at least 90% of the contract', 'UPDATE meter_readings SET demand_kw = 5000',
    bill('demand'), '583,200,000');
SELECT example('that is, of what purchases leave of it: 0.9 x 7,000',
    'UPDATE meter_readings SET demand_kw = 5000; CALL buy(2000)', bill('demand'), '453,600,000');
SELECT example('and never negative', 'CALL buy(10000)', bill('demand'), '0');
SELECT example('31 days are 31 / 30 of a month, and belong to the month of the last',
    $$CALL read_between('1402/07/01', '1402/08/02')$$, bill('month, demand, subscription'),
    '140208 669,600,000 103,333');
SELECT example('half a Rial is rounded up: 100,005 x 3 / 30',
    $$CALL read_between('1402/07/01', '1402/07/04'); UPDATE tariffs SET subscription = 100005$$, bill('subscription'),
    '10,001');
SELECT example('a leap Esfand has 30 days', $$CALL read_between('1403/12/01', '1404/01/01')$$,
    bill('month, subscription'), '140312 100,000');
SELECT example('a day of 23 hours counts 24', $$CALL read_between('1401/01/01', '1401/01/31')$$, bill('demand'),
    '648,000,000');
SELECT example('and so does one of 25', $$CALL read_between('1401/06/02', '1401/07/01')$$, bill('demand'),
    '648,000,000');

SELECT example('tariff rates are averaged over the days: mid 1,500 and demand 108,000',
    $$INSERT INTO tariffs (tariff, valid_from, mid_rate, peak_rate, low_rate, demand_rate, subscription)
      VALUES ('industry', from_jalali('1402/07/16'), 2000, 2000, 500, 144000, 100000)$$,
    bill('tariff_energy, demand'), '5,300,000,000 972,000,000');
SELECT example('the terms are those of the last day: 0.9 x 20,000', $$CALL renew_terms('1402/07/30', 20000)$$,
    bill('demand'), '1,296,000,000');
SELECT example('1-13: from 63 kV there is no distribution rate to pay or to know',
    'CALL buy(2000); UPDATE customer_terms SET voltage_kv = 63; UPDATE transit_rates SET distribution_rate = NULL',
    bill('transit'), '72,000,000');
SELECT example('the transit rate is averaged over the days: 15 at 144,000 and 15 at 72,000',
    $$CALL buy(2000); CALL read_between('1402/06/17', '1402/07/16');
      UPDATE transit_rates SET transmission_rate = 108000 WHERE month = 140206$$, bill('transit'), '216,000,000');

SELECT example('a customer who buys nothing needs no time bands, transit rate or wholesale price',
    'DELETE FROM time_bands; DELETE FROM transit_rates; DELETE FROM wholesale_prices', bill('total'), '5,650,229,000');
SELECT example('one who buys needs the bands', 'CALL buy(2000); DELETE FROM time_bands', bill('tariff_energy, total'),
    'NULL NULL');
SELECT example('and the transit rate', 'CALL buy(2000); DELETE FROM transit_rates',
    bill('tariff_energy, transit, duty, vat, total'), '2,660,000,000 NULL 474,800,000 NULL NULL');
SELECT example('a tariff that misses one day is unknown', $$UPDATE tariffs SET valid_from = from_jalali('1402/07/02')$$,
    bill('tariff_energy, demand, subscription, total'), 'NULL NULL NULL NULL');

SELECT * FROM finish();
ROLLBACK;
