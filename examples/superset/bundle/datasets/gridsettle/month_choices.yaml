table_name: month_choices
description: The choices of the month filter.
schema: gridsettle
sql: |
  SELECT month_text FROM gridsettle.dim_months WHERE has_bills
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
metrics: []
uuid: 4103e1ec-5f0f-5b12-b020-59d7b7967a99
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
