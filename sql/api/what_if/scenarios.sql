-- A scenario is computed once, when it is saved, so that a budget stays as it was agreed.

CREATE FUNCTION gridsettle_internal.scenario_rows(first_month integer, inputs jsonb, changes jsonb, bill text, last_month integer,
                                                  like_year integer)
RETURNS TABLE (month integer, bill text, party_kind text, party text, reference text, item text, amount numeric, side text)
LANGUAGE c STABLE COST 100000 AS 'MODULE_PATHNAME', 'gridsettle_scenario_rows';

-- Takes out a scenario's lines and sides, for its author, a member of that role, or the owner of the schema.
CREATE FUNCTION gridsettle_internal.clear_scenario(code text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
    author text;
BEGIN
    SELECT saved_by INTO author FROM gridsettle_state.scenarios WHERE scenario = code FOR UPDATE;
    IF FOUND AND NOT EXISTS (
        SELECT FROM pg_roles JOIN pg_namespace ON nspname = 'gridsettle'
        WHERE (rolname = author OR pg_roles.oid = nspowner) AND pg_has_role(gridsettle_internal.acting_role(), pg_roles.oid, 'MEMBER'))
    THEN
        RAISE insufficient_privilege USING MESSAGE = format(
            'the scenario %s belongs to the role %I, so you may not replace or drop it', to_json(code), author);
    END IF;
    DELETE FROM gridsettle_state.scenario_lines WHERE scenario = code;
    DELETE FROM gridsettle_state.scenario_sides WHERE scenario = code;
END
$$;

CREATE FUNCTION gridsettle_internal.save_scenario_work(name text, first_month integer, last_month integer, changes jsonb, like_year integer)
RETURNS bigint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_variable
DECLARE
    code text := gridsettle_internal.normal_code(name);
    line_count bigint;
BEGIN
    IF coalesce(length(code), 0) NOT BETWEEN 1 AND 100 THEN
        RAISE invalid_parameter_value USING MESSAGE = format('%s must have from 1 to 100 characters', gridsettle_internal.the_argument('name'));
    END IF;
    PERFORM gridsettle_internal.require_current_schema(), gridsettle_internal.require_month_and_bill(first_month, NULL),
            gridsettle_internal.require_month_and_bill(last_month, NULL);
    -- This row makes two savers of one name take turns.
    INSERT INTO gridsettle_state.scenarios
    VALUES (code, first_month, last_month, like_year, coalesce(changes, '{}'), now(), gridsettle_internal.acting_role())
    ON CONFLICT (scenario) DO UPDATE SET (first_month, last_month, like_year, changes, saved_at) =
        (excluded.first_month, excluded.last_month, excluded.like_year, excluded.changes, excluded.saved_at);
    PERFORM gridsettle_internal.clear_scenario(code);
    WITH computed AS (
        SELECT * FROM gridsettle_internal.scenario_rows(first_month, NULL, coalesce(changes, '{}'), NULL, last_month, like_year)),
    sides AS (
        INSERT INTO gridsettle_state.scenario_sides
        SELECT code, month, bill, party_kind, party, reference, side FROM computed WHERE side IS NOT NULL)
    INSERT INTO gridsettle_state.scenario_lines
    SELECT code, month, bill, party_kind, party, reference, item, amount FROM computed WHERE side IS NULL;
    GET DIAGNOSTICS line_count = ROW_COUNT;
    RETURN line_count;
END
$$;
REVOKE ALL ON FUNCTION gridsettle_internal.save_scenario_work FROM PUBLIC;

CREATE FUNCTION gridsettle.save_scenario(name text, first_month integer, last_month integer, changes jsonb DEFAULT NULL,
                                         like_year integer DEFAULT NULL) RETURNS bigint
LANGUAGE c AS 'MODULE_PATHNAME', 'gridsettle_enter';
COMMENT ON FUNCTION gridsettle.save_scenario IS
    'Computes some months with changes as in what_if, stores their lines and drivers, and returns the number of their lines. '
    'It replaces a scenario of that name. With like_year, a bill that has no quantities in a month takes those of the '
    'same month of that year, and the latest rates where it has none of its own. No input is written.';

-- Gives the name as it is stored.
CREATE FUNCTION gridsettle_internal.require_scenario(name text, month integer DEFAULT NULL) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
    saved record;
BEGIN
    SELECT * INTO saved FROM gridsettle_state.scenarios WHERE scenario = gridsettle_internal.normal_code(name);
    IF NOT FOUND THEN
        RAISE no_data_found USING MESSAGE = format('there is no scenario %s%s', coalesce(to_json(name)::text, 'NULL'),
            gridsettle_internal.suggestion(name, ARRAY(SELECT scenario FROM gridsettle_state.scenarios)));
    ELSIF month NOT BETWEEN saved.first_month AND saved.last_month THEN
        RAISE no_data_found USING MESSAGE = format('the scenario %s has the months %s to %s, and not %s', to_json(name),
            gridsettle.month_text(saved.first_month), gridsettle.month_text(saved.last_month), gridsettle.month_text(month));
    END IF;
    RETURN saved.scenario;
END
$$;

CREATE FUNCTION gridsettle.drop_scenario(name text) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    code text := gridsettle_internal.require_scenario(name);
BEGIN
    PERFORM gridsettle_internal.clear_scenario(code);
    DELETE FROM gridsettle_state.scenarios WHERE scenario = code;
END
$$;
COMMENT ON FUNCTION gridsettle.drop_scenario IS
    'Removes a saved scenario. Only its author, a member of that role and the owner of the schema may remove or replace it.';

REVOKE ALL ON FUNCTION gridsettle.save_scenario, gridsettle.drop_scenario FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.save_scenario, gridsettle.drop_scenario TO gridsettle_reader, gridsettle_loader, gridsettle_settler;
