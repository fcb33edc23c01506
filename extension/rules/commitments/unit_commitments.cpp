#include "rules/commitments/unit_commitments.h"

namespace gridsettle::commitments {
namespace {

// A day is computed for all plants at once, so one plant's offers must not hold up the others.
constexpr std::size_t most_work_for_group = 250'000;

void allocate_group(const PlantInHour& hour, const CommitmentSplit& split, std::size_t group,
                    const DayOffers& offers, Poll poll, std::vector<UnitCommitment>& commitments) {
    std::vector<const CommittedUnit*> members;
    members.reserve(split.units().size());
    for (const CommittedUnit& unit : split.units()) {
        if (unit.group == group) {
            members.push_back(&unit);
        }
    }
    std::ranges::sort(members, [](const CommittedUnit* a, const CommittedUnit* b) {
        return a->unit->code < b->unit->code;
    });

    std::vector<UnitAllocation> allocations;
    const ContractGroup& totals = split.groups()[group];
    const bool has_all_units = hour.absent_unit() == nullptr;
    if (has_all_units && totals.part_mwh.is_zero()) {
        allocations.resize(members.size());
    } else if (has_all_units && totals.max_mw.is_known()) {
        std::vector<OfferingUnit> offering;
        offering.reserve(members.size());
        for (const CommittedUnit* member : members) {
            offering.push_back({member->max_mw.value(), offers.of(hour.hour, *member->unit)});
        }
        allocations = allocate(totals.part_mwh.value(), offering, poll, most_work_for_group);
    }
    for (std::size_t member = 0; member < members.size(); ++member) {
        commitments.push_back(
            {hour.hour, &hour.plant, members[member]->unit, members[member]->max_mw,
             allocations.empty() ? std::nullopt : std::optional(std::move(allocations[member]))});
    }
}

}  // namespace

void DayOffers::add(int hour, const Unit& unit, OfferStep step) {
    constexpr std::size_t usual_steps = 5;
    std::vector<OfferStep>& offer = offers_[(hour - 1) * unit_count_ + unit.index];
    offer.reserve(usual_steps);
    auto position = offer.end();
    while (position != offer.begin() && std::prev(position)->upto_mw > step.upto_mw) {
        --position;
    }
    offer.insert(position, std::move(step));
}

bool has_falling_offer(const PlantInHour& hour, const DayOffers& offers) {
    return std::ranges::any_of(hour.plant.units, [&](const Unit& unit) {
        return !std::ranges::is_sorted(offers.of(hour.hour, unit), {}, &OfferStep::price);
    });
}

void allocate_hour(const PlantInHour& hour, const DayOffers& offers, Poll poll, CommitmentSplit& split,
                   std::vector<UnitCommitment>& commitments) {
    split.compute(hour, hour.inputs.commitments(hour.hour, hour.plant).total(term::committed_mwh),
                  hour.after_loss());
    for (std::size_t group = 0; group < split.groups().size(); ++group) {
        allocate_group(hour, split, group, offers, poll, commitments);
    }
    for (const CommittedUnit& unit : split.units()) {
        if (!unit.group) {
            commitments.push_back({hour.hour, &hour.plant, unit.unit, unit.max_mw, UnitAllocation()});
        }
    }
}

}  // namespace gridsettle::commitments
