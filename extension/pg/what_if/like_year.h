// A bill that has no quantities in a month borrows those of the same month of another year.
#pragma once

#include <set>

#include "pg/bills/bill.h"

namespace gridsettle::pg {

class LikeYear {
public:
    // `reads_from` has the bills to compute, each with the first month that it reads.
    LikeYear(int year, Month first, Month last, const std::map<const BillDeclaration*, Month>& reads_from);

    // With what any bill borrows, or with what one does.
    Inputs inputs(const BillDeclaration* only_bill = nullptr) const;
    // Whether another bill borrows a dataset of this one in a month in which this one does not.
    bool needs_own_inputs(const BillDeclaration& bill, Month first_read, Month last) const;

    // Those that have a reading in the other year, and leave before these months end.
    int customers_that_leave() const;

private:
    // The months in which each dataset is borrowed.
    using Borrowed = std::map<std::string, std::set<Month>, std::less<>>;

    void borrow_for(const BillDeclaration& bill, Month month);
    std::string lent_hours(const std::string& dataset, const std::set<Month>& months) const;
    std::string lent_months(const std::string& dataset, const std::set<Month>& months) const;
    std::string lent_maintenance(const std::set<Month>& months) const;
    void lend_readings(Inputs& inputs) const;
    void hold_prices(Inputs& inputs, const std::set<Month>& months) const;

    int year_;
    Month first_;
    Month last_;
    std::map<const BillDeclaration*, Borrowed> by_bill_;
    Borrowed by_any_;
};

}  // namespace gridsettle::pg
