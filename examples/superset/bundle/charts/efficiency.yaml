slice_name: Efficiency against the network
viz_type: mixed_timeseries
params:
  viz_type: mixed_timeseries
  x_axis: plant
  xAxisLabelRotation: 90
  metrics: [plant_efficiency]
  seriesType: bar
  metrics_b: [network_efficiency]
  seriesTypeB: line
  yAxisIndex: 0
  yAxisIndexB: 0
  y_axis_format: .0%
  y_axis_format_secondary: .0%
  show_legend: true
  legendOrientation: top
  groupby: []
  groupby_b: []
  row_limit: 1000
  row_limit_b: 1000
  rich_tooltip: true
uuid: 20940033-fee2-5cb5-9f42-ac4d67f281bf
dataset_uuid: e4265c91-9308-5a32-9514-c4f635eb289d
version: 1.0.0
