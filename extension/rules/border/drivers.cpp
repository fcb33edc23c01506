#include "rules/border/drivers.h"

#include "rules/border/formulas.h"
#include "rules/border/terms.h"
#include "rules/common/pool.h"

namespace gridsettle::border {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Term others_pct{"others_share_pct", "", "%", {"The other companies' shares", "سهم سایر شرکت‌ها"}};
constexpr std::array<Keyword, 2> directions{{{"import", {"imports", "واردات"}}, {"export", {"exports", "صادرات"}}}};
// clang-format on

}  // namespace

std::vector<Driver> drivers() {
    using enum DriverGroup;
    return {{&term::import_mwh, quantity},           {&term::export_mwh, quantity},
            {&term::export_rate, price, directions}, {&term::share_pct, quantity},
            {&term::border_pool, network},           {&others_pct, network},
            {&term::leftover_rial, network}};
}

// A rate that changes within the year is averaged over each direction's energy.
DrivenBill driven(const BorderYear& year, const Quantity& border_share_pct) {
    const auto line = [&](const Term& item, const Quantity& exact, const Quantity& mwh,
                          const Keyword& direction) {
        const Quantity at_one_rial = flow_cost(mwh, 1, border_share_pct);
        const Quantity rate = at_one_rial.is_positive() ? exact / at_one_rial : Quantity::unknown();
        const Quantity cost =
            flow_cost(mwh, driven_by(term::export_rate, rate).of(direction), border_share_pct);
        return DrivenBill::Line{item.name, round(exact), round(cost)};
    };
    return {{
        line(term::border_import, year.exact_import_cost, driven_by(term::import_mwh, year.import_mwh),
             directions[0]),
        line(term::border_export, year.exact_export_cost, driven_by(term::export_mwh, year.export_mwh),
             directions[1]),
    }};
}

DrivenBill driven(const BorderYear& year, const CompanyPayment& payment) {
    Quantity others;
    for (const CompanyPayment& other : year.payments) {
        others += &other == &payment ? 0 : other.share_pct;
    }
    const Quantity pool = driven_by(term::border_pool, year.import_cost + year.export_cost);
    return {{{term::border_compensation.name, -payment.amount,
              -share_by_drivers(payment.amount, pool, driven_by(term::share_pct, payment.share_pct),
                                driven_by(others_pct, others))}}};
}

}  // namespace gridsettle::border
