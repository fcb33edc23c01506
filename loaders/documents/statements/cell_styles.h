// The looks of a workbook's cells, each made once.
#pragma once

#include <xlsxwriter.h>

#include <compare>
#include <map>

namespace gridsettle::loaders {

enum class Look { plain, faint, note, title, status, warning, section, column, heading, sum, total };

struct CellStyle {
    Look look = Look::plain;
    // Figures end on the right, and formulas run from the left, in either language.
    enum class Flow { text, figure, formula } flow = Flow::text;
    // Those of a number; -1 for a text.
    int decimals = -1;
    bool is_too_long = false;

    auto operator<=>(const CellStyle&) const = default;
};

class CellStyles {
public:
    CellStyles(lxw_workbook* workbook, bool is_right_to_left)
        : workbook_(workbook), is_right_to_left_(is_right_to_left) {}

    lxw_format* operator()(const CellStyle& style);

private:
    lxw_workbook* workbook_;
    bool is_right_to_left_;
    std::map<CellStyle, lxw_format*> formats_;
};

}  // namespace gridsettle::loaders
