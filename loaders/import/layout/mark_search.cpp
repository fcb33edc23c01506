#include "import/layout/mark_search.h"

#include <fmt/format.h>

#include "import/layout/data_rows.h"

namespace gridsettle::loaders {
namespace {

// A decimal point settles everything, so a clean file is read twice only up to its first one. A number that
// contradicts it later on is a fault. Returns the first number like 64.000 in a column where that is unusual.
std::string learn_from_rows(const Layout& layout, std::size_t most_rows, NumberMarks& marks) {
    std::vector<std::pair<std::size_t, bool>> places_and_usual;
    for (const Field& field : layout.fields) {
        const Column& column = layout.dataset->columns[field.named.column];
        if (column.kind == Kind::number) {
            places_and_usual.emplace_back(field.place, has_usual_thousandths(column, field.power));
        }
    }
    std::string unusual;
    // The pass that reads the records reports the faults.
    Faults unreported;
    try {
        DataRows rows(layout, unreported);
        Row row;
        for (std::size_t read = 0; read < most_rows && !marks.are_settled() && rows.next(row); ++read) {
            for (const auto& [place, thousandths_are_usual] : places_and_usual) {
                const Cell& cell = row.cells[place];
                const std::string_view text =
                    cell.type == CellType::text ? without_text_guard(cell.text) : "";
                marks.learn_from(text, row.line);
                if (!thousandths_are_usual && unusual.empty() && has_doubtful_point(text)) {
                    unusual = fmt::format("{} on line {}", in_quotes(cell.text), row.line);
                }
            }
        }
    } catch (const Unreadable&) {
        return unusual;
    }
    return unusual;
}

}  // namespace

std::vector<std::string> search_for_marks(const Layout& layout, std::size_t most_rows, NumberMarks& marks) {
    marks.is_semicolon_file = layout.header.reading.suggests_decimal_comma;
    const std::string unusual = learn_from_rows(layout, most_rows, marks);
    std::vector<std::string> notes;
    if (marks.decimal != DecimalMark::unknown || marks.has_persian_decimals) {
        return notes;
    }
    if (marks.has_doubtful_comma && marks.settle_comma()) {
        notes.emplace_back(
            "no number shows the decimal mark, so 1,234 is read as 1234; --decimal comma reads it as 1.234");
    }
    if (!unusual.empty() && marks.settle_point()) {
        notes.push_back(fmt::format(
            "no number shows the decimal mark, so {} is read with three decimals; if its point parts thousands, say --decimal comma",
            unusual));
    }
    return notes;
}

}  // namespace gridsettle::loaders
