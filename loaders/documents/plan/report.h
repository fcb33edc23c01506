// A plan of purchases as it is shown, in a terminal or on a page.
#pragma once

#include "base/database/database.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

struct PlanReport {
    std::string title;
    std::string days;
    bool is_hindsight = false;
    ResultRows offers;
    ResultRows points;
    // The offers of which something is bought, and the others.
    ResultRows purchases;
    ResultRows rejected;
    // What the month costs with the expected use, and with less or more.
    Table cases;
    std::string outcome;
    std::string proof;
    std::vector<std::string> warnings;
    std::vector<std::string> assumptions;

    // Each offer's row repeats the totals.
    const ResultRow& totals() const { return offers.front(); }
};

// The rows are those of gridsettle.plan_report, with whole_kwh, from_day, to_day, venue_label and band_label.
// Throws Refusal, with each input that the plan lacks.
PlanReport plan_report(const ResultRows& rows, const std::string& customer, bool is_hindsight,
                       const Voice& say);

// Each with its venue, band and price, and what is bought of it.
Table table_of_offers(const ResultRows& offers, const Voice& say);

std::string plan_as_text(const PlanReport& report, const Voice& say);
// One self-contained HTML file.
std::string plan_as_page(const PlanReport& report, const Voice& say);

}  // namespace gridsettle::loaders
