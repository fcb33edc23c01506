slice_name: Totals by bill
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [bill_label_en, party_kind]
  metrics: [charges, credits, net]
  timeseries_limit_metric: place
  order_desc: false
  show_cell_bars: false
  row_limit: 100
uuid: 21f2af7a-8d93-5274-bc6b-d3b630514ad3
dataset_uuid: dbb7f9e2-7062-56cd-b414-246f1caf1d80
version: 1.0.0
