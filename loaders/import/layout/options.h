// The flags that settle what a file leaves open. Every subcommand that reads users' files takes them.
#pragma once

#include <set>

#include "base/argument.h"
#include "base/output/voice.h"
#include "import/cleaning/cells.h"

namespace gridsettle::loaders {

// NAME=VALUE
struct Assignment {
    std::string name;
    std::string value;
};

// Throws WrongUsage. A header may hold = itself, so --map is split at the last one.
std::vector<Assignment> assignments(const std::string& flag, const std::vector<std::string>& texts);

// The value, cleaned as a cell of that column is. Throws WrongUsage.
std::optional<std::string> flag_value(const std::string& flag, const Assignment& given, const Column& column,
                                      const Conventions& conventions);

struct ReadingOptions {
    std::string encoding;
    std::string decimal;
    std::string slash;
    std::string date_order;
    std::string century;
    std::string first_hour;
    std::string minutes;
    std::string header;
    std::string quantity;
    std::vector<std::string> mappings;
    std::vector<std::string> constants;
    std::vector<std::string> units;
    std::vector<std::string> multipliers;
    std::vector<std::string> ignored;
    bool ignores_others = false;
    bool allows_short_lines = false;
    // The caller sets these two. They have no flag.
    StoredCodes is_stored;
    Voice say{Language::english};

    // They point to the members above.
    std::vector<Argument> arguments();
    // For a subcommand that reads no hourly rows.
    std::vector<Argument> arguments_without_hours();
    Conventions conventions() const;

    // A flag that no file had a use for is probably mistyped. `used` holds flag_key()s. Throws WrongUsage.
    void require_all_used(const std::set<std::string>& used) const;
};

// Names one use of a flag, without its value: --set plant.
std::string flag_key(const std::string& flag, const std::string& name);

}  // namespace gridsettle::loaders
