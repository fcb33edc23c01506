table_name: support_by_hour
description: The cost of support in each hour.
schema: gridsettle
sql: |
  SELECT gridsettle.month_text(month) AS month_text, party_label, right(gridsettle.jalali(date), 2) AS day,
         to_char(hour, 'FM00') AS hour, cost
  FROM gridsettle.support_hours
  JOIN gridsettle.dim_parties ON party_key = 'plant:' || plant
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
- {column_name: party_label, verbose_name: Party, type: TEXT}
- {column_name: day, verbose_name: Day, type: TEXT}
- {column_name: hour, verbose_name: Hour, type: TEXT}
metrics:
- {metric_name: millions, verbose_name: Million Rials, expression: sum(cost) / 1e6, d3format: ',.0f'}
uuid: 240d0553-9828-5d00-8690-c095cda40282
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
