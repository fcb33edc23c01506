CALL bench.time(:'size', 'SELECT * FROM gridsettle.support_bills WHERE month = 140207', 3);
