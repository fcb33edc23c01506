-- The figures of all customers' statements, after one run and after 20 corrections of two readings each.
SELECT gridsettle.settle(140207, 'customer') AS run \gset
SELECT format('SELECT * FROM gridsettle.bill_figures(140207, ''customer'', run => %s)', :run) AS figures \gset
CALL bench.time('figures_one_run', :'figures', 3);

DO $$
DECLARE
    corrected text[];
BEGIN
    FOR pair IN 0..19 LOOP
        corrected := ARRAY(SELECT DISTINCT customer FROM gridsettle.meter_readings ORDER BY customer OFFSET 2 * pair LIMIT 2);
        UPDATE gridsettle.meter_readings SET mid_kwh = mid_kwh + 1000 WHERE customer = ANY (corrected);
        PERFORM gridsettle.settle(140207, 'customer', party => customer) FROM unnest(corrected) AS customer;
    END LOOP;
END
$$;
SELECT format('SELECT * FROM gridsettle.bill_figures(140207, ''customer'', run => %s)', max(run)) AS figures
FROM gridsettle.runs \gset
CALL bench.time('figures_many_runs', :'figures', 3);
