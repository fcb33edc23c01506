// Makes inputs of the bills of the factory's sheet, inside a transaction that the caller rolls back.
#pragma once

#include "import/reconciling/bill_sheet.h"

namespace gridsettle::loaders {

// Bills of one month that can be entered together, since they give the same rates for it.
std::vector<std::vector<TypedBill>> in_batches(const std::vector<TypedBill>& bills);

// They take the place of whatever is stored for their customers. Returns their lines, as JSON.
std::string enter_bills(Database& database, const std::vector<TypedBill>& batch, const Voice& say);

// What the entered bills lack, such as the month's rates, and what their user must know. A sentence for each.
std::vector<std::string> remarks_on(Database& database, const std::vector<TypedBill>& batch,
                                    const Voice& say);

}  // namespace gridsettle::loaders
