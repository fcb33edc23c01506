slice_name: Network efficiency
viz_type: big_number_total
params: {viz_type: big_number_total, metric: network_efficiency, subheader: average of thermal plants, y_axis_format: .2%,
  header_font_size: 0.6, subheader_font_size: 0.2}
uuid: a35ca123-be8b-54a6-aa19-fccabd2d097d
dataset_uuid: e4265c91-9308-5a32-9514-c4f635eb289d
version: 1.0.0
