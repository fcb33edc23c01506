#include "import/reconciling/our_workbook.h"

#include <fmt/core.h>

#include <algorithm>

#include "import/reconciling/printed_lines.h"
#include "import/template_marks.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase without_data_sheet{
    "note: {}: the workbook has no sheet of data, so only its lines are compared\n",
    "یادداشت: در {}، فایل برگهٔ داده ندارد، پس فقط اقلام آن مقایسه می‌شود\n"};
constexpr std::string_view name_of_printed_sheet = "Statement|صورتحساب";
// clang-format on

class HeldRows : public RowReader {
public:
    explicit HeldRows(std::shared_ptr<const std::vector<Row>> rows) : rows_(std::move(rows)) {}

    bool next(Row& row) override {
        if (next_ == rows_->size()) {
            return false;
        }
        row = (*rows_)[next_++];
        return true;
    }
    double fraction_read() const override { return 1; }
    std::string format() const override { return "a statement's workbook"; }

private:
    std::shared_ptr<const std::vector<Row>> rows_;
    std::size_t next_ = 0;
};

Sheet sheet_of_rows(const std::string& label, std::vector<Row> rows) {
    const auto held = std::make_shared<const std::vector<Row>>(std::move(rows));
    return {label, "", "", {{[held] { return std::make_unique<HeldRows>(held); }}}};
}

// The rows that have anything. A merged cell stands once.
std::vector<Row> filled_rows(const Sheet& sheet) {
    std::vector<Row> rows;
    const std::unique_ptr<RowReader> reader = sheet.readings.front().open();
    for (Row row; reader->next(row);) {
        for (Cell& cell : row.cells) {
            cell = cell.merged == Merged::no ? Cell{normal_name(cell.text), cell.type} : Cell();
        }
        if (std::ranges::any_of(row.cells, [](const Cell& cell) { return !cell.text.empty(); })) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::optional<Sheet> read_data_sheet(const Sheet& sheet, StatementReading& reading) {
    const std::vector<Row> rows = filled_rows(sheet);
    const auto has_column = [&](std::string_view name) {
        return std::ranges::count(rows[0].cells, name, &Cell::text) > 0;
    };
    if (rows.empty() ||
        !std::ranges::all_of(std::array{"month", "party_kind", "party", "item", "amount", "part"},
                             has_column)) {
        return std::nullopt;
    }
    const Row header{1, {{"party"}, {"party_kind"}, {"reference"}, {"item"}, {"amount"}, {"month"}, {"run"}}};
    std::vector<Row> lines{header};
    for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
        std::map<std::string, Cell> cells;
        for (std::size_t place = 0; place < std::min(row->cells.size(), rows[0].cells.size()); ++place) {
            cells[rows[0].cells[place].text] = row->cells[place];
        }
        cells["month"].type = CellType::text;
        if (const std::optional<Month> month = month_alone(cells["month"].text, {});
            !month || !reading.covers(*month)) {
            throw Unreadable(
                reading.say(of_another_month, in_quotes(cells["month"].text), reading.months_text()),
                row->line);
        }
        if (!cells["item"].text.empty()) {
            Row& line = lines.emplace_back(Row{row->line, {}});
            for (const Cell& column : header.cells) {
                line.cells.push_back(cells[column.text]);
            }
            continue;
        }
        Fields& figures =
            reading.figures.emplace_back(Fields{{"file", sheet.label}, {"line", std::to_string(row->line)}});
        for (const auto& [name, cell] : cells) {
            if (!cell.text.empty() && name != "party_kind" && name != "bill" && name != "run") {
                figures.emplace(name, cell.text);
            }
        }
    }
    return sheet_of_rows(sheet.label, lines);
}

std::optional<Sheet> read_printed_sheets(const std::vector<Sheet>& sheets, StatementReading& reading) {
    std::vector<Row> lines{{1, {{"party"}, {"party_kind"}, {"reference"}, {"item"}, {"debit"}, {"credit"}}}};
    std::string label;
    for (const Sheet& sheet : sheets) {
        // "Statement 2" is that of the second party.
        if (!is_spelled(sheet.name.substr(0, sheet.name.find_last_not_of("0123456789 ") + 1),
                        name_of_printed_sheet)) {
            continue;
        }
        for (Row& line : printed_lines(filled_rows(sheet), reading)) {
            // Lines are told apart by their numbers, which the sheets of several parties would repeat.
            line.line = std::max(line.line, lines.back().line + 1);
            lines.push_back(line);
            label = label.empty() ? sheet.label : label;
        }
    }
    if (label.empty()) {
        return std::nullopt;
    }
    fmt::print(stderr, "{}", reading.say(without_data_sheet, label));
    return sheet_of_rows(label, lines);
}

}  // namespace

std::optional<Sheet> as_plain_statement(const std::vector<Sheet>& sheets, StatementReading& reading) {
    const auto data = std::ranges::find(sheets, data_sheet_name, &Sheet::name);
    const std::optional<Sheet> plain = data == sheets.end() ? std::nullopt : read_data_sheet(*data, reading);
    return plain ? plain : read_printed_sheets(sheets, reading);
}

}  // namespace gridsettle::loaders
