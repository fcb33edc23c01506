#pragma once

#include "pg/readers/inputs.h"
#include "rules/border/border_year.h"

namespace gridsettle::pg {

border::YearInputs read_border_year(Inputs& inputs, const Parameters& parameters, int year);
std::vector<border::CompanyShare> read_shares(Inputs& inputs, int year);
// Of all borders together, by hour.
std::map<int, border::Flows> read_border_day(Inputs& inputs, Day day);

}  // namespace gridsettle::pg
