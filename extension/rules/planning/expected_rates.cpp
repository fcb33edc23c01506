#include "rules/planning/expected_rates.h"

namespace gridsettle::planning {
namespace {

using customers::MarketRates;
using customers::TransitRates;

auto optional_rates(const MarketRates& /*kind*/) {
    return std::array{&MarketRates::mid_max,   &MarketRates::peak_max,       &MarketRates::low_max,
                      &MarketRates::average,   &MarketRates::mid_board,      &MarketRates::peak_board,
                      &MarketRates::low_board, &MarketRates::renewable_rate, &MarketRates::green_max};
}

auto optional_rates(const TransitRates& /*kind*/) {
    return std::array{&TransitRates::distribution_rate, &TransitRates::low_voltage_rate};
}

// Fills the blank rates from `source`. Returns whether it filled any.
template <class Rates>
bool fill_blanks(std::optional<Rates>& rates, const std::optional<Rates>& source) {
    if (!rates || !source) {
        rates = rates ? rates : source;
        return source.has_value();
    }
    bool has_gained = false;
    for (const auto rate : optional_rates(*rates)) {
        if (!(*rates.*rate) && *source.*rate) {
            *rates.*rate = *source.*rate;
            has_gained = true;
        }
    }
    return has_gained;
}

template <class Rates>
void complete(std::string_view dataset, std::map<Month, Rates>& completed, Period days,
              const std::optional<Rates>& given, bool takes_old, std::set<EarlierRates>& sources) {
    const std::map<Month, Rates> stored = completed;
    // The month's own row comes first, and then each earlier one.
    const auto fill_from_stored = [&](std::optional<Rates>& rates, Month month, bool are_old) {
        for (auto row = std::make_reverse_iterator(stored.upper_bound(month)); row != stored.rend(); ++row) {
            const EarlierRates source{dataset, month, row->first};
            if (source.are_old() == are_old && fill_blanks<Rates>(rates, row->second) &&
                row->first != month) {
                sources.insert(source);
            }
        }
    };
    const Month last = Month::of(days.last());
    for (Month month = Month::of(days.first); month <= last; month = month.plus(1)) {
        std::optional<Rates> rates = month == last ? given : std::nullopt;
        fill_from_stored(rates, month, /*are_old=*/false);
        fill_blanks(rates, given);
        std::optional<Rates> with_old = rates;
        fill_from_stored(with_old, month, /*are_old=*/true);
        if (const std::optional<Rates>& taken = takes_old ? with_old : rates) {
            completed[month] = *taken;
        }
    }
}

}  // namespace

std::set<EarlierRates> complete_rates(customers::PriceBook& prices, Period days, const GivenRates& given,
                                      bool takes_old) {
    std::set<EarlierRates> sources;
    complete<MarketRates>("market_rates", prices.market_rates, days, given.market, takes_old, sources);
    complete("transit_rates", prices.transit_rates, days, given.transit, takes_old, sources);
    return sources;
}

}  // namespace gridsettle::planning
