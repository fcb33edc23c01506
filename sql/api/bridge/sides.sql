-- A side is one party's bill of a month as a text: its lines, their formulas and the values of its drivers.

-- NULL stands for all bills, kinds or parties.
CREATE FUNCTION gridsettle_internal.computed_sides(month integer, inputs jsonb, bill text, party_kind text, parties text[])
RETURNS TABLE (bill text, party_kind text, party text, reference text, side text)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 1000 AS 'MODULE_PATHNAME', 'gridsettle_computed_sides';

-- The causes between two lists of one party's sides, each in the order of their references. It reads no table.
-- With as_stated, a volume of fuel is a driver, and is not taken apart into energy and fuel for each MWh.
CREATE FUNCTION gridsettle_internal.bridged(bill text, from_sides text[], to_sides text[], as_stated boolean)
RETURNS TABLE (item text, driver text, driver_group text, from_value numeric, to_value numeric, unit text, amount numeric)
LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000 ROWS 10 AS 'MODULE_PATHNAME', 'gridsettle_bridged';

CREATE FUNCTION gridsettle_internal.drivers()
RETURNS TABLE (bill text, driver text, driver_group text, unit text, label_en text, label_fa text, choices_en text[],
               choices_fa text[])
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 200 AS 'MODULE_PATHNAME', 'gridsettle_drivers';
