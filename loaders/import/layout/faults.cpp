#include "import/layout/faults.h"

#include <fmt/format.h>

#include <algorithm>

#include "values/unicode.h"

namespace gridsettle::loaders {

std::string in_quotes(const std::string& text) {
    constexpr std::size_t longest = 60;
    std::u32string letters = code_points(text);
    if (letters.size() > longest) {
        letters = letters.substr(0, longest) + U"…";
    }
    std::ranges::replace_if(letters, is_control, U' ');
    return '"' + utf8(letters) + '"';
}

std::string as_argument(const std::string& text) {
    const bool is_safe = is_ascii(text) && text.find_first_of(" ()[]<>|&;*?$#'\"") == std::string::npos;
    return is_safe ? text : in_quotes(text);
}

std::string bad_value_text(const std::string& column, const std::optional<std::string>& value,
                           const std::string& expected) {
    return fmt::format("{} is {}, expected {}", column,
                       value && !value->empty() ? in_quotes(*value) : "blank", expected);
}

std::string bad_value_text(const Voice& say, const std::string& column, const std::string& label,
                           const std::optional<std::string>& value, const BadValue& bad) {
    if (!say.is_persian() || bad.persian.empty()) {
        return bad_value_text(column, value, bad.what());
    }
    return fmt::format(fault_words::bad_value_fa, value && !value->empty() ? in_quotes(*value) : "خالی",
                       label, bad.persian);
}

void Notes::add(std::int64_t line, std::string_view text) {
    texts.push_back(fmt::format("line {}: {}", line, text));
}

void Notes::add_once(std::int64_t line, std::string_view text) {
    if (wants(text)) {
        add(line, text);
    }
}

void Faults::add(Fault fault) {
    if (std::ranges::count(faults_, fault) == 0) {
        faults_.push_back(std::move(fault));
    }
}

void Faults::add(const std::string& file, const Unreadable& fault, std::int64_t usual_line) {
    const bool is_in_persian = say_.is_persian() && !fault.persian.empty();
    add({file, fault.line > 0 ? fault.line : usual_line,
         is_in_persian ? std::string(fault.persian) : fault.what()});
}

std::string Faults::text() const {
    // The files keep the order of their first faults.
    std::vector<Fault> sorted = faults_;
    std::ranges::stable_sort(sorted, {}, [&](const Fault& fault) {
        return std::pair(std::ranges::find(faults_, fault.file, &Fault::file), fault.line);
    });
    sorted.resize(std::min(sorted.size(), most_shown));
    std::string text;
    for (const Fault& fault : sorted) {
        const std::string line = say_.digits(std::to_string(fault.line));
        text += fmt::format("{}: {}\n",
                            fault.line > 0 ? say_(fault_words::on_line, fault.file, line) : fault.file,
                            fault.problem);
    }
    return text;
}

}  // namespace gridsettle::loaders
