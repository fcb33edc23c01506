#include "rules/planning/study.h"

#include "rules/planning/checks.h"
#include "rules/planning/finding_kinds.h"
#include "rules/planning/planner.h"

namespace gridsettle::planning {
namespace {

// Each reading's energy, reactive energy and demand are multiplied by `factor`.
std::vector<Scenario> with_use_scaled(std::vector<Scenario> scenarios, const Ratio& factor) {
    for (Scenario& scenario : scenarios) {
        for (customers::Reading& reading : scenario.readings) {
            for (Ratio& kwh : reading.kwh) {
                kwh = kwh * factor;
            }
            reading.demand_kw = reading.demand_kw * factor;
            if (reading.reactive_kvarh) {
                reading.reactive_kvarh = *reading.reactive_kvarh * factor;
            }
        }
    }
    return scenarios;
}

std::vector<Scenario> without_purchases(std::vector<Scenario> scenarios) {
    for (Scenario& scenario : scenarios) {
        scenario.customer.purchases.clear();
        for (customers::Reading& reading : scenario.readings) {
            std::erase_if(reading.purchases, std::not_fn(is_own));
        }
    }
    return scenarios;
}

// The cost for other amounts of one offer, with the rest of the plan unchanged. It includes the plan's own
// point.
std::vector<CurvePoint> cost_curve(const Forecast& forecast, const Lots& plan, std::size_t place, Poll poll) {
    constexpr int intervals = 24;
    const Offer& offer = forecast.offers()[place];
    // An offer may be far greater than the factory, and only the part around the plan is of interest.
    const Ratio demand_lots = forecast.readings().front().basis.reading.demand_kw / offer.lot_kw;
    const Ratio of_interest = plan[place] > 0 ? Ratio(2 * plan[place]) : demand_lots + 1;
    const Ratio reach = std::min(std::max(of_interest, Ratio(offer.least_lots)), Ratio(offer.most_lots));

    std::set<std::int64_t> amounts{plan[place], offer.least_lots};
    for (int interval = 0; interval <= intervals; ++interval) {
        amounts.insert(static_cast<std::int64_t>((reach * interval / intervals).floor().digits(0).value()));
    }
    std::vector<CurvePoint> curve;
    Lots lots = plan;
    for (const std::int64_t amount : amounts) {
        poll();
        if (offer.allows(amount)) {
            lots[place] = amount;
            curve.push_back({offer.lot_kw * amount, forecast.expected_cost(lots)});
        }
    }
    return curve;
}

bool has_blocker(const Findings& findings) {
    return std::ranges::any_of(findings.rows(), [](const FindingRow& row) {
        return row.finding.kind->severity == Severity::blocker;
    });
}

std::optional<Ratio> whole_cost(const Forecast& forecast, const Lots& lots, Findings& findings) {
    const Quantity cost = forecast.expected_cost(lots);
    findings.add_missing_for(cost, everyone);
    return cost.is_known() ? std::optional(cost.value().rounded()) : std::nullopt;
}

MonthCost month_cost(const Forecast& forecast, const Lots& lots, int use_pct, Findings& findings) {
    return {use_pct, whole_cost(forecast, lots, findings),
            whole_cost(forecast, forecast.nothing(), findings)};
}

class StudyMaker {
public:
    StudyMaker(const std::vector<Offer>& offers, Purpose purpose, Poll poll)
        : offers_(offers), purpose_(purpose), poll_(poll) {}

    Study study(const std::vector<Scenario>& scenarios, Month month) {
        for (const Scenario& scenario : scenarios) {
            check_scenario(scenario, month, findings_);
        }
        if (!has_blocker(findings_)) {
            purpose_ == Purpose::hindsight ? plan_in_hindsight(scenarios) : plan(scenarios);
        }
        for (const FindingRow& row : findings_.rows()) {
            const bool blocks = row.finding.kind->severity == Severity::blocker && study_.purchases.empty();
            (blocks ? study_.blockers : study_.warnings).push_back(row.finding);
        }
        return study_;
    }

private:
    void plan_in_hindsight(const std::vector<Scenario>& scenarios) {
        const Forecast as_bought(scenarios, {});
        check_stored_prices(as_bought, finding::missing_purchase_price, findings_);
        study_.cost_as_bought = whole_cost(as_bought, {}, findings_);
        if (!has_blocker(findings_)) {
            plan(without_purchases(scenarios));
        }
    }

    void plan(const std::vector<Scenario>& scenarios) {
        const Forecast forecast(scenarios, offers_);
        check_forecast(forecast, findings_);
        if (has_blocker(findings_)) {
            return;
        }
        check_stored_prices(forecast, finding::unpriced_purchase, findings_);

        const Plan best = best_plan(forecast, poll_);
        study_.expected = month_cost(forecast, best.lots, 100, findings_);
        study_.is_proven = best.is_proven;
        study_.gap = best.gap;
        for (std::size_t offer = 0; offer < offers_.size(); ++offer) {
            const Ratio kwh = forecast.expected_kwh(offer, best.lots[offer]).value();
            study_.purchases.push_back(
                {offers_[offer].lot_kw * best.lots[offer], kwh, (kwh * offers_[offer].price).rounded()});
            if (purpose_ != Purpose::plan) {
                study_.purchases.back().curve = cost_curve(forecast, best.lots, offer, poll_);
            }
        }
        if (purpose_ == Purpose::report) {
            warn_of_cliffs(forecast, findings_);
            add_other_uses(scenarios, best.lots);
        }
    }

    // Other use may need an input that the plan did not. Such a cost is unknown, and the plan stands.
    void add_other_uses(const std::vector<Scenario>& scenarios, const Lots& lots) {
        for (const int use_pct : {90, 110}) {
            const std::vector<Scenario> scaled = with_use_scaled(scenarios, Ratio::decimal(use_pct, 2));
            study_.other_uses.push_back(month_cost(Forecast(scaled, offers_), lots, use_pct, findings_));
        }
    }

    const std::vector<Offer>& offers_;
    Purpose purpose_;
    Poll poll_;
    Findings findings_;
    Study study_;
};

}  // namespace

Study study_purchases(const std::vector<Scenario>& scenarios, const std::vector<Offer>& offers, Month month,
                      Purpose purpose, Poll poll) {
    return StudyMaker(offers, purpose, poll).study(scenarios, month);
}

}  // namespace gridsettle::planning
