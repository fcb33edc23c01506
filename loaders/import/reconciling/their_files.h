// What the readers of another statement are given, and what they share.
#pragma once

#include "base/database/catalog.h"
#include "base/month_range.h"
#include "import/layout/layout.h"

namespace gridsettle::loaders {

// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr Phrase of_another_month{"it is of {}; expected a statement of {}", "دورهٔ آن {} است؛ صورتحساب ماه {} لازم است"};
// clang-format on

// The names by which their tables are recognised. The database has the lists.
struct Vocabulary {
    Catalog catalog;
    // Each is named after its quantity in gridsettle.reconcile_figures().
    std::vector<Column> of_hours = {};
    std::vector<Column> of_bands = {};
    std::vector<Column> of_months = {};
    // Every name of a line, folded.
    std::set<std::string> item_names = {};
    // By the label in either language.
    std::map<std::string, std::string> party_kinds = {};

    // Whatever stands in brackets does not count, as in "Duty (Toman)".
    bool names_item(const std::string& label) const {
        return item_names.contains(folded(label.substr(0, label.find_first_of("(["))));
    }
};

Vocabulary read_vocabulary(Database& database);

// "Duty (Toman)" as Duty and its unit. Brackets that hold no unit stay.
std::pair<std::string, std::optional<Unit>> label_and_unit(const std::string& label);

struct TheirFiles {
    std::vector<std::string> paths;
    // Without any, each sheet of a workbook that has lines, hours or quantities.
    std::vector<std::string> sheets;
    // Whose they are, where the files do not say.
    std::string party;
    bool has_reversed_signs = false;
    ReadingOptions options;
};

// A row of a table, or an object that the server takes, by the names of its columns.
using Fields = std::map<std::string, Value>;

// An array of objects, without their blank fields.
std::string json_array_of(const std::vector<Fields>& rows);

// What the statements call themselves, by party, and by the month's code where they give one.
using StatementNumbers = std::map<std::pair<std::string, Value>, std::set<std::string>>;

struct StatementReading {
    const TheirFiles& files;
    // Nothing if the files may be of any months.
    std::optional<MonthRange> months;
    const Vocabulary& words;
    const Voice& say;
    Faults faults{say};
    // The flag_key()s that some table had a use for.
    std::set<std::string> used_flags = {};
    StatementNumbers numbers = {};
    // What was read, as gridsettle.reconcile_statement() takes it. Each has its file and its line.
    std::vector<Fields> lines = {};
    std::vector<Fields> figures = {};

    bool covers(Month month) const { return !months || (months->first <= month && month <= months->last); }
    std::string months_text() const { return months ? say.digits(months->text()) : ""; }
    // Gives each clean row of a table, with its line. A BadValue from `visit` is that line's fault. Prints
    // notes.
    void read_rows(const Layout& layout, const std::function<void(std::int64_t, Fields&)>& visit);
};

}  // namespace gridsettle::loaders
