-- What it takes to leave 0.2.0, besides today's functions: new and changed types.

-- After a restore without privileges, it would refuse the schema that the upgrade makes. install() makes it again.
DROP EVENT TRIGGER IF EXISTS gridsettle_inheritance;

DROP TYPE gridsettle_internal.compared_line CASCADE;
