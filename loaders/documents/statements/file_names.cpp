#include "documents/statements/file_names.h"

#include <fmt/format.h>

#include <algorithm>

#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

FileNames::FileNames(const MonthRange& months) : period_(months.text()) {
    std::ranges::replace(period_, '/', '-');
    if (const std::size_t dots = period_.find(".."); dots != std::string::npos) {
        period_.replace(dots, 2, "-to-");
    }
}

std::string FileNames::name_for(const Account& account) {
    constexpr std::size_t most_letters = 40;
    std::u32string code = code_points(account.party).substr(0, most_letters);
    std::ranges::replace_if(
        code,
        [](char32_t letter) {
            return !is_letter(letter) && (letter < U'0' || letter > U'9') && letter != U'-';
        },
        U'_');

    const std::string state = account.run ? "run-" + *account.run : "draft";
    for (int copy = 1;; ++copy) {
        std::string name = fmt::format("{}-{}-{}{}-{}", period_, account.party_kind, utf8(code),
                                       copy > 1 ? fmt::format("~{}", copy) : "", state);
        if (taken_.insert(fmt::format("{}", fmt::join(words_of(name), " "))).second) {
            return name;
        }
    }
}

}  // namespace gridsettle::loaders
