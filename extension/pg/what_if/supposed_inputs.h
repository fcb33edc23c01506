// The inputs of some months as a what-if or a scenario supposes them: the stored ones, then what another year
// lends, and then the changes.
#pragma once

#include "pg/bills/month_settlement.h"
#include "pg/views/view_call.h"
#include "pg/what_if/changes.h"
#include "pg/what_if/like_year.h"

namespace gridsettle::pg {

class SupposedInputs {
public:
    // The places of a call's arguments, after the first month and the state of the inputs.
    enum Argument { of_changes = 2, of_bill, of_last_month, of_like_year, arguments };

    // Refuses faulty changes, even those that these months would never read.
    explicit SupposedInputs(ViewCall& view);

    const Month first;
    const Month last;
    const std::optional<int> like_year;

    bool has_changes() const { return !changes_->datasets().empty(); }
    Inputs& inputs() { return for_all_.changed; }
    // One for each set of bills that read the same inputs. Most months have one.
    std::vector<MonthSettlement> settlements(Month month, bool with_changes = true);
    analysis::MonthResult result(Month month, ResultParts parts, bool with_changes = true);

    void remark_on_changes(analysis::Notices& notices, bool names_idle_changes);

private:
    struct Sides {
        Inputs unchanged;
        Inputs changed;
    };

    Sides sides_of(ChangedInputs& changes) const;
    Period days_read(std::string_view dataset) const;

    std::optional<std::string> only_bill_;
    // The first month that each computed bill reads.
    std::map<const BillDeclaration*, Month> reads_from_;
    std::optional<LikeYear> lender_;
    std::optional<ChangedInputs> changes_;
    Sides for_all_;
    // For a bill that has quantities of its own in a month in which another one borrows them.
    std::map<const BillDeclaration*, Sides> for_one_;
};

}  // namespace gridsettle::pg
