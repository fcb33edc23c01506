// The hours of the sample, and how demand moves through them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "calendar/jalali.h"

namespace gridsettle::sample {

struct Hour {
    Day day = 0;
    std::string date;  // as files write it
    int number = 0;
    std::int64_t demand_pct = 0;  // of the summer peak
};

// As the clock had them: a day of a clock change has 23 or 25.
std::vector<Hour> hours_of(Period period);

}  // namespace gridsettle::sample
