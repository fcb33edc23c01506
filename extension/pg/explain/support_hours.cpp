#include "pg/explain/support_hours.h"

#include "pg/readers/market_days.h"
#include "pg/readers/parameters.h"
#include "rules/commitments/support_month.h"

namespace gridsettle::pg {
namespace {

std::optional<Quantity> unless_blank(Micros value) {
    return value.is_blank() ? std::nullopt : std::optional<Quantity>(value.ratio());
}

}  // namespace

void visit_committed_hours(
    Inputs& inputs, const AskedBills& asked,
    const std::function<void(const commitments::SupportHour&, const StoredRates&)>& visit) {
    const Parameters parameters = read_parameters(inputs);
    const Fleet fleet = read_fleet(inputs, asked.month.days());
    const Focus untraced;
    Findings not_shown;
    read_market_days(
        inputs, fleet, asked.month.days(), HourlyData::market, untraced, [&](const MarketDay& day) {
            const Quantity base_rate = parameters.on(Trace(), term::capacity_base_rate, day.day());
            commitments::settle_day(day, parameters, untraced, not_shown,
                                    [&](const commitments::SupportHour& hour) {
                                        if (asked.is_about(hour.where.plant.party())) {
                                            visit(hour, {unless_blank(day.at(hour.where.hour).cpf), base_rate,
                                                         unless_blank(hour.where.row().loss_pct)});
                                        }
                                    });
        });
}

}  // namespace gridsettle::pg
