// Joins quarter-hours, or other parts, into hours: energy and money are summed, and power is averaged.
#pragma once

#include <unordered_map>

#include "import/layout/layout.h"

namespace gridsettle::loaders {

class HourParts {
public:
    // The layout must outlive this object. `minutes` is the length of a part.
    HourParts(const Layout& layout, int minutes, Faults& faults);

    // `part` has the key of its hour, and `minute` is its start if the file gives one. Returns the whole hour
    // once its last part has come. Parts may come in any order.
    std::optional<Record> add(const Record& part, std::optional<int> minute);
    // For the end of the sheet.
    void report_incomplete_hours();

private:
    enum class Joining { key, sum, average, same };
    struct Value {
        const Column* column;
        Joining joining;
    };
    struct OpenHour {
        Record record;
        std::set<int> parts;
    };

    void join(Record& hour, const Record& part);

    const Layout& layout_;
    int minutes_;
    int parts_in_hour_;
    Faults& faults_;
    std::vector<Value> values_;
    std::unordered_map<std::string, OpenHour> open_hours_;
};

}  // namespace gridsettle::loaders
