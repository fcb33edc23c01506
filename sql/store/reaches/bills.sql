-- Which bills of which months a write reaches.

-- A month, and the twelve before it that its findings look at.
CREATE FUNCTION gridsettle_internal.months_compared(month integer) RETURNS int4range
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN int4range(month - 100, month, '[]');

-- The months of the inputs that a month's bill depends on: for its amounts, and for its findings too. A bill that reads
-- more than its own month says so in a function BILL_months_read(month), in its own file of sql/store/views/.
CREATE FUNCTION gridsettle_internal.months_read(month integer, bill text, OUT amounts int4range, OUT findings int4range)
LANGUAGE plpgsql STABLE AS $$
DECLARE
    own_function regproc := to_regproc(format('gridsettle_internal.%I', bill || '_months_read'));
BEGIN
    IF own_function IS NULL THEN
        amounts := int4range(month, month, '[]');
        findings := amounts;
    ELSE
        EXECUTE format('SELECT amounts, findings FROM %s($1)', own_function) INTO amounts, findings USING month;
    END IF;
END
$$;

-- The bills of these months that some changes reach. One whose amounts they cannot move may have other findings.
CREATE FUNCTION gridsettle_internal.bills_reached(changes bigint[], among_months integer[])
RETURNS TABLE (month integer, bill text, moves_amounts boolean)
LANGUAGE sql STABLE SET jit = off AS $$
    WITH written AS MATERIALIZED (
        SELECT bill, range_agg(months) AS months, range_agg(finding_months) AS finding_months
        FROM gridsettle_history.reaches JOIN gridsettle_internal.bills() ON dataset = ANY (datasets)
        WHERE change = ANY (changes) AND NOT isempty(finding_months)
        GROUP BY bill),
    -- No bill reads a later month than its own.
    candidates AS MATERIALIZED (
        SELECT * FROM written JOIN unnest(among_months) AS month ON coalesce(month >= lower(finding_months), true))
    SELECT month, bill, months && read.amounts
    FROM candidates, gridsettle_internal.months_read(month, bill) AS read
    WHERE finding_months && range_merge(read.findings, gridsettle_internal.months_compared(month))
$$;

-- The months of those ranges that have two ends.
CREATE FUNCTION gridsettle_internal.months_in(ranges int4multirange) RETURNS SETOF integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT gridsettle_internal.months_between(lower(months), upper(months) - 1) FROM unnest(ranges) AS months
$$;

CREATE FUNCTION gridsettle_internal.changes_of_load(load bigint) RETURNS bigint[]
LANGUAGE sql STABLE AS $$
    SELECT ARRAY(SELECT change FROM gridsettle_history.changes WHERE load = $1)
$$;
