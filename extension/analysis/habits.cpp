#include "analysis/habits.h"

#include <algorithm>
#include <map>

#include "analysis/distance.h"
#include "rules/common/finger.h"
#include "rules/plausibility/odd_hours.h"

namespace gridsettle::analysis {
namespace {

// How many times its usual distance from the median a figure may have.
constexpr int spreads_allowed = 8;
// It costs less to read everyone's rows than to ask for so many parties by name.
constexpr std::size_t most_parties_named = 1000;
constexpr std::size_t fewest_months_of_a_habit = 3;

struct MonthlySum {
    Month month;
    Ratio amount;
    Ratio per;

    Ratio value() const { return amount / per; }
};

// One column of one party. The latest month comes first.
struct FigureSeries {
    std::string column;
    Source source;
    std::vector<MonthlySum> sums;

    void add(Month month, const Observation& seen) {
        if (sums.empty() || sums.back().month != month) {
            sums.push_back({month, seen.amount, seen.per});
        } else {
            sums.back().amount += seen.amount;
            sums.back().per += seen.per;
        }
    }
    bool is_near_last(const Ratio& pct) const {
        return sums.size() > 1 && !is_far(sums[0].value(), sums[1].value(), pct);
    }
    std::vector<Ratio> earlier_values() const {
        std::vector<Ratio> values(sums.size() - 1);
        std::ranges::transform(std::span(sums).subspan(1), values.begin(), &MonthlySum::value);
        return values;
    }
    Ratio movement() const {
        const Ratio change = sums[0].value() - sums[1].value();
        return std::max(change, -change);
    }
};

using ByParty = std::map<std::string, std::vector<FigureSeries>>;

class HabitCheck {
public:
    HabitCheck(const Habit& habit, Month month, const Ratio& threshold_pct, Findings& findings)
        : habit_(habit), month_(month), pct_(threshold_pct), findings_(findings) {
        findings.visit(std::bind_front(&HabitCheck::note_finding, this));
    }

    void run(const Touched& parties, const ObservationReader& read) {
        if (is_all_explained_) {
            return;
        }
        add_current(parties, read);
        add_earlier(1, parties, read);

        std::erase_if(series_, [&](const auto& of_party) {
            return !out_of_bounds_.contains(of_party.first) &&
                   std::ranges::all_of(of_party.second,
                                       [&](const FigureSeries& series) { return series.is_near_last(pct_); });
        });
        Touched suspects = std::set<std::string>();
        for (const auto& [party, columns] : series_) {
            suspects->insert(party);
        }
        if (suspects->size() > most_parties_named) {
            suspects = parties;
        }
        for (int before = 2; before <= compared_months; ++before) {
            add_earlier(before, suspects, read);
        }
        for (const auto& [party, columns] : series_) {
            judge({habit_.party_kind, party}, columns);
        }
    }

private:
    void note_finding(const FindingKind& kind, const Party& party, const Facts& /*facts*/,
                      const Touched& touched) {
        const bool is_own = party.kind == habit_.party_kind;
        if (is_own && &kind == habit_.excuses) {
            out_of_bounds_.insert(party.code);
        }
        if (habit_.warning.holds || !(kind.holds || kind.code.starts_with("unusual_"))) {
            return;
        }
        if (is_own) {
            explained_.insert(party.code);
        } else if (habit_.follows_rates && party.code.empty() && touched) {
            explained_.insert(touched->begin(), touched->end());
        } else if (habit_.follows_rates && party.code.empty()) {
            is_all_explained_ = true;
        }
    }

    void add_current(const Touched& parties, const ObservationReader& read) {
        Finger by_party(series_);
        read(month_, parties, [&](const Observation& seen) {
            if (!seen.per.is_zero() &&
                (!explained_.contains(seen.party) || out_of_bounds_.contains(seen.party))) {
                add_current(seen, by_party[seen.party]);
            }
        });
    }

    void add_current(const Observation& seen, std::vector<FigureSeries>& columns) const {
        auto series = std::ranges::find(columns, seen.column, &FigureSeries::column);
        if (series == columns.end()) {
            series = columns.insert(series, {std::string(seen.column), seen.source, {}});
            series->sums.reserve(2);
        } else if (std::tie(seen.source.change, seen.source.line) >
                   std::tie(series->source.change, series->source.line)) {
            series->source = seen.source;  // of several rows, the one that was written last
        }
        series->add(month_, seen);
    }

    void add_earlier(int before, const Touched& parties, const ObservationReader& read) {
        const Month earlier = month_.plus(-before);
        if (series_.empty() || earlier.year < first_jalali_year) {
            return;
        }
        Finger by_party(series_);
        read(earlier, parties, [&](const Observation& seen) {
            std::vector<FigureSeries>* columns = by_party.find(seen.party);
            if (columns == nullptr || seen.per.is_zero()) {
                return;
            }
            const auto series = std::ranges::find(*columns, seen.column, &FigureSeries::column);
            if (series != columns->end()) {
                series->add(earlier, seen);
            }
        });
    }

    bool is_unusual(const FigureSeries& series) const {
        if (series.sums.size() == 1 || series.is_near_last(pct_)) {
            return false;
        }
        const std::vector<Ratio> earlier = series.earlier_values();
        return is_far_from_median(series.sums[0].value(), earlier,
                                  std::max(pct_, spread_pct(earlier) * spreads_allowed));
    }

    void judge(const Party& party, const std::vector<FigureSeries>& columns) {
        const FigureSeries* worst = nullptr;
        for (const FigureSeries& series : columns) {
            if (is_unusual(series) && (worst == nullptr || std::pair(series.movement(), worst->column) >
                                                               std::pair(worst->movement(), series.column))) {
                worst = &series;
            }
        }
        if (!out_of_bounds_.contains(party.code)) {
            if (worst != nullptr) {
                report(party, *worst);
            }
        } else if (worst == nullptr && columns.front().sums.size() > fewest_months_of_a_habit) {
            findings_.remove(*habit_.excuses, party);
        }
    }

    void report(const Party& party, const FigureSeries& series) {
        Facts facts{{"value", series.sums[0].value().rounded(habit_.decimals)},
                    {"last_value", series.sums[1].value().rounded(habit_.decimals)},
                    {"last_month", series.sums[1].month},
                    {"median", median(series.earlier_values()).rounded(habit_.decimals)},
                    compared_from(month_)};
        if (!series.column.empty()) {
            facts.push_back({"column", series.column});
        }
        findings_.add({&habit_.warning, party, plausibility::with_source(facts, series.source)});
    }

    const Habit& habit_;
    Month month_;
    const Ratio& pct_;
    Findings& findings_;
    std::set<std::string> out_of_bounds_;
    std::set<std::string> explained_;
    bool is_all_explained_ = false;
    ByParty series_;
};

}  // namespace

void check_habit(const Habit& habit, Month month, const Ratio& threshold_pct, const Touched& parties,
                 const ObservationReader& read, Findings& findings) {
    HabitCheck(habit, month, threshold_pct, findings).run(parties, read);
}

}  // namespace gridsettle::analysis
