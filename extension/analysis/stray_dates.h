// A mistyped year takes a row out of its month, so no check of that month meets it. It is found at an end of
// its dataset.
#pragma once

#include <vector>

#include "calendar/jalali.h"

namespace gridsettle::analysis {

// The dates of a dataset, as its index gives them.
class DatedRows {
public:
    virtual ~DatedRows() = default;

    // From the first to the last of these days that has a row. It has no days if none has.
    virtual Period span(Period days) const = 0;
    // It may stop counting at a large number.
    virtual int count(Period days) const = 0;
};

struct StrayDates {
    std::vector<Period> strays;
    Period rest;

    // The month that a stray row was probably meant for: the latest of the same name, or else the latest.
    Month intended_month(Month stray) const;
};

// The ends that lie more than gap_days from the rest, and have at most half as many rows.
StrayDates find_stray_dates(const DatedRows& rows, int gap_days);

}  // namespace gridsettle::analysis
