// The rows of statement_lines and findings, in the columns of the types line and finding.
#pragma once

#include "pg/bills/results.h"

namespace gridsettle::pg {

void write_line(ResultRows& rows, const PartyAmount& line);
void write_finding(ResultRows& rows, std::string_view bill, const FindingRow& row);
void write_findings(ResultRows& rows, std::string_view bill, const Findings& findings);

}  // namespace gridsettle::pg
