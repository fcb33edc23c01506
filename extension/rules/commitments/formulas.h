// The equations of out-of-market commitments (MI35 rev. 3). `after_loss` is 1 - L.
#pragma once

#include "rules/commitments/terms.h"
#include "rules/fleet/fleet.h"

namespace gridsettle::commitments {

inline constexpr std::int64_t microseconds_in_hour = 3'600'000'000;

// (1)
inline bool x_main(const Maintenance& maintenance, Day day) {
    const bool began_late = maintenance.from_microsecond > 13 * microseconds_in_hour;
    return day == maintenance.first_day ||
           (began_late && day == maintenance.first_day + 1 && day <= maintenance.last_day);
}

// Interpretation: from the first hour that ends after the start, to the end of the last day.
inline bool is_under_way(const Maintenance& maintenance, Day day, int hour) {
    const bool has_begun =
        day > maintenance.first_day ||
        (day == maintenance.first_day && hour * microseconds_in_hour > maintenance.from_microsecond);
    return has_begun && day <= maintenance.last_day;
}

// Note 2
inline bool sets_aside(const Maintenance& maintenance, Day day, int hour) {
    return maintenance.planned && is_under_way(maintenance, day, hour);
}

// (2). `capacity_mw` is the declared capability, or a guaranteed unit's practical capacity (note 1).
inline Quantity max_commitment(const Quantity& capacity_mw, const Quantity& internal_use_pct,
                               const Quantity& after_loss) {
    return capacity_mw * (1 - percent(internal_use_pct)) * after_loss;
}

// Notes 3 and 4
inline Quantity part_of_type(const Quantity& committed_mwh, const Quantity& declared_mw,
                             const Quantity& all_declared_mw) {
    return committed_mwh * declared_mw / all_declared_mw;
}

// (3), for one contract type
inline Quantity support_run(const Quantity& part_mwh, const Quantity& max_mw) {
    return part_mwh.is_zero() ? part_mwh : max(part_mwh - max_mw, 0);
}

// (5)
inline Quantity shortfall(const Quantity& allocated_mwh, const Quantity& capability_mw,
                          const Quantity& after_loss) {
    return max(allocated_mwh - after_loss * capability_mw, 0);
}

// F of (7), and a plant's part of D in (6)
inline Quantity sold_in_market(const Quantity& energy_mwh, const Quantity& after_loss,
                               const Quantity& committed_mwh) {
    return energy_mwh * after_loss - committed_mwh;
}

// C/D of (6), E/F of (7). Interpretation: a ratio whose denominator is 0 or less drops out.
inline std::optional<Quantity> average_price(const Quantity& payment, const Quantity& energy_mwh) {
    if (!energy_mwh.is_known()) {
        return energy_mwh;
    }
    return energy_mwh.is_positive() ? std::optional(payment / energy_mwh) : std::nullopt;
}

// The price in (4). Nothing when both ratios have dropped out.
inline std::optional<Quantity> support_price(const std::optional<Quantity>& plant_price,
                                             const std::optional<Quantity>& market_price) {
    if (plant_price && market_price) {
        return step(term::support_price, max(*plant_price, *market_price));
    }
    if (plant_price || market_price) {
        return step(term::support_price, plant_price ? *plant_price : *market_price)
            .noting(note::ratio_dropped);
    }
    return std::nullopt;
}

// The second term of (4)
inline Quantity capacity_cost(const Quantity& support_run_mwh, const Quantity& cpf,
                              const Quantity& capacity_base_rate, const Quantity& after_loss) {
    return support_run_mwh * cpf * capacity_base_rate / after_loss;
}

// (4)
inline Quantity support_cost(const Quantity& support_mwh, const Quantity& price,
                             const Quantity& support_run_mwh, const Quantity& cpf,
                             const Quantity& capacity_base_rate, const Quantity& after_loss) {
    if (support_run_mwh.is_zero()) {
        return round(support_mwh * price);
    }
    return round(support_mwh * price + capacity_cost(support_run_mwh, cpf, capacity_base_rate, after_loss));
}

// 6-2
inline Quantity market_purchase(const Quantity& reference_mwh, const Quantity& committed_mwh) {
    return max(reference_mwh - committed_mwh, 0);
}

inline Quantity unused_commitment(const Quantity& reference_mwh, const Quantity& committed_mwh) {
    return committed_mwh.is_zero() ? committed_mwh : max(committed_mwh - reference_mwh, 0);
}

}  // namespace gridsettle::commitments
