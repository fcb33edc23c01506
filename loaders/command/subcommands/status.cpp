#include <algorithm>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase nothing_loaded{
    "no month has inputs yet; load its files first",
    "هنوز هیچ ماهی داده ندارد؛ نخست فایل‌ها را بارگذاری کنید"};
constexpr Phrase nothing_expected{
    "{} has no inputs, and none are expected",
    "ماه {} داده‌ای ندارد، و داده‌ای هم از آن انتظار نمی‌رود"};
constexpr Phrase count_of_complete{
    "{}: {} of {} are complete. gridsettle check {} lists the findings.",
    "ماه {}: {} از {} کامل است. فرمان gridsettle check {} یافته‌ها را نشان می‌دهد."};
constexpr Phrase part_of_whole{"{} of {}", "{} از {}"};
// clang-format on

// Such as "8 of 9", or "9" when all are there.
std::string received_text(const ResultRow& row, const std::string& what, const Voice& say) {
    const std::int64_t received = row.integer("received_" + what);
    const std::int64_t expected = row.integer("expected_" + what);
    if (received < expected) {
        return say(part_of_whole, say.number(received), say.number(expected));
    }
    return row["received_" + what] ? say.number(received) : "";
}

// A bill's state stands beside its first dataset.
Table screen_of(const ResultRows& rows, const Voice& say) {
    Table table{{{"bill"},
                 {"status"},
                 {"blockers"},
                 {"warnings"},
                 {"dataset"},
                 {"arrival"},
                 {"parties"},
                 {"rows"},
                 {"late"}},
                {}};
    Value last_bill;
    for (const ResultRow& row : rows) {
        Values& cells = table.rows.emplace_back(4, "");
        if (row["bill"] != last_bill) {
            cells = {row["bill"], row["status"], say.number(row.integer("blockers")),
                     say.number(row.integer("unaccepted_warnings"))};
            last_bill = row["bill"];
        }
        cells.insert(cells.end(),
                     {row.text("dataset"), row.text("arrival"), received_text(row, "parties", say),
                      received_text(row, "rows", say), row.text("first_late")});
    }
    return table;
}

class Status : public Subcommand {
public:
    Usage usage() override {
        return {"status",
                "Show where each bill of a month stands, which of its inputs have arrived, and who is late",
                {"gridsettle status", "gridsettle status 1402/07 --lang fa"},
                {{"MONTH", &month_, "A Jalali month; without it, the latest that has inputs", "", {}, true},
                 format_option(),
                 language_option()}};
    }

    ExitStatus run() override {
        const Value given_month = optional_month_argument(month_);
        const ResultRows rows = database().query(R"(
            SELECT month, bill, status, blockers, warnings, unaccepted_warnings, dataset, arrival, expected_parties,
                   received_parties, expected_rows, received_rows, array_to_string(late, ' ') AS late,
                   array_to_string(late[:3], ' ') || CASE WHEN cardinality(late) > 3 THEN ' ...' ELSE '' END AS first_late
            FROM gridsettle.month_overview($1))",
                                                 {given_month});
        if (rows.empty()) {
            throw Refusal(given_month ? say_(nothing_expected, say_.month(month_argument(month_)))
                                      : say_(nothing_loaded));
        }
        const Month month = month_argument(rows.front().text("month"));
        print(format_ == "table" ? screen_of(rows, say_) : table_of(rows, {"month", "first_late"}));
        const auto complete =
            std::ranges::count_if(rows, [](const ResultRow& row) { return row["arrival"] == "complete"; });
        const auto datasets =
            std::ranges::count_if(rows, [](const ResultRow& row) { return row["dataset"].has_value(); });
        remark(count_of_complete, say_.month(month), say_.number(complete),
               say_.count(datasets, {"dataset", "مجموعه‌داده"}), month.text());
        return ExitStatus::done;
    }

private:
    std::string month_;
};

const Listed<Status> status_entry;

}  // namespace
}  // namespace gridsettle::loaders
