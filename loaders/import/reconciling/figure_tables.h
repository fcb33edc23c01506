// The shapes in which a statement gives the hours and quantities behind its lines.
#pragma once

#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

inline const std::vector<std::string> band_names{"low", "mid", "peak", "friday_peak"};

struct FigureTable {
    // A column of numbers is a quantity, unless the table has the column `quantity` to name one in each row.
    Dataset dataset;
    // A register may have columns of quantities beside those of its lines. Each is left out of the other's
    // reading, as "column 3".
    std::vector<std::string> item_columns = {};
    std::vector<std::string> quantity_columns = {};
};

// Nothing for a sheet whose header has no such shape.
std::optional<FigureTable> figure_table_of(const Sheet& sheet, const ReadingOptions& options,
                                           const Vocabulary& words);

// The quantities of a whole month that a label may name.
Dataset monthly_quantities(const Vocabulary& words);

// The header of a sheet, as one dataset would read it.
class HeaderAs {
public:
    HeaderAs(const Dataset& dataset, const Sheet& sheet, const ReadingOptions& options);

    bool has(const std::string& column) const;
    // "Energy (Rial)" is none.
    bool is_quantity(const std::string& text, bool needs_unit = false) const;
    bool has_quantity() const;
    bool has_hours_across() const;

    // What stands over each column, or what --map makes of it. It is empty for a column that is ignored.
    std::vector<std::string> texts;

private:
    const Dataset& dataset_;
    ColumnNames names_;
};

// Adds the table's figures to the reading. Prints notes.
void read_their_figures(const Sheet& sheet, const FigureTable& table, ReadingOptions options,
                        StatementReading& reading);

}  // namespace gridsettle::loaders
