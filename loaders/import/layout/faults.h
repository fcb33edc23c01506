// What is wrong with the files, and where.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "import/readers/row.h"
#include "import/wording.h"
#include "values/bad_value.h"

namespace gridsettle::loaders {

struct Fault {
    std::string file;
    std::int64_t line = 0;  // 0 for the whole file
    std::string problem;

    bool operator==(const Fault&) const = default;
};

// Such as: hour is "26", expected an hour from 1 to 24.
std::string bad_value_text(const std::string& column, const std::optional<std::string>& value,
                           const std::string& expected);
// The same in the user's language, if the fault has words in it. `label` is the column's Persian one.
std::string bad_value_text(const Voice& say, const std::string& column, const std::string& label,
                           const std::optional<std::string>& value, const BadValue& bad);
// What a sentence calls a column or a dataset.
std::string name_for(const Voice& say, const auto& named) {
    return say.is_persian() ? named.label_fa : named.name;
}
// Users' text for a message: in quotes, on one line, and not too long.
std::string in_quotes(const std::string& text);
// A value as it must be typed after a flag: in quotes, unless the shell leaves it alone.
std::string as_argument(const std::string& text);

class Faults {
public:
    static constexpr std::size_t most_shown = 20;

    Faults() = default;
    explicit Faults(Voice say) : say_(say) {}

    // A line with many hours may give one fault many times, and it counts once.
    void add(Fault fault);
    void add(const std::string& file, const Unreadable& fault, std::int64_t usual_line = 0);
    std::size_t count() const { return faults_.size(); }
    bool are_enough() const { return count() > most_shown; }

    // The first ones, a line each, by file and line.
    std::string text() const;

private:
    Voice say_{Language::english};
    std::vector<Fault> faults_;
};

// What was skipped in a sheet, or may have another reading.
struct Notes {
    std::vector<std::string> texts;
    std::map<std::string_view, int> counts = {};

    // Only the first few notes of each kind are worth giving.
    bool wants(std::string_view kind, int most = 1) { return ++counts[kind] <= most; }
    void add(std::int64_t line, std::string_view text);
    // The text must outlive this object.
    void add_once(std::int64_t line, std::string_view text);
    void clear() { texts.clear(); }
};

}  // namespace gridsettle::loaders
