-- The dimensions of the star. Each has a key of one column, since many BI tools join on no more.

-- A party's name is the one in the inputs, or else the one on its latest bill.
CREATE OR REPLACE VIEW gridsettle.dim_parties AS
SELECT party_kind || ':' || party AS party_key, party_kind, party, coalesce(name, party) AS name, party_label,
       gridsettle.owner_of(gridsettle.jalali_month(gridsettle.market_date(now())), party, party_kind) COLLATE "C" AS owner,
       (SELECT kind FROM gridsettle.plants WHERE party_kind = 'plant' AND plant = party) AS plant_kind,
       (SELECT network FROM gridsettle.customers WHERE party_kind = 'customer' AND customer = party) AS network,
       -- A keyboard gives the Persian or the Arabic form of yeh, and of kaf, and some give one of each.
       concat_ws(E'\n', party_label, (
           SELECT string_agg(DISTINCT spelling, E'\n' ORDER BY spelling)
           FROM unnest(ARRAY['ی', 'ي']) AS yeh, unnest(ARRAY['ک', 'ك']) AS kaf,
                translate(party_label COLLATE "C", 'یيىکك', repeat(yeh, 3) || repeat(kaf, 2)) AS spelling
           WHERE spelling <> party_label)) AS search_text
FROM (SELECT DISTINCT ON (party_kind, party) party_kind, party, name
      FROM (SELECT party_kind, party, name, CASE WHEN name IS NULL THEN 0 END AS run FROM gridsettle_internal.party_names() AS present
            UNION ALL
            -- With the months, a filter on the party reaches the primary key.
            SELECT party_kind, party, name, run FROM gridsettle_history.run_details
            WHERE month = ANY (ARRAY(SELECT DISTINCT month FROM gridsettle_history.runs))
            UNION ALL
            SELECT party_kind, party, NULL, 0 FROM gridsettle_state.scenario_sides AS supposed) AS sources
      ORDER BY party_kind, party, run DESC NULLS FIRST) AS known
CROSS JOIN LATERAL (SELECT concat_ws(' ', party, name)) AS named (party_label);
CALL gridsettle_internal.describe('gridsettle.dim_parties',
    'Every party that is in the inputs or in a scenario, or was ever issued a bill.', '{
    "party_key": "The key, such as plant:0101.",
    "party_kind": "One of gridsettle.party_kinds, such as plant.",
    "party": "Its code.",
    "name": "Its name, or its code if it has none.",
    "party_label": "Its code and name, for a filter.",
    "owner": "The present owner of a plant or a customer. For totals by owner, use month_owner of the facts.",
    "plant_kind": "thermal, industrial, small_scale or non_thermal.",
    "network": "A customer''s network.",
    "search_text": "party_label, and on further lines its spellings with the Arabic and Persian forms of yeh and kaf."}');

CREATE OR REPLACE VIEW gridsettle.dim_items AS
SELECT party_kind || ':' || item AS item_key, bill, party_kind, item, items.position, items.label_en, items.label_fa, clause,
       bills.label_en AS bill_label_en, bills.label_fa AS bill_label_fa
FROM gridsettle.items
JOIN gridsettle.bills USING (bill);
CALL gridsettle_internal.describe('gridsettle.dim_items', 'Every kind of statement line.', '{
    "item_key": "The key, such as plant:fuel_return.",
    "bill": "One of gridsettle.bills, such as fuel.",
    "party_kind": "The kind of party that has this line.",
    "item": "Its name in statement_lines.",
    "position": "Its place on a statement, to sort by.",
    "label_en": "Its English name.",
    "label_fa": "Its Persian name.",
    "clause": "Where the procedure defines it.",
    "bill_label_en": "The bill''s English name.",
    "bill_label_fa": "The bill''s Persian name."}');

CREATE OR REPLACE VIEW gridsettle.dim_months AS
SELECT month, gridsettle.month_text(month) AS month_text, month / 100 AS year, (month % 100 + 2) / 3 AS quarter,
       month % 100 AS month_of_year, gridsettle.month_name(month, 'en') AS name_en,
       gridsettle.month_name(month, 'fa') AS name_fa,
       lower(days) AS first_day, upper(days) - 1 AS last_day, upper(days) - lower(days) AS days,
       month IN (SELECT runs.month FROM gridsettle_history.runs)
           OR month IN (SELECT gridsettle_internal.settled_months())
              AND EXISTS (SELECT FROM unnest(gridsettle_internal.bill_names()) AS bill
                          WHERE gridsettle_internal.has_inputs(month, bill)) AS has_bills
FROM gridsettle_internal.calendar_months() AS month, gridsettle.month_days(month) AS days;
CALL gridsettle_internal.describe('gridsettle.dim_months', 'The Jalali months of every year that has data, runs or a scenario.', '{
    "month": "The key, such as 140207.",
    "month_text": "Written as 1402/07.",
    "year": "The Jalali year.",
    "quarter": "The season: 1 is spring.",
    "month_of_year": "1 to 12.",
    "name_en": "Such as Mehr.",
    "name_fa": "Its name in Persian.",
    "first_day": "Its first day.",
    "last_day": "Its last day.",
    "days": "The number of its days.",
    "has_bills": "Whether it has a bill, live or issued. A month filter should offer these."}');

CREATE OR REPLACE VIEW gridsettle.dim_days AS
SELECT date, gridsettle.jalali(date) AS jalali_date, months.month, gridsettle.jalali_day(date) AS day_of_month,
       gridsettle.jalali_weekday(date) AS weekday, gridsettle.weekday_name(date, 'en') AS weekday_en,
       gridsettle.weekday_name(date, 'fa') AS weekday_fa
FROM gridsettle.dim_months AS months, gridsettle_internal.days_between(first_day, last_day) AS days;
CALL gridsettle_internal.describe('gridsettle.dim_days', 'The days of dim_months, for the hourly views.', '{
    "date": "The key.",
    "jalali_date": "Written as 1402/07/01.",
    "month": "The key of dim_months.",
    "day_of_month": "1 to 31.",
    "weekday": "1 is Saturday and 7 is Friday.",
    "weekday_en": "The weekday''s English name.",
    "weekday_fa": "The weekday''s Persian name."}');
