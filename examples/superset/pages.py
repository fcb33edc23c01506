"""What the dashboard shows, in English. A chart reads a query of datasets.sql, and persian.py has the words of the other edition."""
from charts import bars, heading, heat_map, listing, totals, waterfall

NOTE = ("**Issued** is the bill that was sent. **Live** is what the present inputs give. "
        "Amounts are in Rials. A party pays a positive amount, and is paid a negative one.")

TEXTS = {
    "heading": "Heading", "shown_month": "Month", "axis_label": "Name", "bill_name": "Bill", "kind_name": "Kind of party",
    "party_label": "Party", "line": "Line", "state": "State", "status": "State", "severity": "Severity", "finding": "Finding",
    "input": "Input", "reason": "Reason", "cause": "Cause", "step": "Cause", "day": "Day", "hour": "Hour", "first_day": "From",
    "band": "Band", "datasets": "Inputs", "late": "Late", "month_choice": "Month", "party_choice": "Party",
    "scenario_choice": "Scenario",
}
NUMBERS = {
    "issued": "Issued", "live": "Live", "difference": "Difference", "before": "Issued before", "after": "Issued after",
    "change": "Change", "estimate": "Estimate", "scenario": "Scenario", "over_scenario": "Live less scenario",
    "rank": "Rank", "run": "Run", "blockers": "Blockers", "warnings": "Warnings", "open_lines": "Lines", "rials": "Rials",
    "plant": "Plant", "network": "Network", "consumption": "Consumption", "read_kwh": "Read", "bought_kwh": "Bought",
    "green_kwh": "Green", "tariff_kwh": "At the tariff", "wholesale_kwh": "At market price", "unused_kwh": "Unused",
    "place": "Order", "first_place": "Order",
}


def known_sum(column, where="true"):
    """SQL's sum leaves out a NULL. This one is unknown if any of its terms is."""
    return f"CASE WHEN every({column} IS NOT NULL) FILTER (WHERE {where}) THEN sum({column}) FILTER (WHERE {where}) END"


def side(name):
    return known_sum("amount", f"side = '{name}'")


METRICS = {
    "issued": "sum(issued_amount)",
    "live": known_sum("live_amount"),
    "difference": known_sum("difference_amount"),
    "state": """concat_ws(_(', '),
        CASE WHEN NOT bool_or(is_issued) THEN _('not issued') WHEN NOT every(is_issued) THEN _('partly issued')
             WHEN NOT bool_or(is_open) THEN _('as issued') WHEN every(live_amount IS NOT NULL) THEN _('adjustment pending') END,
        CASE WHEN NOT every(live_amount IS NOT NULL) THEN _('unknown') END)""",
    "rank": f"rank() OVER (ORDER BY abs(coalesce({known_sum('live_amount')}, sum(issued_amount))) DESC NULLS LAST)",
    "change": known_sum("amount"),
    "rials": "sum(cost)",
    "plant": "avg(efficiency)",
    "network": "avg(eta_ave)",
    "consumption": "sum(consumption_mwh)",
    "first_place": "min(place)",
}
OUTLOOK_METRICS = {
    **{name: side(name) for name in ("issued", "live", "estimate", "scenario")},
    "over_scenario": f"{side('live')} - {side('scenario')}",
    "first_place": "min(place)",
}
COLOURS = {"issued": "#3B7EA8", "live": "#E8833A", "estimate": "#EDAE49", "scenario": "#4A4E69",
           "plant": "#3E9B75", "network": "#4A4E69", "consumption": "#7FB7BE"}

AMOUNTS = ["issued", "live", "difference", "state"]
BOTH = ["issued", "live"]
OUTLOOK = ["issued", "live", "estimate", "scenario", "over_scenario"]
CORRECTION = ["line", "before", "after", "difference", "reason"]
STATE = ["bill_name", "status", "blockers", "warnings"]

# A page is a list of rows. A row has its height in steps of 8 pixels, and then its charts, whose widths add up to 12.
MONTH = [
    (7, heading("month_heading", "No such month. Choose one from the list above, and press Apply.")),
    (36, totals("Totals by bill", "month_bills", 8, ["bill_name", "kind_name"], AMOUNTS),
     listing("State of each bill", "month_states", 4, STATE)),
    (62, totals("Parties by the size of their amount", "month_bills", 12, ["party_label", "kind_name"], ["rank", *AMOUNTS],
                order="rank", is_long=True)),
    (42, bars("Efficiency of each plant, live", "month_efficiency", 6, ["plant", "network"], number_format=".1%"),
     bars("Efficiency penalty (+) or reward (-)", "month_rewards", 6, BOTH)),
    (58, heat_map("Cost of support by day and hour, live (? = has unknown hours)", "month_support", 7),
     listing("Findings", "month_findings", 5, ["severity", "bill_name", "finding"], is_long=True)),
    (70, totals("Totals by line", "month_lines", 12, ["bill_name", "kind_name", "line"], AMOUNTS)),
    (48, listing("Corrections", "month_corrections", 12, ["run", "party_label", *CORRECTION], is_long=True)),
]
PARTY = [
    (7, heading("party_heading", "Choose a month and a party from the lists above, and press Apply.")),
    (24, totals("Its bills", "party_lines", 12, ["bill_name"], AMOUNTS, has_total=True)),
    (62, waterfall("Why its amount changed since last month, live", "party_waterfall", 12)),
    (72, totals("Its lines", "party_lines", 8, ["line"], AMOUNTS, has_total=True),
     totals("All causes of the change", "party_causes", 4, ["cause"], ["change"], has_total=True)),
    (40, totals("Its months", "party_months", 7, ["shown_month"], AMOUNTS), bars("Its bills by month", "party_months", 5, BOTH)),
    (34, listing("Findings that touch it", "party_findings", 12, ["severity", "bill_name", "input", "finding"])),
    (34, listing("Its corrections", "party_corrections", 12, ["run", *CORRECTION])),
    (40, bars("Its efficiency and the network's, live", "plant_months", 12, ["plant", "network"], number_format=".1%")),
    (58, heat_map("Its cost of support by day and hour, live (? = has unknown hours)", "plant_support", 12)),
    (30, listing("Its energy by band, kWh, live", "customer_bands", 12,
                 ["first_day", "band", "read_kwh", "bought_kwh", "green_kwh", "tariff_kwh", "wholesale_kwh", "unused_kwh"])),
    (38, bars("Its consumption, MWh, live", "buyer_months", 12, ["consumption"])),
]
MONTHS = [
    (7, heading("year_heading", "No such month. Choose one from the list above, and press Apply.")),
    (42, bars("Buyers' fuel bills", "year_bills", 4, BOTH, where="bill = 'fuel' AND party_kind = 'buyer'"),
     bars("Cost of support", "year_bills", 4, BOTH, where="bill = 'support'"),
     bars("Customers' bills", "year_bills", 4, BOTH, where="bill = 'customer'")),
    (50, listing("State of every month", "states", 7, ["shown_month", *STATE]),
     listing("What has not arrived", "late_inputs", 5, ["shown_month", "datasets", "late"])),
    (58, listing("Pending adjustments of every month", "pending_bills", 12,
                 ["shown_month", "bill_name", "party_label", "open_lines", "issued", "live", "difference"], is_long=True)),
    (70, totals("Totals by month", "year_bills", 12, ["shown_month", "bill_name", "kind_name"], AMOUNTS)),
]
SCENARIO = [
    (7, heading("scenario_heading", "Choose a month and a scenario from the lists above, and press Apply.")),
    (36, totals("Actual amounts, estimate and scenario, by bill", "outlook", 12, ["bill_name", "kind_name"], OUTLOOK)),
    (90, totals("Actual amounts, estimate and scenario, by party", "outlook", 12, ["party_label", "bill_name"], OUTLOOK, is_long=True)),
]
PAGES = {"The month": MONTH, "One party": PARTY, "The months side by side": MONTHS, "Scenario and estimate": SCENARIO}
