#include <utility>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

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
    Table table = table_with(
        {"bill", "status", "blockers", "warnings", "dataset", "arrival", "parties", "rows", "late"});
    for (const ResultRows& of_bill : rows.groups({"bill"})) {
        const ResultRow& first = of_bill.front();
        Values state{first["bill"], first["status"], say.number(first.integer("blockers")),
                     say.number(first.integer("unaccepted_warnings"))};
        for (const ResultRow& row : of_bill) {
            Values& cells = table.rows.emplace_back(std::exchange(state, Values(state.size())));
            cells.insert(cells.end(), {row["dataset"], row["arrival"], received_text(row, "parties", say),
                                       received_text(row, "rows", say), row["first_late"]});
        }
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
        const ResultRows rows = database().query(R"(
            SELECT month, bill, status, blockers, warnings, unaccepted_warnings, dataset, arrival, expected_parties,
                   received_parties, expected_rows, received_rows, array_to_string(late, ' ') AS late,
                   array_to_string(late[:3], ' ') || CASE WHEN cardinality(late) > 3 THEN ' ...' ELSE '' END AS first_late
            FROM gridsettle.month_overview($1))",
                                                 {given_month()});
        if (rows.empty()) {
            throw Refusal(month_.empty() ? say_(nothing_loaded)
                                         : say_(nothing_expected, say_.month(month_argument(month_))));
        }
        const Month month = month_argument(rows.front().text("month"));
        print(is_for_terminal() ? screen_of(rows, say_)
                                : without_columns(table_of(rows), {"month", "first_late"}));
        const std::int64_t complete = std::ssize(rows.where("arrival", "complete"));
        const std::int64_t datasets = std::ssize(rows) - std::ssize(rows.where("dataset", std::nullopt));
        remark(count_of_complete, say_.month(month), say_.number(complete),
               say_.count(datasets, {"dataset", "مجموعه‌داده"}), month.text());
        return ExitStatus::done;
    }
};

const Listed<Status> status_entry;

}  // namespace
}  // namespace gridsettle::loaders
