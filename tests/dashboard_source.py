"""Gives the tests the dashboard's source. As a program, it prints SQL that makes a view of each dataset and each table of totals."""
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "examples" / "superset"))
from bundle import DASHBOARDS, Edition  # noqa: E402, F401

# In these views, a setting such as asked.month_choice stands for a filter.
ASKED = r"nullif(current_setting('asked.\1', true), '')"


def print_views(edition, schema):
    for name in edition.datasets:
        print(f"CREATE VIEW {schema}.{name} AS {edition.query(name, ASKED)};")
    for chart in edition.charts:
        if chart.params.get("query_mode") == "aggregate":
            groups = ", ".join(chart.columns)
            metrics = ", ".join(f"{metric['expression']} AS {metric['metric_name']}"
                                for metric in edition.datasets[chart.dataset]["metrics"])
            print(f'CREATE VIEW {schema}."{chart.title}" AS SELECT {groups}, {metrics} FROM {schema}.{chart.dataset} GROUP BY {groups};')


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    print_views(Edition("en"), "public")
    print_views(Edition("fa"), "persian")
