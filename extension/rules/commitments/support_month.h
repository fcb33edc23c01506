// Settles a month's commitments, a day at a time.
#pragma once

#include <functional>

#include "rules/commitments/support_hour.h"
#include "rules/fleet/coverage.h"
#include "rules/fleet/fleet_month.h"

namespace gridsettle::commitments {

using SupportHourVisitor = std::function<void(const SupportHour&)>;

// Visits each plant-hour of the day that has commitments. A market price that needs a missing input is
// reported once, to `findings`, rather than once for each plant.
void settle_day(const MarketDay& day, const Parameters& parameters, const Focus& focus, Findings& findings,
                const SupportHourVisitor& visit);

struct SupportBill {
    const Plant* plant;
    Quantity support_mwh;
    Quantity cost;
};

class SupportMonth {
public:
    SupportMonth(const Fleet& fleet, Month month, const Parameters& parameters, const Focus& focus,
                 Findings& findings);

    // `visit`, if given, sees each plant-hour that has support.
    void add(const MarketDay& day, const SupportHourVisitor& visit = {});
    // Once all days are in: reports gaps and implausible values.
    void check(const FleetMonth& hours);
    // After check(). One for each plant with commitments.
    std::vector<SupportBill> bills() const;

private:
    struct PlantTotals {
        HoursSeen supported_hours;
        Quantity support_mwh{};
        Quantity cost{};
        bool has_commitments = false;
        bool has_gap = false;          // in an hour with commitments, so its support is unknown
        bool lacks_own_price = false;  // its own energy is incomplete in an hour with support
    };

    void add_hour(const SupportHour& hour);
    // Whether there are any.
    bool report_blanks(const PlantInHour& hour) const;
    void check_payments(const MarketDay& day);
    void check_days();
    void check_plant(const FleetMonth& hours, const Plant& plant, bool is_in_market_price);
    void check_plausible(const FleetMonth& hours, const Plant& plant) const;

    const Fleet& fleet_;
    Period days_;
    const Parameters& parameters_;
    const Focus& focus_;
    Findings& findings_;
    Coverage coverage_;
    std::vector<PlantTotals> totals_;
    HoursSeen committed_hours_;
    HoursSeen unpublished_hours_;  // those of them without a published price
    HoursSeen unpriced_hours_;     // hours in which an absent row could change any plant's price
    HoursSeen market_rows_;
};

}  // namespace gridsettle::commitments
