// Cross-border compensation, by the hour and for a fiscal year (IGMC-ELM-PR-004).
#pragma once

#include <map>

#include "rules/common/column_total.h"
#include "rules/common/focus.h"
#include "rules/common/hours_seen.h"
#include "rules/common/parameters.h"

namespace gridsettle::border {

struct Flows {
    ColumnTotal import_mwh;
    ColumnTotal export_mwh;
};

struct CompanyShare {
    std::string company;
    Ratio share_pct;
    Source source;
};

struct YearInputs {
    int year = 0;
    Period days;
    std::map<Day, Flows> flows{};  // of all borders together
    std::map<std::string, HoursSeen, std::less<>> borders{};
    std::vector<CompanyShare> shares{};  // by code
};

struct CompanyPayment {
    std::string company;
    Quantity amount;
    Ratio share_pct{};
};

struct BorderYear {
    Month posting_month;
    Quantity import_mwh;
    Quantity export_mwh;
    Quantity import_cost;
    Quantity export_cost;
    std::vector<CompanyPayment> payments;
    // Before they are rounded.
    Quantity exact_import_cost;
    Quantity exact_export_cost;
};

// Nothing for a year without border hours.
std::optional<BorderYear> settle_year(const YearInputs& inputs, const Parameters& parameters,
                                      const Focus& focus, Findings& findings);

std::vector<CompanyPayment> hour_payments(const Flows& flows, Day day,
                                          const std::vector<CompanyShare>& shares,
                                          const Parameters& parameters);

}  // namespace gridsettle::border
