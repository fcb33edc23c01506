#include "import/reconciling/their_lines.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"
#include "import/layout/records.h"
#include "import/reconciling/figure_tables.h"
#include "import/reconciling/items_across.h"
#include "values/dates.h"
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
constexpr Phrase total_of_nobody{
    "note: {}: line {} is skipped as a total of no one party\n",
    "یادداشت: سطر {1} در {0} کنار گذاشته شد، چون جمع یک طرف حساب معین نیست\n"};
// clang-format on

// The places of the columns in their_dataset(), which are those of the result too.
enum TheirColumn {
    their_party,
    their_item,
    their_amount,
    their_reference,
    their_kind,
    their_bill,
    their_month,
    their_debit,
    their_credit,
    their_name,
    their_clause,
    their_number,
    // These three end the CSV of a statement, and are not compared.
    their_run,
    their_status,
    their_corrected_run,
    // Items across the page are added from here on.
    their_first_item
};

struct StatementLine {
    std::int64_t line = 0;
    Values values;  // by TheirColumn
};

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

void require_amounts(const Layout& layout, const Voice& say) {
    const std::vector<std::size_t> columns = layout.columns();
    const auto has = [&](TheirColumn column) {
        return std::count(columns.begin(), columns.end(), column) > 0;
    };
    const bool is_register = layout.dataset->columns.size() > their_first_item;
    if (!is_register && has(their_amount) == (has(their_debit) || has(their_credit))) {
        throw Unreadable(say(no_amount_column), layout.header.line);
    }
}

std::string negated(const std::string& amount) {
    return amount.starts_with('-') ? amount.substr(1) : '-' + amount;
}

bool is_nothing(const Value& side) {
    return !side || side->find_first_of("123456789") == std::string::npos;
}

// The party pays a debit and is paid a credit. Nothing if the line has neither, or has both and is no total.
Value amount_of(const Values& row) {
    const Value& debit = row[their_debit];
    const Value& credit = row[their_credit];
    if (row[their_amount]) {
        return row[their_amount];
    }
    if (is_nothing(credit)) {
        return debit ? debit : credit;
    }
    if (is_nothing(debit)) {
        return negated(*credit);
    }
    return is_total_word(row[their_item].value()) ? Value(decimal_sum(*debit, negated(*credit)))
                                                  : std::nullopt;
}

// The record itself, or one line for each item that it has across the page.
void add_lines(const Record& record, const Layout& layout, std::vector<StatementLine>& lines) {
    const std::vector<Column>& all_columns = layout.dataset->columns;
    const std::vector<std::size_t> columns = layout.columns();
    Values row(all_columns.size());
    for (std::size_t place = 0; place < columns.size(); ++place) {
        row[columns[place]] = record.values[place] == "" ? std::nullopt : record.values[place];
    }
    if (row.size() == their_first_item) {
        lines.push_back({record.line, row});
    }
    for (std::size_t item = their_first_item; item < row.size(); ++item) {
        if (row[item]) {
            Values& line = lines.emplace_back(StatementLine{record.line, row}).values;
            line[their_item] = all_columns[item].name;
            line[their_amount] = row[item];
        }
    }
}

// A statement may give both the sums of its two sides and its balance. The balance is then the total.
void drop_sums_beside_balances(std::vector<StatementLine>& lines) {
    const auto is_total = [](const Values& row) { return is_total_word(row[their_item].value_or("")); };
    const auto has_both_sums = [](const Values& row) {
        return !is_nothing(row[their_debit]) && !is_nothing(row[their_credit]);
    };
    const auto bill_of = [](const Values& row) {
        return Values{row[their_party], row[their_reference], row[their_bill]};
    };
    std::set<Values> with_balance;
    for (const auto& [line, row] : lines) {
        if (is_total(row) && !has_both_sums(row)) {
            with_balance.insert(bill_of(row));
        }
    }
    std::erase_if(lines, [&](const StatementLine& line) {
        return has_both_sums(line.values) && is_total(line.values) &&
               with_balance.contains(bill_of(line.values));
    });
}

std::vector<Values> their_rows(const Layout& layout, StatementReading& reading) {
    Faults& faults = reading.faults;
    std::vector<StatementLine> lines;
    Records records(layout, faults);
    while (const Record* record = records.next()) {
        add_lines(*record, layout, lines);
    }
    drop_sums_beside_balances(lines);
    std::vector<Values> rows;
    for (auto& [line, row] : lines) {
        if (const Value problem = reading.problem_with_month(row[their_month])) {
            faults.add({layout.sheet.label, line, *problem});
        }
        if (const Value& number = row[their_number] ? row[their_number] : row[their_run]) {
            reading.numbers[{row[their_party].value_or(normal_code(reading.files.party)), row[their_month]}]
                .insert(*number);
        }
        if (Value& reference = row[their_reference]) {
            reference = jalali_text(read_day(*reference, {}));
        }
        if (const Value amount = amount_of(row)) {
            row[their_amount] = reading.files.has_reversed_signs ? negated(*amount) : *amount;
        } else if (!row[their_debit] && !row[their_credit]) {
            // A bill prints a line that it does not charge without an amount, or with a dash.
            continue;
        } else {
            faults.add({layout.sheet.label, line, reading.say(no_single_amount)});
        }
        // A total's label may be merged across the party and the item.
        if (row[their_party] && is_total_word(*row[their_party]) && is_total_word(row[their_item].value())) {
            row[their_party].reset();
        }
        // The comparison tells lines apart by their numbers, so items across the page are counted instead.
        const std::int64_t number = row.size() > their_first_item ? std::ssize(rows) + 1 : line;
        row.resize(their_month + 1);
        row.emplace_back(std::to_string(number));
        rows.push_back(row);
    }
    for (const std::string& note : records.notes()) {
        fmt::print(stderr, "note: {}: {}\n", layout.sheet.label, note);
    }
    return rows;
}

// A line without a party is of the file's only one. Among several, a total without one may be anybody's.
void fill_in_parties(std::vector<Values>& rows, const TheirFiles& file, const std::string& label,
                     Faults& faults, const Voice& say) {
    std::set<Value> parties{file.party.empty() ? Value() : normal_code(file.party)};
    for (const Values& row : rows) {
        parties.insert(row[their_party]);
    }
    parties.erase(std::nullopt);
    for (Values& row : rows) {
        if (row[their_party]) {
            continue;
        }
        if (parties.size() == 1) {
            row[their_party] = *parties.begin();
        } else if (parties.size() > 1 && is_total_word(row[their_item].value())) {
            fmt::print(stderr, "{}", say(total_of_nobody, label, say.digits(*row.back())));
        } else {
            faults.add({label, std::stoll(*row.back()), say(line_of_nobody)});
            return;
        }
    }
    std::erase_if(rows, [&](const Values& row) {
        return !row[their_party] || (!file.party.empty() && row[their_party] != normal_code(file.party));
    });
}

}  // namespace

bool has_items_and_amounts(const Sheet& sheet, const StatementReading& reading) {
    const Dataset dataset = their_dataset(reading.words.catalog);
    const ColumnNames names(dataset);
    std::set<std::size_t> columns;
    for (const std::string& text : header_names(sheet, dataset, reading.files.options)) {
        if (const std::optional<NamedColumn> named = names.find(text)) {
            columns.insert(named->column);
        }
    }
    return columns.contains(their_item) && (columns.contains(their_amount) || columns.contains(their_debit) ||
                                            columns.contains(their_credit));
}

bool has_items_across(const Sheet& sheet, const StatementReading& reading) {
    const auto is_item = [&](const std::string& text) {
        return reading.words.item_names.contains(folded(without_brackets(text)));
    };
    return std::ranges::any_of(
        header_names(sheet, their_dataset(reading.words.catalog), reading.files.options), is_item);
}

bool has_statement_header(const Sheet& sheet, const StatementReading& reading) {
    return has_header(sheet, their_dataset(reading.words.catalog), reading.files.options);
}

Table read_their_lines(const Sheet& sheet, ReadingOptions options, StatementReading& reading) {
    Dataset dataset = their_dataset(reading.words.catalog);
    add_items_across(dataset, sheet, options);
    Table lines{
        {{"party"}, {"item"}, {"amount"}, {"reference"}, {"party_kind"}, {"bill"}, {"month"}, {"line"}}, {}};
    if (const auto layout = find_layout(sheet, dataset, words_of(sheet.file_name), options, reading.faults)) {
        require_amounts(*layout, reading.say);
        reading.used_flags.insert(layout->used_flags.begin(), layout->used_flags.end());
        lines.rows = their_rows(*layout, reading);
        fill_in_parties(lines.rows, reading.files, sheet.label, reading.faults, reading.say);
    }
    return lines;
}

}  // namespace gridsettle::loaders
