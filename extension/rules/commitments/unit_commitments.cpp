#include "rules/commitments/unit_commitments.h"

#include "rules/commitments/split.h"

namespace gridsettle::commitments {
namespace {

using UnitCommitmentVisitor = std::function<void(const UnitCommitment&)>;

void allocate_group(const PlantInHour& hour, const CommitmentSplit& split, std::size_t group,
                    const DayOffers& offers, Poll poll, const UnitCommitmentVisitor& visit) {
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
    if (totals.part_mwh.is_zero()) {
        allocations.resize(members.size());
    } else if (totals.max_mw.is_known()) {
        std::vector<OfferingUnit> offering;
        offering.reserve(members.size());
        for (const CommittedUnit* member : members) {
            offering.push_back({member->max_mw.value(), offers.of(hour.hour, *member->unit)});
        }
        allocations = allocate(totals.part_mwh.value(), offering, poll);
    }
    for (std::size_t member = 0; member < members.size(); ++member) {
        visit({hour, *members[member]->unit, members[member]->max_mw,
               allocations.empty() ? nullptr : &allocations[member]});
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

void allocate_day(const MarketDay& day, const DayOffers& offers, Poll poll,
                  const UnitCommitmentVisitor& visit) {
    const UnitAllocation nothing;
    CommitmentSplit split;
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        for (const Plant& plant : day.fleet().plants) {
            const InputSum& committed = day.commitments(hour, plant);
            if (committed.is_zero()) {
                continue;
            }
            poll();
            const PlantInHour plant_hour{day, plant, hour, Trace()};
            split.compute(plant_hour, committed.total(term::committed_mwh), plant_hour.after_loss());
            for (std::size_t group = 0; group < split.groups().size(); ++group) {
                allocate_group(plant_hour, split, group, offers, poll, visit);
            }
            for (const CommittedUnit& unit : split.units()) {
                if (!unit.group) {
                    visit({plant_hour, *unit.unit, unit.max_mw, &nothing});
                }
            }
        }
    }
}

}  // namespace gridsettle::commitments
