-- What a party may suppose in what_if. A change must not show it more than its own data and the network's totals.

-- The days that one cell of a supposed row names.
CREATE FUNCTION gridsettle_internal.days_of_cell(column_name text, kind text, cell text) RETURNS daterange
LANGUAGE sql STABLE STRICT AS $$
    SELECT CASE
        WHEN column_name = 'notified_on' THEN gridsettle.month_days(gridsettle_internal.month_after(cell::date))
        WHEN column_name = 'to_date' THEN daterange(cell::date - 1, cell::date)
        WHEN kind = 'day' THEN daterange(cell::date, cell::date + 1)
        WHEN kind = 'month' THEN gridsettle.month_days(cell::integer)
        WHEN kind = 'year' THEN
            range_merge(gridsettle.month_days(cell::integer * 100 + 1), gridsettle.month_days(cell::integer * 100 + 12))
    END
$$;

-- A row must name a party that is granted in the month that is computed. Otherwise the seller of a plant could move
-- that plant's part in a later month's averages, and read the part from the bill of another plant.
-- A row inherits the stored values of its key, so the key has to lie within that same grant, also where notified_on
-- supplies it. So has the end of a reading, which is priced by the terms and purchases of all its days.
CREATE FUNCTION gridsettle_internal.is_own_row(dataset text, fields jsonb, kind text, code text, month integer)
RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT EXISTS (
        SELECT FROM gridsettle_internal.own_parties() AS own
        WHERE (own.party_kind, own.party) = ($3, gridsettle_internal.normal_code(code))
          AND coalesce(own.days && gridsettle.month_days(month), true) AND NOT EXISTS (
            SELECT FROM gridsettle.dataset_columns AS columns
            WHERE columns.dataset = $1
              AND CASE column_name
                  WHEN 'notified_on' THEN gridsettle_internal.read_cell($1, 'from_month', fields ->> 'from_month') IS NULL
                  ELSE is_key OR column_name = 'to_date' END
              AND NOT own.days && gridsettle_internal.days_of_cell(
                  column_name, columns.kind, gridsettle_internal.read_cell($1, column_name, fields ->> column_name))))
$$;

-- `kinds` are those of the parties whose lines will be shown. A customer's bill depends on no other party. A plant's
-- depends on the others only through averages that no price moves, whereas default_efficiency_pct, say, would single
-- out the plants that it applies to. A share of a pool moves with every rate.
-- A rule need name no party, since the grants in the state of the inputs limit what it matches.
CREATE FUNCTION gridsettle_internal.may_suppose(dataset text, fields jsonb, kinds text[], month integer) RETURNS boolean
LANGUAGE sql STABLE AS $$
    SELECT CASE
        WHEN dataset = 'published_months' THEN kinds <@ '{plant,customer}'
        WHEN dataset = 'parameters' THEN kinds <@ '{customer}' OR kinds <@ '{plant,customer}' AND EXISTS (
            SELECT FROM gridsettle.parameter_definitions
            WHERE name = CASE WHEN gridsettle_internal.is_rule(fields) THEN fields -> 'where' ELSE fields END ->> 'name' AND unit LIKE 'Rial/%')
        WHEN dataset IN (SELECT unnest(public_datasets) FROM gridsettle_internal.bills() WHERE 'customer' = ANY (party_kinds)) THEN
            'customer' = ANY (kinds)
        ELSE EXISTS (
            SELECT FROM gridsettle.dataset_columns AS columns
            JOIN gridsettle_internal.party_kinds() AS named ON named.code_column = columns.column_name
            WHERE columns.dataset = $1 AND $1 IN (SELECT name FROM gridsettle_internal.party_policy())
              AND CASE WHEN gridsettle_internal.is_rule(fields) THEN true
                       ELSE gridsettle_internal.is_own_row($1, fields, named.party_kind, fields ->> column_name, month) END)
    END
$$;

-- The state of the inputs in which a party's what_if is computed (see relation_sql).
CREATE FUNCTION gridsettle_internal.inputs_supposed_by_party(month integer) RETURNS jsonb
LANGUAGE sql STABLE AS $$
    SELECT jsonb_build_object(
        'month', month,
        -- As for a row, only the grants that cover this month count.
        'grants', (SELECT coalesce(jsonb_agg(own), '[]') FROM gridsettle_internal.own_parties() AS own
                   WHERE days && gridsettle.month_days(month)),
        -- A reading can begin in a granted month and be billed in a hidden one. A supposed row with its key would
        -- inherit its values and its extra charges.
        'own_rows', ARRAY(SELECT name FROM gridsettle_internal.party_policy() WHERE starts_with(dated_by, 'to_date')),
        -- If a supposed heating value became a rival's fallback, the network's average would give that rival's fuel.
        'fixed_fallbacks', true)
$$;

CREATE FUNCTION gridsettle_internal.require_own_changes(changes jsonb, kinds text[], month integer) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
    refused record;
BEGIN
    PERFORM gridsettle_internal.require_overlay_shape(changes);
    PERFORM gridsettle_internal.require_overlay_size(changes, most_rows => 1000);
    SELECT given.dataset, supposed.place INTO refused
    FROM jsonb_each(changes) AS given (dataset, all_rows),
         jsonb_array_elements(all_rows) WITH ORDINALITY AS supposed (fields, place)
    WHERE gridsettle_internal.may_suppose(given.dataset, supposed.fields, kinds, month) IS NOT TRUE LIMIT 1;
    IF FOUND THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'you may not change row %s of %s; expected a row of your own party and months or a public rate',
            refused.place, refused.dataset);
    END IF;

    -- Without such a row, an earlier one would come into force, or the fault would name one; and it may be hidden.
    SELECT name AS dataset INTO refused FROM gridsettle_internal.party_policy()
    WHERE changes -> name @> '[{"remove": true}]' AND (dated_by = 'nothing' OR dated_by LIKE '% onwards') LIMIT 1;
    IF FOUND THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'you may not remove a row of %s, because it also bears on other months; give it other values', refused.dataset);
    END IF;

    -- A fault may quote a stored row or suggest a code, so these checks meet only rows that the caller may read.
    -- The grants see to that for hourly rows, which only rules can change.
    PERFORM gridsettle_internal.relation_sql(dataset, gridsettle_internal.inputs_supposed_by_party(month) || jsonb_build_object(
        'changes', changes, 'own_rows', ARRAY(SELECT name FROM gridsettle_internal.party_policy() WHERE dated_by <> 'date')))
    FROM jsonb_object_keys(changes) AS dataset;
END
$$;
