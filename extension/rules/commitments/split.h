// Splits a plant-hour's commitments among its contract types, each with its units' limit (MI35 rev. 3, 5-4
// and 5-5).
#pragma once

#include "rules/commitments/terms.h"
#include "rules/fleet/market_day.h"

namespace gridsettle::commitments {

struct CommittedUnit {
    const Unit* unit;
    const UnitHour* row;
    const UnitTerms* terms;
    std::optional<std::size_t> group;  // none when it is set aside
    Quantity max_mw;
};

// The units of one contract type. Types do not cover for each other.
struct ContractGroup {
    std::string_view type;
    InputSum declared_mw;
    Quantity max_mw{};
    Quantity part_mwh{};

    Quantity declared() const { return declared_mw.total(term::declared_mw).of(type); }
};

// Reused from one plant-hour to the next, to keep its storage.
class CommitmentSplit {
public:
    void compute(const PlantInHour& hour, const Quantity& committed_mwh, const Quantity& after_loss);

    // Those that have a row in the hour.
    const std::vector<CommittedUnit>& units() const { return units_; }
    const std::vector<ContractGroup>& groups() const { return groups_; }
    // What is committed beyond the units' limits.
    Quantity support_run() const;

private:
    void add_unit(const PlantInHour& hour, const Unit& unit, const UnitHour& row, const Quantity& after_loss);
    void merge_groups(Trace trace);

    std::vector<CommittedUnit> units_;
    std::vector<ContractGroup> groups_;
};

bool is_guaranteed(const UnitTerms* terms);

}  // namespace gridsettle::commitments
