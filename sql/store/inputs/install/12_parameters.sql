DELETE FROM gridsettle.parameter_definitions;
INSERT INTO gridsettle.parameter_definitions (name, default_value, unit, bounds, is_whole, label_en, label_fa)
SELECT name, default_value, unit, bounds, is_whole, label_en, label_fa
-- A parameter that parameter_terms() lacks has no label, which the table refuses.
FROM gridsettle_internal.parameter_definitions() LEFT JOIN gridsettle_internal.parameter_terms() USING (name);
