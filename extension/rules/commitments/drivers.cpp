#include "rules/commitments/drivers.h"

#include "rules/commitments/figures.h"
#include "rules/commitments/support_cause.h"

namespace gridsettle::commitments {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr std::array<Keyword, 3> causes{{
    {"above_declared", {"sold above the declared capability", "فروش بیش از قابلیت ابرازشده"}},
    {"maintenance", {"maintenance", "تعمیرات"}},
    {"shortfall", {"shortfall", "کسری تولید"}},
}};
constexpr Term supported{figure::support_mwh.name, "", figure::support_mwh.unit, figure::support_mwh.label};
constexpr Term mean_price{"support_price", "", "Rial/MWh", {"Average price of support", "متوسط نرخ پشتیبانی"}};
constexpr Term mean_capacity{"capacity_charge", "", "Rial/MWh", {"Average charge for capacity", "متوسط بهای آمادگی"}};
// clang-format on

// Exact fractions of hundreds of hours would grow without use. With these, an average that no hour changes
// stays the same to the decimals that are shown.
constexpr int decimals_of_sums = 18;
constexpr int decimals_of_averages = 9;

}  // namespace

std::vector<Driver> drivers() {
    using enum DriverGroup;
    return {{&supported, quantity, causes, true},
            {&mean_price, network, causes},
            {&mean_capacity, price, causes}};
}

void SupportByCause::add(const SupportHour& hour) {
    const std::optional<std::string_view> cause = main_cause(hour);
    const Quantity of_energy = hour.support_mwh * hour.price();
    const Quantity of_capacity = hour.capacity_cost();
    if (cause && of_energy.is_known() && of_capacity.is_known()) {
        Sums& sums = by_cause_[*cause];
        sums.mwh += hour.support_mwh.value().rounded(decimals_of_sums);
        sums.of_energy += of_energy.value().rounded(decimals_of_sums);
        sums.of_capacity += of_capacity.value().rounded(decimals_of_sums);
    }
}

DrivenBill SupportByCause::driven(const Quantity& month_cost) const {
    Quantity cost;
    for (const Keyword& cause : causes) {
        const auto found = by_cause_.find(cause.key);
        const Sums sums = found == by_cause_.end() ? Sums() : found->second;
        const auto average = [&](const Term& term, const Ratio& sum) -> Quantity {
            return driven_by(term, sums.mwh.is_zero() ? Quantity::unknown()
                                                      : (sum / sums.mwh).rounded(decimals_of_averages))
                .of(cause);
        };
        cost += driven_by(supported, sums.mwh.rounded(decimals_of_averages)).of(cause) *
                (average(mean_price, sums.of_energy) + average(mean_capacity, sums.of_capacity));
    }
    return {{{term::support_cost.name, month_cost, cost}}};
}

}  // namespace gridsettle::commitments
