-- Who owns a plant or a customer. A row of ownership holds until the next one, and plants.owner before the first.

CREATE FUNCTION gridsettle.owner_of(month integer, party text, party_kind text DEFAULT 'plant') RETURNS text
LANGUAGE sql STABLE STRICT PARALLEL SAFE AS $$
    SELECT coalesce(
        (SELECT owner FROM gridsettle.ownership AS sold
         WHERE (sold.party_kind, sold.party) = ($3, code) AND from_month <= $1 ORDER BY from_month DESC LIMIT 1),
        (SELECT owner FROM gridsettle.plants WHERE $3 = 'plant' AND plant = code))
    FROM gridsettle_internal.normal_code($2) AS code
$$;
COMMENT ON FUNCTION gridsettle.owner_of IS
    'The owner of a plant or a customer in a month, from ownership or else from plants. NULL if it has none.';

-- Each owner of each party, with its months.
CREATE FUNCTION gridsettle_internal.holdings() RETURNS TABLE (party_kind text, party text, owner text, months int4range)
LANGUAGE sql STABLE PARALLEL SAFE AS $$
    SELECT party_kind, party, owner,
           int4range(from_month, gridsettle_internal.months_plus(lead(from_month) OVER in_turn, -1), '[]')
    FROM (SELECT party_kind, party, from_month, owner FROM gridsettle.ownership
          UNION ALL SELECT 'plant', plant, NULL, owner FROM gridsettle.plants) AS stated
    WINDOW in_turn AS (PARTITION BY party_kind, party ORDER BY from_month NULLS FIRST)
$$;

-- After INSERT and UPDATE of plants. Another plants.owner would hand a plant's past to that owner. A row that is
-- inserted may take the place of one that was deleted. An undo only puts back what was there.
CREATE FUNCTION gridsettle_internal.keep_first_owner() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
-- @plpgsql_check_options: oldtable = old_rows, newtable = new_rows
DECLARE
    this_change bigint := gridsettle_internal.current_change();
    former_owners jsonb;
    refused text;
BEGIN
    IF TG_OP = 'UPDATE' THEN
        SELECT jsonb_object_agg(plant, owner) INTO former_owners
        FROM (SELECT plant, owner FROM old_rows EXCEPT SELECT plant, owner FROM new_rows) AS former
        WHERE owner IS NOT NULL AND plant IN (SELECT plant FROM new_rows);
    ELSE
        SELECT jsonb_object_agg(plant, former.owner) INTO former_owners
        FROM (SELECT DISTINCT ON (plant) plant, owner FROM gridsettle_history.plants
              ORDER BY plant, ended_by DESC, change DESC) AS former
        JOIN new_rows USING (plant)
        WHERE former.owner <> coalesce(new_rows.owner, '');
    END IF;
    IF former_owners IS NULL OR EXISTS (
        SELECT FROM gridsettle_history.changes JOIN gridsettle_history.loads USING (load)
        WHERE change = this_change AND undoes IS NOT NULL)
    THEN
        RETURN NULL;
    END IF;

    SELECT plant INTO refused
    FROM (SELECT plant FROM gridsettle.fuel_use
          UNION ALL SELECT party FROM gridsettle_history.run_lines WHERE party_kind = 'plant'
          UNION ALL SELECT plant FROM gridsettle.plant_hours
          UNION ALL SELECT plant FROM gridsettle.unit_hours
          UNION ALL SELECT plant FROM gridsettle.commitments
          UNION ALL SELECT plant FROM gridsettle.offers) AS in_use
    WHERE former_owners ? plant LIMIT 1;
    IF FOUND THEN
        RAISE restrict_violation USING SCHEMA = 'gridsettle', TABLE = 'plants', COLUMN = 'owner', MESSAGE = format(
            'plants (plant %s): owner must stay %s, because the plant has hours, fuel or issued lines; '
            'give the new owner and its first month in ownership', refused, former_owners -> refused);
    END IF;
    RETURN NULL;
END
$$;
