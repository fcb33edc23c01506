slice_name: Status of each bill
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [bill, status, last_run, pending_adjustments, blockers]
  show_cell_bars: false
  row_limit: 100
uuid: d3ad767a-0287-5280-8599-aa6610d239af
dataset_uuid: 5cdeb908-5824-5252-be59-417f700938cf
version: 1.0.0
