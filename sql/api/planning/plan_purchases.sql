-- A blocker is an error. Each row has all the warnings as notices, which the caller raises.
CREATE FUNCTION gridsettle_internal.plan_purchases(month integer, customer text, offers jsonb, scenarios jsonb, inputs jsonb)
RETURNS TABLE (offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric, expected_cost numeric,
               cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric, notices text[])
LANGUAGE c STABLE COST 100000 ROWS 10 AS 'MODULE_PATHNAME', 'gridsettle_plan_purchases';

CREATE FUNCTION gridsettle.plan_purchases(month integer, customer text, offers jsonb, scenarios jsonb DEFAULT NULL)
RETURNS TABLE (offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric,
               expected_cost numeric, cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric)
LANGUAGE plpgsql STABLE ROWS 10 AS $$
DECLARE
    notices text[];
BEGIN
    PERFORM gridsettle_internal.require_month_and_bill(month, NULL);
    -- A scenario may suppose a customer that is not stored.
    IF customer IS NULL OR (scenarios @? '$[*].changes.customers') IS NOT TRUE THEN
        PERFORM gridsettle_internal.require_party('customer', gridsettle_internal.normal_code(customer));
    END IF;
    FOR offer, venue, band, price, kw, kwh, cost, expected_cost, cost_without_plan, saving, is_proven, gap, notices IN
        SELECT * FROM gridsettle_internal.plan_purchases(month, customer, offers, scenarios, '{}')
    LOOP
        RETURN NEXT;
    END LOOP;
    PERFORM gridsettle_internal.raise_notices(notices);
END
$$;
COMMENT ON FUNCTION gridsettle.plan_purchases IS
    'What a customer in the regime market should buy for the reading that ends in a month. It gives a row for each '
    'offer, with the kW to buy, their kWh, and their cost in Rials. An offer has offer, venue, price and max_kw, and may '
    'have band, min_kw and lot_kw. A scenario has a weight, and changes as in what_if. expected_cost is the weighted mean '
    'of the bill without VAT plus what the sellers are paid, and cost_without_plan is the same with only the stored '
    'purchases. No plan is cheaper by more than gap, and is_proven says that the search came to its end. Nothing is stored.';

CREATE FUNCTION gridsettle.plan_report(month integer, customer text, offers jsonb, forecast jsonb DEFAULT NULL,
                                       hindsight boolean DEFAULT false, old_rates boolean DEFAULT false, lang text DEFAULT 'en')
RETURNS TABLE (part text, offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric,
               expected_cost numeric, cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric,
               cost_as_bought numeric, lost numeric, min_kw numeric, lot_kw numeric, use_pct integer, first_day date,
               last_day date, code text, message text)
LANGUAGE c STABLE COST 100000 ROWS 50 AS 'MODULE_PATHNAME', 'gridsettle_plan_report';
COMMENT ON FUNCTION gridsettle.plan_report IS
    'All that gridsettle plan prints. It makes the scenarios itself, from a forecast or from what is stored, and takes '
    'rates that are not yet known from the three months before, or from any earlier month with old_rates. part is offer '
    'for the rows of plan_purchases, other_use for the costs at use_pct of the expected use, point for an offer''s curve of '
    'expected_cost against kw, and warning or assumption for a message. If nothing can be planned, each row is a blocker. '
    'hindsight plans a month that was read, in place of what was bought.';
