-- Statements over several months.

-- What each run issued for the first time, and what it corrected, for each party of a month. Without a limit on the
-- runs, a further entry without a run holds what the present inputs would change.
CREATE FUNCTION gridsettle_internal.month_entries(month integer, up_to_run integer, only_bill text, only_party text)
RETURNS TABLE (party_kind text, party text, run integer, entry text, amount numeric)
LANGUAGE sql STABLE AS $$
    SELECT party_kind, party, run,
           CASE WHEN run IS NULL THEN 'draft' WHEN corrected_run IS NULL THEN 'issued' ELSE 'correction' END AS entry,
           CASE WHEN every(amount IS NOT NULL OR is_withdrawn) THEN sum(coalesce(amount, 0) - coalesce(previous_amount, 0)) END
    FROM gridsettle_internal.line_changes($1, up_to_run, only_bill, only_party) GROUP BY party_kind, party, run, entry
$$;

-- The kWh of each customer's readings, and what it pays its sellers. That is NULL if a purchase has no price.
CREATE FUNCTION gridsettle_internal.customer_energy(month integer, inputs jsonb, only_customer text)
RETURNS TABLE (customer text, kwh numeric, purchase_cost numeric)
LANGUAGE c STABLE PARALLEL RESTRICTED COST 100000 ROWS 500 AS 'MODULE_PATHNAME', 'gridsettle_customer_energy';

CREATE FUNCTION gridsettle.period_accounts(first_month integer, last_month integer, up_to_run integer DEFAULT NULL,
                                           only_parties text[] DEFAULT NULL, only_owner text DEFAULT NULL,
                                           only_kind text DEFAULT NULL, spans jsonb DEFAULT NULL)
RETURNS TABLE (party_kind text, party text, month integer, run integer, entry text, amount numeric,
               month_total numeric, running_sum numeric, total numeric, grand_total numeric,
               kwh numeric, purchase_cost numeric, cost_per_kwh numeric,
               period_kwh numeric, period_purchase_cost numeric, period_cost_per_kwh numeric, name text, reason text)
LANGUAGE sql STABLE SET jit = off AS $$
    SELECT gridsettle_internal.require_month_and_bill(first_month, NULL),
           gridsettle_internal.require_month_and_bill(last_month, NULL), gridsettle_internal.inputs_of_run(up_to_run),
           gridsettle_internal.require_one_of('only_kind', only_kind, gridsettle_internal.party_kind_names());

    WITH named AS MATERIALIZED (SELECT gridsettle_internal.normal_code(code) COLLATE "C" AS party FROM unnest(only_parties) AS code),
    owned AS MATERIALIZED (SELECT * FROM gridsettle_internal.holdings() WHERE owner = gridsettle_internal.normal_code(only_owner)),
    asked AS (SELECT party_kind, party FROM named, gridsettle_internal.party_kinds() UNION SELECT party_kind, party FROM owned),
    spanned AS MATERIALIZED (
        SELECT party_kind, party, int4range(first_month, last_month, '[]') AS months
        FROM jsonb_to_recordset(spans) AS span (party_kind text, party text, first_month integer, last_month integer)
        WHERE num_nonnulls(only_parties, only_owner) = 0 OR (party_kind, party) IN (TABLE asked)),
    chosen AS (SELECT * FROM asked WHERE spans IS NULL UNION SELECT party_kind, party FROM spanned),
    alone AS MATERIALIZED (SELECT CASE count(DISTINCT party) WHEN 1 THEN min(party) END AS code FROM chosen),
    -- If the chosen parties have only one bill between them, no other is computed. A code that the inputs do not list
    -- can be of any kind.
    names AS (SELECT party_kind, party FROM alone, gridsettle_internal.party_names(code)),
    needed AS MATERIALIZED (
        SELECT gridsettle_internal.only_bill_of(CASE WHEN only_kind IS NULL THEN array_agg(party_kind)
                                                     ELSE ARRAY[only_kind] END) AS only_bill
        FROM chosen WHERE (party_kind, party) IN (TABLE names) OR party NOT IN (SELECT party FROM names)),
    months AS MATERIALIZED (
        SELECT DISTINCT month FROM gridsettle_internal.month_bills()
        WHERE month BETWEEN first_month AND last_month AND (spans IS NULL OR month <@ ANY (SELECT months FROM spanned))),
    entries AS MATERIALIZED (
        SELECT party_kind COLLATE "C", party COLLATE "C", month, run, entry, amount
        FROM months, needed, alone, gridsettle_internal.month_entries(month, up_to_run, only_bill, code)
        WHERE coalesce(party_kind = only_kind, true)
          AND (spans IS NULL OR (party_kind, party, month) IN (SELECT party_kind, party, month FROM spanned JOIN months ON spanned.months @> month))
          AND (num_nonnulls(only_parties, only_owner) = 0 OR party IN (TABLE named)
               OR (party_kind, party, month) IN (SELECT party_kind, party, month FROM owned JOIN months ON owned.months @> month))),
    -- A customer's month as it was issued has the readings and purchases that its last run saw.
    customer_months AS (
        SELECT party, month, CASE WHEN up_to_run IS NOT NULL THEN max(run) END AS last_run
        FROM entries WHERE party_kind = 'customer' GROUP BY party, month),
    batches AS MATERIALIZED (
        SELECT month, last_run, CASE count(*) WHEN 1 THEN min(party) END AS only_party, jsonb_object_agg(party, true) AS parties
        FROM customer_months GROUP BY month, last_run),
    -- A month's energy comes as a further row without an entry, and a window copies it to the month's entries. A join
    -- could be planned pair by pair. counts_energy marks one entry of the month, so that sums take the energy once.
    with_energy AS (
        SELECT party_kind, party, month, run, entry, amount,
               max(kwh) OVER of_month AS kwh, max(purchase_cost) OVER of_month AS purchase_cost,
               count(kwh) OVER of_month > 0 AND row_number() OVER (of_month ORDER BY entry) = 1 AS counts_energy
        FROM (SELECT *, NULL AS kwh, NULL AS purchase_cost FROM entries
              UNION ALL
              SELECT 'customer', customer, month, NULL, NULL, NULL, trim_scale(kwh), purchase_cost
              FROM batches, gridsettle_internal.customer_energy(month, gridsettle_internal.inputs_of_run(last_run), only_party)
              WHERE parties ? customer) AS both_kinds
        WINDOW of_month AS (PARTITION BY party_kind, party, month)),
    summed AS (
        SELECT *,
               CASE WHEN bool_and(amount IS NOT NULL) OVER of_month THEN sum(amount) OVER of_month END AS month_total,
               CASE WHEN bool_and(amount IS NOT NULL) OVER so_far THEN sum(amount) OVER so_far END AS running_sum,
               CASE WHEN bool_and(amount IS NOT NULL) OVER of_party THEN sum(amount) OVER of_party END AS total,
               CASE WHEN bool_and(amount IS NOT NULL) OVER () THEN sum(amount) OVER () END AS grand_total,
               sum(kwh) FILTER (WHERE counts_energy) OVER of_party AS period_kwh,
               CASE WHEN every(purchase_cost IS NOT NULL OR NOT counts_energy) OVER of_party
                    THEN sum(purchase_cost) FILTER (WHERE counts_energy) OVER of_party END AS period_purchase_cost,
               first_value(month) OVER (of_party ORDER BY run DESC) AS month_of_last_run
        FROM with_energy WHERE entry IS NOT NULL
        WINDOW of_party AS (PARTITION BY party_kind, party), so_far AS (of_party ORDER BY month, run, entry),
               of_month AS (PARTITION BY party_kind, party, month))
    SELECT party_kind, party, month, run, entry, amount, month_total, running_sum, total, grand_total,
           kwh, purchase_cost, round((month_total + purchase_cost) / nullif(kwh, 0), 2),
           period_kwh, period_purchase_cost, round((total + period_purchase_cost) / nullif(period_kwh, 0), 2),
           CASE WHEN up_to_run IS NULL THEN (SELECT gridsettle_internal.names_of_parties(code) FROM alone) #>> ARRAY[party_kind, party]
                ELSE (SELECT name FROM gridsettle_history.run_details AS frozen
                      WHERE (frozen.month, frozen.party, frozen.party_kind) = (month_of_last_run, summed.party, summed.party_kind)
                        AND frozen.run + 0 <= up_to_run
                      ORDER BY frozen.run + 0 DESC LIMIT 1) END,
           CASE WHEN entry = 'correction' THEN gridsettle_internal.reason_for(run, party_kind, party) END
    FROM summed
    ORDER BY party_kind, party, month, run, entry
$$;
COMMENT ON FUNCTION gridsettle.period_accounts IS
    'The rows of period_statements, with a customer''s kWh, purchases and cost of a kWh over the whole period. name is the '
    'present one, or with a run the one that the party''s last run froze. reason is that of a correction''s run, if the '
    'run was for this party alone. spans is an array of objects with party_kind, party, first_month and last_month; with it, '
    'only those months of those parties count.';

CREATE FUNCTION gridsettle.period_statements(first_month integer, last_month integer, up_to_run integer DEFAULT NULL,
                                             only_parties text[] DEFAULT NULL, only_owner text DEFAULT NULL,
                                             only_kind text DEFAULT NULL)
RETURNS TABLE (party_kind text, party text, month integer, run integer, entry text, amount numeric,
               month_total numeric, running_sum numeric, total numeric, grand_total numeric,
               kwh numeric, purchase_cost numeric, cost_per_kwh numeric)
LANGUAGE sql STABLE AS $$
    SELECT party_kind, party, month, run, entry, amount, month_total, running_sum, total, grand_total, kwh, purchase_cost, cost_per_kwh
    FROM gridsettle.period_accounts($1, $2, $3, $4, $5, $6)
$$;
COMMENT ON FUNCTION gridsettle.period_statements IS
    'Each party''s months in a range, with a row for each run that issued a bill for the first time (entry is issued), '
    'for each correction, and for what the present inputs would change (draft). With up_to_run, later runs and drafts are left out. only_parties and '
    'only_owner add up, and an owner has only the months in which it owned a party. '
    'A sum is NULL while any of its amounts is unknown. The last three columns are those of a '
    'customer''s whole month; purchase_cost is NULL if a purchase has no price.';
