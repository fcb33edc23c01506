// The hours and quantities of another statement.
#include <fmt/ranges.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"
#include "import/reconciling/figure_tables.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase figures_left_out{
    "note: {}: no quantity here goes by these names, so they are not compared: {}\n",
    "یادداشت: در {}، این نام‌ها کمیت شناخته‌شده‌ای نیستند و مقایسه نشدند: {}\n"};
constexpr Phrase no_known_figures{
    "it has no figure of a quantity that can be compared",
    "هیچ عددی از کمیت‌های قابل مقایسه ندارد"};
// clang-format on

// mid_kwh is the energy read in the band mid.
Value band_of_column(const std::string& name) {
    const auto band =
        std::ranges::find_if(band_names, [&](const std::string& one) { return name == one + "_kwh"; });
    return band == band_names.end() ? Value() : *band;
}

class FigureReader {
public:
    FigureReader(const Layout& layout, StatementReading& reading) : layout_(layout), reading_(reading) {}

    // It gives one object for each band or other part that the row has figures of.
    void add_row(std::int64_t line, Fields& row) {
        const Value part = layout_.dataset->is_hourly ? row["unit"]
                           : row["band"]              ? row["band"]
                                                      : row["fuel_group"];
        std::map<Value, Fields> by_part;
        for (const Column& column : layout_.dataset->columns) {
            if (column.kind != Kind::number || !row[column.name]) {
                continue;
            }
            const auto [quantity, value] =
                row["quantity"] ? labelled(row, column.name) : Figure(column.name, row[column.name]);
            const Value band_read = band_of_column(quantity);
            const Value band = band_read ? band_read : band_of_column(column.name);
            if (value) {
                by_part[band ? band : part][band_read ? "read_kwh" : quantity] = value;
            }
        }
        for (auto& [its_part, figures] : by_part) {
            figures.insert(
                {{"file", layout_.sheet.label}, {"line", std::to_string(line)}, {"part", its_part}});
            for (const char* name : {"party", "reference", "date", "hour", "month"}) {
                figures[name] = row[name];
            }
            reading_.figures.push_back(std::move(figures));
        }
    }

    std::set<std::string> unknown_names;

private:
    // A quantity and its value, in our unit.
    using Figure = std::pair<std::string, Value>;

    // The row's label names the quantity, and the column says whether of a band, or its heating value.
    Figure labelled(Fields& row, const std::string& column) {
        const bool is_of_band = band_of_column(column).has_value();
        const std::string label = row["quantity"].value_or("");
        const std::optional<NamedColumn> named = (is_of_band ? band_labels_ : month_labels_).find(label);
        if (!named) {
            unknown_names.insert(in_quotes(label));
            return {};
        }
        const Column& quantity = (is_of_band ? of_band_ : of_month_).columns[named->column];
        if (column == "kcal") {
            return {"fhv_" + quantity.name.substr(0, quantity.name.find('_')), row[column]};
        }
        const Value written_unit = row["unit"];
        const std::optional<Unit> unit =
            written_unit ? read_unit(words_and_units(*written_unit)) : named->unit;
        const std::optional<int> power = unit ? conversion(*unit, quantity.unit) : std::nullopt;
        if (!power && (unit || written_unit)) {
            throw BadValue(bad_value_text("the unit of " + quantity.name, unit ? unit->text : written_unit,
                                          quantity.unit + " or a multiple of it"));
        }
        const std::string factor = WrittenNumber{false, "1", power.value_or(0)}.decimal_text();
        return {quantity.name, decimal_product(row[column].value_or(""), factor)};
    }

    const Layout& layout_;
    StatementReading& reading_;
    Dataset of_month_ = monthly_quantities(reading_.words);
    Dataset of_band_{"a band", reading_.words.of_bands};
    ColumnNames month_labels_{of_month_};
    ColumnNames band_labels_{of_band_};
};

}  // namespace

void read_their_figures(const Sheet& sheet, const FigureTable& table, ReadingOptions options,
                        StatementReading& reading) {
    // An operator's table has many more columns than we compute, and nothing is stored from it.
    options.ignores_others = true;
    options.ignored.insert(options.ignored.end(), table.item_columns.begin(), table.item_columns.end());
    std::optional<Layout> layout = find_layout(
        sheet, table.dataset, words_of(sheet.file_name + ' ' + sheet.name), options, reading.faults);
    if (!layout) {
        return;
    }
    // The loader's notes on the header name a flag that the user did not give.
    layout->notes.clear();

    const std::size_t found_before = reading.figures.size() + reading.faults.count();
    FigureReader reader(*layout, reading);
    reading.read_rows(*layout, std::bind_front(&FigureReader::add_row, &reader));
    std::set<std::string>& left_out = reader.unknown_names;
    for (const std::size_t place : layout->ignored) {
        const HeaderCell& header = layout->header.cells[place];
        if (!is_ignored(header, place, options) && !is_row_label_header(header.text) &&
            !is_summary_word(header.text)) {
            left_out.insert(in_quotes(header.text));
        }
    }
    if (!left_out.empty()) {
        fmt::print(stderr, "{}",
                   reading.say(figures_left_out, sheet.label, fmt::format("{}", fmt::join(left_out, ", "))));
    }
    if (reading.figures.size() + reading.faults.count() == found_before) {
        fmt::print(stderr, "note: {}: {}\n", sheet.label, reading.say(no_known_figures));
    }
}

}  // namespace gridsettle::loaders
