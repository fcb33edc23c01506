slice_name: Cost of support
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: billions
  subheader: billion Rials
  y_axis_format: ',.1f'
  header_font_size: 0.6
  subheader_font_size: 0.2
  adhoc_filters:
  - {expressionType: SQL, clause: WHERE, sqlExpression: bill = 'support'}
uuid: a24d676a-ff63-54e3-87b4-b9942af02fc8
dataset_uuid: dbb7f9e2-7062-56cd-b414-246f1caf1d80
version: 1.0.0
