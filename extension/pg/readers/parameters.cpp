#include "pg/readers/parameters.h"

namespace gridsettle::pg {
namespace {

std::vector<ParameterDefault> read_defaults() {
    std::vector<ParameterDefault> defaults;
    Inputs::query("parameter_defaults", "SELECT * FROM gridsettle.parameter_defaults()", [&](Row& row) {
        ParameterDefault shipped{row.code("name"), row.number("value")};
        shipped.valid_from = row.optional_day("valid_from").value_or(shipped.valid_from);
        shipped.regime = row.code("regime");
        shipped.since_version = row.code("since_version");
        defaults.push_back(std::move(shipped));
    });
    return defaults;
}

}  // namespace

// They are constants of this version of the extension, so a session reads them once.
const std::vector<ParameterDefault>& parameter_defaults() {
    static const std::vector<ParameterDefault> defaults = read_defaults();
    return defaults;
}

Parameters read_parameters(Inputs& inputs) {
    Parameters parameters(parameter_defaults(), inputs.version());
    inputs.scan("parameters", "", [&](Row& row) {
        parameters.add(row.text("name"), {row.day("valid_from"), row.number("value"), row.source()});
    });
    return parameters;
}

}  // namespace gridsettle::pg
