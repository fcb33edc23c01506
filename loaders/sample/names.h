// Codes and invented Persian names for the sample's parties.
#pragma once

#include <string>
#include <string_view>

namespace gridsettle::sample {

// The code of the party with that index, counted from 0: ("P", 0) is P001.
std::string party_code(std::string_view prefix, int index);

// The trade, such as "cement", and a name that no other index has.
std::string party_name(std::string_view trade, int index);

}  // namespace gridsettle::sample
