-- Out-of-market commitments (MI35 rev. 3).

CREATE OR REPLACE VIEW gridsettle.market_prices AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('unit_hours', 'plant_hours', 'market_hours'),
     gridsettle_internal.live_rows(date, NULL, 'market_prices') AS computed (
         hour integer, price numeric);
CALL gridsettle_internal.describe('gridsettle.market_prices',
    'The market''s average price in each hour. MI35 6-1 (6).', $${
    "price": "C/D, or the published price, in Rial/MWh; NULL when D is 0 or less. MI35 6-1 (6)."
}$$);

CREATE OR REPLACE VIEW gridsettle.unit_commitments AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('commitments'),
     gridsettle_internal.live_rows(date, NULL, 'unit_commitments') AS computed (
         hour integer, plant text, unit text, max_mw numeric, committed_mw numeric, offer_cost numeric,
         is_unproven boolean);
CALL gridsettle_internal.describe('gridsettle.unit_commitments',
    'Each unit''s part of its plant''s commitments, at the least offered cost. MI35 5-4, 5-5.', $${
    "unit": "The unit.",
    "max_mw": "E_Co_Max, at the reference node, in MW. MI35 5-4 (2).",
    "committed_mw": "E_Co, in MW. MI35 5-5 (3).",
    "offer_cost": "The integral of the unit's offer up to E_Co, in Rials, not rounded. MI35 5-5 (3).",
    "is_unproven": "Whether the search reached its limit of work, so that a cheaper division may exist. No amount depends on it."
}$$);

CREATE OR REPLACE VIEW gridsettle.support_hours AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('commitments'),
     gridsettle_internal.live_rows(date, NULL, 'support_hours') AS computed (
         hour integer, plant text, unit text, committed_mwh numeric, support_run_mwh numeric, shortfall_mwh numeric,
         support_mwh numeric, price numeric, cost numeric, cause text);
CALL gridsettle_internal.describe('gridsettle.support_hours',
    'Each plant-hour with commitments, and what support cost in it. MI35 6-1.', $${
    "unit": "The plant's first unit, on which the cost is shown. MI35 note 6.",
    "committed_mwh": "E_Co_Total, in MWh. MI35 5-5.",
    "support_run_mwh": "E_Support_Run, committed beyond the units' limits, in MWh. MI35 5-5 (3).",
    "shortfall_mwh": "A, in MWh. MI35 6-1 (5).",
    "support_mwh": "A + E_Support_Run, in MWh. MI35 6-1 (4).",
    "price": "max(E/F, C/D), in Rial/MWh. MI35 6-1 (4, 6, 7).",
    "cost": "Cost_Support_Fin, paid by the plant, in Rials. MI35 6-1 (4).",
    "cause": "What accounts for most of support_mwh: above_declared (sold above the declared capability), maintenance, or shortfall (of actual capability). NULL without support, or if its inputs are missing."
}$$);

CREATE OR REPLACE VIEW gridsettle.support_bills AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months('support') AS month,
     gridsettle_internal.live_rows(month, NULL, 'support_bills') AS computed (
         plant text, support_mwh numeric, cost numeric);
CALL gridsettle_internal.describe('gridsettle.support_bills',
    'Each plant''s support for a month: the sum of its hours. MI35 6-1.', $${
    "support_mwh": "A + E_Support_Run, in MWh. MI35 6-1 (4).",
    "cost": "Cost_Support_Fin, paid by the plant, in Rials. MI35 6-1 (4)."
}$$);

CREATE OR REPLACE VIEW gridsettle.buyer_positions AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('buyer_hours', 'commitments'),
     gridsettle_internal.live_rows(date, NULL, 'buyer_positions') AS computed (
         hour integer, buyer text, reference_mwh numeric, committed_mwh numeric, market_purchase_mwh numeric,
         unused_mwh numeric);
CALL gridsettle_internal.describe('gridsettle.buyer_positions',
    'What each buyer takes from the market in an hour, after its commitments. MI35 6-2.', $${
    "buyer": "The buyer.",
    "reference_mwh": "Its consumption at the reference node, in MWh. MI35 6-2.",
    "committed_mwh": "Its commitments, in MWh. MI35 6-2.",
    "market_purchase_mwh": "Bought from the market, in MWh. MI35 6-2.",
    "unused_mwh": "Committed and not consumed, in MWh. It is not paid for. MI35 6-2."
}$$);
