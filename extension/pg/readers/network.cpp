#include "pg/readers/network.h"

#include <fmt/core.h>

#include "pg/readers/parameters.h"

namespace gridsettle::pg {

NetworkBasis network_basis(Inputs& inputs, Month month) {
    if (read_parameters(inputs).is_on(term::own_data, month.days())) {
        return NetworkBasis::own_data;
    }
    NetworkBasis basis = NetworkBasis::computed;
    inputs.scan("published_months",
                fmt::format("WHERE month = {} AND num_nonnulls(eta_ave_pct, fhv_gas_n) > 0", month.code()),
                [&](Row&) { basis = NetworkBasis::published; });
    return basis;
}

}  // namespace gridsettle::pg
