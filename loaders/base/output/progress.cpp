#include "base/output/progress.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "base/output/text.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t bar_width = 30;
// A line that wraps cannot be drawn over.
constexpr std::size_t longest_label = 40;
constexpr const char* wipe_line = "\r\x1B[K";

std::string label_end(const std::string& label) {
    const std::u32string letters = code_points(label);
    return for_terminal(utf8(letters.substr(letters.size() - std::min(letters.size(), longest_label))));
}

}  // namespace

ProgressBar::ProgressBar(const std::string& label)
    : label_(label_end(label)), is_visible_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
    if (is_visible_) {
        std::fputs(wipe_line, stderr);
    }
}

void ProgressBar::show(double fraction) {
    const auto now = std::chrono::steady_clock::now();
    if (!is_visible_ || (now < next_drawing_ && fraction < 1)) {
        return;
    }
    next_drawing_ = now + std::chrono::milliseconds(100);
    const double done = std::clamp(fraction, 0.0, 1.0);
    const std::string bar(static_cast<std::size_t>(done * bar_width), '#');
    fmt::print(stderr, "{}[{:<{}}] {:3.0f}% {}", wipe_line, bar, bar_width, done * 100, label_);
}

}  // namespace gridsettle::loaders
