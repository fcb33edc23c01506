#include "import/plan_files.h"

#include <fmt/format.h>

#include <algorithm>

#include "values/limits.h"

namespace gridsettle::loaders {
namespace {

// One workbook may hold both the offers and the forecast.
Sheet only_sheet_of(const std::string& path, const Dataset& dataset, const ReadingOptions& options) {
    std::vector<Sheet> sheets = open_sheets(path, options.encoding);
    if (sheets.size() > 1) {
        std::erase_if(sheets, [&](const Sheet& sheet) { return !has_header(sheet, dataset, options); });
    }
    if (sheets.size() != 1) {
        throw Unreadable(
            fmt::format("expected one sheet with the columns of {}, not {}", dataset.name, sheets.size()));
    }
    return sheets.front();
}

}  // namespace

std::vector<Column> PlanFiles::columns_of(std::string_view dataset) const {
    return std::ranges::find(datasets_, dataset, &Dataset::name)->columns;
}

Table PlanFiles::read(const std::string& path, const Dataset& dataset, std::size_t most_rows,
                      const RowFilter& filter) {
    Allowance allowance{dataset.name, most_rows};
    Table table;
    Faults faults;
    try {
        const Sheet sheet = only_sheet_of(path, dataset, options_);
        if (const auto layout = find_layout(sheet, dataset, words_of(sheet.file_name), options_, faults)) {
            used_flags_.insert(layout->used_flags.begin(), layout->used_flags.end());
            table = all_records(*layout, faults, allowance, filter);
        }
    } catch (const Unreadable& fault) {
        faults.add(path, fault);
    }
    if (faults.count() == 0 && table.rows.empty() &&
        std::ranges::count(table.headings, filter.column, &Heading::name) > 0) {
        throw Refusal(fmt::format("{} has no row of {} {}", path, filter.column, in_quotes(filter.value)));
    }
    if (faults.count() > 0 || table.rows.empty()) {
        fmt::print(stderr, "{}", faults.text());
        throw Refusal(fmt::format("nothing is planned, since {} cannot be read as {}", path, dataset.name));
    }
    return table;
}

std::string PlanFiles::offers(const std::string& path) {
    Dataset dataset{"offers",
                    {{"offer", Kind::text, true, true, "", "Offer", "پیشنهاد"},
                     {"max_kw", Kind::number, false, true, "kW", "Maximum", "حداکثر توان"},
                     {"min_kw", Kind::number, false, false, "kW", "Minimum", "حداقل توان"},
                     {"lot_kw", Kind::number, false, false, "kW", "Lot", "گام خرید"}}};
    for (Column column : columns_of("purchases")) {
        if (column.name == "venue" || column.name == "band" || column.name == "price") {
            column.is_key = false;
            column.is_required = column.name != "band";
            dataset.columns.push_back(column);
        }
    }
    return as_json(read(path, dataset, most_offers));
}

std::string PlanFiles::forecast(const std::string& path, const std::string& customer) {
    Dataset dataset{"a forecast", columns_of("meter_readings")};
    for (Column& column : dataset.columns) {
        column.is_required = column.is_required && column.kind == Kind::number;
        column.is_key = false;
    }
    dataset.columns.push_back({"scenario", Kind::code, true, false, "", "Scenario", "سناریو"});
    dataset.columns.push_back({"weight", Kind::number, false, false, "", "Weight", "وزن"});
    for (const std::string_view rates : {"market_rates", "transit_rates"}) {
        for (Column rate : columns_of(rates)) {
            rate.is_required = false;
            if (!rate.is_key) {
                dataset.columns.push_back(rate);
            }
        }
    }
    const Table table = read(path, dataset, most_scenarios, {"customer", customer});
    const auto place = std::ranges::find(table.headings, "scenario", &Heading::name) - table.headings.begin();
    const auto is_unnamed = [&](const auto& row) { return place < std::ssize(row) && row[place] == ""; };
    if (is_unnamed(table.rows.back()) && !is_unnamed(table.rows.front())) {
        throw Refusal(fmt::format(
            "the last row of {} names no scenario; name it, or if it is a totals row, write Total in it",
            path));
    }
    return as_json(table);
}

}  // namespace gridsettle::loaders
