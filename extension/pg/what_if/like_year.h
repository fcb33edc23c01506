// A bill that has no quantities in a month borrows those of the same month of another year.
#pragma once

#include <set>

#include "pg/bills/bill.h"

namespace gridsettle::pg {

// The months in which each dataset is borrowed.
using Borrowed = std::map<std::string, std::set<Month>>;

// What a bill borrows in the months that it reads. Readings are left out, since each customer borrows its
// own.
Borrowed borrowed_by(const BillDeclaration& bill, Month first_read, Month last);

// The stored inputs with what that year lends to these months, and with the latest rates where they have
// none.
Inputs inputs_like_year(int year, const Borrowed& borrowed, Month first, Month last);

// How many customers have a reading in that year, and leave before this month.
int customers_that_leave(int year, Month last);

}  // namespace gridsettle::pg
