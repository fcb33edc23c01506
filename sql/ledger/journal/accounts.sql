-- The accounts of the journal. Each bill declares its own, in extension/pg/bills/.

CREATE FUNCTION gridsettle_internal.accounts()
RETURNS TABLE (account text, account_kind text, "position" integer, label_en text, label_fa text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 20 AS 'MODULE_PATHNAME', 'gridsettle_accounts';

-- The account that takes the other side of each item. A pool has one of the last two columns: the kind of party that
-- shares it out exactly, or the account that takes its remainder.
CREATE FUNCTION gridsettle_internal.item_accounts()
RETURNS TABLE (bill text, item text, account text, shared_among text, remainder_account text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 30 AS 'MODULE_PATHNAME', 'gridsettle_item_accounts';
