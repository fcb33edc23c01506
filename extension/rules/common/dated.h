// Values that hold from their valid_from until the next row.
#pragma once

#include <algorithm>
#include <vector>

#include "rules/common/terms.h"
#include "rules/findings/findings.h"
#include "rules/trace/trace.h"

namespace gridsettle {

template <class Row>
class Dated {
public:
    // Days that one row covers, or that no row covers.
    struct Stretch {
        Period days;
        const Row* row;
    };

    // Replaces a row of the same day.
    void add(Row row) {
        std::erase_if(rows_, [&](const Row& other) { return other.valid_from == row.valid_from; });
        const auto position = first_after(row.valid_from);
        rows_.insert(position, std::move(row));
    }

    void remove_if(const auto& is_removed) { std::erase_if(rows_, is_removed); }

    bool empty() const { return rows_.empty(); }

    const Row* on(Day day) const {
        const auto next = first_after(day);
        return next == rows_.begin() ? nullptr : &*std::prev(next);
    }

    std::vector<Stretch> over(Period period) const {
        std::vector<Stretch> stretches{{period, on(period.first)}};
        for (auto row = first_after(period.first); row != rows_.end() && row->valid_from < period.end;
             ++row) {
            stretches.back().days.end = row->valid_from;
            stretches.push_back({{row->valid_from, period.end}, &*row});
        }
        return stretches;
    }

private:
    auto first_after(Day day) const { return std::ranges::upper_bound(rows_, day, {}, &Row::valid_from); }

    std::vector<Row> rows_;
};

// The average of a value over days. Each stretch has `days`, and value_of(stretch) gives its value.
template <class Stretches, class ValueOf>
Quantity average_over(const Term& term, const Stretches& stretches, ValueOf value_of) {
    if (stretches.size() == 1) {
        return value_of(stretches.front());
    }
    Quantity weighted;
    int all_days = 0;
    for (const auto& stretch : stretches) {
        weighted += value_of(stretch).of(stretch.days) * stretch.days.days();
        all_days += stretch.days.days();
    }
    return step(term, weighted / all_days).noting(note::averaged_over_days);
}

}  // namespace gridsettle
