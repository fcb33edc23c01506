#include "analysis/what_if/what_if.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

Quantity amount_in(const Finding& warning) {
    const auto fact = std::ranges::find(warning.facts, "amount", &Fact::name);
    const Ratio* amount = fact == warning.facts.end() ? nullptr : std::get_if<Ratio>(&fact->value.value);
    return amount == nullptr ? Quantity::unknown({}) : *amount;
}

}  // namespace

void PartyTotal::add(const PartyTotal& other) {
    amounts.from += other.amounts.from;
    amounts.to += other.amounts.to;
    is_affected |= other.is_affected;
    if (other.unbilled) {
        unbilled = unbilled.value_or(0) + *other.unbilled;
    }
}

WhatIf::WhatIf(const MonthResult& live, const MonthResult& supposed,
               const std::function<bool(const Party&)>& is_chosen, std::set<std::string_view> codes)
    : findings(compare(live.findings, supposed.findings)), codes_of_unbilled_costs(std::move(codes)) {
    for (Compared& line : compare(live.lines, supposed.lines)) {
        if (is_chosen(line.key.party)) {
            PartyTotal& total = totals[line.key.party];
            total.amounts.add(line);
            total.is_affected |= !line.difference().is_zero();
            lines.push_back(std::move(line));
        }
    }
    for (const BillFinding& found : supposed.findings) {
        const auto total = totals.find(found.finding.party);
        if (total != totals.end() && codes_of_unbilled_costs.contains(found.finding.kind->code)) {
            total->second.unbilled = total->second.unbilled.value_or(0) + amount_in(found.finding);
        }
    }
}

}  // namespace gridsettle::analysis
