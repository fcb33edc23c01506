table_name: plant_fuel
description: Each thermal plant's fuel and efficiency, beside the network's.
schema: gridsettle
sql: |
  SELECT gridsettle.month_text(month) AS month_text, party_label, plant, efficiency, delta_payment_efficiency,
         gas_m3, gasoil_l, mazut_l, eta_ave
  FROM gridsettle.fuel_bills
  JOIN (SELECT gridsettle.month_text(month) AS network_month, eta_ave FROM gridsettle.fuel_network) AS network
    ON network_month = gridsettle.month_text(month)
  JOIN gridsettle.dim_parties ON party_key = 'plant:' || plant
  WHERE basis <> 'idle'
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
- {column_name: party_label, verbose_name: Party, type: TEXT}
- {column_name: plant, verbose_name: Plant, type: TEXT}
metrics:
- {metric_name: plant_efficiency, verbose_name: Plant, expression: avg(efficiency), d3format: .1%}
- {metric_name: network_efficiency, verbose_name: Network average, expression: avg(eta_ave), d3format: .2%}
- {metric_name: reward, verbose_name: Reward, expression: 'sum(greatest(delta_payment_efficiency, 0)) / 1e9', d3format: ',.1f'}
- {metric_name: penalty, verbose_name: Penalty, expression: 'sum(least(delta_payment_efficiency, 0)) / 1e9', d3format: ',.1f'}
- {metric_name: gas, verbose_name: Gas, expression: sum(gas_m3) / 1e6, d3format: ',.1f'}
- {metric_name: gasoil, verbose_name: Gasoil, expression: sum(gasoil_l) / 1e6, d3format: ',.1f'}
- {metric_name: mazut, verbose_name: Mazut, expression: sum(mazut_l) / 1e6, d3format: ',.1f'}
uuid: e4265c91-9308-5a32-9514-c4f635eb289d
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
