DELETE FROM gridsettle.parameter_definitions;
INSERT INTO gridsettle.parameter_definitions (name, default_value, unit, bounds, is_whole, label_en, label_fa)
SELECT * FROM gridsettle_internal.parameter_definitions();
