-- Bills of industrial customers.

CREATE OR REPLACE VIEW gridsettle.customer_bills AS
SELECT customer, from_date, to_date, gridsettle.jalali_month(to_date - 1) AS month, computed.*
FROM gridsettle.meter_readings,
     gridsettle_internal.reading_rows(customer, from_date, to_date, 'customer_bills') AS computed (
         regime text, power_factor numeric, tariff_energy numeric, wholesale_energy numeric, demand numeric,
         subscription numeric, free_connection numeric, overrun numeric, non_industrial numeric, licence_expiry numeric,
         reactive numeric, season numeric, transit numeric, extra numeric, duty numeric, vat numeric, total numeric,
         regulation_difference numeric, article16 numeric, surplus_credit numeric, fuel_levy numeric,
         transit_vat numeric);
CALL gridsettle_internal.describe('gridsettle.customer_bills',
    'The bill of each meter reading. Clauses are those of the procedure for industrial customers above 5 MW; the '
    'rules of the regime market are observed from bills. A line that the regime does not have is 0.', $${
    "customer": "The customer.",
    "from_date": "The reading's first day.",
    "to_date": "The day after its last.",
    "month": "The Jalali month of the reading's last day.",
    "regime": "market, or part 1, 2 or 3 of the procedure: supply, connection or mixed.",
    "power_factor": "Of the whole reading, a fraction. Clause 1-11.",
    "tariff_energy": "Energy at the tariff, in Rials. Clauses 1-3, 3-3.",
    "wholesale_energy": "Energy at the wholesale price, or in the regime market at the market price, in Rials. Clauses 2-3, 3-3.",
    "demand": "Demand, in Rials. Clauses 1-4, 3-4.",
    "subscription": "Subscription, in Rials. Clauses 1-5, 2-4, 3-5.",
    "free_connection": "Surcharge for a free connection, in Rials. Clause 1-6.",
    "overrun": "Overrun of the contracted power, in Rials. Clauses 1-7, 2-5, 3-6.",
    "non_industrial": "Surcharge for non-industrial use, in Rials. Clauses 1-8, 3-7.",
    "licence_expiry": "Surcharge for an expired licence, in Rials. Clauses 1-10, 3-9.",
    "reactive": "Reactive energy, in Rials. Clauses 1-11, 2-6, 3-10.",
    "season": "Surcharge for summer, in Rials. Clauses 1-12, 3-11.",
    "transit": "Transit, in Rials. Clauses 1-13, 2-7, 3-12.",
    "extra": "The sum of the extra_charges, in Rials. No clause: these come from later decrees.",
    "duty": "Electricity duty, in Rials. Clauses 1-14, 2-8, 3-13.",
    "vat": "Value added tax, in Rials. Clauses 1-15, 2-9, 3-14.",
    "total": "All lines, with those after this column, in Rials. A market bill prints transit and transit_vat apart. Clauses 1-16, 2-10, 3-15.",
    "regulation_difference": "The tariff above the market's average, on energy that is not green, in Rials. Regime market.",
    "article16": "The renewable share that green energy does not cover, in Rials. Regime market.",
    "surplus_credit": "The credit for energy bought and not consumed, in Rials; 0 or less. Regime market.",
    "fuel_levy": "The levy for power plants' fuel, in Rials. Regime market.",
    "transit_vat": "Value added tax on transit, in Rials. Regime market; the others have it in vat."
}$$);

CREATE OR REPLACE VIEW gridsettle.customer_bill_bands AS
SELECT customer, from_date, gridsettle.jalali_month(to_date - 1) AS month, computed.*
FROM gridsettle.meter_readings,
     gridsettle_internal.reading_rows(customer, from_date, to_date, 'customer_bill_bands') AS computed (
         band text, read_kwh numeric, bought_kwh numeric, unused_kwh numeric, tariff_kwh numeric, tariff_rate numeric,
         wholesale_kwh numeric, wholesale_rate numeric, green_kwh numeric, regulation_kwh numeric,
         regulation_rate numeric, board_price numeric);
CALL gridsettle_internal.describe('gridsettle.customer_bill_bands',
    'The energy and rates of each time band of a bill.', $${
    "customer": "The customer.",
    "from_date": "The reading's first day.",
    "month": "The Jalali month of the reading's last day.",
    "band": "mid, peak, friday_peak or low.",
    "read_kwh": "Energy read, in kWh. Clause 1-2.",
    "bought_kwh": "Energy bought bilaterally or on the exchange, in kWh; it does not include green_kwh. Clause 1-2.",
    "unused_kwh": "Energy bought and not consumed, in kWh. Only the regime market credits it.",
    "tariff_kwh": "Energy billed at the tariff, in kWh. Clauses 1-2, 3-2.",
    "tariff_rate": "In Rial/kWh, before the voltage factor; NULL in the connection regime. Clause 1-3.",
    "wholesale_kwh": "Energy billed at the wholesale rate, in kWh. Clauses 2-2, 3-2.",
    "wholesale_rate": "The wholesale price less transit, in Rial/kWh; NULL in the supply regime. Clause 2-3. In the regime market, the market price with its markup; NULL where the tariff prices the energy.",
    "green_kwh": "Green energy bought and own renewable generation, in kWh. Regime market; otherwise 0.",
    "regulation_kwh": "Energy that bears the regulation difference, in kWh. Regime market; otherwise 0.",
    "regulation_rate": "The regulation difference, in Rial/kWh; NULL where the bill has none.",
    "board_price": "The price of which a part is credited for unused_kwh, in Rial/kWh; NULL where nothing is credited."
}$$);
