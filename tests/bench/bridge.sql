-- Why a national month differs from the one before.
CALL bench.time('bridge_plants', $$SELECT * FROM gridsettle.bridge(140207, party_kind => 'plant')$$, 3);
CALL bench.time('bridge_sides', $$SELECT * FROM gridsettle.statement_lines WHERE month IN (140206, 140207)$$, 3);
SELECT format('SELECT * FROM gridsettle.bridge(140207, party => %L)', max(customer)) AS one_bridge FROM gridsettle.customers \gset
SELECT EXISTS (:one_bridge) AS has_causes \gset
CALL bench.require(:'has_causes', 'expected a customer whose bill changed');
CALL bench.time('bridge_customer', :'one_bridge');
