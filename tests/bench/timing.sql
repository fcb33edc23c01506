-- The benchmark's stopwatch and its record of results.
CREATE SCHEMA bench;

CREATE TABLE bench.measures (name text PRIMARY KEY, value numeric NOT NULL);

CREATE PROCEDURE bench.record(name text, value numeric) LANGUAGE sql AS $$
    INSERT INTO bench.measures VALUES (name, value)
    ON CONFLICT (name) DO UPDATE SET value = least(measures.value, excluded.value)
$$;

-- Keeps the shortest of several runs, in milliseconds. Whatever a run writes is rolled back.
CREATE PROCEDURE bench.time(name text, statement text, runs integer DEFAULT 10) LANGUAGE plpgsql AS $$
DECLARE
    started timestamptz;
    elapsed numeric;
BEGIN
    FOR run IN 1..runs LOOP
        BEGIN
            started := clock_timestamp();
            EXECUTE statement;
            elapsed := 1000 * extract(epoch FROM clock_timestamp() - started);
            RAISE transaction_rollback;
        EXCEPTION WHEN transaction_rollback THEN
            CALL bench.record(name, elapsed);
        END;
    END LOOP;
END
$$;

-- What it writes stays.
CREATE PROCEDURE bench.time_once(name text, statement text) LANGUAGE plpgsql AS $$
DECLARE
    started timestamptz := clock_timestamp();
BEGIN
    EXECUTE statement;
    CALL bench.record(name, 1000 * extract(epoch FROM clock_timestamp() - started));
END
$$;

-- A size of this backend, such as VmPeak, in megabytes.
CREATE FUNCTION bench.megabytes(field text) RETURNS numeric LANGUAGE sql AS $$
    SELECT substring(pg_read_file('/proc/self/status') FROM field || ':\s*(\d+)')::numeric / 1024
$$;

CREATE PROCEDURE bench.require(holds boolean, otherwise text) LANGUAGE plpgsql AS $$
BEGIN
    IF holds IS NOT true THEN
        RAISE EXCEPTION '%', otherwise;
    END IF;
END
$$;
