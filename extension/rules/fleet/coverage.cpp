#include "rules/fleet/coverage.h"

#include <functional>

namespace gridsettle {
namespace {

bool name_one_owner(const auto& plants, const auto& owner_of) {
    if (plants.empty()) {
        return false;
    }
    const std::string& owner = std::invoke(owner_of, plants.front());
    return !owner.empty() && std::ranges::count(plants, owner, owner_of) == std::ssize(plants);
}

}  // namespace

Coverage coverage_of(const Fleet& fleet, const Parameters& parameters, Month month) {
    if (parameters.is_on(term::own_data, month.days())) {
        return Coverage::own_data;
    }
    // Before 0.3.0, the default was as good as a 0 that the user had set.
    const bool is_default = parameters.rows(term::own_data).on(month.days().last())->is_default();
    if (!is_default || parameters.predates("0.3.0")) {
        return Coverage::stated_whole;
    }
    return name_one_owner(fleet.plants, &Plant::owner) ? Coverage::one_owner : Coverage::assumed_whole;
}

void warn_of_single_owner(Coverage coverage, const std::vector<const Plant*>& plants,
                          const FindingKind& warning, Findings& findings) {
    if (coverage == Coverage::assumed_whole &&
        (plants.size() == 1 || name_one_owner(plants, &Plant::owner))) {
        findings.add({&warning});
    }
}

}  // namespace gridsettle
