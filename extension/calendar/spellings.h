// Dates and months as people write them.
#pragma once

#include <optional>
#include <string_view>

#include "calendar/jalali.h"

namespace gridsettle {

// Reads 1402/07/01, 1402-7-1, 1402.07.01, 14020701, 01/07/1402, "1 مهر 1402" or "1 Mehr 1402", in Latin,
// Persian or Arabic digits. The year must have four digits, which is what tells it from the day.
// The result is what was written: from_jalali() says whether that day exists.
std::optional<CivilDate> read_written_date(std::string_view text);

// Reads 1402/07, 1402-7, 140207, 07/1402, "مهر 1402" or "Mehr 1402". Nothing unless the calendar has it.
std::optional<Month> read_written_month(std::string_view text);

}  // namespace gridsettle
