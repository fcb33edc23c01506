#include "pg/readers/parameters.h"

namespace gridsettle::pg {

Parameters read_parameters(Inputs& inputs) {
    Parameters parameters;
    Inputs::query("parameter_definitions",
                  "SELECT * FROM gridsettle.parameter_definitions WHERE default_value IS NOT NULL",
                  [&](Row& row) { parameters.add_default(row.text("name"), row.number("default_value")); });
    inputs.scan("parameters", "", [&](Row& row) {
        parameters.add(row.text("name"), {row.day("valid_from"), row.number("value"), row.source()});
    });
    return parameters;
}

}  // namespace gridsettle::pg
