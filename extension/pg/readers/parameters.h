#pragma once

#include "pg/readers/inputs.h"
#include "rules/common/parameters.h"

namespace gridsettle::pg {

// The shipped defaults, with the user's rows over them.
const std::vector<ParameterDefault>& parameter_defaults();
Parameters read_parameters(Inputs& inputs);

}  // namespace gridsettle::pg
