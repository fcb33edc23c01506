slice_name: Adjustments, Rials
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [run, party, label_en, previous_amount, difference, reason]
  order_by_cols: ['["run", false]', '["party", true]']
  show_cell_bars: false
  column_config:
    previous_amount: {d3NumberFormat: ',d'}
    difference: {d3NumberFormat: '+,d'}
  allow_render_html: false
  row_limit: 1000
uuid: 15192dfe-9d2e-5530-8e6a-3e7b8e4e2616
dataset_uuid: d1129111-ba0d-56db-8b86-fdb522295f6d
version: 1.0.0
