CREATE FUNCTION gridsettle.load_reach(load bigint)
RETURNS TABLE (month integer, bill text, moves_amounts boolean, is_issued boolean, is_closed boolean)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
    WITH written AS (
        SELECT gridsettle_internal.months_in(months) AS month FROM gridsettle_history.reaches
        WHERE change = ANY (gridsettle_internal.changes_of_load($1))),
    months AS (
        SELECT gridsettle_internal.settled_months() UNION SELECT month FROM gridsettle_history.runs),
    reached AS MATERIALIZED (
        SELECT *, EXISTS (SELECT FROM gridsettle_history.run_details AS issued
                          WHERE (issued.month, issued.bill) = (bills.month, bills.bill COLLATE "C") OFFSET 0) AS is_issued
        FROM gridsettle_internal.bills_reached(gridsettle_internal.changes_of_load($1), ARRAY(TABLE months)) AS bills)
    SELECT month, bill, moves_amounts, is_issued, gridsettle_internal.is_closed(month)
    FROM reached JOIN gridsettle_internal.bills() USING (bill)
    WHERE month IN (SELECT month FROM gridsettle_history.runs)
       OR EXISTS (SELECT FROM unnest(gridsettle_internal.bill_names()) AS known WHERE gridsettle_internal.has_inputs(month, known))
    ORDER BY month IN (TABLE written) DESC, month DESC, position
$$;
COMMENT ON FUNCTION gridsettle.load_reach IS
    'The bills that a load may have changed, in the months that have inputs or runs: first the months that it wrote to, and '
    'otherwise the latest first. Without moves_amounts, it can have changed only the bill''s findings.';
REVOKE ALL ON FUNCTION gridsettle.load_reach FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.load_reach TO gridsettle_loader, gridsettle_settler, gridsettle_reader;
