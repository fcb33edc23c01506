#include "command/warnings.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase one_warning{"warning: {} [{}]\n", "هشدار: {} [{}]\n"};
constexpr Phrase further_warnings{
    "warning: and {} more, which {} lists [{}]\n",
    "هشدار: و {} مورد دیگر، که {} آن‌ها را نشان می‌دهد [{}]\n"};
// clang-format on

}  // namespace

void print_warnings(const ResultRows& warnings, const std::string& full_list, const Voice& say) {
    constexpr std::ptrdiff_t most_of_a_code = 3;
    std::fflush(stdout);
    for (auto first = warnings.begin(); first != warnings.end();) {
        const std::string code = first->text("code");
        const auto end =
            std::find_if(first, warnings.end(), [&](const ResultRow& row) { return row["code"] != code; });
        const auto end_of_shown = first + std::min(end - first, most_of_a_code);
        for (; first != end_of_shown; ++first) {
            const std::string message = first->text(say.is_persian() ? "message_fa" : "message");
            fmt::print(stderr, "{}", say(one_warning, for_terminal(message), code));
        }
        if (first != end) {
            fmt::print(stderr, "{}", say(further_warnings, say.number(end - first), full_list, code));
        }
        first = end;
    }
}

}  // namespace gridsettle::loaders
