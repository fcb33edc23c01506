-- Competitive industrial plants (IGMC-ELM-IN-003 rev. 2) on the tables of tables.sql.
SET search_path = public, gridsettle;

CREATE VIEW factory_quantities AS
SELECT factory, day, hr, test_criterion(declared), min_available(), max_available(declared),
       availability_return(declared, capable, deviation_5, deviation_7),
       billed_energy(sent_mwh, reverse_energy(drawn_mwh, billed_by_distributor), loss)
FROM factory_hours;
