#include "analysis/reconciling/our_lines.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

// An edition gives all of its lines, also those of 0. So they tell the edition of an issued bill too.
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
    Listing& listing = ours.listings.try_emplace(key, Listing{Role::total, 0, &total, form}).first->second;
    listing.is_total = true;
    listing.place = std::max(listing.place, ours.listings.at(line).place);
    listing.members.push_back(line);
    ours.amounts[key] += ours.amounts.at(line);
}

}  // namespace

OurLines::OurLines(const Values& lines, const Values& charges, const std::set<std::string>& codes,
                   const Vocabulary& vocabulary) {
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
        add_to_total(*this, key, whole_total, nullptr);
        add_to_total(*this, key, whole_total, item->form);
        if (layout != nullptr) {
            listings[key].printed_total = layout->total_of(key.name).name;
            add_to_total(*this, key, layout->total_of(key.name), item->form);
        }
    }
    for (const auto& [key, amount] : charges) {
        if (const auto sum = listings.find(key.named(key.name)); sum != listings.end()) {
            amounts[key] = amount;
            listings[key] = {Role::charge, sum->second.place,        nullptr, sum->second.form,
                             {},           sum->second.printed_total};
        }
    }
}

const Layout* OurLines::layout_of(const Key& key) const {
    const auto found = layouts.find(party_bill_of(key));
    return found == layouts.end() ? nullptr : found->second;
}

}  // namespace gridsettle::analysis
