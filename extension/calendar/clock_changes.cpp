#include "calendar/clock_changes.h"

namespace gridsettle {
namespace {

// Summer time on these dates began in 1370, and was suspended in 1385 and 1386.
bool had_summer_time(int year) {
    return year >= 1370 && year <= 1401 && year != 1385 && year != 1386;
}

}  // namespace

bool may_lack_hour_1(Day day) {
    const CivilDate date = to_jalali(day);
    return had_summer_time(date.year) && date.month == 1 && date.day == 2;
}

bool may_have_hour_25(Day day) {
    const CivilDate date = to_jalali(day);
    return had_summer_time(date.year) && date.month == 6 && date.day == 30;
}

}  // namespace gridsettle
