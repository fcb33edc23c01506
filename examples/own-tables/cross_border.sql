-- Cross-border compensation (IGMC-ELM-PR-004) on the tables of tables.sql.
SET search_path = public, gridsettle;

-- Each direction is rounded once, for the whole year.
CREATE VIEW tie_line_costs AS
SELECT fiscal_year(period),
       round(sum(border_cost(mwh_in, export))) AS imports, round(sum(border_cost(mwh_out, export))) AS exports
FROM tie_line_days JOIN announced_rates ON period = jalali_month(day)
GROUP BY 1;

CREATE VIEW grid_owner_payments AS
SELECT fiscal_year, paid.*
FROM tie_line_costs
JOIN (SELECT fiscal_year, array_agg(owner ORDER BY owner COLLATE "C") AS owners,
             array_agg(share ORDER BY owner COLLATE "C") AS shares
      FROM grid_owners GROUP BY fiscal_year) AS of_year USING (fiscal_year),
     unnest(owners, apportion(imports + exports, shares)) AS paid (owner, rials);
