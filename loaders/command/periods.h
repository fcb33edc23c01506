// Days and months typed as arguments, in any spelling that files may have. Each function throws WrongUsage.
#pragma once

#include <string>

#include "calendar/jalali.h"

namespace gridsettle::loaders {

Month month_argument(const std::string& text);

// A month, or a single day.
Period period_argument(const std::string& flag, const std::string& text);

}  // namespace gridsettle::loaders
