table_name: live_lines
description: Every statement line, from the present inputs. A total is empty while one of its lines is unknown.
schema: gridsettle
sql: |
  SELECT gridsettle.month_text(month) AS month_text, party_label, items.bill, bill_label_en, items.party_kind,
         position, label_en, label_fa, amount
  FROM gridsettle.fact_live_lines
  JOIN gridsettle.dim_parties USING (party_key)
  JOIN gridsettle.dim_items AS items USING (item_key)
columns:
- {column_name: month_text, verbose_name: Month, type: TEXT}
- {column_name: party_label, verbose_name: Party, type: TEXT}
- {column_name: bill, verbose_name: Bill code, type: TEXT}
- {column_name: bill_label_en, verbose_name: Bill, type: TEXT}
- {column_name: party_kind, verbose_name: Parties, type: TEXT}
- {column_name: position, verbose_name: No., type: INTEGER}
- {column_name: label_en, verbose_name: Line, type: TEXT}
- {column_name: label_fa, verbose_name: شرح, type: TEXT}
- {column_name: amount, verbose_name: Rials, type: NUMERIC}
metrics:
- {metric_name: charges, verbose_name: They pay, expression: 'CASE WHEN count(amount) = count(*) THEN sum(greatest(amount,
    0)) END', d3format: ',d'}
- {metric_name: credits, verbose_name: They are paid, expression: 'CASE WHEN count(amount) = count(*) THEN -sum(least(amount,
    0)) END', d3format: ',d'}
- {metric_name: net, verbose_name: 'Net, Rials', expression: CASE WHEN count(amount) = count(*) THEN sum(amount) END, d3format: ',d'}
- {metric_name: billions, verbose_name: Billion Rials, expression: CASE WHEN count(amount) = count(*) THEN sum(amount) / 1e9
    END, d3format: ',.1f'}
- {metric_name: place, verbose_name: No., expression: min(position), d3format: d}
uuid: dbb7f9e2-7062-56cd-b414-246f1caf1d80
database_uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
