-- Checks and history are triggers for each statement. Replication and inheritance write rows without firing those, so
-- both are refused. These functions are not the extension's, so that the data stays guarded after DROP EXTENSION.

CREATE OR REPLACE FUNCTION gridsettle_history.refuse_replication() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    RAISE feature_not_supported USING
        MESSAGE = format('%s.%s cannot be written by logical replication or with session_replication_role = replica, '
                         'which skip its checks and history', TG_TABLE_SCHEMA, TG_TABLE_NAME),
        HINT = 'Replicate into a table of your own, and copy from there with session_replication_role = origin.';
END
$$;

CREATE OR REPLACE FUNCTION gridsettle_history.guarded_tables() RETURNS SETOF regclass
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT tgrelid::regclass FROM pg_trigger WHERE tgname IN ('gridsettle_begin', 'gridsettle_permanent')
$$;

-- Refuses any child or parent of one of our tables. With `altered`, it refuses only a link that a command on those
-- tables can have made: a child that exists already must not keep init from altering its parent.
CREATE OR REPLACE FUNCTION gridsettle_history.refuse_inheritance(altered oid[] DEFAULT NULL) RETURNS void
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    link record;
BEGIN
    SELECT inhrelid::regclass AS child, inhparent::regclass AS parent INTO link
    FROM pg_inherits
    WHERE (altered IS NULL OR inhrelid = ANY (altered)
           OR inhparent = ANY (altered) AND inhparent NOT IN (SELECT gridsettle_history.guarded_tables()))
      AND (inhrelid IN (SELECT gridsettle_history.guarded_tables())
           OR inhparent IN (SELECT gridsettle_history.guarded_tables()))
    LIMIT 1;
    IF FOUND THEN
        RAISE feature_not_supported USING
            MESSAGE = format('%s cannot inherit from %s, because rows would pass by the checks and the history',
                             link.child, link.parent),
            HINT = 'Keep the tables apart (ALTER TABLE ... NO INHERIT), and copy the rows with INSERT.';
    END IF;
END
$$;

-- It runs for every table that anyone makes, so it must not depend on that role's rights. After a restore without
-- privileges it has none of its own either, so it reads only the catalog unless one of our tables has a link.
CREATE OR REPLACE FUNCTION gridsettle_history.refuse_new_inheritance() RETURNS event_trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF EXISTS (SELECT FROM pg_inherits JOIN pg_trigger ON tgrelid IN (inhrelid, inhparent)
               WHERE starts_with(tgname, 'gridsettle_')) THEN
        PERFORM gridsettle_history.refuse_inheritance(ARRAY(SELECT objid FROM pg_event_trigger_ddl_commands()));
    END IF;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_history.refuse_new_inheritance FROM PUBLIC;

-- A dry run calls these with its own rights, whatever the default privileges are.
GRANT EXECUTE ON FUNCTION gridsettle_history.guarded_tables, gridsettle_history.refuse_inheritance TO PUBLIC;

CREATE EVENT TRIGGER gridsettle_inheritance ON ddl_command_end
    WHEN TAG IN ('CREATE TABLE', 'ALTER TABLE', 'CREATE FOREIGN TABLE', 'ALTER FOREIGN TABLE', 'CREATE SCHEMA')
    EXECUTE FUNCTION gridsettle_history.refuse_new_inheritance();
ALTER EVENT TRIGGER gridsettle_inheritance ENABLE ALWAYS;

-- The row trigger fires AFTER, since a BEFORE trigger would keep COPY from inserting in batches even when it is idle.
-- WHEN keeps both harmless after ALTER TABLE ... ENABLE TRIGGER ALL, which makes ordinary triggers of them.
DO $do$
DECLARE
    guarded regclass;
BEGIN
    FOR guarded IN SELECT gridsettle_history.guarded_tables() LOOP
        EXECUTE format($$
            CREATE OR REPLACE TRIGGER gridsettle_replica_row AFTER INSERT OR UPDATE OR DELETE ON %1$s
                FOR EACH ROW WHEN (current_setting('session_replication_role') = 'replica')
                EXECUTE FUNCTION gridsettle_history.refuse_replication();
            CREATE OR REPLACE TRIGGER gridsettle_replica_statement BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %1$s
                FOR EACH STATEMENT WHEN (current_setting('session_replication_role') = 'replica')
                EXECUTE FUNCTION gridsettle_history.refuse_replication();
            ALTER TABLE %1$s ENABLE REPLICA TRIGGER gridsettle_replica_row,
                             ENABLE REPLICA TRIGGER gridsettle_replica_statement
            $$, guarded);
    END LOOP;
END
$do$;
