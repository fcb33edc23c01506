#pragma once

#include "analysis/what_if/notices.h"
#include "pg/readers/inputs.h"

namespace gridsettle::pg {

analysis::NetworkBasis network_basis(Inputs& inputs, Month month);

}  // namespace gridsettle::pg
