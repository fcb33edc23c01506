-- Competitive industrial plants (IGMC-ELM-IN-003 rev. 2).

CREATE OR REPLACE VIEW gridsettle.industrial_plant_hours AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('unit_hours', 'plant_hours'),
     gridsettle_internal.live_rows(date, NULL, 'industrial_plant_hours') AS computed (
         hour integer, plant text, test_criterion_mw numeric, min_available_mw numeric, max_available_mw numeric,
         availability_return_mwh numeric, reverse_mwh numeric, billed_mwh numeric);
CALL gridsettle_internal.describe('gridsettle.industrial_plant_hours',
    'The hourly quantities of each competitive industrial plant. IGMC-ELM-IN-003 6-2 to 6-5.', $${
    "test_criterion_mw": "P_Test, in MW. IN-003 6-2 (1).",
    "min_available_mw": "AvCap_Min, in MW. IN-003 6-3 (2).",
    "max_available_mw": "AvCap_Max, in MW. IN-003 6-3 (2).",
    "availability_return_mwh": "P_AVRet, in MWh; it may be negative. IN-003 6-4 (3).",
    "reverse_mwh": "E_Reverse, in MWh; 0 where the local company bills it. IN-003 6-1-3.",
    "billed_mwh": "E_TG_Bill, in MWh. IN-003 6-5 (4)."
}$$);
