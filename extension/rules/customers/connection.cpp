// A customer with a connection contract only (part 2).
#include "rules/customers/common_lines.h"
#include "rules/customers/regimes.h"

namespace gridsettle::customers {

void bill_connection(const BillBasis& basis, Bill& bill) {
    for (BandEnergy& band : bill.bands) {
        band.wholesale_rate = basis.wholesale_rate(band.band);
    }
    const Quantity as_if =
        step(term::wholesale_as_if, priced(bill.bands, &BandEnergy::read_kwh, &BandEnergy::wholesale_rate));
    const Quantity transit_kw = max(basis.contract_kw(), basis.demand_kw());

    bill.wholesale_energy = billed(
        term::wholesale_energy, priced(bill.bands, &BandEnergy::wholesale_kwh, &BandEnergy::wholesale_rate));
    bill.overrun = overrun_line(basis, [&](const Quantity& ratio) { return ratio * as_if; });
    bill.reactive = reactive_line(basis, as_if + bill.subscription + bill.overrun);
    bill.transit =
        billed(term::transit, transit_kw * basis.transit_rate() * basis.days() / days_in_tariff_month)
            .noting(note::transit_averaged);
    bill.duty = duty_line(basis, as_if + bill.overrun + bill.reactive + bill.transit);
}

}  // namespace gridsettle::customers
