// What makes a bill for support differ from another. Two months' hours do not pair, so it is the month's MWh
// by their cause, times what they cost on average.
#pragma once

#include <map>

#include "rules/commitments/support_hour.h"
#include "rules/common/driver.h"

namespace gridsettle::commitments {

std::vector<Driver> drivers();

class SupportByCause {
public:
    void add(const SupportHour& hour);
    DrivenBill driven(const Quantity& month_cost) const;

private:
    struct Sums {
        Ratio mwh;
        Ratio of_energy;
        Ratio of_capacity;
    };
    std::map<std::string_view, Sums> by_cause_;
};

}  // namespace gridsettle::commitments
