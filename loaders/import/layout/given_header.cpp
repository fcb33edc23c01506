#include "import/layout/given_header.h"

namespace gridsettle::loaders {
namespace {

bool is_small_number(std::string_view text) {
    return is_digits(text) && text.size() <= 3;
}

// 1..24 stands for as many columns.
void add_listed_name(std::vector<HeaderCell>& cells, std::string_view listed) {
    const std::string name = normal_name(listed);
    const std::size_t dots = name.find("..");
    if (dots == std::string::npos || !is_small_number(name.substr(0, dots)) ||
        !is_small_number(name.substr(dots + 2))) {
        cells.push_back({name});
        return;
    }
    for (int hour = std::stoi(name); hour <= std::stoi(name.substr(dots + 2)); ++hour) {
        cells.push_back({std::to_string(hour)});
    }
}

}  // namespace

std::vector<HeaderCell> header_from_flags(const ReadingOptions& options) {
    std::vector<HeaderCell> cells;
    if (!options.header.empty()) {
        for (const std::string_view name : split(options.header, ',')) {
            add_listed_name(cells, name);
        }
        return cells;
    }
    for (const Assignment& mapping : assignments("--map", options.mappings)) {
        const Tokens words = words_of(mapping.name);
        if (words.size() == 2 && words[0] == "column" && is_small_number(words[1])) {
            cells.resize(std::max<std::size_t>(cells.size(), std::stoi(words[1])));
        }
    }
    return cells;
}

}  // namespace gridsettle::loaders
