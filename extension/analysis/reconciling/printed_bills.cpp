#include "analysis/reconciling/printed_bills.h"

#include <limits>
#include <utility>

namespace gridsettle::analysis {
namespace {

bool is_near(const Ratio& theirs, const Quantity& ours, const Quantity& leeway) {
    return ours.is_known() && leeway.is_known() && magnitude(theirs - ours.value()) <= leeway.value();
}

class PrintedBill {
public:
    PrintedBill(std::vector<Match>& matches, OurLines& ours, const Vocabulary& vocabulary)
        : matches_(matches),
          ours_(ours),
          vocabulary_(vocabulary),
          total_{matches.front().key.party, matches.front().key.reference, "", std::string(whole_total.name)},
          layout_(ours.layout_of(total_)) {}

    void read() {
        if (!ours_.has_bill_of(total_)) {
            return;
        }
        place_shared_lines();
        for (Match& match : matches_) {
            place_unknown(match);
        }
        if (layout_ != nullptr) {
            find_parts();
            place_twins();
        }
        for (Match& match : matches_) {
            place_sum(match);
        }
    }

private:
    void place(Match& match, const Key& key) const {
        match.listing = ours_.listings.at(key);
        match.key = key;
    }

    bool any_line(const std::function<bool(const Match&)>& test) const {
        return std::ranges::any_of(matches_, test);
    }

    // What their placed lines leave of our amount.
    Quantity rest_of(const Key& key) const {
        Quantity rest = ours_.amounts.at(key);
        for (const Match& match : matches_) {
            if (match.listing.is_charge() && match.key == key) {
                rest = rest - match.amount();
            } else if (match.listing.role == Role::line &&
                       std::ranges::count(match.listing.members, key) > 0) {
                return 0;
            }
        }
        return rest;
    }

    // "Energy" is placed before "Energy and reactive energy", which then stands only for what is left.
    void place_shared_lines() {
        std::multimap<std::size_t, Match*> shared_lines;
        for (Match& match : matches_) {
            const SharedName* shared = vocabulary_.shared_name(match.name);
            if (shared != nullptr && match.listing.role == Role::line) {
                shared_lines.emplace(shared->items.size(), &match);
            }
        }
        for (const auto& [size, match] : shared_lines) {
            place_shared(*match, *vocabulary_.shared_name(match->name));
        }
        // An item that is inside such a line may be printed too, as 0.
        std::set<Key> inside;
        for (const auto& [size, match] : shared_lines) {
            if (match->listing.members.size() > 1) {
                inside.insert(match->listing.members.begin(), match->listing.members.end());
            }
        }
        std::erase_if(matches_, [&](const Match& match) {
            return match.amount().is_zero() && inside.contains(match.key);
        });
    }

    void place_shared(Match& match, const SharedName& shared) {
        std::vector<Key> open;
        for (const std::string_view item : shared.items) {
            const Key key = match.key.named(item);
            const auto gives_it = [&](const Match& other) {
                const SharedName* also_shared = vocabulary_.shared_name(other.name);
                return other.listing.role == Role::line && !other.amount().is_zero() &&
                       (also_shared == nullptr || also_shared->items.size() < shared.items.size()) &&
                       std::ranges::count(other.listing.members, key) > 0;
            };
            if (!ours_.amounts.at(key).is_zero() && !any_line(gives_it)) {
                open.push_back(key);
            }
        }
        if (open.empty() && !match.amount().is_zero() && sum_of_items(match, shared) == match.amount()) {
            return make_subtotal(match, match.amount());
        }
        if (open.size() < 2 || match.amount().is_zero()) {
            return place(match, open.empty() ? match.key : open.front());
        }
        const Key sum = match.key.named(shared.term.name);
        if (!ours_.listings.contains(sum)) {
            for (const Key& key : open) {
                ours_.add_to_sum(
                    key, sum,
                    {Role::line, 0, &shared.term, match.listing.form, {}, match.listing.printed_total});
            }
        }
        place(match, sum);
    }

    // Of their other lines that give its items.
    Ratio sum_of_items(const Match& match, const SharedName& shared) const {
        Ratio sum;
        for (const Match& other : matches_) {
            if (other.name != match.name && std::ranges::count(shared.items, other.key.name) > 0) {
                sum = sum + other.amount();
            }
        }
        return sum;
    }

    // A line that we cannot name is the one of ours whose amount it makes up. A late fee, or the like, can
    // only be one of the charges that the user has entered.
    void place_unknown(Match& match) const {
        const bool is_unplaced =
            match.listing.role == Role::stranger || match.name == printed::instalment.name;
        if (!is_unplaced || match.listing.is_charge() || match.amount().is_zero()) {
            return;
        }
        const Values& charges = ours_.traits_of(total_).charges;
        std::vector<Key> candidates;
        for (const auto& [key, amount] : charges) {
            candidates.push_back(key);
        }
        for (const Key& line : ours_.listings.at(total_).members) {
            if (match.name.empty() && line.name != ours_.listings.at(line).form->sum_of_charges) {
                candidates.push_back(line);
            }
        }
        for (const Key& key : candidates) {
            // A large tolerance must not make any small line a match.
            const Ratio leeway = std::min(ours_.listings.at(key).tolerance, magnitude(match.amount()) / 1000);
            if (is_near(match.amount(), rest_of(key), leeway)) {
                match.cause = Cause{&cause::placed_by_amount, {{"wording", match.theirs->item}}};
                return place(match, key);
            }
        }
        for (const auto& [key, amount] : charges) {
            const bool is_only_one = std::ranges::count(matches_, match.name, &Match::name) == 1;
            if (!match.name.empty() && match.name != printed::other_charge.name && is_only_one &&
                vocabulary_.line_name(key.part) == match.name) {
                return place(match, key);
            }
        }
    }

    // A line that does not tell its part has that of the line above it. At the top, and after an amount
    // payable, it has that of the line below.
    void find_parts() {
        std::string_view part = layout_->main_total.name;
        std::vector<Match*> at_top;
        bool is_at_top = true;
        for (Match& match : matches_) {
            if (match.listing.role == Role::line && match.key.name != layout_->main_twin) {
                part = match.listing.printed_total;
                for (Match* above : std::exchange(at_top, {})) {
                    above->listing.printed_total = part;
                }
                is_at_top = false;
            } else if (match.listing.role != Role::total || match.listing.printed_total.empty()) {
                match.listing.printed_total = part;
                if (is_at_top) {
                    at_top.push_back(&match);
                }
            }
            is_at_top |= match.name == printed::payable.name;
        }
    }

    bool is_in_annex(const Match& match) const {
        return match.listing.printed_total == layout_->annex_total.name;
    }

    // Both printed bills have a line called VAT. If two are given, one is the annex's. A single one is the
    // annex's if it stands there, unless the main bill is given too and its amount is nearer to that bill's.
    void place_twins() {
        std::vector<Match*> twins;
        for (Match& match : matches_) {
            if (match.listing.role == Role::line && match.key.name == layout_->main_twin) {
                twins.push_back(&match);
            }
        }
        if (twins.empty()) {
            return;
        }
        const Key main = twins.front()->key;
        const Key annex = main.named(layout_->annex_twin);
        Match* of_annex =
            is_in_annex(*twins.front()) && !is_in_annex(*twins.back()) ? twins.front() : twins.back();
        const bool has_main_lines = any_line(
            [&](const Match& match) { return match.listing.role == Role::line && !is_in_annex(match); });
        const Quantity gap = ours_.amounts.at(main) - of_annex->amount();
        const bool is_nearer_to_annex =
            !gap.is_known() || is_near(of_annex->amount(), ours_.amounts.at(annex), magnitude(gap.value()));
        const bool has_annex_twin = !any_line([&](const Match& match) {
            return match.key == annex;
        }) && (twins.size() > 1 || (is_in_annex(*of_annex) && (!has_main_lines || is_nearer_to_annex)));
        for (Match* twin : twins) {
            place(*twin, has_annex_twin && twin == of_annex ? annex : main);
        }
    }

    void place_sum(Match& match) {
        const bool is_payable = match.listing.term == &printed::payable;
        if (!is_payable && match.listing.role != Role::total) {
            return;
        }
        const bool is_itemised = any_line([](const Match& other) {
            return other.listing.role != Role::total && other.listing.term != &printed::payable;
        });
        // Only on a plain statement is the amount payable the total of the charges.
        const bool is_plain = layout_ == nullptr && !any_line([&](const Match& other) {
                                  return &other != &match && !other.listing.is_charge();
                              });
        if (is_payable && is_itemised && !is_plain) {
            return;
        }
        const std::string_view part = match.listing.printed_total;
        if ((is_payable || !is_itemised) && match.listing.members.empty() && !is_repeated(match, total_)) {
            place(match, total_);
        }
        if (layout_ != nullptr && match.key.name == whole_total.name && !match.listing.members.empty()) {
            place_plain_total(match, part);
        }
        if (is_itemised) {
            check_sum(match);
        }
    }

    bool is_repeated(const Match& match, const Key& key) const {
        return any_line([&](const Match& other) { return &other < &match && other.key == key; });
    }

    // A line called only "Total" is the total of the printed bill in which it stands, unless it is the sum of
    // all their charges, or is near another total of ours. Near is within 1% of the annex's total.
    void place_plain_total(Match& match, std::string_view part) const {
        const Key line = match.listing.members.front();
        const Quantity& of_annex = ours_.amounts.at(line.named(layout_->annex_total.name));
        Ratio sum;
        std::set<std::string_view> parts;
        for (const Match& other : matches_) {
            if (other.listing.is_charge() || other.listing.role == Role::stranger) {
                sum = sum + other.amount();
                parts.insert(other.listing.printed_total);
            }
        }
        const bool is_sum_of_both = parts.size() > 1 && match.listing.tolerates(match.amount() - sum);
        if (is_sum_of_both ||
            (parts.size() != 1 && is_near(match.amount(), ours_.amounts.at(match.key), of_annex / 100))) {
            match.listing.printed_total = "";
            return;
        }
        const bool is_of_annex = is_near(match.amount(), of_annex, of_annex / 100);
        const bool is_of_main =
            is_near(match.amount(), ours_.amounts.at(match.key) - of_annex, of_annex / 100);
        place(match, line.named(is_of_annex  ? layout_->annex_total.name
                                : is_of_main ? layout_->main_total.name
                                             : part));
    }

    // A subtotal is of the lines above it, and a total of all in its part. Companies differ in whether a sum
    // has the taxes, the balances, the charges that we cannot place, and the tax on those. A total that is
    // right only in such a way is no total of ours, so it counts as a subtotal.
    void check_sum(Match& total) {
        const bool is_subtotal = total.listing.members.empty();
        const std::map<std::string_view, Ratio>& tax_rates = ours_.traits_of(total_).tax_rates;
        std::optional<Ratio> whole;
        Ratio certain;
        Ratio unplaced;
        std::vector<Ratio> optional;
        for (const Match& line : matches_) {
            if (!is_under(line, total) || (is_subtotal && &line > &total)) {
                continue;
            }
            if (line.listing.role != Role::not_charge) {
                whole = whole.value_or(0) + line.amount();
            }
            if (line.listing.role == Role::line && !tax_rates.contains(line.key.name)) {
                certain = certain + line.amount();
            } else {
                optional.push_back(line.amount());
                unplaced =
                    unplaced + (line.listing.is_charge() || line.listing.term != nullptr ? 0 : line.amount());
            }
        }
        const bool is_total_of_ours = !is_subtotal && !is_repeated(total, total.key);
        if (is_total_of_ours &&
            (!whole || is_near(total.amount(), ours_.amounts.at(total.key), total.listing.tolerance) ||
             (unplaced.is_zero() && total.listing.tolerates(total.amount() - *whole)))) {
            return;
        }
        for (const Ratio& tax : hidden_taxes(total)) {
            for (const Ratio& some : possible_sums(optional)) {
                if (const Ratio sum = certain + some + tax; total.listing.tolerates(total.amount() - sum)) {
                    return make_subtotal(total, sum);
                }
            }
        }
        if (!is_total_of_ours) {
            make_subtotal(total, whole.value_or(0));
        }
        total.cause = Cause{&cause::wrong_sum, {{"sum", whole.value_or(0)}}};
    }

    // One company adds the tax on a late fee to its subtotal, and prints it on no line.
    std::set<Ratio> hidden_taxes(const Match& total) const {
        std::set<Ratio> taxes{0};
        for (const Match& line : matches_) {
            if (line.name == printed::late_fee.name && is_under(line, total)) {
                for (const auto& [tax, rate] : ours_.traits_of(total_).tax_rates) {
                    taxes.insert((rate * line.amount()).rounded());
                }
            }
        }
        return taxes;
    }

    bool is_under(const Match& line, const Match& total) const {
        const std::string_view part = total.listing.printed_total;
        const bool is_in_their_sum =
            line.listing.role == Role::charge && any_line([&](const Match& sum) {
                return sum.listing.role == Role::line && sum.key.name == line.key.name;
            });
        return line.listing.role != Role::total && line.listing.term != &printed::payable &&
               !is_in_their_sum && (total.key.bill.empty() || total.key.bill == line.key.bill) &&
               (part.empty() || part == line.listing.printed_total);
    }

    void make_subtotal(Match& match, const Ratio& sum) {
        match.key = match.key.named(printed::subtotal.name);
        match.key.part = "at " + std::to_string(&match - matches_.data());
        match.listing.role = Role::total;
        match.listing.term = &printed::subtotal;
        match.listing.members.clear();
        match.listing.place = std::numeric_limits<int>::max();
        ours_.amounts[match.key] = sum;
        ours_.listings[match.key] = match.listing;
    }

    std::vector<Match>& matches_;
    OurLines& ours_;
    const Vocabulary& vocabulary_;
    // Of all our lines of the bill.
    Key total_;
    const Layout* layout_;
};

}  // namespace

void read_as_printed(std::vector<Match>& matches, OurLines& ours, const Vocabulary& vocabulary) {
    PrintedBill(matches, ours, vocabulary).read();
}

std::vector<Ratio> possible_sums(std::vector<Ratio> amounts) {
    constexpr std::size_t most_choices = 10;
    std::erase(amounts, Ratio());
    for (; amounts.size() > most_choices; amounts.pop_back()) {
        amounts[amounts.size() - 2] = amounts[amounts.size() - 2] + amounts.back();
    }
    std::vector<Ratio> sums{0};
    for (const Ratio& amount : amounts) {
        for (std::size_t place = 0, known = sums.size(); place < known; ++place) {
            sums.push_back(sums[place] + amount);
        }
    }
    return sums;
}

}  // namespace gridsettle::analysis
