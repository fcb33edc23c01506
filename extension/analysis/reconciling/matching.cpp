#include "analysis/reconciling/matching.h"

#include <algorithm>
#include <limits>

#include "analysis/reconciling/printed_bills.h"
#include "values/spelling.h"

namespace gridsettle::analysis {
namespace {

class Matcher {
public:
    Matcher(const std::vector<StatedLine>& stated, const OurLines& ours, const Reconciling& reconciling)
        : ours_(ours), reconciling_(reconciling), vocabulary_(reconciling.vocabulary) {
        for (const auto& [key, listing] : ours.listings) {
            keys_by_code_[key.party.code].push_back(&key);
        }
        for (const StatedLine& line : stated) {
            given_names_.emplace(line.party, line.reference, vocabulary_.line_name(line.item));
        }
    }

    Match match(const StatedLine& line) {
        std::vector<Key> keys = candidates_for(line, false);
        // In an edition without some line, that line's name may be a charge's.
        if (keys.empty()) {
            keys = candidates_for(line, true);
        }
        if (keys.size() > 1) {
            refuse_ambiguous(line, keys);
        }
        return keys.empty() ? stranger(line) : Match{&line, keys.front(), ours_.listings.at(keys.front())};
    }

private:
    std::vector<Key> candidates_for(const StatedLine& line, bool among_charges) {
        const std::string_view name = vocabulary_.line_name(line.item);
        std::vector<Key> keys;
        for (const Key* key : keys_by_code_[line.party]) {
            const bool is_of_bill =
                (line.party_kind.empty() || key->party.kind == line.party_kind) &&
                (line.reference.empty() || key->reference.empty() || key->reference == line.reference);
            if (is_of_bill &&
                (among_charges ? names_charge(line, name, *key) : names_line(line, name, *key))) {
                keys.push_back(*key);
            }
        }
        return keys;
    }

    bool names_charge(const StatedLine& line, std::string_view name, const Key& key) const {
        return !key.part.empty() && (name.empty() ? folded(key.part) == folded(line.item)
                                                  : vocabulary_.line_name(key.part) == name);
    }

    bool names_line(const StatedLine& line, std::string_view name, const Key& key) const {
        if (const SharedName* shared = vocabulary_.shared_name(name)) {
            const auto is_zero = [&](std::string_view item) {
                const auto found = ours_.amounts.find(key.named(item));
                return found == ours_.amounts.end() || found->second.is_zero();
            };
            const bool is_second = is_zero(shared->first) && !is_zero(shared->second) &&
                                   !given_names_.contains({line.party, line.reference, shared->second});
            name = is_second ? shared->second : shared->first;
        }
        return key.name == name && key.part.empty() && (name != whole_total.name || key.bill == line.bill);
    }

    [[noreturn]] void refuse_ambiguous(const StatedLine& line, const std::vector<Key>& keys) const {
        std::set<std::string> kinds;
        std::set<std::string> references;
        for (const Key& key : keys) {
            kinds.emplace(key.party.kind);
            references.insert(key.reference);
        }
        const std::string& item = keys.front().part.empty() ? keys.front().name : keys.front().part;
        reconciling_.refuse(refusal::ambiguous_line, {"", line.source_line},
                            {{"item", item},
                             {"party", line.party},
                             {"column", kinds.size() > 1 ? "party_kind" : "reference"}},
                            kinds.size() > 1 ? kinds : references);
    }

    // It joins its party's bill, if the party has one. They may have several of one name, so each is
    // numbered.
    Match stranger(const StatedLine& line) {
        const std::string_view name = vocabulary_.line_name(line.item);
        Key key{{line.party_kind, line.party},
                line.reference,
                line.bill,
                name.empty() ? line.item : std::string(name),
                std::to_string(++strangers_)};
        const std::vector<const Key*>& own = keys_by_code_[line.party];
        if (!own.empty() && own.front()->party == own.back()->party) {
            key.party.kind = key.party.kind.empty() ? own.front()->party.kind : key.party.kind;
            key.reference = key.reference.empty() ? own.front()->reference : key.reference;
        }
        Listing listing{.place = std::numeric_limits<int>::max(),
                        .form = vocabulary_.only_form_of(key.party.kind)};
        if (listing.form != nullptr) {
            key.bill = key.bill.empty() ? listing.form->bill : key.bill;
            // It is most likely a charge that we lack.
            if (const auto sum = ours_.listings.find(key.named(listing.form->sum_of_charges));
                sum != ours_.listings.end()) {
                listing.place = sum->second.place;
            }
        }
        const DeclaredItem* item = vocabulary_.item(key);
        listing.term = item != nullptr ? item->term : vocabulary_.total(key.name);
        listing.is_total = vocabulary_.total(key.name) != nullptr;
        if (const Layout* layout = ours_.layout_of(key)) {
            listing.printed_total = layout->total_of(key.name).name;
        }
        return {&line, key, listing};
    }

    const OurLines& ours_;
    const Reconciling& reconciling_;
    const Vocabulary& vocabulary_;
    std::map<std::string, std::vector<const Key*>> keys_by_code_;
    // By party and reference.
    std::set<std::tuple<std::string, std::string, std::string_view>> given_names_;
    int strangers_ = 0;
};

// Whether they should have listed a line of ours. They may give charges singly or as their sum, and either of
// two printed bills without the other.
bool is_missed(const ReconciledLine& ours, const std::vector<Match>& of_bill) {
    const auto is_on_its_bill = [&](const Match& match) {
        return match.listing.role != Role::total && match.listing.printed_total == ours.printed_total;
    };
    if (ours.role == Role::total || ours.difference().is_zero() ||
        std::ranges::none_of(of_bill, is_on_its_bill)) {
        return false;
    }
    const bool lists_charges =
        std::ranges::any_of(of_bill, [](const Match& match) { return match.listing.role == Role::charge; });
    return ours.role == Role::charge ? lists_charges
                                     : !lists_charges || ours.key.name != ours.form->sum_of_charges;
}

}  // namespace

std::vector<ReconciledLine> match_lines(const std::vector<StatedLine>& stated, const OurLines& ours,
                                        const Reconciling& reconciling) {
    Matcher matcher(stated, ours, reconciling);
    std::map<PartyBill, std::vector<Match>> bills;
    for (const StatedLine& line : stated) {
        Match match = matcher.match(line);
        bills[party_bill_of(match.key)].push_back(std::move(match));
    }

    Values theirs;
    std::map<Key, const Match*> matches;
    for (auto& [party_bill, of_bill] : bills) {
        if (const Layout* layout = ours.layout_of(of_bill.front().key)) {
            place_on_printed_bills(of_bill, *layout, ours);
        }
        for (const Match& match : of_bill) {
            if (const auto [first, is_new] = matches.emplace(match.key, &match); !is_new) {
                reconciling.refuse(refusal::repeated_line, {"", match.theirs->source_line},
                                   {{"first_line", Ratio(first->second->theirs->source_line)},
                                    {"item", match.key.part.empty() ? match.key.name : match.key.part},
                                    {"party", match.key.party.code}});
            }
            theirs[match.key] = match.theirs->amount;
        }
    }

    std::vector<ReconciledLine> lines;
    for (const Compared& compared : compare(ours.amounts, theirs)) {
        if (compared.to) {
            const Match& match = *matches.at(compared.key);
            lines.push_back({compared, match.listing, match.theirs->source_line});
        } else if (ReconciledLine line{compared, ours.listings.at(compared.key)};
                   is_missed(line, bills[party_bill_of(line.key)])) {
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

}  // namespace gridsettle::analysis
