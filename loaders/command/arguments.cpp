#include "command/arguments.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "command/persian_tables.h"
#include "import/cleaning/column.h"
#include "import/layout/faults.h"
#include "values/numbers.h"
#include "values/spelling.h"

namespace gridsettle::loaders {

Argument format_option(std::string& format) {
    return {"--format", &format, "How to print the result", "", table_formats};
}

Argument language_option(std::string& language) {
    return {"--lang", &language, "The language of what is printed for people", "", language_choices};
}

Argument party_kind_option(std::string& kind) {
    return {"--kind", &kind, "The party's kind, such as plant or buyer, where two share a code", "KIND"};
}

void require_bill_and_kind(const Catalog& catalog, const std::string& bill, const std::string& kind) {
    const auto require = [](const std::string& option, const std::string& text, const Labelled& choices) {
        if (!text.empty() && std::ranges::count(choices.names, text) == 0) {
            throw WrongUsage(
                bad_value_text(option, text, fmt::format("one of {}", fmt::join(choices.names, ", "))));
        }
    };
    require("--bill", bill, catalog.issued_bills);
    require("--kind", kind, catalog.party_kinds);
}

Value given(const std::string& text) {
    return text.empty() ? Value() : text;
}

std::string whole_number_argument(const std::string& name, const std::string& text,
                                  const std::string& expected) {
    constexpr std::size_t most_digits = 9;
    std::string digits = try_number(text).value_or("");
    if (digits.size() > most_digits || !is_digits(digits)) {
        throw WrongUsage(bad_value_text(name, text, expected));
    }
    return digits;
}

Value run_argument(Database& database, const std::string& name, const std::string& text, const Value& month) {
    if (text.empty() && name.starts_with('-')) {
        return std::nullopt;
    }
    if (text != "last") {
        return whole_number_argument(name, text, "a run's number, or last");
    }
    Value last =
        database.value("SELECT max(run) FROM gridsettle.runs WHERE month = coalesce($1, month)", {month});
    if (!last) {
        throw Refusal(month ? "there is no last run, since that month has not been issued"
                            : "there is no last run, since nothing has been issued");
    }
    return last;
}

void print_result(Table table, const std::string& format) {
    if (format == "table") {
        if (table.rows.empty()) {
            return;
        }
        for (Values& row : table.rows) {
            for (Value& cell : row) {
                cell = cell.value_or("");
            }
        }
    }
    fmt::print("{}", formatted(table, format));
    std::fflush(stdout);
}

void print_result(Table table, const std::string& format, const Voice& say, const Catalog& catalog) {
    print_result(
        format == "table" && say.is_persian() ? in_persian(std::move(table), catalog) : std::move(table),
        format);
}

void print_with_unknowns(Table table, const std::string& format, const Voice& say, const Catalog& catalog) {
    for (Values& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (format == "table" && table.headings[column].is_number && !row[column]) {
                row[column] = say({"unknown", "نامعلوم"});
            }
        }
    }
    print_result(std::move(table), format, say, catalog);
}

}  // namespace gridsettle::loaders
