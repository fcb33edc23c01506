// A profile gives each file or sheet its own options, by a pattern of its name:
//
//     [meters-*.xlsx]
//     as = customer_hours
//     map = Active energy=kwh
#pragma once

#include "import/layout/options.h"

namespace gridsettle::loaders {

struct ProfileSection {
    // For messages: monthly.ini, line 7.
    std::string label;
    std::string file_pattern;
    std::string sheet_pattern = {};
    std::string dataset = {};
    bool skips = false;
    ReadingOptions options = {};

    // A pattern with slashes also names the folders that the file lies in.
    bool matches_file(const std::string& path) const;
    bool matches_sheet(const std::string& name) const;
    // The section's options, and the command line's for whatever it leaves open.
    ReadingOptions options_over(ReadingOptions flags) const;
};

using Profile = std::vector<ProfileSection>;

// Both throw WrongUsage. `name` is for messages.
Profile parse_profile(std::string_view text, const std::string& name);
Profile read_profile(const std::string& path);
// The text of the small file that an option names. Throws WrongUsage.
std::string read_option_file(std::string_view option, const std::string& path);

}  // namespace gridsettle::loaders
