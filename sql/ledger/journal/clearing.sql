-- What is left in a pool's clearing account, and where it goes. All of it follows from the ledger alone.

-- The items that are posted to a pool.
CREATE FUNCTION gridsettle_internal.pooled_items()
RETURNS TABLE (bill text, item text, party_kind text, pool text, shared_among text, remainder_account text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT bill, item, party_kind, account, shared_among, remainder_account
    FROM gridsettle_internal.item_accounts() JOIN gridsettle_internal.items() USING (bill, item)
    WHERE num_nonnulls(shared_among, remainder_account) > 0
$$;

-- Each pool after each run of a month. `balance` is what the parties have paid in, less what they were paid.
-- A run that `clears` moves it to `destination`. A balance moves only for a known cause, so a pool that should add up
-- to 0 and does not has no destination. It keeps its balance, where it is seen.
CREATE FUNCTION gridsettle_internal.pool_balances(month integer)
RETURNS TABLE (run integer, bill text, pool text, balance numeric, destination text, clears boolean)
LANGUAGE sql STABLE PARALLEL SAFE AS $$
    WITH pooled AS MATERIALIZED (SELECT * FROM gridsettle_internal.pooled_items()),
    moves AS (
        SELECT run, bill, item, party_kind, coalesce(sum(amount), 0) - coalesce(sum(previous_amount), 0) AS difference,
               count(amount) - count(previous_amount) AS lines
        FROM gridsettle_history.run_lines WHERE month = $1 AND bill = ANY (ARRAY(SELECT bill FROM pooled))
        GROUP BY run, bill, item, party_kind
        UNION ALL
        -- A run can clear a pool without changing any of its lines.
        SELECT run, pooled.bill, item, pooled.party_kind, 0, 0
        FROM gridsettle_history.runs JOIN pooled ON coalesce(pooled.bill = runs.bill, true) WHERE month = $1),
    summed AS (
        SELECT run, bill, pool, remainder_account, array_agg(DISTINCT party_kind) AS kinds,
               sum(sum(difference)) OVER so_far AS balance, sum(sum(lines)) OVER so_far AS lines,
               sum(sum(lines) FILTER (WHERE party_kind = shared_among)) OVER so_far AS shares
        FROM moves JOIN pooled USING (bill, item, party_kind)
        GROUP BY run, bill, pool, remainder_account
        WINDOW so_far AS (PARTITION BY bill, pool ORDER BY run)),
    explained AS (
        SELECT *, CASE WHEN remainder_account IS NULL THEN CASE WHEN shares = 0 THEN 'absent_parties' END
                       -- Rounding moves each line by half a Rial at most.
                       WHEN 2 * abs(balance) <= lines THEN 'rounding'
                       ELSE remainder_account END AS destination
        FROM summed)
    -- After a run of some parties, the others may still be to come.
    SELECT run, bill, pool, balance, destination,
           destination IS NOT DISTINCT FROM 'rounding'
           OR (run, bill) IN (SELECT run, bill FROM gridsettle_history.completed_bills)
           OR (SELECT party IS NULL AND (party_kind IS NULL OR kinds = ARRAY[party_kind])
               FROM gridsettle_history.runs WHERE runs.run = explained.run)
    FROM explained
$$;

-- The postings by which runs empty the clearing accounts; a debit is positive.
CREATE FUNCTION gridsettle_internal.clearing_postings(month integer)
RETURNS TABLE (run integer, bill text, account text, amount numeric)
LANGUAGE sql STABLE PARALLEL SAFE ROWS 4 SET jit = off AS $$
    WITH cleared AS (
        SELECT run, bill, pool, ARRAY[destination, lag(destination) OVER of_pool] AS destinations,
               ARRAY[balance, -lag(balance) OVER of_pool] AS amounts
        FROM gridsettle_internal.pool_balances($1) WHERE clears
        WINDOW of_pool AS (PARTITION BY bill, pool ORDER BY run)),
    -- A run moves the new balance out, and takes back what the run before it moved.
    moved AS (
        SELECT run, bill, pool, unnest(destinations) AS destination, unnest(amounts) AS amount FROM cleared),
    postings AS (
        SELECT run, bill, pool AS account, amount FROM moved WHERE destination IS NOT NULL
        UNION ALL
        SELECT run, bill, destination, -amount FROM moved WHERE destination IS NOT NULL)
    SELECT run, bill, account, sum(amount) FROM postings GROUP BY run, bill, account HAVING sum(amount) <> 0
$$;

-- The bills in whose clearing accounts a run of some parties has left a balance.
CREATE FUNCTION gridsettle_internal.uncleared_bills(month integer) RETURNS text[]
LANGUAGE sql STABLE SET jit = off AS $$
    WITH pools AS MATERIALIZED (SELECT * FROM gridsettle_internal.pool_balances($1)),
    latest AS (SELECT DISTINCT ON (bill, pool) * FROM pools ORDER BY bill, pool, run DESC),
    moved_out AS (
        SELECT DISTINCT ON (bill, pool) bill, pool, CASE WHEN destination IS NOT NULL THEN balance END AS amount
        FROM pools WHERE clears ORDER BY bill, pool, run DESC)
    SELECT ARRAY(SELECT DISTINCT bill FROM latest LEFT JOIN moved_out USING (bill, pool)
                 WHERE NOT clears AND balance <> coalesce(amount, 0))
$$;
