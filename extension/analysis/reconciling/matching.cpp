// Puts the lines of another statement beside ours.
#include <algorithm>
#include <limits>

#include "analysis/reconciling/lines.h"
#include "analysis/reconciling/printed_bills.h"
#include "values/spelling.h"

namespace gridsettle::analysis {
namespace {

class Matcher {
public:
    Matcher(const OurLines& ours, const Reconciling& reconciling)
        : ours_(ours), reconciling_(reconciling), vocabulary_(reconciling.vocabulary) {
        for (const auto& [key, listing] : ours.listings) {
            keys_by_code_[key.party.code].push_back(&key);
        }
    }

    // A line is one of the user's extra charges if it has that charge's name, unless this is exactly a
    // wording of a line that the bill has.
    Match match(const StatedLine& line) {
        const std::string_view name = vocabulary_.line_name(line.item);
        const SharedName* shared = vocabulary_.shared_name(name);
        const std::string_view item = shared != nullptr ? shared->items.front() : name;
        std::vector<Key> keys = candidates_for(line, [&](const Key& key) {
            return key.name == item && key.part.empty() &&
                   (item != whole_total.name || key.bill == line.bill);
        });
        const std::vector<Key> charges = candidates_for(
            line, [&](const Key& key) { return !key.part.empty() && folded(key.part) == folded(line.item); });
        if (keys.empty() || (!charges.empty() && !vocabulary_.is_known_as_written(line.item))) {
            keys = charges;
        }
        if (keys.size() > 1) {
            refuse_ambiguous(line, keys);
        }
        return keys.empty() ? stranger(line, name)
                            : Match{&line, name, keys.front(), ours_.listings.at(keys.front())};
    }

private:
    std::vector<Key> candidates_for(const StatedLine& line, const std::function<bool(const Key&)>& is_named) {
        std::vector<Key> keys;
        for (const Key* key : keys_by_code_[line.party]) {
            if ((line.party_kind.empty() || key->party.kind == line.party_kind) &&
                (line.reference.empty() || key->reference.empty() || key->reference == line.reference) &&
                is_named(*key)) {
                keys.push_back(*key);
            }
        }
        return keys;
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

    // A line that we do not have joins its party's bill, if there is one. Several may have one name, so each
    // gets a number.
    Match stranger(const StatedLine& line, std::string_view name) {
        Key key{{line.party_kind, line.party},
                line.reference,
                line.bill,
                name.empty() || name == printed::other_charge.name ? line.item : std::string(name),
                std::to_string(++strangers_)};
        const std::vector<const Key*>& own = keys_by_code_[line.party];
        if (!own.empty() && own.front()->party == own.back()->party) {
            key.party.kind = key.party.kind.empty() ? own.front()->party.kind : key.party.kind;
            const std::string& first = own.front()->reference;
            key.reference = key.reference.empty() || first.empty() ? first : key.reference;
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
        listing.tolerance = ours_.tolerance_of(key, line.amount);
        const auto not_charge = std::ranges::find(printed::not_charges, name, &Term::name);
        const auto item = std::ranges::find_if(vocabulary_.items(), [&](const DeclaredItem& declared) {
            return declared.term->name == name && declared.party_kind == key.party.kind;
        });
        if (item != vocabulary_.items().end()) {
            listing.term = item->term;
        } else if (const Term* total = vocabulary_.total(name)) {
            listing.role = Role::total;
            listing.term = total;
        } else if (not_charge != printed::not_charges.end()) {
            listing.role = Role::not_charge;
            listing.term = *not_charge;
        }
        return {&line, name, key, listing};
    }

    const OurLines& ours_;
    const Reconciling& reconciling_;
    const Vocabulary& vocabulary_;
    std::map<std::string, std::vector<const Key*>> keys_by_code_;
    int strangers_ = 0;
};

// Whether they should have listed a line of ours. They may give charges singly or as their sum, and either of
// two printed bills without the other.
bool is_missed(const ReconciledLine& ours, const std::vector<Match>& of_bill) {
    bool gives_its_bill = false;
    bool lists_charges = false;
    bool is_in_shared_line = false;
    for (const Match& match : of_bill) {
        const Listing& given = match.listing;
        gives_its_bill |= given.is_charge() && given.printed_total == ours.printed_total;
        lists_charges |= given.role == Role::charge;
        is_in_shared_line |= given.role == Role::line && std::ranges::count(given.members, ours.key) > 0;
    }
    if (!ours.is_charge() || ours.difference().is_zero() || !gives_its_bill || is_in_shared_line) {
        return false;
    }
    return ours.role == Role::charge ? lists_charges
                                     : !lists_charges || ours.key.name != ours.form->sum_of_charges;
}

// One charge may be printed on two lines. But a line with the wording or the amount of another was typed
// twice.
void refuse_repeated(const Match& match, const std::vector<const Match*>& earlier,
                     const Reconciling& reconciling) {
    const StatedLine& line = *match.theirs;
    const bool may_be_split = match.listing.is_charge() && match.listing.form->is_printed_freely;
    for (const Match* other : earlier) {
        const StatedLine& first = *other->theirs;
        const bool is_alike = first.amount == line.amount || folded(first.item) == folded(line.item);
        if (!may_be_split || (is_alike && !first.amount.is_zero() && !line.amount.is_zero())) {
            reconciling.refuse(refusal::repeated_line, {"", line.source_line},
                               {{"first_line", Ratio(first.source_line)},
                                {"item", match.key.part.empty() ? match.key.name : match.key.part},
                                {"party", match.key.party.code}});
        }
    }
}

}  // namespace

std::vector<StatedLine> lines_of_bill(std::vector<StatedLine> stated, std::string_view bill,
                                      const Vocabulary& vocabulary) {
    // Nothing for a line that does not tell, such as a total.
    const auto is_of_bill = [&](const StatedLine& line) -> std::optional<bool> {
        if (!line.bill.empty()) {
            return line.bill == bill;
        }
        std::optional<bool> answer;
        const std::string_view name = vocabulary.line_name(line.item);
        for (const DeclaredItem& item : vocabulary.items()) {
            if (item.term->name == name) {
                answer = answer.value_or(false) || item.form->bill == bill;
            }
        }
        return answer;
    };
    std::set<std::pair<std::string, std::optional<bool>>> given;
    for (const StatedLine& line : stated) {
        given.emplace(line.party, is_of_bill(line));
    }
    std::erase_if(stated, [&](const StatedLine& line) {
        const std::string_view name = vocabulary.line_name(line.item);
        const bool is_sum = vocabulary.total(name) != nullptr || name == printed::payable.name;
        const bool may_be_of_others =
            given.contains({line.party, false}) && (is_sum || !given.contains({line.party, true}));
        return !is_of_bill(line).value_or(!may_be_of_others);
    });
    return stated;
}

std::vector<ReconciledLine> match_lines(const std::vector<StatedLine>& stated, OurLines& ours,
                                        const Reconciling& reconciling) {
    constexpr std::size_t most_lines_of_bill = 500;
    Matcher matcher(ours, reconciling);
    std::map<PartyBill, std::vector<Match>> bills;
    for (const StatedLine& line : stated) {
        Match match = matcher.match(line);
        std::vector<Match>& of_bill = bills[party_bill_of(match.key)];
        of_bill.push_back(std::move(match));
        if (of_bill.size() > most_lines_of_bill) {
            reconciling.refuse(refusal::too_many_lines, {"", line.source_line},
                               {{"party", line.party}, {"most", Ratio(most_lines_of_bill)}});
        }
    }

    Values theirs;
    std::map<Key, std::vector<const Match*>> matches;
    for (auto& [party_bill, of_bill] : bills) {
        read_as_printed(of_bill, ours, reconciling.vocabulary);
        for (const Match& match : of_bill) {
            refuse_repeated(match, matches[match.key], reconciling);
            matches[match.key].push_back(&match);
            theirs[match.key] += match.theirs->amount;
        }
    }

    std::vector<ReconciledLine> lines;
    for (const Compared& compared : compare(ours.amounts, theirs)) {
        if (compared.to) {
            const std::vector<const Match*>& given = matches.at(compared.key);
            const Match& match = **std::ranges::min_element(
                given, {}, [](const Match* one) { return one->theirs->amount.is_zero(); });
            lines.push_back({compared, match.listing, match.theirs});
            lines.back().cause = match.cause;
        } else if (ReconciledLine line{compared, ours.listings.at(compared.key)};
                   is_missed(line, bills[party_bill_of(line.key)])) {
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

}  // namespace gridsettle::analysis
