// Checks a customer's readings against physics, its contract and the calendar.
#pragma once

#include "rules/customers/inputs.h"
#include "rules/plausibility/odd_hours.h"

namespace gridsettle::plausibility {

class ReadingChecks {
public:
    ReadingChecks(const Parameters& parameters, Month month, Findings& findings);

    // The readings are all that the customer is billed for in the month, by their first day.
    void check(const customers::Customer& customer, const std::map<Day, customers::Reading>& readings,
               const StoredHours& hourly_kwh) const;

private:
    void check_energy(const customers::Customer& customer, const customers::Reading& reading,
                      const StoredHours& hourly_kwh) const;
    void report(const FindingKind& kind, const customers::Customer& customer,
                const customers::Reading& reading, Facts facts) const;

    Month month_;
    Margin of_meter_;
    Margin of_hour_;
    Margin of_demand_;
    int fewest_days_;
    int most_days_;
    Findings& findings_;
};

}  // namespace gridsettle::plausibility
