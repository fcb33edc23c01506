#include "command/load_report.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"

namespace gridsettle::loaders {
namespace {

std::string factor_text(int power) {
    const std::string factor = with_thousands("1" + std::string(std::abs(power), '0'));
    return (power > 0 ? "multiplied by " : "divided by ") + factor;
}

// Such as: multiplied by 1,000 to give kWh. Empty for a field that is taken as it is.
std::string conversion_text(const Field& field, const Layout& layout) {
    std::string text;
    if (field.power != 0) {
        text += fmt::format(", {} to give {}", factor_text(field.power),
                            layout.dataset->columns[field.named.column].unit);
    }
    if (field.multiplier_place) {
        text +=
            ", times the multiplier under " + in_quotes(layout.header.cells[*field.multiplier_place].text);
    } else if (field.is_multiplied()) {
        text += ", times the multiplier " + field.multiplier;
    }
    return text;
}

std::string source_text(const Field& field, const Layout& layout) {
    const auto header_at = [&](std::size_t place) {
        const std::string& text = layout.header.cells[place].text;
        return text.empty() ? fmt::format("column {}", place + 1) : in_quotes(text);
    };
    std::vector<std::string> parts;
    parts.reserve(field.date_parts.size());
    for (const DatePart& part : field.date_parts) {
        parts.push_back(part.place ? header_at(*part.place) : part.constant);
    }
    return parts.empty() ? header_at(field.place) : joined(parts, " with ");
}

std::string across_text(const Field& field) {
    return field.day ? jalali_text(*field.day)
                     : std::to_string(market_hour(field.starting_minute.value_or(0)));
}

std::optional<std::string> as_stored(const std::optional<std::string>& value, const Column& column) {
    if (!value) {
        return std::nullopt;
    }
    if (column.kind == Kind::day) {
        return jalali_text(read_day(*value, {}));
    }
    if (column.kind == Kind::month) {
        return read_month(*value, {}).text();
    }
    return column.kind == Kind::number ? decimal_rounded(*value, column.decimals) : value;
}

Table first_rows(const SheetReport& report) {
    const Layout& layout = *report.layout;
    const std::vector<std::size_t> columns = layout.columns();
    Table table{{{"line", true}}, {}};
    for (const std::size_t index : columns) {
        const Column& column = layout.dataset->columns[index];
        table.headings.push_back({column.name, column.kind == Kind::number || column.kind == Kind::hour});
    }
    for (const Record& record : report.first_records) {
        Values& row = table.rows.emplace_back(Values{std::to_string(record.line)});
        for (std::size_t at = 0; at < columns.size(); ++at) {
            row.push_back(as_stored(record.values[at], layout.dataset->columns[columns[at]]));
        }
    }
    return table;
}

// A line for each column of the dataset that the sheet's cells give.
std::vector<std::string> field_lines(const Layout& layout, bool only_converted) {
    std::vector<std::string> lines;
    for (auto field = layout.fields.begin(); field != layout.fields.end();) {
        const auto end = std::find_if(field, layout.fields.end(), [&](const Field& other) {
            return other.named.column != field->named.column || other.power != field->power;
        });
        const Field& last = *std::prev(end);
        const Column& column = layout.dataset->columns[field->named.column];
        std::string line = fmt::format("{} is {}", source_text(*field, layout), column.name);
        if (field->across()) {
            line = fmt::format("{} to {} are {} {} to {}", in_quotes(field->header), in_quotes(last.header),
                               column.name, (field->day ? "on " : "in hours ") + across_text(*field),
                               across_text(last));
        }
        const std::string conversion = conversion_text(*field, layout);
        if (!conversion.empty() || !only_converted) {
            lines.push_back(line + conversion);
        }
        field = end;
    }
    return lines;
}

}  // namespace

Table row_counts(const std::vector<DatasetLoad>& loads, const Voice& say) {
    Table table{{{say({"dataset", "جدول"})},
                 {say({"added", "افزوده"}), true},
                 {say({"changed", "اصلاح‌شده"}), true},
                 {say({"unchanged", "بدون تغییر"}), true},
                 {say({"removed", "حذف‌شده"}), true}},
                {}};
    for (const DatasetLoad& load : loads) {
        const auto [added, changed, unchanged, removed] = load.counts;
        table.rows.push_back({name_for(say, *load.dataset), std::to_string(added), std::to_string(changed),
                              std::to_string(unchanged), std::to_string(removed)});
    }
    return table;
}

std::vector<std::string> notes_of(const std::vector<DatasetLoad>& loads) {
    std::vector<std::string> notes;
    const auto add = [&](const std::string& subject, const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            notes.push_back(fmt::format("{}: {}", subject, text));
        }
    };
    for (const DatasetLoad& load : loads) {
        for (const SheetReport& report : load.reports) {
            add(report.layout->sheet.label, field_lines(*report.layout, true));
            add(report.layout->sheet.label, report.notes);
        }
        add(load.dataset->name, load.notes);
    }
    return notes;
}

std::string explanation(const SheetReport& report) {
    const Layout& layout = *report.layout;
    std::vector<std::string> lines = field_lines(layout, false);
    lines.insert(lines.begin(), report.format);
    for (const auto& [column, value] : layout.constants) {
        lines.push_back(
            fmt::format("{} is {} in every row", layout.dataset->columns[column].name, in_quotes(value)));
    }
    const std::vector<std::string> supplied = column_names(layout);
    std::vector<std::string> lacking;
    for (const Column& column : layout.dataset->columns) {
        if (!column.is_key && std::find(supplied.begin(), supplied.end(), column.name) == supplied.end()) {
            lacking.push_back(column.name);
        }
    }
    if (!lacking.empty()) {
        lines.push_back("not in the file, so kept as stored: " + joined(lacking, ", "));
    }
    if (!report.first_records.empty()) {
        const std::string rows = as_text(first_rows(report));
        const std::vector<std::string_view> row_lines = split(rows, '\n');
        lines.emplace_back("its first rows, as they would be stored:");
        std::transform(row_lines.begin(), row_lines.end() - 1, std::back_inserter(lines),
                       [](std::string_view line) { return fmt::format("  {}", line); });
    }
    return fmt::format("{}: {} of {}\n  {}\n\n", layout.sheet.label, counted(report.rows, "row"),
                       layout.dataset->name, joined(lines, "\n  "));
}

}  // namespace gridsettle::loaders
