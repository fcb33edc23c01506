-- A month of 10,000 customers.
SELECT count(total) AS bills FROM gridsettle.customer_bills WHERE month = 140207 \gset
CALL bench.require(:bills >= 10000, 'expected 10,000 bills with a total');
CALL bench.time('customer_bills', 'SELECT * FROM gridsettle.customer_bills WHERE month = 140207', 3);
SELECT format('SELECT * FROM gridsettle.customer_bills WHERE customer = %L', max(customer)) AS one_bill
FROM gridsettle.customers \gset
CALL bench.time('one_customer', :'one_bill');
