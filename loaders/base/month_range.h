// One month, a year, or any other months in a row.
#pragma once

#include <string>

#include "calendar/jalali.h"

namespace gridsettle::loaders {

struct MonthRange {
    Month first;
    Month last;

    bool is_one_month() const { return first == last; }
    bool is_year() const { return first.number == 1 && last == Month{first.year, 12}; }

    // As it is typed: 1402/07, 1402, or 1402/07..1402/09.
    std::string text() const {
        if (is_year()) {
            return std::to_string(first.year);
        }
        return is_one_month() ? first.text() : first.text() + ".." + last.text();
    }
};

}  // namespace gridsettle::loaders
