// Settles a month's commitments, a day at a time.
#pragma once

#include <functional>

#include "rules/commitments/support_hour.h"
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

    void add(const MarketDay& day);
    // One for each plant with commitments.
    std::vector<SupportBill> bills() const;
    // Once all days are in: reports gaps and implausible values.
    void check(const FleetMonth& hours) const;

private:
    struct PlantTotals {
        Quantity support_mwh;
        Quantity cost;
        int settled_hours = 0;
        std::optional<Quantity> gap;
    };

    void add_hour(const SupportHour& hour);
    void check_blanks(const PlantInHour& hour) const;
    void check_payments(const MarketDay& day) const;
    void check_days() const;
    void check_plausible(const FleetMonth& hours, const Plant& plant) const;

    const Fleet& fleet_;
    Period days_;
    const Parameters& parameters_;
    const Focus& focus_;
    Findings& findings_;
    std::vector<PlantTotals> totals_;
    HoursSeen committed_hours_;
    HoursSeen market_rows_;
    bool is_price_computed_ = false;
};

}  // namespace gridsettle::commitments
