-- The input tables. Nothing here uses an object of the extension, so all of it outlives DROP EXTENSION.
-- Hourly keys are led by the date: a month is then one range of the index, and loads append to it.

CREATE TABLE gridsettle.parameters (
    name text COLLATE "C",
    valid_from date,
    value numeric(24, 6) NOT NULL,
    PRIMARY KEY (name, valid_from)
);

CREATE TABLE gridsettle.plants (
    plant text COLLATE "C",
    name text,
    owner text COLLATE "C",
    kind text COLLATE "C" NOT NULL,
    sells_all_to_grid boolean,
    reverse_billed_locally boolean,
    PRIMARY KEY (plant)
);

CREATE TABLE gridsettle.units (
    plant text COLLATE "C",
    unit text COLLATE "C",
    position integer,
    last_day date,
    PRIMARY KEY (plant, unit)
);

CREATE TABLE gridsettle.unit_terms (
    plant text COLLATE "C",
    unit text COLLATE "C",
    valid_from date,
    contract_type text COLLATE "C" NOT NULL,
    internal_use_pct numeric(24, 6) NOT NULL,
    practical_mw numeric(24, 6),
    fuel_group text COLLATE "C",
    PRIMARY KEY (plant, unit, valid_from)
);

CREATE TABLE gridsettle.buyers (
    buyer text COLLATE "C",
    name text,
    PRIMARY KEY (buyer)
);

CREATE TABLE gridsettle.unit_hours (
    plant text COLLATE "C",
    unit text COLLATE "C",
    date date,
    hour smallint,
    energy_mwh numeric(24, 6),
    declared_mw numeric(24, 6),
    actual_mw numeric(24, 6),
    dev2 numeric(24, 6),
    dev3 numeric(24, 6),
    dev5 numeric(24, 6),
    dev6 numeric(24, 6),
    dev7 numeric(24, 6),
    dev8 numeric(24, 6),
    energy_payment numeric(24, 6),
    opportunity_payment numeric(24, 6),
    gsd_penalty numeric(24, 6),
    gsd_nf_penalty numeric(24, 6),
    noncooperation_penalty numeric(24, 6),
    total_payment numeric(24, 6),
    PRIMARY KEY (date, hour, plant, unit)
);

CREATE TABLE gridsettle.plant_hours (
    plant text COLLATE "C",
    date date,
    hour smallint,
    energy_mwh numeric(24, 6),
    reverse_mwh numeric(24, 6),
    loss_pct numeric(24, 6),
    PRIMARY KEY (date, hour, plant)
);

CREATE TABLE gridsettle.market_hours (
    date date,
    hour smallint,
    cpf numeric(24, 6) NOT NULL,
    fuel_restricted boolean,
    published_price numeric(36, 18),
    PRIMARY KEY (date, hour)
);

CREATE TABLE gridsettle.buyer_hours (
    buyer text COLLATE "C",
    date date,
    hour smallint,
    consumption_mwh numeric(24, 6) NOT NULL,
    reference_mwh numeric(24, 6),
    PRIMARY KEY (date, hour, buyer)
);

CREATE TABLE gridsettle.offers (
    plant text COLLATE "C",
    unit text COLLATE "C",
    date date,
    hour smallint,
    upto_mw numeric(24, 6),
    price numeric(24, 6) NOT NULL,
    PRIMARY KEY (date, hour, plant, unit, upto_mw)
);

CREATE TABLE gridsettle.commitments (
    contract text COLLATE "C",
    date date,
    hour smallint,
    venue text COLLATE "C" NOT NULL,
    plant text COLLATE "C" NOT NULL,
    buyer text COLLATE "C",
    mwh numeric(24, 6) NOT NULL,
    PRIMARY KEY (date, hour, contract)
);

CREATE TABLE gridsettle.maintenance (
    plant text COLLATE "C",
    unit text COLLATE "C",
    first_day date,
    from_time time,
    last_day date NOT NULL,
    planned boolean,
    PRIMARY KEY (plant, unit, first_day)
);

CREATE TABLE gridsettle.fuel_use (
    plant text COLLATE "C",
    month integer,
    fuel_group text COLLATE "C" DEFAULT '',
    gas_m3 numeric(24, 6),
    gasoil_l numeric(24, 6),
    mazut_l numeric(24, 6),
    energy_mwh numeric(24, 6),
    PRIMARY KEY (plant, month, fuel_group)
);
CREATE INDEX ON gridsettle.fuel_use (month);

CREATE TABLE gridsettle.fuel_terms (
    plant text COLLATE "C",
    month integer,
    gas_price numeric(24, 6),
    gasoil_price numeric(24, 6),
    mazut_price numeric(24, 6),
    cash_paid boolean,
    return_applies boolean,
    PRIMARY KEY (plant, month)
);

CREATE TABLE gridsettle.heating_values (
    plant text COLLATE "C",
    fuel text COLLATE "C",
    from_month integer,
    kcal numeric(24, 6) NOT NULL,
    notified_on date,
    PRIMARY KEY (plant, fuel, from_month)
);

CREATE TABLE gridsettle.efficiencies (
    plant text COLLATE "C",
    unit text COLLATE "C" DEFAULT '',
    from_month integer,
    efficiency_pct numeric(24, 6) NOT NULL,
    notified_on date,
    PRIMARY KEY (plant, unit, from_month)
);

CREATE TABLE gridsettle.published_months (
    month integer,
    fhv_gas_n numeric(36, 18),
    eta_ave_pct numeric(36, 18),
    PRIMARY KEY (month)
);

CREATE TABLE gridsettle.border_hours (
    border text COLLATE "C",
    date date,
    hour smallint,
    import_mwh numeric(24, 6),
    export_mwh numeric(24, 6),
    PRIMARY KEY (date, hour, border)
);

CREATE TABLE gridsettle.transmission_shares (
    year integer,
    company text COLLATE "C",
    share_pct numeric(24, 6) NOT NULL,
    PRIMARY KEY (year, company)
);

CREATE TABLE gridsettle.customers (
    customer text COLLATE "C",
    name text,
    network text COLLATE "C" NOT NULL,
    PRIMARY KEY (customer)
);

CREATE TABLE gridsettle.customer_terms (
    customer text COLLATE "C",
    valid_from date,
    regime text COLLATE "C" NOT NULL,
    voltage_kv numeric(24, 6) NOT NULL,
    tariff text COLLATE "C" NOT NULL,
    other_tariff text COLLATE "C",
    contract_kw numeric(24, 6) NOT NULL,
    connection_kw numeric(24, 6),
    two_rate_meter boolean,
    free_connection boolean,
    non_industrial_pct numeric(24, 6),
    licence_until date,
    overrun_warned_on date,
    PRIMARY KEY (customer, valid_from)
);

CREATE TABLE gridsettle.tariffs (
    tariff text COLLATE "C",
    valid_from date,
    mid_rate numeric(24, 6) NOT NULL,
    peak_rate numeric(24, 6) NOT NULL,
    friday_peak_rate numeric(24, 6),
    low_rate numeric(24, 6) NOT NULL,
    demand_rate numeric(24, 6) NOT NULL,
    subscription numeric(24, 6) NOT NULL,
    reactive_cap numeric(24, 6),
    PRIMARY KEY (tariff, valid_from)
);

CREATE TABLE gridsettle.time_bands (
    network text COLLATE "C",
    valid_from date,
    pattern text COLLATE "C" NOT NULL,
    PRIMARY KEY (network, valid_from)
);

CREATE TABLE gridsettle.transit_rates (
    month integer,
    transmission_rate numeric(24, 6) NOT NULL,
    distribution_rate numeric(24, 6),
    PRIMARY KEY (month)
);

CREATE TABLE gridsettle.wholesale_prices (
    month integer,
    mid_price numeric(24, 6) NOT NULL,
    peak_price numeric(24, 6) NOT NULL,
    low_price numeric(24, 6) NOT NULL,
    PRIMARY KEY (month)
);

CREATE TABLE gridsettle.purchases (
    customer text COLLATE "C",
    contract text COLLATE "C",
    first_day date,
    band text COLLATE "C" DEFAULT '',
    last_day date NOT NULL,
    venue text COLLATE "C" NOT NULL,
    kw numeric(24, 6) NOT NULL,
    price numeric(24, 6),
    PRIMARY KEY (customer, contract, first_day, band)
);

CREATE TABLE gridsettle.meter_readings (
    customer text COLLATE "C",
    from_date date,
    to_date date NOT NULL,
    mid_kwh numeric(24, 6) NOT NULL,
    peak_kwh numeric(24, 6) NOT NULL,
    friday_peak_kwh numeric(24, 6),
    low_kwh numeric(24, 6),
    demand_kw numeric(24, 6) NOT NULL,
    reactive_kvarh numeric(24, 6),
    PRIMARY KEY (customer, from_date)
);
CREATE INDEX ON gridsettle.meter_readings (to_date);

CREATE TABLE gridsettle.extra_charges (
    customer text COLLATE "C",
    from_date date,
    item text COLLATE "C",
    amount numeric(24, 6) NOT NULL,
    in_reactive_base boolean,
    dutiable boolean,
    taxable boolean,
    PRIMARY KEY (customer, from_date, item)
);

CREATE TABLE gridsettle.customer_hours (
    customer text COLLATE "C",
    date date,
    hour smallint,
    kwh numeric(24, 6) NOT NULL,
    PRIMARY KEY (date, hour, customer)
);
CREATE INDEX ON gridsettle.customer_hours (customer, date);
