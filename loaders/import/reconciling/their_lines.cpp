#include "import/reconciling/their_lines.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"
#include "import/reconciling/figure_tables.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase no_amount_column{
    "expected either the column amount or the columns debit and credit; say --map \"their header=amount\", or --ignore the one too many",
    "یا ستون مبلغ لازم است یا ستون‌های بدهکار و بستانکار؛ ستون مبلغ را با --map معرفی کنید، یا ستون اضافه را با --ignore کنار بگذارید"};
constexpr Phrase no_single_amount{
    "expected an amount under either debit or credit",
    "مبلغ باید تنها در یکی از دو ستون بدهکار و بستانکار بیاید"};
// clang-format on

// It takes the columns that gridsettle statement writes, and the headers that bills commonly have.
Dataset their_dataset(const Catalog& catalog) {
    Dataset dataset{"a statement",
                    {{"party", Kind::code, false, false, "", "Party", "طرف حساب"},
                     {"item", Kind::text, true, true, "", "Description", "شرح"},
                     {"amount", Kind::number, false, false, "Rial", "Amount", "مبلغ"},
                     {"reference", Kind::day, false, false, "", "From date", "از تاریخ"},
                     {"party_kind", Kind::choice, false, false, "", "Kind", "نوع طرف حساب", "",
                      catalog.party_kinds.names, catalog.party_kinds.persian},
                     {"bill", Kind::choice, false, false, "", "Bill", "صورتحساب", "",
                      catalog.issued_bills.names, catalog.issued_bills.persian},
                     {"month", Kind::month, false, false, "", "Month", "ماه"},
                     {"debit", Kind::number, false, false, "Rial", "Debit", "بدهکار"},
                     {"credit", Kind::number, false, false, "Rial", "Credit", "بستانکار"},
                     {"name", Kind::text, false, false, "", "Name", "نام"},
                     {"clause", Kind::text, false, false, "", "Clause", "بند"},
                     {"number", Kind::text, false, false, "", "Bill number", "شماره قبض"},
                     {"run", Kind::text, false, false, "", "Run", "شماره صدور"},
                     {"status", Kind::text, false, false, "", "Status", "وضعیت صدور"},
                     {"corrects_run", Kind::text, false, false, "", "Corrects run", "اصلاح صدور"}}};
    dataset.keeps_totals = true;
    return dataset;
}

// A register has a row for each bill, and no column for items or amounts. Each of its other headers is then
// an item, and this adds a column of Rials for it. A header that comes again, as VAT does on the transit
// bill, is mapped to a name with its number before it.
std::vector<Column> add_items_across(Dataset& statement, const Sheet& sheet, ReadingOptions& options) {
    const std::optional<Header> header = find_header(sheet, statement, options);
    const ColumnNames names(statement);
    std::vector<Column> items;
    std::set<std::string> item_names;
    std::vector<std::string> mappings;
    for (std::size_t place = 0; header && place < header->cells.size(); ++place) {
        const HeaderCell& cell = header->cells[place];
        const std::optional<Assignment> mapping = mapping_of(cell, place, options);
        const std::string& text = mapping ? mapping->value : cell.text;
        if (text.empty() || is_row_label_header(text) || is_ignored(cell, place, options)) {
            continue;
        }
        const std::optional<NamedColumn> named = names.find(text);
        if (!named) {
            std::string label = text;
            if (!item_names.insert(folded(label_and_unit(text).first)).second && !mapping) {
                label = fmt::format("{} {}", place + 1, text);
                mappings.push_back(fmt::format("column {}={}", place + 1, label));
            }
            items.push_back({label_and_unit(label).first, Kind::number, false, false, "Rial"});
        } else if (const Column& column = statement.columns[named->column];
                   column.name == "item" || column.kind == Kind::number) {
            return {};
        }
    }
    if (items.empty()) {
        return {};
    }
    options.mappings.insert(options.mappings.end(), mappings.begin(), mappings.end());
    // A row is a bill, so its key is the party, and a row of totals is no bill.
    statement.keeps_totals = false;
    for (Column& column : statement.columns) {
        column.is_key = column.name == "party";
        column.is_required = false;
    }
    statement.columns.insert(statement.columns.end(), items.begin(), items.end());
    return items;
}

std::string negated(const std::string& amount) {
    return amount.starts_with('-') ? amount.substr(1) : '-' + amount;
}

bool is_nothing(const Value& side) {
    return !side || side->find_first_of("123456789") == std::string::npos;
}

bool has_both_sides(Fields& line) {
    return !is_nothing(line["debit"]) && !is_nothing(line["credit"]);
}

bool is_total(Fields& line) {
    return is_total_word(line["item"].value_or(""));
}

// The party pays a debit and is paid a credit.
Value amount_of(Fields& line) {
    if (line["amount"]) {
        return line["amount"];
    }
    if (!line["debit"] && !line["credit"]) {
        return std::nullopt;
    }
    return decimal_sum(line["debit"].value_or("0"), negated(line["credit"].value_or("0")));
}

// A statement may give both the sums of its two sides and its balance. The balance is then the total.
void drop_sums_beside_balances(std::vector<Fields>& lines) {
    const auto bill_of = [](Fields& line) { return Values{line["party"], line["reference"], line["bill"]}; };
    std::set<Values> with_balance;
    for (Fields& line : lines) {
        if (is_total(line) && !has_both_sides(line)) {
            with_balance.insert(bill_of(line));
        }
    }
    std::erase_if(lines,
                  [&](Fields& line) { return has_both_sides(line) && with_balance.contains(bill_of(line)); });
}

void add_line(Fields line, std::int64_t number, const std::string& file, StatementReading& reading) {
    if (const Value& cited = line["number"] ? line["number"] : line["run"]) {
        reading.numbers[{line["party"].value_or(normal_code(reading.files.party)), line["month"]}].insert(
            *cited);
    }
    if (has_both_sides(line) && !is_total(line)) {
        throw BadValue(reading.say(no_single_amount));
    }
    // A total's label may be merged across the party and the item.
    if (is_total(line) && is_total_word(line["party"].value_or(""))) {
        line["party"].reset();
    }
    // A bill prints a line that it does not charge without an amount, or with a dash.
    if (const Value amount = amount_of(line)) {
        line["amount"] = reading.files.has_reversed_signs ? negated(*amount) : *amount;
        line.insert({{"file", file}, {"line", std::to_string(number)}});
        reading.lines.push_back(std::move(line));
    }
}

}  // namespace

bool has_items_and_amounts(const Sheet& sheet, const StatementReading& reading) {
    const Dataset dataset = their_dataset(reading.words.catalog);
    const HeaderAs header(dataset, sheet, reading.files.options);
    return header.has("item") && (header.has("amount") || header.has("debit") || header.has("credit"));
}

bool has_items_across(const Sheet& sheet, const StatementReading& reading) {
    const Dataset dataset = their_dataset(reading.words.catalog);
    return std::ranges::any_of(HeaderAs(dataset, sheet, reading.files.options).texts,
                               [&](const std::string& text) { return reading.words.names_item(text); });
}

bool has_statement_header(const Sheet& sheet, const StatementReading& reading) {
    return has_header(sheet, their_dataset(reading.words.catalog), reading.files.options);
}

void read_their_lines(const Sheet& sheet, ReadingOptions options, StatementReading& reading) {
    Dataset dataset = their_dataset(reading.words.catalog);
    const std::vector<Column> items = add_items_across(dataset, sheet, options);
    const std::optional<Layout> layout =
        find_layout(sheet, dataset, words_of(sheet.file_name), options, reading.faults);
    if (!layout) {
        return;
    }
    const auto has = [&](std::string_view name) {
        return std::ranges::any_of(layout->columns(),
                                   [&](std::size_t column) { return dataset.columns[column].name == name; });
    };
    if (items.empty() && has("amount") == (has("debit") || has("credit"))) {
        throw Unreadable(reading.say(no_amount_column), layout->header.line);
    }
    reading.read_rows(*layout, [&](std::int64_t line, Fields& row) {
        if (items.empty()) {
            return add_line(row, line, sheet.label, reading);
        }
        Fields amounts;
        for (const Column& item : items) {
            amounts.insert(row.extract(item.name));
        }
        // The comparison tells lines apart by their numbers, so a register's items are counted.
        for (const Column& item : items) {
            row["item"] = item.name;
            row["amount"] = amounts[item.name];
            add_line(row, std::ssize(reading.lines) + 1, sheet.label, reading);
        }
    });
    drop_sums_beside_balances(reading.lines);
}

}  // namespace gridsettle::loaders
