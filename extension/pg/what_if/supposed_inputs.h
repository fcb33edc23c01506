// The inputs of some months as a what-if or a scenario supposes them: the stored ones, then what another year
// lends, and then the changes.
#pragma once

#include <list>

#include "pg/bills/month_settlement.h"
#include "pg/views/view_call.h"
#include "pg/what_if/changes.h"
#include "pg/what_if/like_year.h"

namespace gridsettle::pg {

// One month of them. It has one settlement for all bills, and another for each bill that must not see what
// the others borrow.
struct SupposedMonth {
    std::list<Inputs> inputs;
    std::vector<MonthSettlement> settlements;

    analysis::MonthResult result(ResultParts parts) const;
};

class SupposedInputs {
public:
    // The places of a call's arguments, after the first month and the state of the inputs.
    enum Argument { of_changes = 2, of_bill, of_last_month, of_like_year, arguments };

    // Refuses faulty changes, even those that these months would never read.
    explicit SupposedInputs(ViewCall& view);

    const Month first;
    const Month last;
    const std::optional<int> like_year;

    bool has_changes() const { return !changes_->are_none(); }
    SupposedMonth in(Month month, bool with_changes = true);
    void remark_on_changes(analysis::Notices& notices, bool names_idle_changes);

private:
    Period days_read(std::string_view dataset) const;

    Inputs& stored_;
    std::optional<std::string> only_bill_;
    // The bills that are computed, each with the first month that it reads.
    std::map<const BillDeclaration*, Month> reads_from_;
    // They are read and checked once, against all the months.
    std::optional<Changes> changes_;
};

}  // namespace gridsettle::pg
