// What a subcommand tells the command line about itself.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "command/errors.h"

namespace gridsettle::loaders {

struct Argument {
    // "--party" is an option, "MONTH" a positional argument.
    std::string name;
    // A bool makes it a flag, and a vector lets it be given several times.
    std::variant<std::string*, std::vector<std::string>*, bool*> target;
    std::string help;
    std::string value_name = {};
    std::vector<std::string> choices = {};
    // Only a positional argument can be required, and it is unless this is set.
    bool is_optional = false;
};

struct Usage {
    std::string name;
    std::string summary;
    std::vector<std::string> examples;
    std::vector<Argument> arguments;
    // Named when the database refuses for lack of rights.
    std::string role = "gridsettle_reader";
};

class Subcommand {
public:
    virtual ~Subcommand() = default;

    // The arguments point to members, which are filled in before run().
    virtual Usage usage() = 0;
    // `database` is what -d gave: nothing, a name, a URI or a connection string.
    virtual ExitStatus run(const std::string& database) = 0;
};

}  // namespace gridsettle::loaders
