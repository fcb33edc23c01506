// The findings of SupportMonth that no unknown amount gives by itself.
#include "rules/commitments/finding_kinds.h"
#include "rules/commitments/formulas.h"
#include "rules/commitments/support_month.h"
#include "rules/fleet/gaps.h"

namespace gridsettle::commitments {

bool SupportMonth::report_blanks(const PlantInHour& hour) const {
    const Day day = hour.inputs.day();
    bool has_blank = false;
    for (const Unit& unit : hour.plant.units) {
        const UnitHour* row = hour.row(unit);
        const auto report = [&](const FindingKind& kind) {
            findings_.add(hour.finding(kind, {{"unit", unit.code}}));
            has_blank = true;
        };
        if (row != nullptr && row->actual_mw.is_blank()) {
            report(finding::missing_actual);
        }
        if (row == nullptr || !row->declared_mw.is_blank()) {
            continue;
        }
        const bool is_set_aside = std::ranges::any_of(
            unit.maintenance, [&](const Maintenance& work) { return sets_aside(work, day, hour.hour); });
        if (hour.plant.kind != PlantKind::industrial && !is_guaranteed(unit.terms.on(day)) && !is_set_aside) {
            report(finding::missing_declared);
        }
    }
    return has_blank;
}

// Blank payments are zeros, so a payments file that is late would make support free.
void SupportMonth::check_payments(const MarketDay& day) {
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        for (const Plant& plant : fleet_.plants) {
            for (const Unit& unit : plant.units) {
                const UnitHour* row = day.find(hour, unit);
                if (row != nullptr && !row->energy_payment.is_blank()) {
                    return;
                }
            }
        }
    }
    findings_.add({&finding::missing_energy_payments, {}, {}, day.day(), hours_1_to_24});
    unpriced_hours_.add(day.day(), committed_hours_.on(day.day()));
}

void SupportMonth::check_days() {
    const Finding no_commitments{&finding::day_without_commitments};
    report_hours(days_, no_commitments, everyone, findings_, [&](Day day) {
        return committed_hours_.on(day) == 0 && market_rows_.on(day) != 0 ? hours_1_to_24 : 0;
    });

    const Finding no_market_row{&finding::missing_market_hours};
    report_hours(days_, no_market_row, everyone, findings_, [&](Day day) {
        return (market_rows_.due_on(day) | committed_hours_.on(day)) & ~market_rows_.on(day);
    });
    // Such a row may have a published price, or say that fuel was restricted.
    for (Day day = days_.first; day < days_.end; ++day) {
        unpriced_hours_.add(day, ~market_rows_.on(day));
    }
}

void SupportMonth::check_plausible(const FleetMonth& hours, const Plant& plant) const {
    // Real losses and internal use are a few percent; as fractions they would all be below this.
    const Ratio smallest_plausible_pct = Ratio::decimal(1, 1);
    constexpr int highest_plausible_loss_pct = 25;

    const Ratio loss = Micros(hours.of(plant).largest_loss).ratio();
    if (loss > highest_plausible_loss_pct) {
        findings_.add({&finding::implausible_loss, plant.party(), {{"pct", loss}}});
    } else if (loss > 0 && loss < smallest_plausible_pct) {
        findings_.add({&finding::loss_as_fraction, plant.party(), {{"pct", loss}}});
    }
    for (const Unit& unit : plant.units) {
        for (const auto& [days, terms] : unit.terms.over(days_)) {
            if (terms != nullptr && terms->internal_use_pct > 0 &&
                terms->internal_use_pct < smallest_plausible_pct) {
                findings_.add({&finding::internal_use_as_fraction,
                               plant.party(),
                               {{"unit", unit.code}, {"pct", terms->internal_use_pct}}});
            }
        }
    }
}

// Through C/D, a gap in any plant's hours reaches every plant's cost.
void SupportMonth::check_plant(const FleetMonth& hours, const Plant& plant, bool is_in_market_price) {
    PlantGaps gaps(hours, plant, is_in_market_price ? everyone : only(plant.code), findings_);
    PlantTotals& totals = totals_[plant.index];
    // A plant may report by its own meter alone, but not if it has commitments. Runs before 0.3.0 left its
    // payments out of C, and must still verify.
    const bool owes_payments =
        totals.has_commitments && hours.of(plant).has_energy() && !parameters_.predates("0.3.0");
    if (hours.has_unit_rows(plant) || owes_payments) {
        gaps.report_unit_rows();
    }
    gaps.report_plant_rows();
    gaps.report_blank_energy();
    gaps.report_silence();
    const HoursSeen lacking = gaps.hours();
    totals.lacks_own_price = totals.supported_hours.meets(lacking);
    if (!is_in_market_price) {
        return;
    }

    const bool lacks_all_energy =
        !hours.of(plant).has_energy() && (hours.has_unit_rows(plant) || hours.of(plant).rows.any());
    if (lacks_all_energy) {
        findings_.add({&finding::missing_energy_for_price, plant.party()}, everyone);
    }
    for (Day day = days_.first; day < days_.end; ++day) {
        const HourSet computed = unpublished_hours_.on(day);
        unpriced_hours_.add(day, lacks_all_energy ? computed : computed & lacking.on(day));
    }
}

void SupportMonth::check(const FleetMonth& hours) {
    if (!committed_hours_.any()) {
        return;
    }
    check_days();

    const bool is_price_computed = unpublished_hours_.any() && is_whole(coverage_);
    std::vector<const Plant*> reporting;
    for (const Plant& plant : fleet_.plants) {
        if (is_price_computed || totals_[plant.index].has_commitments) {
            check_plant(hours, plant, is_price_computed);
            check_plausible(hours, plant);
        }
        if (is_price_computed && hours.of(plant).has_energy()) {
            reporting.push_back(&plant);
        }
    }
    warn_of_single_owner(coverage_, reporting, finding::single_owner_of_price, findings_);
}

}  // namespace gridsettle::commitments
