// The rows of the views that go with a month's lines. They are held as tuples, which are small and quick to
// make, and become JSON only if they are stored.
#pragma once

#include <list>

#include "pg/ledger/compared_lines.h"

struct JsonbParseState;

namespace gridsettle::pg {

class ViewRows {
public:
    // The views that a run stores, or those that are kept. Kept rows belong to the whole bill.
    using Selection = std::vector<DetailView> BillDeclaration::*;
    static constexpr Selection details = &BillDeclaration::detail_views;
    static constexpr Selection kept = &BillDeclaration::kept_views;

    explicit ViewRows(Selection selection) : selection_(selection) {}

    std::optional<ResultRows> place_for(std::string_view view, ViewPeriod period);

    // Those who have rows. A whole bill has neither a party nor a kind.
    std::vector<BillOfParty> owners() const;
    // An object that maps each view's name to an array of its rows. It is compressed, since the server holds
    // all parties' objects until it stores them.
    Stored as_jsonb(std::initializer_list<BillOfParty> owners);

private:
    struct View {
        View(DetailView view, ViewPeriod of_period);
        // Calls the server.
        void push(JsonbParseState** state, const std::vector<HeapTuple>& of_owner) const;

        DetailView declared;
        ViewPeriod period;
        TupleDesc columns;
        // Each with its column, or -1 for the period. They are in jsonb's order, so that no row has to be
        // sorted.
        std::vector<std::pair<std::string_view, int>> keys;
        std::map<BillOfParty, std::vector<HeapTuple>> rows{};
        Finger<decltype(rows)> by_owner{rows};
    };

    ResultRows collect(std::string_view bill, DetailView view, ViewPeriod period);

    Selection selection_;
    std::list<View> views_;
};

}  // namespace gridsettle::pg
