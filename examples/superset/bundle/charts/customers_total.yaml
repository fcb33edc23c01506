slice_name: Customers' bills
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: billions
  subheader: billion Rials
  y_axis_format: ',.1f'
  header_font_size: 0.6
  subheader_font_size: 0.2
  adhoc_filters:
  - {expressionType: SQL, clause: WHERE, sqlExpression: bill = 'customer'}
uuid: 10dd6d13-06a6-528f-9f89-e25e3620ead6
dataset_uuid: dbb7f9e2-7062-56cd-b414-246f1caf1d80
version: 1.0.0
