-- MI36 rev. 5, note 5 with efficiency_from_previous_month, where a plant's fuel groups differ between the months.
\ir examples.psql
\ir scenarios/fuel.psql

CALL set_parameter('efficiency_from_previous_month', 1);
INSERT INTO published_months (month, fhv_gas_n, eta_ave_pct) VALUES (140207, 9000, 40);
CALL group_the_fuel_of_b();

-- In Shahrivar the steam group's efficiency was 1.8 / 4.2, and the turbine's 1.8 / 8.4.
INSERT INTO fuel_use (plant, month, fuel_group, gas_m3, energy_mwh)
VALUES ('B', 140206, 'steam', 500000, 2093.4), ('B', 140206, 'turbine', 1000000, 2093.4);

CREATE VIEW public.reward AS SELECT delta_payment_efficiency FROM fuel_bills WHERE month = 140207 AND plant = 'B';
CREATE PROCEDURE public.declare_as_one(month integer, gas_m3 numeric) LANGUAGE sql AS $$
    DELETE FROM fuel_use WHERE plant = 'B' AND month = $1;
    INSERT INTO fuel_use (plant, month, gas_m3, energy_mwh) VALUES ('B', $1, $2, 4186.8);
$$;

SELECT example(format('a group that %s last month keeps its own heat: (9e9 - 4.2e9 - 4.5e9) / 3', lack),
    format($$UPDATE fuel_use SET %I = 0 WHERE month = 140206 AND fuel_group = 'turbine'$$, zero_column),
    'TABLE reward', '100,000,000')
FROM (VALUES ('burnt nothing', 'gas_m3'), ('generated nothing', 'energy_mwh')) AS cases (lack, zero_column);
SELECT example('a unit without an earlier efficiency keeps its share of the heat: (9e9 - 4.2e9 - 8.4e9 / 2) / 3',
    $$CALL declare_as_one(140207, 1000000); DELETE FROM fuel_use WHERE month = 140206 AND fuel_group = 'turbine'$$,
    'TABLE reward', '200,000,000');
SELECT example('derived gas keeps the approved efficiency: (9e9 - 18e9) / 3', 'CALL declare_as_one(140207, 0)',
    'TABLE reward', '-3,000,000,000');

-- From here on no unit of B reports. Its groups' K E are 3.6e9 and 0.9e9, for which an average plant burns 11.25e9.
DELETE FROM unit_hours WHERE plant = 'B';
UPDATE fuel_use SET energy_mwh = CASE fuel_group WHEN 'steam' THEN 4186.8 ELSE 1046.7 END
WHERE plant = 'B' AND month = 140207;

SELECT example('a group stands for its units: (11.25e9 - 8.4e9 - 4.2e9) / 3', 'TABLE reward', '-450,000,000');
SELECT example('new groups take the whole plant''s 3.6 / 12.6: (11.25e9 - 15.75e9) / 3',
    'CALL declare_as_one(140206, 1500000)', 'TABLE reward', '-1,500,000,000');
SELECT example('and so does a plant that no longer has groups: (9e9 - 12.6e9) / 3',
    'CALL declare_as_one(140207, 1000000)', 'TABLE reward', '-1,200,000,000');

SELECT * FROM finish();
ROLLBACK;
