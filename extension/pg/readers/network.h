#pragma once

#include "pg/readers/inputs.h"

namespace gridsettle::pg {

// Where a month's values of the whole network come from. With one company's data, all are published ones.
enum class NetworkBasis { computed, published, own_data };

NetworkBasis network_basis(Inputs& inputs, Month month);

}  // namespace gridsettle::pg
