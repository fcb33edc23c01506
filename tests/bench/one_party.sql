-- Reconciling one line that nothing explains. `size` names the database's measure.
SELECT format($$SELECT * FROM gridsettle.reconcile(140207, '[{"party": "%s", "item": "duty", "amount": 1}]')$$, min(customer))
       AS reconciling
FROM gridsettle.customer_bills WHERE month = 140207 \gset
CALL bench.time(:'size' || '_reconcile', :'reconciling', 3);
