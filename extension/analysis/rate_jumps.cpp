#include "analysis/rate_jumps.h"

#include <algorithm>

#include "analysis/distance.h"
#include "analysis/habits.h"
#include "rules/plausibility/finding_kinds.h"
#include "rules/plausibility/odd_hours.h"

namespace gridsettle::analysis {
namespace {

struct Jump {
    std::string rate;
    Ratio value;
    Ratio last_value;
};

// A rate's values before one row.
struct EarlierRates {
    std::vector<Ratio> values;
    Day last_set_on = 0;

    void add(std::span<const RateRow> rows, const std::string& rate, Day up_to) {
        for (const RateRow& row : rows) {
            for (const auto& [name, value] : row.rates) {
                if (name == rate && row.first_day <= up_to) {
                    values.push_back(value);
                    last_set_on = row.first_day;
                }
            }
        }
    }
};

// A parameter that has a default is switched off by a 0.
bool is_expected(const Ratio& value, const std::vector<RateRow>& defaults, const Ratio& pct) {
    return std::ranges::any_of(defaults, [&](const RateRow& shipped) {
        return value.is_zero() || !is_far(value, shipped.rates.front().second, pct);
    });
}

std::vector<Jump> jumps_of(const RateSeries& series, const RateRow& row, const Ratio& threshold_pct) {
    std::vector<Jump> jumps;
    for (const auto& [rate, value] : row.rates) {
        EarlierRates earlier;
        earlier.add(series.defaults, rate, std::min(row.first_day, series.rows.front().first_day));
        earlier.add(series.rows, rate, row.first_day - 1);
        if (earlier.values.empty() || earlier.values.back().is_zero()) {
            continue;
        }
        const int steps =
            series.is_monthly ? Month::of(earlier.last_set_on).months_until(Month::of(row.first_day)) : 1;
        const Ratio pct = threshold_pct * steps;
        // Rates rise with the years, so only the latest values say what is usual.
        const auto latest = std::span(earlier.values).last(std::min<std::size_t>(earlier.values.size(), 3));
        if (is_far(value, latest.back(), pct) && is_far_from_median(value, latest, pct) &&
            !is_expected(value, series.defaults, pct)) {
            jumps.push_back({rate, value, latest.back()});
        }
    }
    return jumps;
}

// Such as a percentage that looks like a fraction.
bool is_named_already(const Party& party, const Ratio& value, const Findings& findings) {
    bool is_named = false;
    findings.visit([&](const FindingKind& kind, const Party& whose, const Facts& facts, const Touched&) {
        is_named = is_named || (kind.holds && kind.code != finding::rate_jump.code && whose == party &&
                                std::ranges::count(facts, FactValue(value), &Fact::value) > 0);
    });
    return is_named;
}

Finding warning_of(const RateSeries& series, const RateRow& row, const std::vector<Jump>& jumps,
                   Month month) {
    Finding warning{&finding::rate_jump,
                    series.party,
                    {{"rate", jumps.front().rate},
                     {"name", series.name},
                     {"value", jumps.front().value},
                     {"last_value", jumps.front().last_value},
                     {"day", OneDay{row.first_day}},
                     compared_from(month)}};
    if (jumps.size() > 1) {
        std::vector<std::string> others;
        Ratio total;  // so that an acceptance ends when one of them changes
        for (const Jump& jump : std::span(jumps).subspan(1)) {
            others.push_back(jump.rate);
            total += jump.value;
        }
        warning.kind = &finding::rates_jump;
        warning.facts.push_back({"other_rates", others});
        warning.facts.push_back({"other_rates_total", total});
    }
    warning.facts = plausibility::with_source(warning.facts, row.source);
    return warning;
}

}  // namespace

void check_rates(const RateSeries& series, Month month, const Ratio& threshold_pct,
                 const WasBilled& was_billed, Findings& findings) {
    const Day first_day = month.days().first;
    auto row = std::ranges::lower_bound(series.rows, first_day, {}, &RateRow::first_day);
    if (row != series.rows.begin() &&
        Month::of(std::prev(row)->first_day).months_until(month) <= compared_months) {
        --row;
    }
    for (; row != series.rows.end(); ++row) {
        const std::vector<Jump> jumps = jumps_of(series, *row, threshold_pct);
        if (!jumps.empty() && (row->first_day >= first_day || !was_billed(*row)) &&
            !is_named_already(series.party, jumps.front().value, findings)) {
            findings.add(warning_of(series, *row, jumps, month), series.touched);
        }
    }
}

}  // namespace gridsettle::analysis
