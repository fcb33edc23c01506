-- Bills of industrial customers above 5 MW.

CREATE OR REPLACE VIEW gridsettle.customer_bills AS
SELECT customer, from_date, to_date, gridsettle.jalali_month(to_date - 1) AS month, computed.*
FROM gridsettle.meter_readings, gridsettle_internal.reading_bill(customer, from_date, to_date) AS computed;
CALL gridsettle_internal.describe('gridsettle.customer_bills',
    'The bill of each meter reading. Clauses are those of the procedure for industrial customers above 5 MW.', $${
    "customer": "The customer.",
    "from_date": "The reading's first day.",
    "to_date": "The day after its last.",
    "month": "The Jalali month of the reading's last day.",
    "regime": "supply, connection or mixed: part 1, 2 or 3 of the procedure.",
    "power_factor": "Of the whole reading, a fraction. Clause 1-11.",
    "tariff_energy": "Energy at the tariff, in Rials. Clauses 1-3, 3-3.",
    "wholesale_energy": "Energy at the wholesale price, in Rials. Clauses 2-3, 3-3.",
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
    "total": "All lines, in Rials. Clauses 1-16, 2-10, 3-15."
}$$);

CREATE OR REPLACE VIEW gridsettle.customer_bill_bands AS
SELECT customer, from_date, gridsettle.jalali_month(to_date - 1) AS month, computed.*
FROM gridsettle.meter_readings, gridsettle_internal.reading_bands(customer, from_date, to_date) AS computed;
CALL gridsettle_internal.describe('gridsettle.customer_bill_bands',
    'The energy and rates of each time band of a bill.', $${
    "customer": "The customer.",
    "from_date": "The reading's first day.",
    "month": "The Jalali month of the reading's last day.",
    "band": "mid, peak, friday_peak or low.",
    "read_kwh": "Energy read, in kWh. Clause 1-2.",
    "bought_kwh": "Energy bought from others, in kWh. Clause 1-2.",
    "unused_kwh": "Energy bought and not consumed, in kWh. It is not paid back.",
    "tariff_kwh": "Energy billed at the tariff, in kWh. Clauses 1-2, 3-2.",
    "tariff_rate": "In Rial/kWh, before the voltage factor; NULL in the connection regime. Clause 1-3.",
    "wholesale_kwh": "Energy billed at the wholesale rate, in kWh. Clauses 2-2, 3-2.",
    "wholesale_rate": "The wholesale price less transit, in Rial/kWh; NULL in the supply regime. Clause 2-3."
}$$);
