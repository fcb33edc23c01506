slice_name: Fuel mix, million m³ or litres
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  metrics: [gas, gasoil, mazut]
  stack: Stack
  y_axis_format: ',.0f'
  x_axis: plant
  xAxisLabelRotation: 90
  x_axis_sort_asc: true
  x_axis_sort_series: name
  x_axis_sort_series_ascending: true
  show_legend: true
  legendOrientation: top
  row_limit: 1000
  rich_tooltip: true
uuid: f16167db-0874-5ce7-913f-ce13133d31aa
dataset_uuid: e4265c91-9308-5a32-9514-c4f635eb289d
version: 1.0.0
