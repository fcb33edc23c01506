-- A warehouse's own tables, which the scripts beside this one read. They need only CREATE EXTENSION gridsettle.
-- A period is a Jalali month such as 140207.

CREATE TABLE announced_rates (
    period integer, plant_gas numeric, free_gas numeric, market_gas numeric, cash numeric, capacity numeric,
    export numeric);

CREATE TABLE station_months (
    station text, period integer, net_mwh numeric, generators_mwh numeric,
    gas numeric, gasoil numeric, mazut numeric, gas_kcal numeric, gasoil_kcal numeric, mazut_kcal numeric,
    gas_rate numeric, gasoil_rate numeric, mazut_rate numeric,
    metered_in_groups boolean, cash_settled boolean, returns_cost boolean, market_income numeric);
CREATE TABLE generator_months (station text, period integer, net_mwh numeric, approved_efficiency numeric);
CREATE TABLE offtake (distributor text, period integer, mwh numeric);

CREATE TABLE station_hours (station text, day date, hr integer, net_mwh numeric, loss numeric, sold_ahead numeric);
CREATE TABLE generator_hours (
    station text, generator text, day date, hr integer, contract text, declared numeric, seasonal_capacity numeric,
    auxiliary numeric, capability numeric, deviation_6 numeric, energy_income numeric, other_net_income numeric,
    bid_mw numeric[], bid_price numeric[]);
CREATE TABLE outages (station text, generator text, starts date, starts_at time, ends date, planned boolean);
CREATE TABLE system_hours (day date, hr integer, capacity_factor numeric, announced_price numeric);

CREATE TABLE factory_hours (
    factory text, day date, hr integer, declared numeric, capable numeric, deviation_5 numeric, deviation_7 numeric,
    sent_mwh numeric, drawn_mwh numeric, loss numeric, billed_by_distributor boolean);

CREATE TABLE tie_line_days (day date, mwh_in numeric, mwh_out numeric);
CREATE TABLE grid_owners (fiscal_year integer, owner text, share numeric);

CREATE TABLE meter_reads (
    account text, opened date, closed date, day_kwh numeric, evening_kwh numeric, friday_kwh numeric,
    night_kwh numeric, max_kw numeric, kvarh numeric);
CREATE TABLE accounts (
    account text, kind text, kv numeric, price_list text, agreed_kw numeric, connection_kw numeric, two_rate boolean,
    free boolean, offices_pct numeric, licensed_until date, warned date, hour_pattern text);
CREATE TABLE price_lists (
    price_list text, since date, day_rate numeric, evening_rate numeric, friday_rate numeric, night_rate numeric,
    kw_rate numeric, fee numeric, kvarh_cap numeric);
CREATE TABLE monthly_prices (
    period integer, grid numeric, feeder numeric, day_price numeric, evening_price numeric, night_price numeric);
CREATE TABLE deals (account text, starts date, ends date, band text, kw numeric);
CREATE TABLE levies (account text, opened date, rials numeric, dutiable boolean, taxable boolean);
