-- Holds code only: it belongs to the extension and goes when the extension is dropped.
CREATE SCHEMA gridsettle_internal;
COMMENT ON SCHEMA gridsettle_internal IS 'The workings of gridsettle. No part of its interface.';

GRANT USAGE ON SCHEMA gridsettle, gridsettle_internal TO PUBLIC;
