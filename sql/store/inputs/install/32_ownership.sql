CREATE OR REPLACE TRIGGER gridsettle_owner_insert AFTER INSERT ON gridsettle.plants
    REFERENCING NEW TABLE AS new_rows
    EXECUTE FUNCTION gridsettle_internal.keep_first_owner();
CREATE OR REPLACE TRIGGER gridsettle_owner_update AFTER UPDATE ON gridsettle.plants
    REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
    EXECUTE FUNCTION gridsettle_internal.keep_first_owner();
