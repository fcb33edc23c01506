// A plan of purchases as it is shown, in a terminal or on a page.
#pragma once

#include "base/database/database.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

struct PlanRequest {
    Month month;
    std::string customer;
    std::string offers;  // JSON
    Value forecast;      // JSON
    bool is_hindsight = false;
    bool takes_old_rates = false;
};

struct PlanReport {
    std::string title;
    std::string days;
    bool is_hindsight = false;
    // The rows of gridsettle.plan_report, with whole_kwh, venue_label and band_label.
    ResultRows offers{};
    ResultRows points{};
    // What the month costs in each case. A cost that lacks an input is nothing.
    Table cases{};
    std::string outcome{};
    std::string proof{};
    std::vector<std::string> warnings{};
    std::vector<std::string> assumptions{};
    // The offers of which something is bought, and the others.
    ResultRows purchases{};
    ResultRows rejected{};

    // Each offer's row repeats the totals.
    const ResultRow& totals() const { return offers.front(); }
};

// Throws Refusal, with each input that the plan lacks.
PlanReport plan_report(Database& database, const PlanRequest& request, const Voice& say);

std::string plan_as_text(const PlanReport& report, const Voice& say);
// One self-contained HTML file.
std::string plan_as_page(const PlanReport& report, const Voice& say);

}  // namespace gridsettle::loaders
