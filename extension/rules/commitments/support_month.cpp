#include "rules/commitments/support_month.h"

#include <fmt/core.h>

#include "rules/commitments/finding_kinds.h"
#include "rules/commitments/market_price.h"

namespace gridsettle::commitments {
namespace {

HourRates rates_of(const MarketDay& day, int hour, const Parameters& parameters, Coverage coverage,
                   const Focus& focus) {
    const Trace trace(focus.hour == MarketHourId{day.day(), hour});
    const MarketHour& row = day.at(hour);
    return {
        market_price(day, hour, coverage, focus),
        row.is_present
            ? trace.input(term::cpf, row.cpf.ratio(), row.source())
            : trace.missing(term::cpf, {&finding::missing_cpf, {}, {}, day.day(), only_hour(hour)}),
        parameters.on(trace, term::capacity_base_rate, day.day()),
    };
}

// Keeps a sum small: once it is unknown, the other causes have been reported hour by hour.
void add_unless_unknown(Quantity& sum, const Quantity& part) {
    if (sum.is_known()) {
        sum += part;
    }
}

}  // namespace

void settle_day(const MarketDay& day, const Parameters& parameters, const Focus& focus, Findings& findings,
                const SupportHourVisitor& visit) {
    const Coverage coverage = coverage_of(day.fleet(), parameters, Month::of(day.day()));
    CommitmentSplit split;
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        const auto has_commitments = [&](const Plant& plant) {
            return !day.commitments(hour, plant).is_zero();
        };
        if (std::ranges::none_of(day.fleet().plants, has_commitments)) {
            continue;
        }
        HourRates rates = rates_of(day, hour, parameters, coverage, focus);
        const Quantity market_price = rates.market_price.value_or(0);
        if (market_price.missing_inputs().size() > 1 && !market_price.is_traced()) {
            rates.market_price =
                Quantity::unknown({&finding::missing_price, {}, {}, day.day(), only_hour(hour)});
        }

        Touched supported = std::set<std::string>();
        for (const Plant& plant : day.fleet().plants) {
            if (!has_commitments(plant)) {
                continue;
            }
            const PlantInHour plant_hour{day, plant, hour,
                                         focus.trace(party_kind::plant, plant.code, {day.day(), hour})};
            const SupportHour settled(plant_hour, rates, split);
            if (!market_price.is_known() && !settled.support_mwh.is_zero()) {
                supported->insert(plant.code);
            }
            visit(settled);
        }
        if (!supported->empty()) {
            findings.add_missing_for(market_price, supported);
        }
    }
}

SupportMonth::SupportMonth(const Fleet& fleet, Month month, const Parameters& parameters, const Focus& focus,
                           Findings& findings)
    : fleet_(fleet),
      days_(month.days()),
      parameters_(parameters),
      focus_(focus),
      findings_(findings),
      coverage_(coverage_of(fleet, parameters, month)),
      totals_(fleet.plants.size(), PlantTotals{HoursSeen(days_)}),
      committed_hours_(days_),
      unpublished_hours_(days_),
      unpriced_hours_(days_),
      market_rows_(days_) {}

void SupportMonth::add(const MarketDay& day, const SupportHourVisitor& visit) {
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        market_rows_.add(day.day(), day.at(hour).is_present ? only_hour(hour) : 0);
    }
    settle_day(day, parameters_, focus_, findings_, [&](const SupportHour& hour) {
        add_hour(hour);
        if (visit && hour.support_mwh.is_positive()) {
            visit(hour);
        }
    });
    if (committed_hours_.on(day.day()) != 0) {
        check_payments(day);
        parameters_.warn_if_carried(term::capacity_base_rate, day.day(), findings_);
    }
}

void SupportMonth::add_hour(const SupportHour& hour) {
    const PlantInHour& where = hour.where;
    committed_hours_.add(where.inputs.day(), only_hour(where.hour));
    if (!where.inputs.at(where.hour).published_price) {
        unpublished_hours_.add(where.inputs.day(), only_hour(where.hour));
    }

    PlantTotals& totals = totals_[where.plant.index];
    totals.has_commitments = true;
    // Commitments are notified ahead. Of an hour that is yet to come, only that is reported.
    if (!where.has_unit_rows() && where.absent_unit() != nullptr) {
        findings_.add(where.finding(finding::commitments_without_unit_hours));
        totals.has_gap = true;
        return;
    }
    totals.has_gap = report_blanks(where) || totals.has_gap;
    if (hour.support_mwh.is_zero()) {
        return;
    }
    totals.supported_hours.add(where.inputs.day(), only_hour(where.hour));
    const Quantity cost = hour.cost();

    // Exact fractions of hundreds of hours would grow without use: the month's quantity decides no amount.
    constexpr int decimals_kept = 12;
    add_unless_unknown(totals.support_mwh, hour.support_mwh.is_known()
                                               ? hour.support_mwh.value().rounded(decimals_kept)
                                               : hour.support_mwh);
    findings_.add_missing(cost, where.plant.code);
    if (const Trace trace = focus_.trace(party_kind::plant, where.plant.code); trace.is_on()) {
        totals.cost += trace.fact(term::support_cost, cost)
                           .of(fmt::format("{} hour {}", jalali_text(where.inputs.day()), where.hour))
                           .noting(note::one_hour);
    } else {
        add_unless_unknown(totals.cost, cost);
    }
}

std::vector<SupportBill> SupportMonth::bills() const {
    std::vector<SupportBill> bills;
    for (const Plant& plant : fleet_.plants) {
        const PlantTotals& totals = totals_[plant.index];
        if (!totals.has_commitments) {
            continue;
        }
        const Trace trace = focus_.trace(party_kind::plant, plant.code);
        SupportBill& bill = bills.emplace_back(SupportBill{&plant, totals.support_mwh, {}});
        if (totals.has_gap || totals.supported_hours.meets(unpriced_hours_) || totals.lacks_own_price) {
            bill.support_mwh = totals.has_gap ? Quantity::unknown() : totals.support_mwh;
            bill.cost = trace.fact(term::support_cost, Quantity::unknown());
        } else if (totals.cost.is_traced()) {
            bill.cost = step(term::support_cost, totals.cost).noting(note::sum_of_hours);
        } else {
            bill.cost = trace.fact(term::support_cost, totals.cost).noting(note::no_support);
        }
    }
    return bills;
}

}  // namespace gridsettle::commitments
