#include "rules/fuel/checks.h"

#include "rules/fuel/finding_kinds.h"

namespace gridsettle::fuel {
namespace {

constexpr int highest_plausible_efficiency_pct = 65;
constexpr int lowest_plausible_efficiency_pct = 8;
// Each of the three fuels holds 8,000 to 11,000 kcal, so these catch a value that is ten times off.
constexpr int lowest_plausible_kcal = 3000;
constexpr int highest_plausible_kcal = 30000;

bool is_plausible_kcal(const Ratio& kcal) {
    return kcal >= lowest_plausible_kcal && kcal <= highest_plausible_kcal;
}

// Each of these adds the value to the facts of the warning that it gives.
void check_heating_value(const Ratio& kcal, Finding warning, Findings& findings) {
    if (!is_plausible_kcal(kcal)) {
        warning.facts.push_back({"kcal", kcal});
        findings.add(warning);
    }
}

void check_efficiency_pct(const Ratio& pct, Finding warning, Findings& findings) {
    if (pct > highest_plausible_efficiency_pct || pct < lowest_plausible_efficiency_pct) {
        warning.facts.push_back({"pct", pct});
        findings.add(warning);
    }
}

void check_stored_efficiency(const std::optional<StoredValue>& pct, Finding warning,
                             const FindingKind& if_fraction, Findings& findings) {
    if (!pct) {
        return;
    }
    if (pct->value < 1) {
        warning.kind = &if_fraction;
    }
    check_efficiency_pct(pct->value, std::move(warning), findings);
}

class PlantCheck {
public:
    PlantCheck(const FuelMonth& month, const Plant& plant)
        : month_(month), plant_(plant), inputs_(month.inputs.plants[plant.index]) {}

    void check_bill(const PlantBill& bill) const {
        const PlantBurn& burn = bill.burn;
        for (const Quantity* amount :
             {&burn.energy_mwh, &burn.heat_kcal, &bill.fuel_compensation, &bill.delta_payment_fuel,
              &bill.delta_payment_efficiency, &bill.noncash_cost, &bill.gas_equivalent_cost}) {
            month_.findings.add_missing(*amount, plant_.code);
        }

        if (burn.basis == Basis::idle) {
            if (std::ranges::any_of(inputs_.use, &FuelUse::has_volume)) {
                report(finding::idle_with_fuel);
            }
            return;
        }
        if (burn.basis == Basis::derived) {
            report(finding::derived_volume);
        }
        if (plant_.kind == PlantKind::small_scale && !inputs_.terms.return_applies) {
            report(finding::return_left_open);
        }
        check_plausible(burn);
    }

private:
    void report(const FindingKind& kind) const { month_.findings.add({&kind, plant_.party()}); }

    void check_plausible(const PlantBurn& burn) const {
        const Party party = plant_.party();
        bool is_heat_plausible = true;  // or else its heating value explains the efficiency
        for (const Fuel& fuel : fuels) {
            if (const Quantity& kcal = burn.heating_values[fuel.index]; kcal.is_positive()) {
                is_heat_plausible = is_heat_plausible && is_plausible_kcal(kcal.value());
                check_heating_value(kcal.value(),
                                    {&finding::implausible_heating_value, party, {{"fuel", fuel.name}}},
                                    month_.findings);
            }
        }
        for (const GroupBurn& group : burn.groups) {
            if (is_heat_plausible && group.efficiency && group.efficiency->is_known()) {
                const Finding warning = group.name.empty() ? Finding{&finding::implausible_efficiency, party}
                                                           : Finding{&finding::implausible_group_efficiency,
                                                                     party,
                                                                     {{"fuel_group", group.name}}};
                check_efficiency_pct(group.efficiency->value() * 100, warning, month_.findings);
            }
        }
        if (burn.basis == Basis::derived) {
            check_stored_efficiency(inputs_.efficiency_pct,
                                    {&finding::implausible_approved_efficiency, party},
                                    finding::approved_efficiency_as_fraction, month_.findings);
            for (const Unit& unit : plant_.units) {
                check_stored_efficiency(month_.inputs.unit_efficiency_pct[unit.index],
                                        {&finding::implausible_unit_efficiency, party, {{"unit", unit.code}}},
                                        finding::unit_efficiency_as_fraction, month_.findings);
            }
        }
    }

    const FuelMonth& month_;
    const Plant& plant_;
    const PlantInputs& inputs_;
};

}  // namespace

void check_month(const FuelMonth& month, const MonthBills& bills) {
    if (bills.plants.empty() && !month.hours.anyone().any()) {
        return;
    }
    for (const PlantBill& bill : bills.plants) {
        PlantCheck(month, *bill.burn.plant).check_bill(bill);
    }

    month.parameters.warn_of_fractions({&term::default_efficiency_pct}, month.days(), month.findings);
    check_stored_efficiency(month.inputs.published_eta_ave_pct, {&finding::implausible_published_efficiency},
                            finding::published_efficiency_as_fraction, month.findings);
    if (month.inputs.published_fhv_gas_n) {
        check_heating_value(month.inputs.published_fhv_gas_n->value,
                            {&finding::implausible_published_heating_value}, month.findings);
    }
}

}  // namespace gridsettle::fuel
