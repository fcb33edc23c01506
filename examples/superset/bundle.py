#!/usr/bin/env python3
"""Writes the dashboard in English and in Persian as one file that Superset 4.1 imports."""
import argparse
import json
import re
import uuid
import zipfile
from pathlib import Path
from string import Template

import pages
from persian import PERSIAN

# Every release has these UUIDs, so an import keeps the connection that is there, and replaces the dashboards.
DATABASE = "6bc0376e-6f35-56ff-8fa4-91c686c06927"
DASHBOARDS = {"en": {"slug": "settlement", "uuid": "5e19b823-7a31-5df4-9dac-c5c689cca28f"},
              "fa": {"slug": "settlement-fa", "uuid": "0c7d5f0e-3b59-5a41-9d6e-7f2a8c41b6d3"}}
FILTERS = {"month_choice": "month_choices", "party_choice": "party_choices", "scenario_choice": "scenario_choices"}
# What a filter holds reaches the query in hexadecimal, so no text that a reader types can be read as SQL.
# If Superset does not fill in templates, the cast fails, and its error shows the comment.
ASKED = r"""CASE WHEN '{# Superset needs the feature flag ENABLE_TEMPLATE_PROCESSING #}true'::boolean THEN
    nullif(convert_from(decode('{{ (filter_values("\1", remove_filter=True) | join).encode().hex() }}', 'hex'), 'UTF8'), '') END"""


def source(name):
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


def read_queries():
    """Each query of datasets.sql by its name, with those that it names written out. $lang and the words are left."""
    queries = {}
    for block in source("datasets.sql").split("\n-- name: ")[1:]:
        name, *lines = block.strip().splitlines()
        query = "\n".join(line for line in lines if not line.startswith("--"))
        queries[name] = Template(query).substitute(queries, lang="$lang")
    return queries


QUERIES = read_queries()


def identified(config):
    """An import never overwrites a dataset or a chart. So one that changes gets a new UUID."""
    return {**config, "version": "1.0.0", "uuid": str(uuid.uuid5(uuid.UUID(DATABASE), json.dumps(config, sort_keys=True)))}


def filters_of(dataset):
    return [column for column in FILTERS if f"asked('{column}')" in QUERIES[dataset]]


class Edition:
    def __init__(self, lang):
        self.lang = lang
        self.charts = [chart for rows in pages.PAGES.values() for _, *row in rows for chart in row]
        names = dict.fromkeys([chart.dataset for chart in self.charts] + list(FILTERS.values()))
        self.datasets = {name: self.dataset(name) for name in names}

    def say(self, english):
        return PERSIAN[english] if self.lang == "fa" else english

    def translated(self, code):
        return re.sub(r"\b_\('(.*?)'\)", lambda found: f"'{self.say(found[1])}'", code).replace("$lang", self.lang)

    def query(self, name, asked=ASKED):
        return re.sub(r"\basked\('(\w+)'\)", asked, self.translated(QUERIES[name]))

    def label(self, name):
        return self.say({**pages.TEXTS, **pages.NUMBERS}[name])

    def dataset(self, name):
        readers = [chart for chart in self.charts if chart.dataset == name]
        columns = dict.fromkeys([column for column in FILTERS if FILTERS[column] == name]
                                + [column for chart in readers for column in chart.columns])
        metrics = dict.fromkeys([metric for chart in readers for metric in chart.metrics] if readers else ["first_place"])
        expressions = pages.OUTLOOK_METRICS if name == "outlook" else pages.METRICS
        config = identified({
            "description": f"{name}, in {self.lang}", "schema": "gridsettle", "database_uuid": DATABASE,
            "sql": self.query(name),
            "columns": [{"column_name": column, "verbose_name": self.label(column),
                         "type": "NUMERIC" if column in pages.NUMBERS else "TEXT"} for column in columns],
            "metrics": [{"metric_name": metric, "verbose_name": self.label(metric),
                         "expression": self.translated(expressions[metric])} for metric in metrics]})
        # Superset also finds a dataset by its name.
        return {**config, "table_name": f"{name}_{self.lang}_{config['uuid'][:6]}"}

    def chart(self, chart):
        numbers = {name: {"d3NumberFormat": ",.0f", "horizontalAlign": "right"} if name in pages.NUMBERS else {"horizontalAlign": "left"}
                   for name in chart.columns + chart.metrics}
        return identified({"slice_name": self.say(chart.title), "viz_type": chart.params["viz_type"],
                           "params": {**chart.params, "column_config": numbers}, "dataset_uuid": self.datasets[chart.dataset]["uuid"]})

    def number(self, chart):
        return self.charts.index(chart) + 1

    def position(self):
        nodes = {}

        def add(parent, kind, **meta):
            name = f"{kind}-{len(nodes)}" if kind not in ("ROOT", "GRID") else f"{kind}_ID"
            parents = [*parent["parents"], parent["id"]] if parent else []
            nodes[name] = {"id": name, "type": kind, "children": [], "parents": parents, "meta": meta}
            if parent:
                parent["children"].append(name)
            return nodes[name]

        grid = add(add(None, "ROOT"), "GRID")
        add(add(grid, "ROW", background="BACKGROUND_TRANSPARENT"), "MARKDOWN", width=12, height=7, code=self.say(pages.NOTE))
        tabs = add(grid, "TABS")
        for title, rows in pages.PAGES.items():
            tab = add(tabs, "TAB", text=self.say(title))
            for height, *charts in rows:
                row = add(tab, "ROW", background="BACKGROUND_TRANSPARENT")
                for chart in reversed(charts) if self.lang == "fa" else charts:
                    add(row, "CHART", chartId=self.number(chart), uuid=self.chart(chart)["uuid"], width=chart.width, height=height)
        # An import never takes a chart off a dashboard, and Superset adds each chart without a place to the node that the
        # grid's id names. So the id names a node that is not drawn, and an older release's charts are neither shown nor run.
        grid["id"] = "UNPLACED"
        nodes["UNPLACED"] = {**grid, "children": []}
        return {"DASHBOARD_VERSION_KEY": "v2", **nodes}

    def filter(self, column):
        config = {
            "id": f"NATIVE_FILTER-{column}", "type": "NATIVE_FILTER", "name": self.label(column), "filterType": "filter_select",
            "targets": [{"datasetUuid": self.datasets[FILTERS[column]]["uuid"], "column": {"name": column}}],
            "cascadeParentIds": [],
            "scope": {"rootPath": ["ROOT_ID"],
                      "excluded": [self.number(chart) for chart in self.charts if column not in filters_of(chart.dataset)]}}
        required = {"enableEmptyFilter": True, "multiSelect": False}
        if column == "party_choice":
            nobody = [self.say("(nobody)")]
            return {**config, "controlValues": {**required, "searchAllOptions": True, "sortAscending": True},
                    "defaultDataMask": {"extraFormData": {"filters": [{"col": column, "op": "IN", "val": nobody}]},
                                        "filterState": {"value": nobody}, "ownState": {}}}
        return {**config, "controlValues": {**required, "defaultToFirstItem": True, "sortAscending": False},
                "sortMetric": "first_place", "requiredFirst": True,
                "defaultDataMask": {"extraFormData": {}, "filterState": {}, "ownState": {}}}

    def selector(self, title):
        return f'.chart-slice[data-test-chart-name="{self.say(title)}"]'

    def total_cells(self, condition, metrics):
        """The selector of these metrics' cells in the row of totals, in the tables whose cells of that metric meet the condition."""
        return ", ".join(
            f"{self.selector(chart.title)}{condition % f'td[aria-labelledby=header-{metric}]'} tfoot td:nth-child({place})"
            for chart in self.charts if chart.params.get("show_totals")
            for place, metric in enumerate(chart.columns + chart.metrics, start=1) if metric in metrics)

    def css(self):
        style = source("style.css") + (source("right_to_left.css") if self.lang == "fa" else "")
        style = Template(self.translated(re.sub(r"/\*.*?\*/", "", style))).substitute(
            heading=self.selector("Heading"),
            numbers=", ".join(f"td[aria-labelledby=header-{name}]" for name in pages.NUMBERS),
            unknown_total=self.total_cells(":has(%s.dt-is-null)", ["live", "difference", "change"]),
            unissued_total=self.total_cells(":not(:has(%s:not(.dt-is-null)))", ["issued"]))
        for page, rows in enumerate(pages.PAGES.values(), start=1):
            _, heading = rows[0]
            style += (f".ant-tabs-tabpane:nth-child({page}) {self.selector(heading.title)} .ant-empty::after "
                      f"{{ content: '{self.say(heading.when_empty)}'; }}\n")
        return style

    def dashboard(self):
        return {
            **DASHBOARDS[self.lang], "version": "1.0.0", "dashboard_title": self.say("Market settlement"), "published": True,
            "css": self.css(), "position": self.position(),
            "metadata": {"color_scheme": "supersetColors", "cross_filters_enabled": False, "filter_bar_orientation": "HORIZONTAL",
                         "label_colors": pages.COLOURS, "native_filter_configuration": [self.filter(column) for column in FILTERS]}}

    def files(self):
        yield f"dashboards/{self.lang}", self.dashboard()
        yield from ((f"datasets/gridsettle/{dataset['table_name']}", dataset) for dataset in self.datasets.values())
        yield from ((f"charts/{self.lang}_{self.number(chart)}", self.chart(chart)) for chart in self.charts)


def write_bundle(path, uri):
    files = {"metadata": {"version": "1.0.0", "type": "Dashboard"},
             "databases/gridsettle": {"database_name": "gridsettle", "sqlalchemy_uri": uri, "expose_in_sqllab": True, "allow_dml": False,
                                      "allow_csv_upload": False, "extra": {}, "uuid": DATABASE, "version": "1.0.0"}}
    for lang in DASHBOARDS:
        files.update(Edition(lang).files())
    with zipfile.ZipFile(path, "w") as bundle:
        for name, config in files.items():
            # JSON is a subset of YAML.
            bundle.writestr(f"bundle/{name}.yaml", json.dumps(config, ensure_ascii=False, indent=2))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip", help="the file to write")
    parser.add_argument("--uri", default="postgresql+psycopg2://dashboard:XXXXXXXXXX@localhost:5432/gridsettle",
                        help="the database, as SQLAlchemy names it; with XXXXXXXXXX for the password, Superset asks for it")
    arguments = parser.parse_args()
    write_bundle(arguments.zip, arguments.uri)
