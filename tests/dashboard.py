#!/usr/bin/python3
"""Opens each page of the dashboard in Chromium, in both languages, and compares what it shows with SQL.

Usage: tools/dashboard tests/dashboard.py FOLDER, which is what `make dashboard-test` runs. The folder gets pictures.
"""
import subprocess
import sys
from pathlib import Path

from dashboard_browser import Dashboard, open_browser
from dashboard_source import DASHBOARDS, Edition

WIDTHS = {"fa": 1280, "en": 1920}
LAST_MONTH = 140312

WATERFALL = "Why its amount changed since last month, live"
RANKING = "Parties by the size of their amount"
OF_EVERY_PARTY = {"Its bills", "Its lines", "Its bills by month", "Its months", "All causes of the change", WATERFALL}
OF_A_PLANT = {"Its efficiency and the network's, live"}
OF_A_CUSTOMER = {"Its energy by band, kWh, live"}


def sql(query):
    command = ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-c", "SET search_path = gridsettle", "-c", query]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def total(view, condition, month=LAST_MONTH):
    return int(sql(f"SELECT sum(amount) FROM {view} WHERE month = {month} AND {condition}"))


def expect(claim, holds, seen):
    if not holds:
        sys.exit(f"not so: {claim}\n{seen}")
    print("ok:", claim, flush=True)


def expect_row(claim, chart, *cells):
    """Some row of the chart has all these cells, in this order."""
    wanted = [f"{cell:,}" if isinstance(cell, int) else cell for cell in cells]

    def has_all(row):
        rest = iter(row)
        return all(cell in rest for cell in wanted)
    expect(claim, any(map(has_all, chart["rows"])), f"{wanted} not in {chart['rows']}")


def numbers(chart, column):
    return [int(row[column].replace(",", "")) for row in chart["rows"]]


class Reader:
    """Reads one edition. Its charts go by their English titles."""

    def __init__(self, dashboard, lang, folder):
        self.dashboard, self.lang, self.folder = dashboard, lang, folder
        self.edition = Edition(lang)
        self.say = self.edition.say

    def open(self):
        self.dashboard.open(self.lang, WIDTHS[self.lang])

    def turn_to(self, page):
        self.dashboard.turn_to(self.say(page))

    def look(self, picture):
        """The charts that have something to show. None may be broken, blank or wider than its box."""
        titles = {self.say(chart.title): chart.title for chart in self.edition.charts}
        seen = {titles[title]: chart for title, chart in self.dashboard.charts().items()}
        self.dashboard.save_picture(self.folder / f"{picture}-{self.lang}.png")
        self.heading = seen["Heading"]["when_empty"] or seen["Heading"]["rows"][0][0]
        charts = {title: chart for title, chart in seen.items() if not chart["is_empty"]}
        faulty = {title: chart for title, chart in charts.items() if chart["error"] or chart["is_cut"]}
        expect(f"{picture}, {self.lang}: {len(charts)} charts are drawn whole", not faulty, faulty)
        return charts

    def expect_month(self, month=LAST_MONTH):
        name = sql(f"SELECT month_name({month}, '{self.lang}') || ' {month // 100}'")
        expect("the page names its month", name in self.heading, self.heading)

    def check_month(self):
        charts = self.look("month")
        self.expect_month()
        customers, buyers = total("issued_lines", "bill = 'customer'"), "bill = 'fuel' AND party_kind = 'buyer'"
        expect_row("the customers' total is as issued", charts["Totals by bill"], customers, customers, 0, self.say("as issued"))
        expect_row("the buyers' fuel bill has both its amounts", charts["Totals by bill"],
                   total("issued_lines", buyers), total("statement_lines", buyers), self.say("adjustment pending"))
        ranked = sql(f"SELECT abs(sum(amount)) FROM statement_lines WHERE month = {LAST_MONTH} GROUP BY party_kind, party ORDER BY 1 DESC")
        amounts = numbers(charts[RANKING], 4)
        expect("the parties are ranked", [abs(amount) for amount in amounts] == [int(size) for size in ranked.split()], amounts)
        exported = [int(row[4]) for row in self.dashboard.export(self.say(RANKING))[1:]]
        expect("an export has the same numbers", exported == amounts, exported)
        self.dashboard.sort(self.say(RANKING), "live")
        in_order = numbers(self.dashboard.charts()[self.say(RANKING)], 4)
        expect("amounts sort as numbers", in_order in (sorted(amounts), sorted(amounts, reverse=True)), in_order)

    def check_months(self):
        self.turn_to("The months side by side")
        charts = self.look("months")
        self.expect_month()
        bill = "bill = 'fuel' AND party = 'P003'"
        expect_row("a pending bill has both its amounts", charts["Pending adjustments of every month"],
                   total("issued_lines", bill), total("statement_lines", bill))
        expect_row("an earlier month has its total", charts["Totals by month"],
                   "1403/10", total("issued_lines", "bill = 'customer'", month=140310))

    def check_scenario(self):
        self.turn_to("Scenario and estimate")
        charts = self.look("scenario")
        self.expect_month()
        expect("the page names its scenario", "budget" in self.heading, self.heading)
        issued, live, estimate, planned = (total(view, "bill = 'customer'") for view in
                                           ("issued_lines", "statement_lines", f"month_estimate({LAST_MONTH})", "scenario_lines"))
        expect_row("the estimate and the scenario stand beside the actual amounts",
                   charts["Actual amounts, estimate and scenario, by bill"], issued, live, estimate, planned, live - planned)
        expect_row("a customer without a reading has an estimate", charts["Actual amounts, estimate and scenario, by party"],
                   self.say("not issued"), self.say("unknown"), total(f"month_estimate({LAST_MONTH})", "party = 'M007'"))

    def check_party(self, party, own_charts, other_charts, reason):
        self.dashboard.enter(self.say("Party"), party.lower())
        charts = self.look(party)
        self.expect_month()
        expect(f"{party}, typed and entered, has the charts of its kind and no others",
               OF_EVERY_PARTY | own_charts <= charts.keys() and not other_charts & charts.keys(), charts.keys())
        own = f"party = '{party}'"
        live = total("statement_lines", own)
        expect_row("its lines have a total", charts["Its lines"], self.say("Total"), total("issued_lines", own), live)
        expect_row("the causes add up to its change", charts["All causes of the change"],
                   self.say("Total"), live - total("statement_lines", own, month=140311))
        expect_row("its correction has its reason", charts["Its corrections"], reason)

    def check_pages(self):
        self.open()
        self.check_month()
        self.check_months()
        self.check_scenario()
        self.turn_to("One party")
        expect("with nobody chosen, the page only asks for a party",
               not self.look("nobody") and self.say("Apply") in self.heading, self.heading)
        if self.lang == "fa":
            self.check_party("P002", OF_A_PLANT, OF_A_CUSTOMER, "Gas of P002 measured again")
        else:
            self.check_party("M002", OF_A_CUSTOMER, OF_A_PLANT, "Meter read again")
            self.dashboard.enter(self.say("Month"), "140311")
            self.look("typed-month")
            self.expect_month(140311)

    def check_unknown(self):
        """P002's reward needs the heating value of its mazut, and the price of its support needs the losses of P004."""
        sql("DELETE FROM heating_values WHERE fuel = 'mazut'")
        sql(f"DELETE FROM plant_hours WHERE plant = 'P004' AND date <@ month_days({LAST_MONTH})")
        sql("UPDATE plants SET name = 'نیروگاه کیش' WHERE plant = 'P002'")
        sql("CALL refresh()")
        unknown = self.say("unknown")
        self.open()
        expect_row("the month's total reads unknown", self.look("month-unknown")["Totals by bill"], unknown, unknown, unknown)
        exported = self.dashboard.export(self.say("Totals by bill"))
        expect("and is no empty cell in an export", all(map(all, exported)) and "#N/A" in sum(exported, []), exported)

        self.turn_to("One party")
        self.dashboard.choose(self.say("Party"), "P002", typed="نيروگاه كيش")
        charts = self.look("plant-unknown")
        expect("a name is found by its Arabic spelling", "P002 نیروگاه کیش" in self.heading, self.heading)
        expect_row("the reward reads unknown", charts["Its lines"], "جریمه و پاداش راندمان", unknown)
        expect_row("so does the total", charts["Its lines"], self.say("Total"), total("issued_lines", "party = 'P002'"), unknown, unknown)
        expect_row("and the change", charts["All causes of the change"], self.say("Total"), unknown)
        expect("an unknown change is not drawn", WATERFALL not in charts, charts.keys())
        expect_row("another plant's blocker is shown", charts["Findings that touch it"], self.say("blocker"), self.say("of others"))

    def check_import(self):
        """Superset keeps an older bundle's datasets and charts. The pages must have run none of them."""
        datasets = self.dashboard.ask(f"dashboard/{DASHBOARDS[self.lang]['slug']}/datasets")["result"]
        asked = {body["datasource"]["id"] for body in self.dashboard.questions()}
        run = {dataset["sql"] for dataset in datasets if dataset["id"] in asked}
        own = {self.edition.datasets[chart.dataset]["sql"] for chart in self.edition.charts}
        expect("the edition ran its own queries, and no others", run == own, run ^ own)


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    with open_browser() as browser:
        dashboard = Dashboard(browser)
        dashboard.sign_in()
        readers = {lang: Reader(dashboard, lang, folder) for lang in WIDTHS}
        for reader in readers.values():
            reader.check_pages()
            reader.check_import()
        readers["fa"].check_unknown()
        count = dashboard.ask("dashboard/")["count"]
        expect("no older dashboard is left beside the two editions", count == 2, count)
        hosts = dashboard.hosts_asked()
        expect("no other host was asked", hosts == {"127.0.0.1"}, hosts)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
