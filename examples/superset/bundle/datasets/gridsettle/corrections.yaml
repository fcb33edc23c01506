table_name: corrections
description: The lines that runs changed after they were first issued.
schema: gridsettle
sql: |
  SELECT gridsettle.month_text(month) AS month_text, party_label, party, run, label_en, previous_amount, amount,
         difference, reason
  FROM gridsettle.fact_adjustments
  JOIN gridsettle.dim_parties USING (party_key)
  JOIN gridsettle.dim_items USING (item_key)
  WHERE is_correction
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
- {column_name: party_label, verbose_name: Party, type: TEXT}
- {column_name: party, verbose_name: Party, type: TEXT}
- {column_name: run, verbose_name: Run, type: INTEGER}
- {column_name: label_en, verbose_name: Line, type: TEXT}
- {column_name: previous_amount, verbose_name: Before, type: NUMERIC}
- {column_name: amount, verbose_name: After, type: NUMERIC}
- {column_name: difference, verbose_name: Difference, type: NUMERIC}
- {column_name: reason, verbose_name: Reason, type: TEXT}
metrics: []
uuid: d1129111-ba0d-56db-8b86-fdb522295f6d
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
