// What a month should have of a dataset, and what it has.
#pragma once

#include <map>

#include "rules/findings/findings.h"

namespace gridsettle::analysis {

// What it means that a month lacks rows which earlier months had.
enum class Absence {
    holds,
    warns,      // no amount depends on the rows, or a blocker names those that one needs
    unchecked,  // the bill says when it needs them
};

// How a dataset arrives month by month.
struct Arrival {
    std::string_view dataset;
    // Its column of that name holds the party. Empty for the values of the whole market.
    std::string_view party_kind{};
    Absence absence = Absence::holds;
    // A party has an outage or an extra charge only now and then. So only the file is expected, and only in
    // the month after one that had it.
    bool is_occasional = false;
    // The code of a finding that says more about a party without rows.
    std::string_view named_by{};
};

// The parties that are expected because of earlier months, each with the last month that had its rows.
// The party "" stands for the file as a whole.
using LastSeen = std::map<std::string, Month>;

void report_absent_file(const Arrival& arrival, Month month, const LastSeen& expected, Findings& findings);
// For a file that is due because the month has the dataset `implied_by`.
void report_implied_file(const Arrival& arrival, Month month, std::string_view implied_by,
                         Findings& findings);
void report_absent_parties(const Arrival& arrival, Month month, LastSeen absent, Findings& findings);

// The 25th hour of a day on which the clocks went back is optional.
int hours_due(Period days);

// By party. An expected party has 0 if any number of rows will do.
using RowCounts = std::map<std::string, std::int64_t>;

struct Coverage {
    int expected_parties = 0;
    int received_parties = 0;
    std::int64_t expected_rows = 0;
    std::int64_t received_rows = 0;
    std::vector<std::string> late;
    bool is_partial = false;

    std::string_view arrival() const {
        return received_rows == 0 ? "absent" : is_partial ? "partial" : "complete";
    }
};

// A party that has rows is expected too. One without a number of its own needs rows_of_each.
Coverage coverage_of(RowCounts expected, const RowCounts& received, int rows_of_each);

}  // namespace gridsettle::analysis
