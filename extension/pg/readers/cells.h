// The cells of one row of a result.
#pragma once

#include <vector>

#include "pg/guard.h"

namespace gridsettle::pg {

struct Cell {
    Datum value = 0;
    bool is_null = true;
};

// Finding the cells of stored rows is the largest single cost of reading a month. The server's routine serves
// every type and layout; the short path here serves plain rows of the input tables, and leaves it the rest.
class Cells {
public:
    void describe(TupleDesc columns);
    // May raise a server error, so it is called outside any C++ frame that has a destructor to run.
    void take(TupleTableSlot* slot);

    const Cell& operator[](int position) const { return cells_[position]; }

private:
    bool take_stored(const HeapTupleHeaderData* tuple);

    std::vector<Cell> cells_;
    std::vector<int> lengths_;  // -1 for text and numeric; empty if some type is not for the short path
};

}  // namespace gridsettle::pg
