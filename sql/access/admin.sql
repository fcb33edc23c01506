-- An administrator hands out the other roles, and does not inherit their rights.
DO $$
BEGIN
    IF NOT pg_catalog.pg_has_role('gridsettle_admin', 'gridsettle_reader', 'MEMBER') THEN
        ALTER ROLE gridsettle_admin NOINHERIT;
        GRANT gridsettle_loader, gridsettle_settler, gridsettle_reader TO gridsettle_admin WITH ADMIN OPTION;
    END IF;
END
$$;
