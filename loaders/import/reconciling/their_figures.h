// The hours and quantities of another statement.
#pragma once

#include <map>

#include "import/reconciling/figure_tables.h"
#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

// One object of gridsettle.reconcile_figures().
struct TheirFigures {
    std::string file;
    std::int64_t line = 0;
    Value party;
    Value reference;
    Value date;
    Value hour;
    // A unit, a fuel group or a band.
    Value part;
    Value month;
    // By quantity, in our units.
    std::map<std::string, std::string> values = {};
};

// Prints notes.
std::vector<TheirFigures> read_their_figures(const Sheet& sheet, const FigureTable& table,
                                             ReadingOptions options, StatementReading& reading);

std::string figures_as_json(const std::vector<TheirFigures>& all_figures);

}  // namespace gridsettle::loaders
