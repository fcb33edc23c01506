// The sample's trade with neighbouring countries.
#pragma once

#include "sample/folder.h"
#include "sample/sample.h"

namespace gridsettle::sample {

// border_hours and transmission_shares of a whole year, since the compensation is posted only at its end.
void write_border_year(Folder& folder, const Plan& plan, int year);

}  // namespace gridsettle::sample
