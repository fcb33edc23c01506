CREATE OR REPLACE VIEW gridsettle.fact_findings AS
SELECT month, party_key, bill, severity, code, is_own, message, message_fa, accepted_at,
       gridsettle.owner_of(month, touched.party, touched.party_kind) AS month_owner
FROM gridsettle.findings AS found
JOIN gridsettle.bills USING (bill)
CROSS JOIN LATERAL (
    SELECT found.party_kind, found.party
    UNION SELECT kind, unnest(found.touches) FROM unnest(bills.party_kinds) AS kind
    UNION SELECT party_kind, party FROM gridsettle.dim_parties
          WHERE found.touches IS NULL AND party_kind = ANY (bills.party_kinds)) AS touched (party_kind, party)
CROSS JOIN LATERAL (SELECT touched.party_kind || ':' || touched.party) AS keyed (party_key)
CROSS JOIN coalesce(found.party_kind = touched.party_kind AND found.party = touched.party, false) AS is_own
-- IS TRUE keeps this from becoming a join, which would be planned for one finding and read all parties for each.
WHERE party_key IN (SELECT known.party_key FROM gridsettle.dim_parties AS known) IS TRUE;
CALL gridsettle_internal.describe('gridsettle.fact_findings',
    'Each finding, once for every party that it is about or whose lines it puts in doubt. Filter it by month.', '{
    "month": "The key of dim_months.",
    "party_key": "The key of dim_parties.",
    "month_owner": "The owner of the plant or customer in that month.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "severity": "blocker or warning.",
    "code": "The kind of finding.",
    "is_own": "Whether it is about an input of this party, and not of another party or of the market.",
    "message": "What was found, and the remedy.",
    "message_fa": "The message in Persian.",
    "accepted_at": "When accept_finding accepted the warning, if it has."}');
