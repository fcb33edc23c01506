// The rows of the views that go with a month's lines. They are held as tuples, which are small and quick to
// make, and become JSON only if they are stored.
#pragma once

#include <list>

#include "pg/ledger/compared_lines.h"

namespace gridsettle::pg {

class ViewRows {
public:
    // Each gives a module the place for a view's rows: if a run stores them, or if they are kept. Kept rows
    // belong to the whole bill.
    std::optional<ResultRows> collect_details(std::string_view view, ViewPeriod period);
    std::optional<ResultRows> collect_kept(std::string_view view, ViewPeriod period);

    // Those who have rows. A whole bill has neither a party nor a kind.
    std::vector<BillOfParty> owners() const;
    // An object that maps each view's name to an array of its rows.
    Datum as_jsonb(const BillOfParty& whose) const;

private:
    struct View {
        std::string_view name;
        ViewPeriod period;
        TupleDesc columns;
        std::map<BillOfParty, std::vector<HeapTuple>> rows{};
    };

    ResultRows collect(std::string_view bill, DetailView view, ViewPeriod period);

    std::list<View> views_;
};

}  // namespace gridsettle::pg
