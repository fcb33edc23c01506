#include "calendar/clock_changes.h"

namespace gridsettle {
namespace {

// Yearly summer time began in 1370, and was suspended in 1385 and 1386.
bool had_summer_time(int year) {
    return year >= 1370 && year <= 1401 && year != 1385 && year != 1386;
}

}  // namespace

bool may_lack_hour_1(Day day) {
    const CivilDate date = to_jalali(day);
    const CivilDate change = date.year == 1370 ? CivilDate{1370, 2, 13} : CivilDate{date.year, 1, 2};
    return had_summer_time(date.year) && date == change;
}

bool may_have_hour_25(Day day) {
    const CivilDate date = to_jalali(day);
    return had_summer_time(date.year) && date.month == 6 && date.day == 30;
}

}  // namespace gridsettle
