// The two days a year on which Iran changed its clocks, until 1401.
#pragma once

#include "calendar/jalali.h"

namespace gridsettle {

inline constexpr int hours_in_day = 24;
inline constexpr int hours_in_longest_day = 25;

// 2 Farvardin (in 1370, 13 Ordibehesht) began at 01:00, so its hour 1 may be absent.
bool may_lack_hour_1(Day day);

// 30 Shahrivar ran its last hour twice, so it may have an hour 25.
bool may_have_hour_25(Day day);

}  // namespace gridsettle
