#include "import/reconciling/their_statement.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/reconciling/figure_tables.h"
#include "import/reconciling/our_workbook.h"
#include "import/reconciling/their_lines.h"
#include "import/template_marks.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase no_single_sheet{
    "{} of its sheets have the columns item and amount; name one with --sheet",
    "تعداد برگه‌هایی که ستون‌های شرح و مبلغ دارند {} است؛ یکی را با --sheet نام ببرید"};
constexpr Phrase no_such_sheet{"it has no sheet named {}", "برگه‌ای به نام {} ندارد"};
constexpr Phrase lines_again{
    "it was read as lines, and so was {}; expected the lines in one table, and hours or quantities in the others",
    "این جدول و {} هر دو اقلام صورتحساب دانسته شدند؛ اقلام باید در یک جدول باشد، و ساعت‌ها یا کمیت‌ها در بقیه"};
constexpr Phrase line_of_nobody{
    "the line has no party; add the column, or say --party CODE",
    "این سطر طرف حساب ندارد؛ ستون آن را بیفزایید، یا کد آن را با --party بدهید"};
constexpr Phrase total_of_nobody{
    "note: {}: line {} is skipped as a total of no one party\n",
    "یادداشت: سطر {1} در {0} کنار گذاشته شد، چون جمع یک طرف حساب معین نیست\n"};
constexpr Phrase not_a_statement{
    "nothing was compared, since the file cannot be read as a statement",
    "چیزی مقایسه نشد، چون این فایل به صورت صورتحساب خوانده نمی‌شود"};
constexpr Phrase no_lines_in_file{
    "{} has no lines to compare; expected rows of party, item and amount",
    "فایل {} قلمی برای مقایسه ندارد؛ هر سطر باید طرف حساب، شرح و مبلغ داشته باشد"};
constexpr Phrase sheet_with_others{
    "the factory's sheet has all that its bills need, so give it without other files",
    "برگهٔ قبض‌ها همهٔ داده‌های لازم را دارد، پس آن را بدون فایل دیگر بدهید"};
// clang-format on

std::string label_of_path(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

class StatementReader {
public:
    explicit StatementReader(StatementReading& reading)
        : reading_(reading), files_(reading.files), say_(reading.say) {}

    TheirStatement read() {
        for (const std::string& path : files_.paths) {
            try {
                read_file(path);
            } catch (const Unreadable& fault) {
                reading_.faults.add(label_of_path(path), fault);
            }
        }
        if (reading_.faults.count() == 0) {
            files_.options.require_all_used(reading_.used_flags);
            fill_in_parties();
        }
        if (reading_.faults.count() > 0) {
            fmt::print(stderr, "{}", reading_.faults.text());
            throw Refusal(say_(not_a_statement));
        }
        if (typed_bills_.empty() == (reading_.lines.empty() && reading_.figures.empty())) {
            throw Refusal(typed_bills_.empty() ? say_(no_lines_in_file, label_of_path(files_.paths.front()))
                                               : say_(sheet_with_others));
        }
        const auto json = [](const std::vector<Fields>& rows) {
            return rows.empty() ? Value() : json_array_of(rows);
        };
        return {json(reading_.lines), json(reading_.figures), typed_bills_, reading_.numbers};
    }

private:
    void read_file(const std::string& path) {
        std::vector<Sheet> sheets = open_sheets(path, files_.options.encoding);
        const auto printed = std::ranges::find_if(sheets, is_printed_bill);
        if (!files_.sheets.empty() && (files_.paths.size() == 1 || is_workbook(path))) {
            sheets = named_sheets(sheets);
        } else if (printed != sheets.end()) {
            // The other sheets of a customer's template are its own inputs.
            add_lines(*printed, files_.options);
            return;
        } else if (sheets.size() > 1) {
            std::erase_if(sheets, [](const Sheet& sheet) { return sheet.is_hidden; });
        }
        const std::size_t all_sheets = sheets.size();
        std::erase_if(sheets, [&](const Sheet& sheet) { return add_typed_bills(sheet); });
        if (sheets.size() < all_sheets) {
            return;
        }
        if (const std::optional<Sheet> ours = as_plain_statement(sheets, reading_)) {
            add_lines(*ours, {});
        } else {
            read_ordinary(sheets);
        }
    }

    // False for any sheet but the factory's.
    bool add_typed_bills(const Sheet& sheet) {
        const std::optional<std::vector<TypedBill>> bills = read_bill_sheet(sheet, reading_);
        for (const TypedBill& bill : bills.value_or(std::vector<TypedBill>())) {
            typed_bills_.push_back(bill);
            if (const Value number = bill.field("number")) {
                reading_.numbers[{bill.field("customer").value_or(""), std::to_string(bill.month().code())}]
                    .insert(*number);
            }
        }
        return bills.has_value();
    }

    std::vector<Sheet> named_sheets(const std::vector<Sheet>& sheets) const {
        std::vector<Sheet> named;
        for (const std::string& name : files_.sheets) {
            const auto found = std::ranges::find_if(
                sheets, [&](const Sheet& sheet) { return folded(sheet.name) == folded(name); });
            if (found == sheets.end()) {
                throw Unreadable(say_(no_such_sheet, in_quotes(name)));
            }
            named.push_back(*found);
        }
        return named;
    }

    // A workbook may also have a cover and notes, which are passed over.
    void read_ordinary(const std::vector<Sheet>& sheets) {
        std::vector<Sheet> with_lines;
        bool has_figures = false;
        for (const Sheet& sheet : sheets) {
            const bool is_itemised = has_items_and_amounts(sheet, reading_);
            if (!is_itemised && add_figures(sheet, files_.options)) {
                has_figures = true;
            } else if (is_itemised || sheets.size() == 1 || has_items_across(sheet, reading_)) {
                with_lines.push_back(sheet);
            }
        }
        if (with_lines.empty() && !has_figures) {
            std::ranges::copy_if(sheets, std::back_inserter(with_lines),
                                 [&](const Sheet& sheet) { return has_statement_header(sheet, reading_); });
        }
        if (with_lines.size() == 1) {
            add_lines(with_lines.front(), files_.options);
        } else if (with_lines.size() > 1 || !has_figures) {
            throw Unreadable(say_(no_single_sheet, say_.number(std::ssize(with_lines))));
        }
    }

    void add_lines(const Sheet& sheet, const ReadingOptions& options) {
        if (label_of_lines_) {
            reading_.faults.add({sheet.label, 0, say_(lines_again, *label_of_lines_)});
            return;
        }
        label_of_lines_ = sheet.label;
        read_their_lines(sheet, options, reading_);
    }

    // False for a sheet that has none.
    bool add_figures(const Sheet& sheet, ReadingOptions options) {
        const std::optional<FigureTable> table = figure_table_of(sheet, options, reading_.words);
        if (!table) {
            return false;
        }
        read_their_figures(sheet, *table, options, reading_);
        if (!table->item_columns.empty()) {
            std::ranges::copy(table->quantity_columns, std::back_inserter(options.ignored));
            add_lines(sheet, options);
        }
        return true;
    }

    // A row without a party is of the only one that its table or --party names, or else of the only one in
    // all the files. Among several, a total without one may be anybody's.
    void fill_in_parties() {
        const Value asked = files_.party.empty() ? Value() : normal_code(files_.party);
        std::map<Value, std::set<Value>> of_tables;
        std::set<Value> of_all;
        for (std::vector<Fields>* rows : {&reading_.lines, &reading_.figures}) {
            for (Fields& row : *rows) {
                for (const Value& party : {row["party"], asked}) {
                    if (party) {
                        of_all.insert(*of_tables[row["file"]].insert(party).first);
                    }
                }
            }
        }
        for (std::vector<Fields>* rows : {&reading_.lines, &reading_.figures}) {
            for (Fields& row : *rows) {
                const std::string file = row["file"].value_or("");
                const std::string line = row["line"].value_or("");
                const std::set<Value>& parties = of_tables.contains(file) ? of_tables.at(file) : of_all;
                if (row["party"] || parties.size() == 1) {
                    row["party"] = row["party"] ? row["party"] : *parties.begin();
                } else if (parties.size() > 1 && is_total_word(row["item"].value_or(""))) {
                    fmt::print(stderr, "{}", say_(total_of_nobody, file, say_.digits(line)));
                } else {
                    return reading_.faults.add({file, std::stoll(line), say_(line_of_nobody)});
                }
            }
            std::erase_if(*rows,
                          [&](Fields& row) { return !row["party"] || (asked && row["party"] != asked); });
        }
    }

    StatementReading& reading_;
    const TheirFiles& files_;
    const Voice& say_;
    Value label_of_lines_;
    std::vector<TypedBill> typed_bills_;
};

}  // namespace

TheirStatement read_their_statement(TheirFiles files, const std::optional<MonthRange>& months,
                                    const Vocabulary& words, const Voice& say) {
    files.options.say = say;
    StatementReading reading{files, months, words, say};
    return StatementReader(reading).read();
}

}  // namespace gridsettle::loaders
