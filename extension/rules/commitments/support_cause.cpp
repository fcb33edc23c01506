#include "rules/commitments/support_cause.h"

#include <algorithm>

#include "rules/commitments/formulas.h"

namespace gridsettle::commitments {
namespace {

// The part of support_run_mwh that the units which maintenance took out could have carried.
Ratio run_from_maintenance(const SupportHour& hour, const Ratio& after_loss) {
    const Ratio& run_mwh = hour.support_run_mwh.value();
    Ratio withheld_mw;
    for (const CommittedUnit& committed : hour.units()) {
        const bool is_out = committed.max_mw.is_zero() &&
                            std::ranges::any_of(committed.unit->maintenance, [&](const Maintenance& work) {
                                return is_under_way(work, hour.where.inputs.day(), hour.where.hour);
                            });
        if (!is_out) {
            continue;
        }
        const Ratio declared_mw = committed.row->declared_mw.ratio();
        // Nothing tells how large such a unit is, so it may account for all.
        if (declared_mw.is_zero()) {
            return run_mwh;
        }
        withheld_mw += declared_mw;
    }
    return std::min(run_mwh, withheld_mw * after_loss);
}

// The part of shortfall_mwh that deviation 6 would have excused, but for X_Main.
Ratio shortfall_from_maintenance(const SupportHour& hour, const Ratio& after_loss) {
    Ratio unexcused_mw;
    for (const CommittedUnit& committed : hour.units()) {
        if (std::ranges::any_of(committed.unit->maintenance, [&](const Maintenance& work) {
                return x_main(work, hour.where.inputs.day());
            })) {
            unexcused_mw += committed.row->dev6.ratio();
        }
    }
    return std::clamp(unexcused_mw * after_loss, Ratio(), hour.shortfall_mwh.value());
}

}  // namespace

std::optional<std::string_view> main_cause(const SupportHour& hour) {
    const PlantInHour& where = hour.where;
    if (!hour.support_mwh.is_positive()) {
        return std::nullopt;
    }
    // Support is known without the loss only where no unit can carry anything.
    const Quantity known_after_loss = where.after_loss();
    const Ratio after_loss = known_after_loss.is_known() ? known_after_loss.value() : Ratio(1);

    const Ratio of_run = run_from_maintenance(hour, after_loss);
    const Ratio of_shortfall = shortfall_from_maintenance(hour, after_loss);
    const Ratio above_declared = hour.support_run_mwh.value() - of_run;
    const Ratio maintenance = of_run + of_shortfall;
    const Ratio fell_short = hour.shortfall_mwh.value() - of_shortfall;
    if (above_declared >= maintenance && above_declared >= fell_short) {
        return "above_declared";
    }
    return maintenance >= fell_short ? "maintenance" : "shortfall";
}

}  // namespace gridsettle::commitments
