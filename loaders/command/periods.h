// Days and months typed as arguments, in any spelling that files may have. Each function throws WrongUsage.
#pragma once

#include <string>

#include "base/month_range.h"

namespace gridsettle::loaders {

Month month_argument(const std::string& text, const std::string& name = "MONTH");

inline const std::string months_help = "A month, a year such as 1402, or a range such as 1402/07..1402/09";
MonthRange months_argument(const std::string& name, const std::string& text);

// A month, or a single day.
Period period_argument(const std::string& flag, const std::string& text);

}  // namespace gridsettle::loaders
