#include "pg/explain/bill_values.h"

#include <algorithm>

#include "analysis/compare.h"
#include "pg/bills/catalog.h"
#include "pg/explain/support_hours.h"
#include "rules/commitments/terms.h"

namespace gridsettle::pg {
namespace {

bool is_public_dataset(std::string_view dataset) {
    return std::ranges::any_of(all_bills(), [&](const BillDeclaration& bill) {
        return std::ranges::count(bill.public_datasets, dataset) > 0;
    });
}

bool is_own_row(const Source& source) {
    return !source.dataset.empty() && !is_public_dataset(source.dataset);
}

class OwnRowFinder {
public:
    bool is_under(const Quantity& value) {
        if (!value.is_traced()) {
            return false;
        }
        const Derivation& step = *value.derivation();
        if (const auto seen = answers_.find(&step); seen != answers_.end()) {
            return seen->second;
        }
        const auto has_own_row = [this](const Quantity& operand) { return is_under(operand); };
        return answers_[&step] = is_own_row(step.source) || std::ranges::any_of(step.operands, has_own_row);
    }

private:
    std::map<const Derivation*, bool> answers_;
};

// The totals of all parties that enter an average of the network. The average says more than they do.
std::set<const Derivation*> averaged_totals(const BillSteps& bill, OwnRowFinder& own_row) {
    std::set<const Derivation*> totals;
    std::vector<const Quantity*> open;
    for (const BillStep& step : bill.steps) {
        if (!step.explained.calculation.empty() && !own_row.is_under(step.explained.value)) {
            open.push_back(&step.explained.value);
        }
    }
    while (!open.empty()) {
        const Derivation& part = *open.back()->derivation();
        open.pop_back();
        if (std::ranges::count(part.notes, &note::total_of_all_parties) > 0) {
            totals.insert(&part);
        }
        for (const Quantity& operand : part.operands) {
            if (operand.is_traced()) {
                open.push_back(&operand);
            }
        }
    }
    return totals;
}

// A value keeps no trace, since all bills of a month are held at once.
void add_value(BillValues& bill, const analysis::Key& key, const Quantity& value,
               ValueDescription description) {
    if (value.is_known()) {
        bill.values.emplace(key, value.value());
        bill.descriptions.emplace(key, std::move(description));
    }
}

BillValues values_of(const BillSteps& bill) {
    OwnRowFinder own_row;
    const std::set<const Derivation*> totals = averaged_totals(bill, own_row);
    BillValues found;
    found.is_complete = !bill.has_unknown_line;
    std::map<std::string, int> namesakes;
    int position = 0;
    for (const BillStep& step : bill.steps) {
        const ExplanationStep& explained = step.explained;
        const bool is_own = is_own_row(explained.source) || is_of_earlier_month(explained);
        const bool is_shared = explained.depth > 0 && !own_row.is_under(explained.value) &&
                               !totals.contains(explained.value.derivation());
        if (is_own || is_shared) {
            const analysis::Key key{
                {}, "", "", explained.quantity, std::to_string(namesakes[explained.quantity]++)};
            add_value(found, key, explained.value,
                      {explained.term, step.label, is_own, ++position, explained.formula.empty()});
        }
    }
    return found;
}

struct HourTerm {
    const Term* term;
    bool is_own;
};

constexpr std::array<HourTerm, 7> hour_terms{{{&term::committed_mwh, true},
                                              {&term::actual_mw, true},
                                              {&term::loss_pct, true},
                                              {&term::support_mwh, true},
                                              {&term::support_price, false},
                                              {&term::cpf, false},
                                              {&term::capacity_base_rate, false}}};

struct HoursOfMonth {
    analysis::Values costs;
    // In the order of hour_terms.
    std::map<analysis::Key, std::array<std::optional<Quantity>, hour_terms.size()>> values;
};

HoursOfMonth hours_of(Inputs& inputs, const AskedBills& asked) {
    HoursOfMonth hours;
    visit_committed_hours(inputs, asked, [&](const commitments::SupportHour& hour, const StoredRates& rates) {
        const analysis::Key key{
            hour.where.plant.party(), "", "", "", "", MarketHourId{hour.where.inputs.day(), hour.where.hour}};
        Quantity actual_mw;
        for (const commitments::CommittedUnit& unit : hour.units()) {
            actual_mw += unit.row->actual_mw.is_blank() ? Ratio() : unit.row->actual_mw.ratio();
        }
        hours.costs[key] = hour.cost();
        hours.values[key] = {hour.committed_mwh, actual_mw, rates.loss_pct,          hour.support_mwh,
                             hour.price(),       rates.cpf, rates.capacity_base_rate};
    });
    return hours;
}

void add_hour(ValuesOfParties& parties, const HoursOfMonth& hours, const analysis::Key& hour,
              Language language) {
    BillValues& bill = parties[hour.party.code][""];
    bill.is_complete = true;
    const auto found = hours.values.find(hour);
    if (found == hours.values.end() || !hour.hour) {
        return;
    }
    const std::string when =
        worded(When{hour.hour->day, hour.hour->hour, hour.hour->day, hour.hour->hour}, language);
    int position = 0;
    for (const auto& [term, is_own] : hour_terms) {
        if (const std::optional<Quantity>& value = found->second.at(position++)) {
            add_value(
                bill, {{}, "", "", std::string(term->name), "", hour.hour}, *value,
                {term, std::string(in_language(term->label, language)) + " — " + when, is_own, position});
        }
    }
}

}  // namespace

ValuesOfParties values_in_steps(Inputs& inputs, const AskedBills& asked) {
    ValuesOfParties parties;
    visit_bill_steps(inputs, asked, ZeroAmounts::opened,
                     [&](const BillSteps& bill) { parties[bill.party][bill.reference] = values_of(bill); });
    return parties;
}

std::pair<ValuesOfParties, ValuesOfParties> values_of_moved_hours(Inputs& from, Inputs& to,
                                                                  const AskedBills& asked) {
    const HoursOfMonth before = hours_of(from, asked);
    const HoursOfMonth after = hours_of(to, asked);
    std::pair<ValuesOfParties, ValuesOfParties> sides;
    for (const analysis::Compared& cost : analysis::compare(before.costs, after.costs)) {
        if (cost.has_moved()) {
            add_hour(sides.first, before, cost.key, asked.language);
            add_hour(sides.second, after, cost.key, asked.language);
        }
    }
    return sides;
}

}  // namespace gridsettle::pg
