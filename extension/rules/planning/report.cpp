#include "rules/planning/report.h"

#include <fmt/core.h>

#include "rules/customers/market/finding_kinds.h"
#include "rules/planning/assumptions.h"
#include "rules/planning/finding_kinds.h"

namespace gridsettle::planning {
namespace {

using customers::Reading;

bool is_missing_rate(const Finding& found) {
    return found.kind->code == finding::missing_market_maximum.code ||
           found.kind == &finding::missing_transit_rate;
}

class Reporter {
public:
    Reporter(const History& history, const Request& request)
        : history_(history), request_(request), stored_(history.readings_ending_in(request.month)) {
        report_.days = planned_days(history, request.month);
        if (!request.forecast.empty()) {
            report_.days = days_of(request.forecast.front());
        }
    }

    Report report(Poll poll) {
        request_.is_hindsight ? look_back() : look_ahead();
        if (scenarios_.empty()) {
            report_.study.blockers = {
                {request_.is_hindsight ? &finding::missing_hindsight_reading : &finding::unknown_use,
                 history_.customer.party(),
                 {{"month", request_.month}}}};
            return report_;
        }
        report_.study = study_purchases(scenarios_, request_.offers, request_.month,
                                        request_.is_hindsight ? Purpose::hindsight : Purpose::report, poll);
        tell_of_earlier_rates();
        assume(request_.is_hindsight ? assumed::purchases_replaced : assumed::purchases_kept);
        return report_;
    }

private:
    void assume(const Words& sentence, Facts facts = {}) {
        report_.assumptions.push_back({sentence, std::move(facts)});
    }

    void look_back() {
        if (!stored_.empty()) {
            scenarios_.push_back({1, history_.prices, history_.customer, stored_});
            assume(assumed::from_reading);
        }
    }

    void look_ahead() {
        if (!request_.forecast.empty()) {
            follow_forecast();
        } else if (!stored_.empty()) {
            add_scenario(1, stored_, {});
            assume(assumed::from_reading);
        } else if (!follow_hours()) {
            follow_earlier_readings();
        }
        if (stored_.empty() && !usual_reading(report_.days).purchases.empty()) {
            assume(assumed::own_generation);
        }
    }

    void add_scenario(const Ratio& weight, const std::vector<Reading>& readings, const GivenRates& rates) {
        Scenario scenario{weight, history_.prices, history_.customer, readings};
        const Period days{readings.front().days.first, readings.back().days.end};
        earlier_rates_.merge(complete_rates(scenario.prices, days, rates, request_.takes_old_rates));
        scenarios_.push_back(std::move(scenario));
    }

    // The last reading before these days, as if it were theirs; or an empty one.
    Reading usual_reading(Period days) const {
        const std::vector<Reading> earlier = history_.readings_before(days.first);
        if (earlier.empty()) {
            return {days, {}, false, 0, std::nullopt, {}};
        }
        Reading usual = scaled_to(days, earlier.front());
        usual.previous_end = earlier.front().days.end;
        return usual;
    }

    void follow_earlier_readings() {
        constexpr std::size_t most_readings = 12;
        const Reading usual = usual_reading(report_.days);
        for (const Reading& earlier : history_.readings_before(report_.days.first)) {
            if (scenarios_.size() < most_readings) {
                Reading reading = scaled_to(report_.days, earlier);
                reading.previous_end = usual.previous_end;
                reading.purchases = usual.purchases;
                add_scenario(1, {reading}, {});
            }
        }
        assume(scenarios_.size() == 1 ? assumed::from_last_reading : assumed::from_earlier_readings,
               {{"readings", Ratio(scenarios_.size())}, {"days", Ratio(report_.days.days())}});
    }

    bool follow_hours() {
        const Reading usual = usual_reading(report_.days);
        // Fewer hours than three days' say less of the month than earlier readings do.
        const int enough_hours = (usual.previous_end ? 3 : 1) * hours_in_day;
        const std::vector<customers::HourlyUse> hours = history_.hours_in(report_.days);
        if (std::ssize(hours) < enough_hours) {
            return false;
        }
        for (const auto& [weight, use_pct] : {std::pair(1, 90), std::pair(2, 100), std::pair(1, 110)}) {
            add_scenario(weight, {reading_from_hours(history_, usual, hours, Ratio::decimal(use_pct, 2))},
                         {});
        }
        assume(assumed::from_hours, {{"hours", Ratio(hours.size())}});
        return true;
    }

    void follow_forecast() {
        for (const ForecastRow& row : request_.forecast) {
            const Reading forecast = reading_of(row);
            std::vector<Reading> readings = stored_;
            std::erase_if(readings,
                          [&](const Reading& other) { return other.days.first == forecast.days.first; });
            readings.push_back(forecast);
            std::ranges::sort(readings, {}, [](const Reading& reading) { return reading.days.first; });
            add_scenario(row.weight, readings, row.rates);
        }
        assume(scenarios_.size() == 1 ? assumed::from_one_forecast : assumed::from_forecast,
               {{"scenarios", Ratio(scenarios_.size())}});
    }

    Period days_of(const ForecastRow& row) const {
        constexpr int most_days = 366;
        const Period days{row.from_date.value_or(report_.days.first), row.to_date.value_or(report_.days.end)};
        if (days.days() < 1 || days.days() > most_days || !request_.month.days().contains(days.last())) {
            throw std::domain_error(fmt::format(
                "expected a forecast of 1 to {} days that ends in {}, not one from {} to {}", most_days,
                request_.month.text(), jalali_text(days.first), jalali_text(days.end)));
        }
        return days;
    }

    // The stored reading that begins on the same day; or else an empty one, with the usual own generation.
    Reading reading_under(Period days) const {
        const Reading usual = usual_reading(days);
        Reading base{days, {}, false, 0, std::nullopt, {}, {}, usual.previous_end, usual.purchases};
        for (const Reading& stored : history_.readings) {
            if (stored.days.first == days.first) {
                base = stored;
                base.days = days;
            } else if (stored.days.overlap(days).days() > 0) {
                throw std::domain_error(
                    fmt::format("expected a forecast that does not overlap the reading from {} to {}",
                                jalali_text(stored.days.first), jalali_text(stored.days.end)));
            }
        }
        return base;
    }

    Reading reading_of(const ForecastRow& row) const {
        Reading reading = reading_under(days_of(row));
        for (const customers::Band band : customers::bands) {
            reading.kwh[band] = row.kwh[band].value_or(reading.kwh[band]);
        }
        reading.has_friday_peak = reading.has_friday_peak || row.kwh[customers::friday_peak];
        reading.demand_kw = row.demand_kw;
        reading.reactive_kvarh = row.reactive_kvarh ? row.reactive_kvarh : reading.reactive_kvarh;
        return reading;
    }

    // Old rates that the plan can do without are no obstacle.
    void tell_of_earlier_rates() {
        Study& study = report_.study;
        const bool lacks_rates = std::ranges::any_of(study.blockers, is_missing_rate);
        for (const EarlierRates& rates : earlier_rates_) {
            const Facts facts{
                {"dataset", rates.dataset}, {"month", rates.month}, {"from_month", rates.from_month}};
            if (!rates.are_old()) {
                assume(rates.dataset == "market_rates" ? assumed::earlier_market_rates
                                                       : assumed::earlier_transit_rates,
                       facts);
            } else if (request_.takes_old_rates) {
                study.warnings.push_back({&finding::old_rates_taken, {}, facts});
            } else if (lacks_rates) {
                study.blockers.push_back({&finding::old_rates, {}, facts});
            }
        }
        // The cause comes before the rates that it leaves missing.
        std::stable_partition(study.blockers.begin(), study.blockers.end(),
                              [](const Finding& found) { return found.kind == &finding::old_rates; });
    }

    const History& history_;
    const Request& request_;
    std::vector<Reading> stored_;  // those that end in the month
    std::vector<Scenario> scenarios_;
    std::set<EarlierRates> earlier_rates_;
    Report report_{};
};

}  // namespace

Report report_on(const History& history, const Request& request, Poll poll) {
    return Reporter(history, request).report(poll);
}

}  // namespace gridsettle::planning
