// What a bill says about the checks that look beyond its own month. Each bill's are in its file of this
// folder.
#pragma once

#include "analysis/arrivals.h"
#include "pg/readers/inputs.h"
#include "rules/common/figure.h"

namespace gridsettle::pg {

class EarlierMonths;

// Which month a row belongs to.
enum class Dating {
    every_hour,  // each party has a row for every hour
    some_hours,  // each day has rows
    month,
    span,        // from first_day to last_day
    reading,     // by its to_date
    of_reading,  // as the reading that it refers to
};

struct MonthlyDataset {
    analysis::Arrival arrival;
    Dating dating;
    // The file is due if the month has rows of one of these.
    std::vector<std::string_view> implied_by{};
    // A condition on `party` that says whether the rows of an earlier month are still expected.
    std::string (*still_expected_sql)(Inputs&, Month) = nullptr;
    // What the masters and the terms imply, whatever earlier months had.
    analysis::RowCounts (*due)(Inputs&, Month) = nullptr;

    bool is_hourly() const { return dating == Dating::every_hour || dating == Dating::some_hours; }
};

// The parties whose bills use each key of a dataset, such as the customers of each tariff.
using RateUsers = std::map<std::string, std::set<std::string>>;

struct RateColumns {
    std::string_view dataset;
    // valid_from, from_month, month or date. Of a date's hours, the highest value counts.
    std::string_view dated_by;
    std::vector<const char*> columns;
    // The columns that tell its series of rows apart: one for a party, and one for anything else.
    std::string_view party_kind{};
    std::string_view key{};
    RateUsers (*users)(const EarlierMonths&) = nullptr;
};

struct BillChecks {
    // A dataset that several bills read is listed by the first of them.
    std::vector<MonthlyDataset> datasets{};
    // Its parameters are judged too.
    std::vector<RateColumns> rates{};
    // The declared figures that check_parties needs.
    std::vector<const Figure*> figures{};
    void (*check_parties)(const EarlierMonths&) = nullptr;
};

BillChecks fuel_checks();
BillChecks support_checks();
BillChecks customer_checks();

// A condition for still_expected_sql. A plant has left when all of its units have.
std::string plant_in_service_sql(Inputs& inputs, Month month);

}  // namespace gridsettle::pg
