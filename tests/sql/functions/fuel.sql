-- 4,186.8 MWh are 3.6e9 kcal, so these values can be worked out on paper.
BEGIN;
SET LOCAL search_path = gridsettle, public;
SELECT plan(36);

SELECT is(efficiency(4186.8, 750000, 9600)::text, '0.5', 'an exact result has no trailing zeros');
SELECT is(efficiency(energy_mwh => 4186.8, gas_m3 => 750000, fhv_gas => 8400, gasoil_l => 300000, fhv_gasoil => 9000,
                     mazut_l => 180000, fhv_mazut => 10000)::text,
          '0.' || repeat('3', 36), 'three fuels, by name, to 36 decimals');
SELECT is(efficiency(4186.8, 0, 0, mazut_l => 900000, fhv_mazut => 10000), 0.4, 'no gas needs no heating value');
SELECT is(fuel_heat(10, 9000, 2, 8000, 1, 10000), 116000::numeric);
SELECT is(gas_volume(energy_mwh => 4186.8, efficiency => 0.2, fhv_gas => 9000), 2000000::numeric);
SELECT is(fuel_compensation(volume => 750000, fsp_gas => 250, market_gas_price => 90), 120000000::numeric);
SELECT is(ARRAY[fuel_compensation(0.5, 5, 0), fuel_compensation(0.5, 0, 5), fuel_compensation(0.49, 1, 0)],
          '{3,-3,0}', 'halves round away from zero');
SELECT is(fuel_compensation(9007199254740993::bigint, 2, 1), 9007199254740993::numeric, 'a bigint keeps its last digit');
SELECT is(fuel_compensation(('0.4' || repeat('9', 59))::numeric, 1, 0), 0::numeric, 'a long argument is exact');
SELECT is(delta_payment_fuel(volume => 750000, price => 260, fhv => 9600, fhv_gas_n => 9000, fsp_gas => 250,
                             market_gas_price => 90), 3000000::numeric);
SELECT is(delta_payment_fuel(0, 0, 0, 9000, 250, 90), 0::numeric, 'a fuel that is not burnt');
SELECT is(delta_payment_efficiency(energy_mwh => 4186.8, efficiency => 0.5, eta_ave => 0.4, fhv_gas_n => 9000,
                                   ffp_gas => 3250, fsp_gas => 250), 600000000::numeric);
SELECT is(delta_payment_efficiency(0, efficiency(0, 5, 9000), 0.4, 9000, 3250, 250), 0::numeric, 'an idle plant');
SELECT is(fuel_cost(750000, 260, 300000, 350, 180000, 210), 337800000::numeric);
SELECT is(fuel_cost(20000, 260, gasoil_l => 5000), NULL, 'a fuel without its price has no cost');
SELECT is(fuel_cost(20000, 260, gasoil_l => 0), 5200000::numeric, 'one that is not burnt needs no price');
SELECT is(fuel_cost(0.4, 1, mazut_l => 0.4, mazut_price => 1), 1::numeric, 'the cost is rounded once');
SELECT is(noncash_cost(337800000, cash_cost(1230000, 20)), 313200000::numeric);
SELECT is(gas_equivalent_cost(gas_equivalent_m3(7.2e9, 9000), 90), 72000000::numeric);
SELECT is(ARRAY[fuel_return(100, 80), fuel_return(100, 80, cash_paid => false),
                fuel_return(100, 80, return_applies => false)], '{80,100,0}');
SELECT is(revenue_net_of_fuel(1000.5, 80), 921::numeric);

-- 1/3 m3 at 1.5 Rials is exactly half a Rial, which 0.333... would miss.
SELECT is(gas_equivalent_cost(gas_equivalent_m3(3000, 9000), 1.5), 1::numeric, 'a chain is exact at a tie');

SELECT is(apportion(total => 100, weights => '{1,1,1}'), '{34,33,33}', 'ties go to the earlier position');
SELECT is(apportion(-10, '{0,1,2,4}'), '{0,-1,-3,-6}', 'a negative pool is shared by its magnitude');
SELECT is(apportion(0, '{}'), '{}');
SELECT is(sum(share), 1e15, 'weights that are rounded fractions do not make the work explode')
FROM unnest(apportion(1e15, ARRAY(SELECT average_price(1, n) FROM generate_series(1, 20000) AS n))) AS share;
SELECT throws_ok($$SELECT apportion(10.5, '{1}')$$, '22023', 'the argument "total" must be a whole number of Rials, not 10.5');
SELECT throws_ok($$SELECT apportion(10, '{0,0}')$$, '22023', 'the weights of a pool must hold a value above zero');
SELECT throws_ok($$SELECT apportion(10, '{1,NULL}')$$, '22004', 'the argument "weights" must not hold a NULL');

SELECT is(efficiency(1, NULL, 9000), NULL);
SELECT throws_ok('SELECT efficiency(1, -5, 9000)', '22023', 'the argument "gas_m3" must be 0 or more, not -5');
SELECT throws_ok('SELECT efficiency(1, 5, 9000, gasoil_l => 7)', '22023', 'the argument "fhv_gasoil" must be above 0, not 0');
SELECT throws_ok('SELECT efficiency(1, 0, 9000)', '22012');
SELECT throws_ok('SELECT gas_volume(1, 39, 9000)', '22023',
                 'the argument "efficiency" must be a fraction above 0 and at most 1, such as 0.39, not 39');
SELECT throws_ok($$SELECT cash_cost(1, 'NaN')$$, '22023', 'the argument "fuel_cash_price" must be a finite number, not NaN');
SELECT throws_ok('SELECT cash_cost(1e120, 1)', '22003',
                 'the argument "volume" has too many digits: expected at most 40 before the point and 120 after it');

SELECT finish();
ROLLBACK;
