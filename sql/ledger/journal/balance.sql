CREATE FUNCTION gridsettle.balance(month integer, last_month integer DEFAULT NULL)
RETURNS TABLE (side text, account text, parties bigint, debit numeric, credit numeric)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_month_and_bill($1, NULL), gridsettle.month_days(last_month);

    WITH balances AS (
        SELECT account, party, sum(debit - credit) AS balance
        FROM gridsettle.journal WHERE month BETWEEN $1 AND coalesce(last_month, $1) GROUP BY account, party),
    sides AS (
        SELECT CASE WHEN account_kind = 'clearing' THEN 'clearing'
                    WHEN party IS NULL THEN 'left_in'
                    WHEN balance > 0 THEN 'pays'
                    ELSE 'is_paid' END AS side, *
        FROM balances JOIN gridsettle.accounts USING (account)
        WHERE balance <> 0 OR account_kind = 'clearing')
    SELECT side, account, nullif(count(party), 0), sum(greatest(balance, 0)), sum(greatest(-balance, 0))
    FROM sides GROUP BY side, account, position
    ORDER BY array_position('{pays,is_paid,left_in,clearing}', side), position
$$;
COMMENT ON FUNCTION gridsettle.balance IS
    'The balances that the runs of a month leave, or of the months up to last_month. side is pays or is_paid for parties, '
    'each by its net amount, left_in for a named account, and clearing for a pool. The debits equal the credits.';
