// Settles the bills of one month, reading its hourly data once for all of them.
#pragma once

#include "analysis/month_result.h"
#include "pg/bills/catalog.h"

namespace gridsettle::pg {

// What a result holds besides its lines. Findings cost the most.
struct ResultParts {
    bool figures = true;
    bool findings = true;
    // They are then among the lines.
    bool other_costs = false;
};

struct MonthSettlement {
    Inputs& inputs;
    Month month;
    std::optional<std::string> only_bill{};
    // Other parties' results may then be left out.
    std::optional<std::string> only_party{};
    Focus focus{};
    std::vector<std::string> skipped_bills{};
    // Whether the findings include what only a look at earlier months shows.
    bool checks_earlier_months = false;

    std::vector<const BillDeclaration*> bills() const;
    void run(const Wanted& wanted) const;
    analysis::MonthResult result(ResultParts parts = {}) const;
};

}  // namespace gridsettle::pg
