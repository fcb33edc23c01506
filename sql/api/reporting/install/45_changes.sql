-- Each month against the month before.
CREATE OR REPLACE VIEW gridsettle.dim_drivers AS
SELECT bill || ':' || driver AS driver_key, bill, driver, driver_group, unit, label_en, label_fa FROM gridsettle.drivers;
CALL gridsettle_internal.describe('gridsettle.dim_drivers', 'Every cause of a change in a bill.', '{
    "driver_key": "The key, such as fuel:gas_price.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "driver": "Its name in bridge.",
    "driver_group": "quantity, efficiency, price, network or terms.",
    "unit": "The unit of its values.",
    "label_en": "Its English name.",
    "label_fa": "Its Persian name."}');

-- A bill that a month lacks may have been in the month before.
CREATE OR REPLACE VIEW gridsettle.fact_changes AS
SELECT month, party_kind || ':' || party AS party_key, party_kind || ':' || item AS item_key,
       known.bill || ':' || driver AS driver_key, known.bill, from_value::numeric(38, 12), to_value::numeric(38, 12),
       amount::numeric(38, 0), gridsettle.owner_of(month, party, party_kind) AS month_owner
FROM (SELECT DISTINCT month FROM gridsettle_internal.month_bills()) AS months
CROSS JOIN unnest(gridsettle_internal.bill_names()) AS known (bill)
CROSS JOIN gridsettle.bridge(month, bill => known.bill);
CALL gridsettle_internal.describe('gridsettle.fact_changes',
    'Why each live line differs from that of the month before. It is computed when read, so filter it by month, and by bill where you can.', '{
    "month": "The key of dim_months.",
    "party_key": "The key of dim_parties.",
    "item_key": "The key of dim_items.",
    "driver_key": "The key of dim_drivers. NULL while an input of either month is missing.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "from_value": "The driver''s value in the month before.",
    "to_value": "Its value in this month.",
    "amount": "The Rials of the line''s difference that it accounts for. NULL while an input is missing.",
    "month_owner": "The owner of the plant or customer in that month."}');
