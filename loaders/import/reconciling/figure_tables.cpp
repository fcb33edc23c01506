#include "import/reconciling/figure_tables.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/layout/hours_across.h"

namespace gridsettle::loaders {
namespace {

using Columns = std::vector<Column>;

Dataset dataset_of(const std::string& name, std::initializer_list<Columns> groups) {
    Dataset dataset{name, {}};
    for (const Columns& group : groups) {
        dataset.columns.insert(dataset.columns.end(), group.begin(), group.end());
    }
    return dataset;
}

Columns party_columns() {
    return {{"party", Kind::code, true, false, "", "Party", "طرف حساب"},
            {"name", Kind::text, false, false, "", "Name", "نام"}};
}

Columns period_columns() {
    return {{"month", Kind::month, false, false, "", "Month", "ماه"},
            {"reference", Kind::day, false, false, "", "From date", "از تاریخ"},
            {"to_date", Kind::day, false, false, "", "To date", "تا تاریخ"},
            {"fuel_group", Kind::code, true, false, "", "Fuel group", "گروه سوخت"}};
}

// As meter_readings has them.
Columns band_columns() {
    Columns columns;
    for (const std::string& band : band_names) {
        columns.push_back({band + "_kwh", Kind::number, false, false, "kWh"});
    }
    return columns;
}

// A row for each hour, or for each day with its hours across the page.
std::optional<FigureTable> hours_table(const Sheet& sheet, const ReadingOptions& options,
                                       const Vocabulary& words) {
    const Columns keys{{"unit", Kind::code, true, false, "", "Unit", "کد واحد"},
                       {"date", Kind::day, true, true, "", "Date", "تاریخ"},
                       {"hour", Kind::hour, true, true, "", "Hour", "ساعت"}};
    Dataset dataset = dataset_of("a table of hours", {party_columns(), keys, words.of_hours});
    dataset.is_hourly = true;
    const HeaderAs header(dataset, sheet, options);
    const bool fits =
        header.has_hours_across() || (header.has_quantity() && (header.has("hour") || header.has("date")));
    return fits ? std::optional(FigureTable{dataset}) : std::nullopt;
}

// A row for each band.
std::optional<FigureTable> bands_table(const Sheet& sheet, const ReadingOptions& options,
                                       const Vocabulary& words) {
    Column band{"band", Kind::choice, true, true, "", "Band", "بازه", "", band_names};
    band.choices_fa = {"کم‌باری", "میان‌باری", "اوج بار", "اوج بار جمعه"};
    const Dataset dataset =
        dataset_of("a table of bands", {party_columns(), period_columns(), {band}, words.of_bands});
    const HeaderAs header(dataset, sheet, options);
    return header.has("band") && header.has_quantity() ? std::optional(FigureTable{dataset}) : std::nullopt;
}

// A row for each quantity or fuel, with one value or with the bands across the page.
std::optional<FigureTable> labelled_table(const Sheet& sheet, const ReadingOptions& options) {
    const Columns own{{"quantity", Kind::text, true, true, "", "Quantity", "کمیت"},
                      {"figure", Kind::number, false, false, "", "Value", "مقدار"},
                      {"unit", Kind::text, false, false, "", "Unit", "واحد"},
                      {"kcal", Kind::number, false, false, "kcal", "Heating value", "ارزش حرارتی"}};
    const Dataset dataset =
        dataset_of("a table of quantities", {own, party_columns(), period_columns(), band_columns()});
    const HeaderAs header(dataset, sheet, options);
    return header.has("quantity") && header.has_quantity() ? std::optional(FigureTable{dataset})
                                                           : std::nullopt;
}

// A row for each party. "Energy" and "Demand" name lines too, so beside other lines they need a unit.
std::optional<FigureTable> register_table(const Sheet& sheet, const ReadingOptions& options,
                                          const Vocabulary& words) {
    const Dataset dataset = dataset_of(
        "a table of quantities", {party_columns(), period_columns(), monthly_quantities(words).columns});
    const HeaderAs header(dataset, sheet, options);
    const bool has_lines = std::ranges::any_of(header.texts, [&](const std::string& text) {
        return words.names_item(text) && !header.is_quantity(text) && !is_total_word(text);
    });
    FigureTable table{dataset};
    for (std::size_t place = 0; place < header.texts.size(); ++place) {
        const std::string& text = header.texts[place];
        const std::string column = fmt::format("column {}", place + 1);
        if (header.is_quantity(text, /*needs_unit=*/true) ||
            (!has_lines && header.is_quantity(text) && !words.names_item(text))) {
            table.quantity_columns.push_back(column);
        } else if (has_lines && (words.names_item(text) || header.is_quantity(text))) {
            table.item_columns.push_back(column);
        }
    }
    return table.quantity_columns.empty() ? std::nullopt : std::optional(table);
}

}  // namespace

std::optional<FigureTable> figure_table_of(const Sheet& sheet, const ReadingOptions& options,
                                           const Vocabulary& words) {
    std::optional<FigureTable> table = hours_table(sheet, options, words);
    table = table ? table : bands_table(sheet, options, words);
    table = table ? table : labelled_table(sheet, options);
    return table ? table : register_table(sheet, options, words);
}

Dataset monthly_quantities(const Vocabulary& words) {
    return dataset_of("a month", {words.of_months, band_columns()});
}

HeaderAs::HeaderAs(const Dataset& dataset, const Sheet& sheet, const ReadingOptions& options)
    : dataset_(dataset), names_(dataset) {
    std::optional<Header> header;
    try {
        header = find_header(sheet, dataset, options);
    } catch (const Unreadable&) {
        // The sheet is of another shape, or its fault is reported when it is read.
        return;
    }
    for (std::size_t place = 0; header && place < header->cells.size(); ++place) {
        const HeaderCell& cell = header->cells[place];
        const std::optional<Assignment> mapping = mapping_of(cell, place, options);
        texts.push_back(is_ignored(cell, place, options) ? "" : mapping ? mapping->value : cell.text);
    }
}

bool HeaderAs::has(const std::string& column) const {
    return std::ranges::any_of(texts, [&](const std::string& text) {
        const std::optional<NamedColumn> named = names_.find(text);
        return named && dataset_.columns[named->column].name == column;
    });
}

bool HeaderAs::is_quantity(const std::string& text, bool needs_unit) const {
    const std::optional<NamedColumn> named = names_.find(text);
    if (!named || dataset_.columns[named->column].kind != Kind::number) {
        return false;
    }
    const std::string measure = named->unit ? named->unit->measure : "";
    return (measure != "Rial" || dataset_.columns[named->column].unit.starts_with("Rial")) &&
           (!needs_unit || named->name_has_unit || !measure.empty());
}

bool HeaderAs::has_quantity() const {
    return std::ranges::any_of(texts, [&](const std::string& text) { return is_quantity(text); });
}

bool HeaderAs::has_hours_across() const {
    constexpr std::ptrdiff_t fewest_hours = 12;
    const auto is_hour = [&](const std::string& text) { return hour_header(text, names_).has_value(); };
    return std::ranges::count_if(texts, is_hour) >= fewest_hours;
}

}  // namespace gridsettle::loaders
