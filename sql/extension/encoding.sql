DO $$
BEGIN
    IF getdatabaseencoding() <> 'UTF8' THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('gridsettle needs a database in UTF8, and "%s" is in %s',
                             current_database(), getdatabaseencoding()),
            HINT = 'Make one with: createdb --encoding=UTF8 --template=template0 NAME';
    END IF;
END
$$;
