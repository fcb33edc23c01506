CREATE TYPE gridsettle_internal.unit_offer AS (
    commitment_mwh numeric, unit text, max_mw numeric, upto_mw numeric[], price numeric[]);

CREATE TYPE gridsettle.unit_allocation AS (
    unit text, committed_mw numeric, offer_cost numeric, support_run_mwh numeric);

CREATE TYPE gridsettle.bill_lines AS (
    power_factor numeric, tariff_energy numeric, wholesale_energy numeric, demand numeric, subscription numeric,
    free_connection numeric, overrun numeric, non_industrial numeric, licence_expiry numeric, reactive numeric,
    season numeric, transit numeric, extra numeric, duty numeric, vat numeric, total numeric, missing text);
