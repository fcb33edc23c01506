// What the readers of another statement are given, and what they share.
#pragma once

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

struct StatementReading {
    const TheirFiles& files;
    Month month;
    const Vocabulary& words;
    const Voice& say;
    Faults faults = {};
    // The flag_key()s that some table had a use for.
    std::set<std::string> used_flags = {};
};

}  // namespace gridsettle::loaders
