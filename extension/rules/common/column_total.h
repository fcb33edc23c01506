#pragma once

#include "rules/trace/trace.h"

namespace gridsettle {

// A column's total over the rows in which it is not blank.
struct ColumnTotal {
    Micros sum;
    Source source;

    void add(Micros value, const Source& row) {
        if (!value.is_blank()) {
            sum += value;
            source.include(row);
        }
    }
    bool is_blank() const { return sum.is_blank(); }
    Quantity as(Trace trace, const Term& term) const { return trace.input(term, sum.ratio(), source); }
};

}  // namespace gridsettle
