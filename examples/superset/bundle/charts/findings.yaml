slice_name: Open findings
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [severity, bill, message]
  order_by_cols: ['["severity", true]']
  allow_render_html: false
  row_limit: 1000
uuid: 68e6146a-2b94-52ea-a607-60f658a781cc
dataset_uuid: bcd825cc-822e-524b-aa3f-4e5ccf66bf0d
version: 1.0.0
