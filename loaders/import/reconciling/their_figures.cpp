#include "import/reconciling/their_figures.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"
#include "import/layout/records.h"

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
    FigureReader(const Layout& layout, StatementReading& reading)
        : layout_(layout),
          reading_(reading),
          columns_(layout.columns()),
          of_month_(monthly_quantities(reading.words)),
          of_band_(band_quantities(reading.words)) {}

    std::vector<TheirFigures> read() {
        Records records(layout_, reading_.faults);
        while (const Record* record = records.next()) {
            try {
                add_record(*record);
            } catch (const BadValue& bad) {
                reading_.faults.add({layout_.sheet.label, record->line, bad.what()});
            }
        }
        for (const std::string& note : records.notes()) {
            fmt::print(stderr, "note: {}: {}\n", layout_.sheet.label, note);
        }
        return std::move(figures_);
    }

    const std::set<std::string>& unknown_labels() const { return unknown_labels_; }

private:
    const Column& column_at(std::size_t place) const { return layout_.dataset->columns[columns_[place]]; }

    Value cell(const Record& record, std::string_view name) const {
        for (std::size_t place = 0; place < columns_.size(); ++place) {
            if (column_at(place).name == name && record.values[place] != "") {
                return record.values[place];
            }
        }
        return std::nullopt;
    }

    void add_record(const Record& record) {
        if (const Value problem = reading_.problem_with_month(cell(record, "month"))) {
            throw BadValue(*problem);
        }
        const Value label = cell(record, "quantity");
        for (std::size_t place = 0; place < columns_.size(); ++place) {
            const Value& value = record.values[place];
            if (!value || column_at(place).kind != Kind::number) {
                continue;
            }
            if (label) {
                add_labelled(record, *label, column_at(place).name, *value);
            } else {
                add(record, column_at(place).name, std::nullopt, *value);
            }
        }
    }

    // The row's label names the quantity, and the column says whether of a band, or its heating value.
    void add_labelled(const Record& record, const std::string& label, const std::string& under,
                      const std::string& value) {
        const Value band = band_of_column(under);
        const Dataset& quantities = band ? of_band_ : of_month_;
        const std::optional<NamedColumn> named = (band ? band_labels_ : month_labels_).find(label);
        if (!named) {
            unknown_labels_.insert(in_quotes(label));
            return;
        }
        const Column& quantity = quantities.columns[named->column];
        if (under == "kcal") {
            add(record, "fhv_" + quantity.name.substr(0, quantity.name.find('_')), std::nullopt, value);
            return;
        }
        const Value written_unit = cell(record, "unit");
        const std::optional<Unit> unit =
            written_unit ? read_unit(words_and_units(*written_unit)) : named->unit;
        const std::optional<int> power = unit ? conversion(*unit, quantity.unit) : std::nullopt;
        if (!power && (unit || written_unit)) {
            throw BadValue(bad_value_text("the unit of " + quantity.name, unit ? unit->text : written_unit,
                                          quantity.unit + " or a multiple of it"));
        }
        add(record, quantity.name, band,
            decimal_product(value, WrittenNumber{false, "1", power.value_or(0)}.decimal_text()));
    }

    Value part_of(const Record& record) const {
        if (layout_.dataset->is_hourly) {
            return cell(record, "unit");
        }
        const Value band = cell(record, "band");
        return band ? band : cell(record, "fuel_group");
    }

    void add(const Record& record, const std::string& name, const Value& band, const std::string& value) {
        const Value band_read = band_of_column(name);
        const Value part = band_read ? band_read : band ? band : part_of(record);
        const Value hour = cell(record, "hour");
        const bool is_new = figures_.empty() || figures_.back().line != record.line ||
                            figures_.back().hour != hour || figures_.back().part != part;
        if (is_new) {
            Value reference = cell(record, "reference");
            if (reference) {
                reference = jalali_text(read_day(*reference, {}));
            }
            figures_.push_back({layout_.sheet.label, record.line, cell(record, "party"), reference,
                                cell(record, "date"), hour, part, cell(record, "month")});
        }
        figures_.back().values[band_read ? "read_kwh" : name] = value;
    }

    const Layout& layout_;
    StatementReading& reading_;
    std::vector<std::size_t> columns_;
    Dataset of_month_;
    Dataset of_band_;
    ColumnNames month_labels_{of_month_};
    ColumnNames band_labels_{of_band_};
    std::set<std::string> unknown_labels_;
    std::vector<TheirFigures> figures_;
};

}  // namespace

std::vector<TheirFigures> read_their_figures(const Sheet& sheet, const FigureTable& table,
                                             ReadingOptions options, StatementReading& reading) {
    // An operator's table has many more columns than we compute, and nothing is stored from it.
    options.ignores_others = true;
    options.ignored.insert(options.ignored.end(), table.item_columns.begin(), table.item_columns.end());
    std::optional<Layout> layout = find_layout(
        sheet, table.dataset, words_of(sheet.file_name + ' ' + sheet.name), options, reading.faults);
    if (!layout) {
        return {};
    }
    reading.used_flags.insert(layout->used_flags.begin(), layout->used_flags.end());
    // The loader's notes on the header name a flag that the user did not give.
    layout->notes.clear();

    const std::size_t faults_before = reading.faults.count();
    FigureReader reader(*layout, reading);
    std::vector<TheirFigures> figures = reader.read();
    std::set<std::string> left_out = reader.unknown_labels();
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
    if (figures.empty() && reading.faults.count() == faults_before) {
        fmt::print(stderr, "note: {}: {}\n", sheet.label, reading.say(no_known_figures));
    }
    return figures;
}

std::string figures_as_json(const std::vector<TheirFigures>& all_figures) {
    std::set<std::string> quantities;
    for (const TheirFigures& figures : all_figures) {
        for (const auto& [quantity, value] : figures.values) {
            quantities.insert(quantity);
        }
    }
    Table table{{{"file"}, {"line", true}, {"party"}, {"reference"}, {"date"}, {"hour"}, {"part"}, {"month"}},
                {}};
    for (const std::string& quantity : quantities) {
        table.headings.push_back({quantity});
    }
    for (const TheirFigures& figures : all_figures) {
        Values& row = table.rows.emplace_back(Values{figures.file, std::to_string(figures.line),
                                                     figures.party, figures.reference, figures.date,
                                                     figures.hour, figures.part, figures.month});
        for (const std::string& quantity : quantities) {
            const auto found = figures.values.find(quantity);
            row.push_back(found == figures.values.end() ? Value() : found->second);
        }
    }
    return as_json(table);
}

}  // namespace gridsettle::loaders
