// The arguments that subcommands have in common. Days and months may have any spelling that files may have.
// Each function throws WrongUsage.
#pragma once

#include "base/month_range.h"
#include "import/layout/faults.h"
#include "values/spelling.h"

namespace gridsettle::loaders {

// An option that was not given is NULL.
Value given(const std::string& text);

std::string whole_number_argument(const std::string& name, const std::string& text,
                                  const std::string& expected);
// NULL if the option was not given.
Value number_option(const std::string& name, const std::string& text, const std::string& expected);

Month month_argument(const std::string& text, const std::string& name = "MONTH");

inline const std::string months_help = "A month, a year such as 1402, or a range such as 1402/07..1402/09";
MonthRange months_argument(const std::string& name, const std::string& text);

// A month, or a single day.
Period period_argument(const std::string& flag, const std::string& text);

}  // namespace gridsettle::loaders
