#include "rules/fuel/network.h"

#include "rules/fuel/finding_kinds.h"
#include "rules/fuel/formulas.h"

namespace gridsettle::fuel {
namespace {

struct Members {
    std::vector<const PlantBurn*> burns;
    // Why a total is unknown. One cause stands for all, since each plant reports its own.
    Gap cause;
};

// A plant's explanation shows the totals, and not the other plants that are in them.
template <class Part>
Quantity network_total(const FuelMonth& month, Trace trace, const Term& term, const Members& members,
                       Part part) {
    Quantity total;
    for (const PlantBurn* member : members.burns) {
        total += step(term, member->basis == Basis::unknown ? member->heat_kcal : part(*member))
                     .of(member->plant->code);
    }
    if (month.focus.is_network()) {
        return step(term, total);
    }
    return trace.fact(term, total.is_known() ? total.untraced() : Quantity::unknown(*members.cause))
        .noting(note::total_of_all_parties);
}

Members members_of(const FuelMonth& month, const std::vector<PlantBurn>& burns) {
    Members members;
    std::vector<const Plant*> plants;
    std::vector<std::string> unknown_plants;
    for (const PlantBurn& burn : burns) {
        if (burn.basis == Basis::idle) {
            continue;
        }
        members.burns.push_back(&burn);
        plants.push_back(burn.plant);
        if (burn.energy_mwh.is_known() && burn.heat_kcal.is_known()) {
            continue;
        }
        if (burn.gap) {
            members.cause = first_of(members.cause, burn.gap);
        } else {
            unknown_plants.push_back(burn.plant->code);
        }
    }
    if (!unknown_plants.empty()) {
        members.cause = Finding{&finding::plants_left_out, {}, {{"plants", unknown_plants}}};
        month.findings.add(*members.cause);
    }
    warn_of_single_owner(month.coverage, plants, finding::single_owner_of_averages, month.findings);
    return members;
}

}  // namespace

NetworkValues network_values(const FuelMonth& month, const std::vector<PlantBurn>& burns) {
    const Trace trace(!month.focus.party.kind.empty());
    const std::optional<StoredValue>& published_fhv = month.inputs.published_fhv_gas_n;
    const std::optional<StoredValue>& published_eta = month.inputs.published_eta_ave_pct;
    const Members members = month.computes_averages() ? members_of(month, burns) : Members();

    const auto total = [&](const Term& term, auto part) {
        return network_total(month, trace, term, members, part);
    };
    const auto unknown = [&](const Term& term, std::string_view column, const FindingKind& if_computed) {
        const FindingKind& if_partial = month.coverage == Coverage::own_data
                                            ? finding::unpublished_with_own_data
                                            : finding::unpublished_for_one_owner;
        return trace.missing(term, {is_whole(month.coverage) ? &if_computed : &if_partial,
                                    {},
                                    {{"column", column}, {"month", month.hours.month()}}});
    };

    NetworkValues values;
    const Quantity gas_m3 =
        total(term::network_gas_m3, [](const PlantBurn& burn) { return burn.volumes[gas]; });
    if (published_fhv) {
        values.fhv_gas_n =
            trace.input(term::fhv_gas_n, published_fhv->value, published_fhv->source).noting(note::published);
    } else if (!gas_m3.is_zero()) {
        const Quantity gas_kcal = total(term::network_gas_kcal, [](const PlantBurn& burn) {
            return heat_of_fuel(burn.volumes[gas], burn.heating_values[gas]);
        });
        values.fhv_gas_n =
            step(term::fhv_gas_n, network_heating_value(gas_kcal, gas_m3)).noting(note::network_members);
    } else {
        values.fhv_gas_n = unknown(term::fhv_gas_n, "fhv_gas_n", finding::unpublished_without_gas);
    }

    const Quantity heat =
        total(term::network_heat_kcal, [](const PlantBurn& burn) { return burn.heat_kcal; });
    if (published_eta) {
        const Quantity published =
            trace.input(term::eta_ave_pct, published_eta->value, published_eta->source);
        values.eta_ave = step(term::eta_ave, percent(published)).noting(note::published);
    } else if (!heat.is_zero()) {
        const Quantity energy =
            total(term::network_energy_mwh, [](const PlantBurn& burn) { return burn.energy_mwh; });
        values.eta_ave = step(term::eta_ave, efficiency(energy, heat)).noting(note::network_members);
    } else {
        values.eta_ave = unknown(term::eta_ave, "eta_ave_pct", finding::unpublished_without_fuel);
    }
    return values;
}

}  // namespace gridsettle::fuel
