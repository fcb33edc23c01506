// Finds the rows in which a rate is far from the one before it, whether it is dated, monthly or daily.
#pragma once

#include <functional>

#include "rules/findings/findings.h"
#include "rules/trace/term.h"

namespace gridsettle::analysis {

// The rates that one row sets from a day on. A blank rate is left out.
struct RateRow {
    Day first_day;
    std::vector<std::pair<std::string, Ratio>> rates;
    Source source{};
};

// The rows of one tariff, of one parameter, of one plant's prices or of the whole market.
struct RateSeries {
    std::vector<RateRow> rows{};  // oldest first, and none after the month
    std::string name{};           // such as the tariff's code
    Party party{};
    Touched touched = everyone;
    // A monthly rate may move by the threshold for each month since its last value.
    bool is_monthly = false;
    // A parameter's defaults, oldest first. They come before its first row, and a value near one is no jump.
    std::vector<RateRow> defaults{};
};

// Says whether an earlier month's bill has already met the last row before the month.
using WasBilled = std::function<bool(const RateRow&)>;

// Judges the rows that begin in the month, and the last one before it if no bill has met that. A row gives
// one warning, however many of its rates jump. A return to the median of the earlier values is no jump.
void check_rates(const RateSeries& series, Month month, const Ratio& threshold_pct,
                 const WasBilled& was_billed, Findings& findings);

}  // namespace gridsettle::analysis
