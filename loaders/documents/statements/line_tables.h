// The parties' lines as plain tables.
#pragma once

#include "documents/statements/evidence.h"

namespace gridsettle::loaders {

// The columns of statement_lines, and then the party's name, the bill's run, whether it is issued or a draft,
// and the run that it corrects.
Table lines_for_programs(const std::vector<Account>& accounts, Month month);
// Each party's lines end in their sum.
std::string text_for_people(const std::vector<Account>& accounts, const Wording& say);

Table entries_for_programs(const PeriodAccounts& period);
// With each party's total, the grand total of several, and a second table of what customers pay for a kWh.
std::string entries_for_people(const PeriodAccounts& period, const Wording& say);
// The line that ends a table of several parties.
std::string grand_total_line(const PeriodAccounts& period, const Wording& say);

// A workbook's sheet of data. A row is a line, with its item and amount, or holds figures, each in the column
// of its name. The rows are added to those of `table`, which is empty or an earlier result.
Table data_sheet(const std::vector<Account>& accounts, const EvidenceFile& evidence, Month month,
                 Table table = {});

}  // namespace gridsettle::loaders
