// What the readers of another statement are given, and what they share.
#pragma once

#include "base/month_range.h"
#include "base/output/voice.h"
#include "import/layout/faults.h"
#include "import/layout/options.h"
#include "import/reconciling/vocabulary.h"

namespace gridsettle::loaders {

// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr Phrase line_of_nobody{
    "the line has no party; add the column, or say --party CODE",
    "این سطر طرف حساب ندارد؛ ستون آن را بیفزایید، یا کد آن را با --party بدهید"};
inline constexpr Phrase of_another_month{"it is of {}; expected a statement of {}", "دورهٔ آن {} است؛ صورتحساب ماه {} لازم است"};
// clang-format on

struct TheirFiles {
    std::vector<std::string> paths;
    // Without any, each sheet of a workbook that has lines, hours or quantities.
    std::vector<std::string> sheets;
    // Whose they are, where the files do not say.
    std::string party;
    bool has_reversed_signs = false;
    ReadingOptions options;
};

// What the statements call themselves, by party, and by the month's code where they give one.
using StatementNumbers = std::map<std::pair<std::string, Value>, std::set<std::string>>;

struct StatementReading {
    const TheirFiles& files;
    // Nothing if the files may be of any months.
    std::optional<MonthRange> months;
    const Vocabulary& words;
    const Voice& say;
    Faults faults = {};
    // The flag_key()s that some table had a use for.
    std::set<std::string> used_flags = {};
    StatementNumbers numbers = {};

    bool covers(Month month) const { return !months || (months->first <= month && month <= months->last); }
    std::string months_text() const { return months ? say.digits(months->text()) : ""; }
    // For a fault. `code` is a cell of the column month.
    std::optional<std::string> problem_with_month(const Value& code) const {
        const bool fits = !code || covers(Month::from_code(std::stoi(*code)).value_or(Month()));
        return fits || !months ? Value() : bad_value_text("month", code, months->text());
    }
};

}  // namespace gridsettle::loaders
