CREATE OR REPLACE VIEW gridsettle.accounts AS SELECT * FROM gridsettle_internal.accounts();
GRANT SELECT ON gridsettle.accounts TO PUBLIC;
CALL gridsettle_internal.describe('gridsettle.accounts', 'The accounts of the journal.', $${
    "account": "Its name in journal.",
    "account_kind": "party (one for each kind of party), clearing (a pool's) or named (what no party receives).",
    "position": "Its place in a list of accounts."
}$$);

CREATE OR REPLACE VIEW gridsettle.journal AS
SELECT run, month, issued_in AS posted_in, account, postings.party, item,
       greatest(amount, 0) AS debit, greatest(-amount, 0) AS credit, postings.bill, reference
FROM (
    -- Each party's side of a line
    SELECT run, month, bill, party_kind AS account, party, reference, item, difference AS amount
    FROM gridsettle.adjustments
    UNION ALL
    -- The other side, summed for each item and kind of party
    SELECT run, month, bill, coalesce(account, 'unassigned'), NULL, NULL, item, -sum(difference)
    FROM gridsettle.adjustments LEFT JOIN gridsettle_internal.item_accounts() USING (bill, item)
    GROUP BY run, month, bill, account, item, party_kind
    UNION ALL
    SELECT run, month, bill, account, NULL, NULL, NULL, amount
    FROM (SELECT DISTINCT month FROM gridsettle_history.runs) AS issued, gridsettle_internal.clearing_postings(month)
) AS postings
JOIN gridsettle_history.runs USING (run, month)
WHERE amount <> 0;
CALL gridsettle_internal.describe('gridsettle.journal',
    'The differences of each run in double entry. The debits of a run equal its credits.', $${
    "run": "The run.",
    "month": "The Jalali month that the run settles, such as 140207.",
    "posted_in": "The Jalali month in which the run was issued, by Tehran's clock.",
    "account": "One of gridsettle.accounts. For a party it is the party's kind, such as plant.",
    "party": "The party's code. NULL for a clearing account or a named one.",
    "item": "The statement's item. NULL where the balance of a pool is moved out of its clearing account.",
    "debit": "In Rials, or 0. A party pays its debits.",
    "credit": "In Rials, or 0. A party is paid its credits.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "reference": "The reference of a party's line, as in statement_lines."
}$$);
