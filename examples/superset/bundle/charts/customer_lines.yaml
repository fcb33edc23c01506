slice_name: Customers' bills by line
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [label_en, label_fa]
  metrics: [net]
  timeseries_limit_metric: place
  order_desc: false
  adhoc_filters:
  - {expressionType: SQL, clause: WHERE, sqlExpression: bill = 'customer'}
  show_cell_bars: false
  show_totals: true
  column_config:
    label_fa: {horizontalAlign: right}
  row_limit: 100
uuid: f824c8f3-6207-5b70-98d7-a132db40f267
dataset_uuid: dbb7f9e2-7062-56cd-b414-246f1caf1d80
version: 1.0.0
