-- Bills of industrial customers above 5 MW on the tables of tables.sql. Each subquery gives its columns the names
-- that customer_bill knows, and JSON carries its rows.
SET search_path = public, gridsettle;

CREATE VIEW account_bills AS
SELECT account, opened, bill.*
FROM meter_reads AS m JOIN accounts AS a USING (account), customer_bill(
    reading => (SELECT to_jsonb(r) FROM (
        SELECT account AS customer, opened AS from_date, closed AS to_date, day_kwh AS mid_kwh,
               evening_kwh AS peak_kwh, friday_kwh AS friday_peak_kwh, night_kwh AS low_kwh, max_kw AS demand_kw,
               kvarh AS reactive_kvarh) AS r),
    terms => (SELECT to_jsonb(r) FROM (
        SELECT kind AS regime, kv AS voltage_kv, price_list AS tariff, agreed_kw AS contract_kw, connection_kw,
               two_rate AS two_rate_meter, free AS free_connection, offices_pct AS non_industrial_pct,
               licensed_until AS licence_until, warned AS overrun_warned_on) AS r),
    tariffs => (SELECT jsonb_agg(r) FROM (
        SELECT price_list AS tariff, since AS valid_from, day_rate AS mid_rate, evening_rate AS peak_rate,
               friday_rate AS friday_peak_rate, night_rate AS low_rate, kw_rate AS demand_rate, fee AS subscription,
               kvarh_cap AS reactive_cap
        FROM price_lists) AS r),
    purchases => (SELECT jsonb_agg(r) FROM (
        SELECT starts AS first_day, ends AS last_day, band, kw FROM deals WHERE deals.account = m.account) AS r),
    time_bands => jsonb_build_object('pattern', hour_pattern),
    transit_rates => (SELECT jsonb_agg(r) FROM (
        SELECT period AS month, grid AS transmission_rate, feeder AS distribution_rate
        FROM monthly_prices WHERE grid IS NOT NULL) AS r),
    wholesale_prices => (SELECT jsonb_agg(r) FROM (
        SELECT period AS month, day_price AS mid_price, evening_price AS peak_price, night_price AS low_price
        FROM monthly_prices WHERE day_price IS NOT NULL) AS r),
    extra_charges => (SELECT jsonb_agg(r) FROM (
        SELECT rials AS amount, dutiable, taxable FROM levies
        WHERE (levies.account, levies.opened) = (m.account, m.opened)) AS r)) AS bill;
