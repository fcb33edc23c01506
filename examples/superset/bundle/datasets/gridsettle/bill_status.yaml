table_name: bill_status
description: Where each bill stands.
schema: gridsettle
sql: |
  SELECT month_text, bill, replace(status, '_', ' ') AS status, last_run, pending_adjustments, blockers
  FROM gridsettle.month_status
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
- {column_name: bill, verbose_name: Bill, type: TEXT}
- {column_name: status, verbose_name: Status, type: TEXT}
- {column_name: last_run, verbose_name: Run, type: INTEGER}
- {column_name: pending_adjustments, verbose_name: Pending, type: INTEGER}
- {column_name: blockers, verbose_name: Blockers, type: INTEGER}
metrics: []
uuid: 5cdeb908-5824-5252-be59-417f700938cf
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
