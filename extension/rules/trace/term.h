// The words in which an amount is explained.
#pragma once

#include <cstdint>
#include <string_view>

#include "words/words.h"

namespace gridsettle {

// A named quantity of a procedure.
struct Term {
    std::string_view name;
    std::string_view clause;
    std::string_view unit;
    Words label;
    // Its value is 1 for yes and 0 for no.
    bool is_flag = false;
};

// Where an input is stored. A total of many rows names the latest write among them, and no line.
struct Source {
    std::string_view dataset;
    std::int64_t change = 0;
    std::int32_t line = 0;
    std::int32_t rows = 1;

    bool operator==(const Source&) const = default;

    void include(const Source& other) {
        if (dataset.empty()) {
            *this = {other.dataset, other.change, 0, 0};
        }
        change = change > other.change ? change : other.change;
        rows += other.rows;
    }
};

}  // namespace gridsettle
