// The rows of the hourly views of out-of-market commitments.
#include "pg/readers/parameters.h"
#include "pg/views/live_rows.h"
#include "pg/views/view_day.h"
#include "rules/commitments/formulas.h"
#include "rules/commitments/market_price.h"
#include "rules/commitments/support_cause.h"
#include "rules/commitments/support_month.h"

namespace gridsettle::pg {
namespace {

bool has_any_row(const MarketDay& day, int hour) {
    return day.at(hour).is_present || std::ranges::any_of(day.fleet().plants, [&](const Plant& plant) {
               return day.at(hour, plant).is_present ||
                      PlantInHour{day, plant, hour, Trace()}.has_unit_rows();
           });
}

// Note 6 shows a plant's cost on its first unit.
std::optional<std::string_view> first_unit(const PlantInHour& hour) {
    const auto first = std::ranges::find_if(hour.plant.units, [&](const Unit& unit) {
        return !unit.last_day || *unit.last_day >= hour.inputs.day();
    });
    return first == hour.plant.units.end() ? std::nullopt : std::optional<std::string_view>(first->code);
}

void visit_support_hours(ViewCall& view, const commitments::SupportHourVisitor& visit) {
    const Parameters parameters = read_parameters(view.inputs);
    Findings not_shown;
    read_view_day(view, HourlyData::market, [&](const MarketDay& day) {
        commitments::settle_day(day, parameters, {}, not_shown, visit);
    });
}

}  // namespace

void add_market_prices(ViewCall& view) {
    const Parameters parameters = read_parameters(view.inputs);
    read_view_day(view, HourlyData::market, [&](const MarketDay& day) {
        const Coverage coverage = coverage_of(day.fleet(), parameters, Month::of(day.day()));
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            if (has_any_row(day, hour)) {
                view.rows.add(hour, in_full(commitments::market_price(day, hour, coverage, {})));
            }
        }
    });
}

void add_support_hours(ViewCall& view) {
    visit_support_hours(view, [&](const commitments::SupportHour& hour) {
        view.rows.add(hour.where.hour, hour.where.plant.code, first_unit(hour.where),
                      measure(hour.committed_mwh), measure(hour.support_run_mwh), measure(hour.shortfall_mwh),
                      measure(hour.support_mwh), measure(hour.price()), rials(hour.cost()),
                      commitments::main_cause(hour));
    });
}

void add_buyer_positions(ViewCall& view) {
    struct Position {
        Micros reference_mwh;
        Micros committed_mwh;
    };
    std::map<std::pair<int, std::string>, Position> positions;
    const auto position_of = [&](Row& row) -> Position& {
        return positions[{row.hour(), row.code("buyer")}];
    };
    const std::string that_day = "WHERE buyer IS NOT NULL AND date = " + sql_day(view.day());
    view.inputs.scan("buyer_hours", that_day,
                     [&](Row& row) { position_of(row).reference_mwh = row.micros("reference_mwh"); });
    view.inputs.scan("commitments", that_day,
                     [&](Row& row) { position_of(row).committed_mwh += row.micros("mwh"); });

    for (const auto& [key, position] : positions) {
        const Quantity reference = position.reference_mwh.is_blank()
                                       ? Quantity::unknown()
                                       : Quantity(position.reference_mwh.ratio());
        const Quantity committed = position.committed_mwh.ratio();
        view.rows.add(key.first, key.second, measure(reference), measure(committed),
                      measure(commitments::market_purchase(reference, committed)),
                      measure(commitments::unused_commitment(reference, committed)));
    }
}

}  // namespace gridsettle::pg
