#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

class Pending : public Subcommand {
public:
    Usage usage() override {
        return {"pending",
                "List the issued lines that the present inputs would change",
                {"gridsettle pending", "gridsettle pending 1402/07 --party 0101"},
                {{"MONTH", &month_, "A Jalali month; without it, every month that was issued", "", {}, true},
                 party_option("Only this party's lines"),
                 format_option()}};
    }

    ExitStatus run() override {
        const std::optional<Month> month = given_month();
        run_argument("MONTH", "last", month);  // refuses a month that was never issued
        const ResultRows lines = database().query(R"(
            SELECT gridsettle.month_text(month) AS month, party_kind, party, reference, item, kind,
                   previous_amount, amount, difference
            FROM gridsettle.pending_adjustments JOIN gridsettle.items USING (bill, party_kind, item)
            WHERE ($1::integer IS NULL OR month = $1) AND party = coalesce($2, party)
            ORDER BY month, party_kind COLLATE "C" DESC, party COLLATE "C", reference, position)",
                                                  {month, party()});
        print(table_of(lines));
        fmt::print(stderr, "{} would change.\n", counted(std::ssize(lines), "line"));
        return ExitStatus::done;
    }
};

const Listed<Pending> pending_entry;

}  // namespace
}  // namespace gridsettle::loaders
