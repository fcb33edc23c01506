#include "import/layout/options.h"

#include <fmt/format.h>

#include "import/layout/faults.h"
#include "values/spelling.h"

namespace gridsettle::loaders {

std::vector<Assignment> assignments(const std::string& flag, const std::vector<std::string>& texts) {
    const bool is_map = flag.ends_with("map");
    std::vector<Assignment> all;
    std::set<std::string> names;
    for (const std::string& text : texts) {
        const std::size_t equals = is_map ? text.rfind('=') : text.find('=');
        if (equals == std::string::npos || equals == 0) {
            throw WrongUsage(fmt::format("{} is \"{}\", expected {}", flag, text,
                                         is_map ? "HEADER=COLUMN" : "NAME=VALUE"));
        }
        all.push_back({text.substr(0, equals), text.substr(equals + 1)});
        // One header may give a column to each of two datasets.
        if (!is_map && !names.insert(folded(all.back().name)).second) {
            throw WrongUsage(fmt::format("{} {} is given twice", flag, all.back().name));
        }
    }
    return all;
}

std::optional<std::string> flag_value(const std::string& flag, const Assignment& given, const Column& column,
                                      const Conventions& conventions) {
    try {
        return CellCleaner(column, conventions).value_of({given.value});
    } catch (const BadValue& bad) {
        throw WrongUsage(bad_value_text(flag_key(flag, given.name), given.value, bad.what()));
    }
}

std::vector<Argument> ReadingOptions::arguments() {
    return {
        {"--map", &mappings, "Read the column under that header as one of ours", "HEADER=COLUMN"},
        {"--ignore", &ignored, "Leave out the column under that header", "HEADER"},
        {"--ignore-others", &ignores_others, "Leave out every column that is not ours and is not mapped"},
        {"--header", &header, "The columns of a file that has no header, as in plant,date,1..24", "NAME,..."},
        {"--set", &constants, "The value of a column that a file lacks", "COLUMN=VALUE"},
        {"--quantity", &quantity, "What hours across the page hold, such as energy_mwh", "COLUMN"},
        {"--unit", &units, "The unit of a column, where its header does not tell", "COLUMN=UNIT"},
        {"--multiply", &multipliers,
         "Apply a meter's multiplier: a number, or the header of a column of them", "COLUMN=N"},
        {"--decimal",
         &decimal,
         "The decimal mark, where a file does not show it",
         "",
         {"point", "comma", ".", ","}},
        {"--slash",
         &slash,
         "What the slash in 250/000 is, where a file does not show it",
         "",
         {"decimal", "thousands"}},
        {"--date-order",
         &date_order,
         "The order of day, month and year, where it is in doubt",
         "",
         {"ymd", "dmy", "mdy"}},
        {"--century",
         &century,
         "The calendar of a year of two digits: 1400 is Jalali, 2000 Gregorian",
         "",
         {"1300", "1400", "1900", "2000"}},
        {"--first-hour", &first_hour, "What the files call the hour from 00:00 to 01:00", "", {"0", "1"}},
        {"--minutes",
         &minutes,
         "Each figure covers so many minutes; they are joined into hours",
         "",
         {"5", "10", "15", "20", "30", "60"}},
        {"--encoding", &encoding, "The encoding of text files that are not UTF-8, such as windows-1256",
         "NAME"},
        {"--short-lines", &allows_short_lines, "Lines leave out their last cells when those are blank"},
    };
}

std::vector<Argument> ReadingOptions::arguments_without_hours() {
    std::vector<Argument> all = arguments();
    std::erase_if(all, [](const Argument& argument) {
        return argument.name == "--quantity" || argument.name == "--first-hour" ||
               argument.name == "--minutes";
    });
    return all;
}

Conventions ReadingOptions::conventions() const {
    Conventions given;
    if (!decimal.empty()) {
        const bool is_comma = decimal == "comma" || decimal == ",";
        given.marks = {is_comma ? DecimalMark::comma : DecimalMark::point, "--decimal " + decimal, is_comma};
    }
    if (!slash.empty()) {
        given.marks.slash = slash == "decimal" ? SlashMeaning::decimal : SlashMeaning::thousands;
    }
    if (!date_order.empty()) {
        given.dates.order = date_order == "ymd"   ? DateOrder::year_month_day
                            : date_order == "dmy" ? DateOrder::day_month_year
                                                  : DateOrder::month_day_year;
    }
    if (!century.empty()) {
        given.dates.century = std::stoi(century);
    }
    if (!first_hour.empty()) {
        given.hours.first_hour = std::stoi(first_hour);
    }
    if (!minutes.empty()) {
        given.hours.minutes = std::stoi(minutes);
    }
    given.is_stored = is_stored;
    return given;
}

void ReadingOptions::require_all_used(const std::set<std::string>& used) const {
    const auto require = [&](const std::string& flag, const std::string& name, std::string_view need) {
        if (!used.contains(flag_key(flag, name))) {
            throw WrongUsage(fmt::format("{} has no use: {}", flag_key(flag, name), need));
        }
    };
    const auto require_each = [&](const std::string& flag, const std::vector<std::string>& texts,
                                  std::string_view need) {
        for (const Assignment& assignment : assignments(flag, texts)) {
            require(flag, assignment.name, need);
        }
    };
    require_each("--map", mappings, "no file has that header and a dataset with that column");
    require_each("--set", constants, "no file lacks such a column of its dataset");
    require_each("--unit", units, "no file has such a column");
    require_each("--multiply", multipliers, "no file has such a column of numbers");
    if (!quantity.empty()) {
        require("--quantity", quantity, "no file has hours across the page that could hold it");
    }
}

std::string flag_key(const std::string& flag, const std::string& name) {
    return flag + " " + name;
}

}  // namespace gridsettle::loaders
