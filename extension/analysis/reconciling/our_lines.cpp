#include "analysis/reconciling/our_lines.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

// A bill has all the lines of its edition, also those of 0. So its lines tell its layout, live or issued.
const Layout* layout_with_lines(const Values& lines, const Key& any_line, const BillForm& form) {
    const auto is_given = [&](const Term* line) { return lines.contains(any_line.named(line->name)); };
    for (const Layout& layout : form.layouts) {
        if (std::ranges::all_of(layout.lines, is_given)) {
            return &layout;
        }
    }
    return nullptr;
}

void add_to_total(OurLines& ours, const Key& line, const Term& total, const BillForm* form) {
    Key key = line.named(total.name);
    key.bill = form == nullptr ? "" : form->bill;
    ours.add_to_sum(line, key, {Role::total, 0, &total, form, {}, &total == &whole_total ? "" : total.name});
}

}  // namespace

OurLines::OurLines(const Values& lines, const Traits& bill_traits, const std::vector<StatedLine>& stated,
                   const Reconciling& reconciling)
    : traits(bill_traits), given_tolerance(reconciling.tolerance) {
    const Vocabulary& vocabulary = reconciling.vocabulary;
    std::set<std::string_view> codes;
    for (const StatedLine& line : stated) {
        codes.insert(line.party);
    }
    for (const auto& [key, amount] : lines) {
        const DeclaredItem* item = codes.contains(key.party.code) ? vocabulary.item(key) : nullptr;
        if (item == nullptr) {
            continue;
        }
        const auto [known, is_new] = layouts.try_emplace(party_bill_of(key));
        const Layout*& layout = known->second;
        if (is_new) {
            layout = layout_with_lines(lines, key, *item->form);
        }
        const auto place = layout == nullptr ? item - vocabulary.items().data()
                                             : std::ranges::find(layout->lines, key.name, &Term::name) -
                                                   layout->lines.begin();
        amounts[key] = amount;
        listings[key] = {Role::line, static_cast<int>(place), item->term, item->form, {key}};
        listings[key].tolerance = tolerance_of(key, amount);
        add_to_total(*this, key, whole_total, nullptr);
        add_to_total(*this, key, whole_total, item->form);
        if (layout != nullptr) {
            listings[key].printed_total = layout->total_of(key.name).name;
            add_to_total(*this, key, layout->total_of(key.name), item->form);
        }
    }
    for (const auto& [party_bill, of_bill] : traits) {
        for (const auto& [key, amount] : of_bill.charges) {
            if (const auto sum = listings.find(key.named(key.name)); sum != listings.end()) {
                amounts[key] = amount;
                listings[key] = {Role::charge, sum->second.place, nullptr, sum->second.form};
                listings[key].printed_total = sum->second.printed_total;
                listings[key].tolerance = tolerance_of(key, amount);
            }
        }
    }
}

void OurLines::add_to_sum(const Key& line, const Key& sum, const Listing& listing) {
    Listing& of_sum = listings.try_emplace(sum, listing).first->second;
    const Listing& of_line = listings.at(line);
    of_sum.place = std::max(of_sum.place, of_line.place);
    of_sum.members.push_back(line);
    // The usual differences of the lines may add up.
    const bool adds_up = !given_tolerance && !amounts.at(line).is_zero();
    of_sum.tolerance = std::max(of_sum.tolerance + (adds_up ? of_line.tolerance : 0), of_line.tolerance);
    amounts[sum] += amounts.at(line);
}

Ratio OurLines::tolerance_of(const Key& key, const Quantity& amount) const {
    const Layout* layout = layout_of(key);
    if (given_tolerance || layout == nullptr || !amount.is_known()) {
        return given_tolerance.value_or(0);
    }
    return std::max(layout->usual_rials, layout->usual_share * magnitude(amount.value()));
}

const BillTraits& OurLines::traits_of(const Key& key) const {
    static const BillTraits none;
    const auto found = traits.find(party_bill_of(key));
    return found == traits.end() ? none : found->second;
}

const Layout* OurLines::layout_of(const Key& key) const {
    const auto found = layouts.find(party_bill_of(key));
    return found == layouts.end() ? nullptr : found->second;
}

}  // namespace gridsettle::analysis
