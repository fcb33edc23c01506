"""The kinds of chart that the dashboard has, each with Superset's settings for it."""
from dataclasses import dataclass, field


@dataclass
class Chart:
    title: str
    dataset: str
    width: int
    params: dict
    columns: list
    metrics: list = field(default_factory=list)
    when_empty: str = ""


def table(is_long):
    # Users' text must not be read as HTML.
    params = {"viz_type": "table", "allow_render_html": False, "show_cell_bars": False, "color_pn": False, "row_limit": 100000}
    return {**params, "page_length": 50, "include_search": True} if is_long else {**params, "page_length": 0}


def heading(dataset, when_empty):
    params = {**table(is_long=False), "query_mode": "raw", "all_columns": ["heading"]}
    return Chart("Heading", dataset, 12, params, ["heading"], when_empty=when_empty)


def listing(title, dataset, width, columns, is_long=False):
    params = {**table(is_long), "query_mode": "raw", "all_columns": columns, "order_by_cols": ['["place", true]']}
    return Chart(title, dataset, width, params, [*columns, "place"])


def totals(title, dataset, width, groups, metrics, order="first_place", is_long=False, has_total=False):
    params = {**table(is_long), "query_mode": "aggregate", "groupby": groups, "metrics": metrics,
              "timeseries_limit_metric": order, "order_desc": False, "show_totals": has_total}
    return Chart(title, dataset, width, params, groups, [*metrics, order])


def bars(title, dataset, width, metrics, number_format="SMART_NUMBER", where="true"):
    params = {"viz_type": "echarts_timeseries_bar", "x_axis": "axis_label", "metrics": metrics, "y_axis_format": number_format,
              "xAxisLabelRotation": 45, "x_axis_sort_series": "name", "x_axis_sort_series_ascending": True,
              "sort_series_type": "name", "sort_series_ascending": True, "show_empty_columns": True, "show_legend": True,
              "rich_tooltip": True, "row_limit": 10000,
              "adhoc_filters": [{"expressionType": "SQL", "clause": "WHERE", "sqlExpression": where}]}
    return Chart(title, dataset, width, params, ["axis_label"], metrics)


def heat_map(title, dataset, width):
    params = {"viz_type": "heatmap_v2", "x_axis": "day", "groupby": "hour", "metric": "rials", "sort_x_axis": "alpha_asc",
              "sort_y_axis": "alpha_asc", "normalize_across": "heatmap", "linear_color_scheme": "dark_blue",
              "legend_type": "continuous", "show_legend": True, "show_values": False, "show_percentage": False,
              "y_axis_format": "SMART_NUMBER", "xscale_interval": -1, "yscale_interval": -1, "left_margin": "auto",
              "bottom_margin": "auto", "value_bounds": [None, None], "row_limit": 1000}
    return Chart(title, dataset, width, params, ["day", "hour"], ["rials"])


def waterfall(title, dataset, width):
    """The steps are a breakdown of one axis_label, which then names the last bar."""
    params = {"viz_type": "waterfall", "x_axis": "axis_label", "groupby": "step", "metric": "change", "show_value": True,
              "show_legend": False, "x_ticks_layout": "45°", "y_axis_format": "SMART_NUMBER", "row_limit": 100,
              "increase_color": {"r": 209, "g": 73, "b": 91, "a": 1}, "decrease_color": {"r": 62, "g": 155, "b": 117, "a": 1},
              "total_color": {"r": 74, "g": 78, "b": 105, "a": 1}}
    return Chart(title, dataset, width, params, ["axis_label", "step"], ["change"])
