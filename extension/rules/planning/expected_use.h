// What a customer may use in a month that has not been read yet.
#pragma once

#include "rules/planning/inputs.h"

namespace gridsettle::planning {

// All that is stored about one customer.
struct History {
    customers::PriceBook prices;
    customers::Customer customer;
    std::vector<customers::Reading> readings;  // the earliest first
    std::function<std::vector<customers::HourlyUse>(Period)> hours_in;

    std::vector<customers::Reading> readings_ending_in(Month month) const;
    // The latest first.
    std::vector<customers::Reading> readings_before(Day day) const;
};

// The days of the readings that end in the month. If none is stored, the meter is taken to be read on the
// same day of the month as it was last time.
Period planned_days(const History& history, Month month);

// The energy of a reading and of its own generation, in proportion to other days.
customers::Reading scaled_to(Period days, const customers::Reading& reading);

// An hour without a row is taken to be `factor` times the same hour of the other Fridays, or of the other
// working days. Hourly kWh cannot show the reactive energy, the highest quarter of an hour, or whether
// Friday's peak is read apart, so these stay as in `usual`, which has the planned days.
customers::Reading reading_from_hours(const History& history, const customers::Reading& usual,
                                      const std::vector<customers::HourlyUse>& hours, const Ratio& factor);

}  // namespace gridsettle::planning
