CREATE OR REPLACE VIEW gridsettle.party_grants AS
SELECT role, party_kind, party, first_month, last_month, granted_by, granted_at
FROM gridsettle_state.party_grants
WHERE role IN (SELECT gridsettle_internal.party_roles());
GRANT SELECT ON gridsettle.party_grants TO gridsettle_admin;
CALL gridsettle_internal.describe('gridsettle.party_grants', 'The grants of grant_party that are in force.', '{
    "role": "The role that reads, with its members.",
    "party_kind": "plant, owner, buyer, customer, transmission or tavanir.",
    "party": "The party''s code, or the owner as plants or ownership names it.",
    "first_month": "The first Jalali month that it covers. NULL: no limit.",
    "last_month": "The last Jalali month that it covers. NULL: no limit.",
    "granted_by": "The role that granted it.",
    "granted_at": "When it was granted."}');

CREATE OR REPLACE VIEW gridsettle_party.my_parties AS
SELECT DISTINCT party_kind, party, first_month, last_month FROM gridsettle_internal.own_parties();
GRANT SELECT ON gridsettle_party.my_parties TO PUBLIC;
CALL gridsettle_internal.describe('gridsettle_party.my_parties', 'The parties whose rows your role reads.', '{
    "party_kind": "plant, buyer, customer, transmission or tavanir. An owner is shown as its plants and customers.",
    "party": "The party''s code.",
    "first_month": "The first Jalali month that you read. NULL: no limit.",
    "last_month": "The last Jalali month that you read. NULL: no limit."}');
