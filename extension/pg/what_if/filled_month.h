// The inputs of an unfinished month, with stored rows standing in for those that have not arrived.
#pragma once

#include "analysis/what_if/notices.h"
#include "pg/what_if/loans.h"

namespace gridsettle::pg {

class FilledMonth {
public:
    struct Assumption {
        const Keyword* said;
        Facts facts;
    };

    explicit FilledMonth(Month month) : month_(month) {}

    // The hours of the market, and then the fuel for their energy.
    void fill_market();
    void fill_readings();

    Inputs inputs;
    std::map<Party, analysis::ArrivedHours> hours;
    std::map<Party, std::vector<Assumption>> assumptions;
    // Plants whose fuel cannot be estimated. The rules would derive it from a default efficiency.
    std::set<std::string> without_fuel;

private:
    struct HourlyDataset;

    std::vector<analysis::Loan> fill_hours(const HourlyDataset& dataset);
    void fill_commitments(const std::vector<analysis::Loan>& loans);
    void fill_fuel();

    Month month_;
};

}  // namespace gridsettle::pg
