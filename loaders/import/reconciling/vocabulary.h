// The names by which another statement's tables are recognised. The database has the lists.
#pragma once

#include <map>
#include <set>

#include "base/database/catalog.h"
#include "import/layout/names.h"

namespace gridsettle::loaders {

struct Vocabulary {
    Catalog catalog;
    // Each is named after its quantity in gridsettle.reconcile_figures().
    std::vector<Column> of_hours = {};
    std::vector<Column> of_bands = {};
    std::vector<Column> of_months = {};
    // Every name of a line, folded.
    std::set<std::string> item_names = {};
    // By the label in either language.
    std::map<std::string, std::string> party_kinds = {};

    // Whatever stands in brackets does not count, as in "Duty (Toman)".
    bool names_item(const std::string& label) const {
        return item_names.contains(folded(label.substr(0, label.find_first_of("(["))));
    }
};

Vocabulary read_vocabulary(Database& database);

// "Duty (Toman)" as Duty and its unit. Brackets that hold no unit stay.
std::pair<std::string, std::optional<Unit>> label_and_unit(const std::string& label);

}  // namespace gridsettle::loaders
