#include "analysis/reconciling/lines.h"

#include <algorithm>
#include <limits>

#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::analysis {
namespace {

Status status_of_line(const ReconciledLine& line, const OurLines& ours) {
    const Quantity difference = line.checked_difference();
    if (line.role == Role::not_charge) {
        return Status::not_a_charge;
    }
    if (!ours.has_bill_of(line.key)) {
        return Status::only_theirs;
    }
    if (!difference.is_known()) {
        return Status::unknown;
    }
    if (line.stated != nullptr && line.stated->is_taken_as_printed) {
        return Status::not_checked;
    }
    if (line.tolerates(difference.value())) {
        return Status::agrees;
    }
    if (!line.from) {
        // Where all print alike, an item that we know and this party lacks shows that the two sides disagree.
        const bool is_free = line.form != nullptr && line.form->is_printed_freely;
        return line.term != nullptr && !is_free ? Status::only_theirs : Status::not_checked;
    }
    return line.to ? Status::differs : Status::only_ours;
}

std::optional<Cause> cause_in_amounts(const ReconciledLine& line, const Ratio& ours, const Ratio& theirs) {
    if (line.tolerates(theirs + ours)) {
        return Cause{&cause::reversed_sign};
    }
    if (magnitude(ours) >= 1000 && magnitude(theirs * 10 - ours) < 10) {
        return Cause{&cause::toman};
    }
    return line.cause;
}

// Nothing unless fewer than half of its letters would have to change.
std::string_view nearest_spelling(std::string_view word, const std::set<std::string_view>& known) {
    constexpr std::size_t most_bytes = 200;
    const std::string written = folded(word.substr(0, most_bytes));
    std::string_view nearest;
    std::size_t least = (code_points(written).size() + 1) / 2;
    for (const std::string_view candidate : known) {
        if (const std::size_t distance = edit_distance(written, folded(candidate)); distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

// Says why we have no such line.
class Absences {
public:
    Absences(const Values& our_lines, const Reconciling& reconciling) : reconciling_(reconciling) {
        for (const auto& [key, amount] : our_lines) {
            codes_.insert(key.party.code);
        }
    }

    Cause cause_of(const ReconciledLine& line) {
        const Key& key = line.key;
        if (!codes_.contains(key.party.code)) {
            return {&cause::unknown_party, {{"hint", hint(key.party.code, codes_)}}};
        }
        if (line.status == Status::not_checked &&
            !reconciling_.vocabulary.line_name(line.stated->item).empty()) {
            return {&cause::no_rule};
        }
        if (line.status == Status::only_theirs) {
            return {key.reference.empty() ? &cause::unknown_line : &cause::unknown_line_of_reference,
                    {{"reference", in_digits_of(reconciling_.language, key.reference)}}};
        }
        std::set<std::string_view> names;
        for (const DeclaredItem& item : reconciling_.vocabulary.items()) {
            if (key.party.kind.empty() || item.party_kind == key.party.kind) {
                names.insert({item.term->name, item.term->label.persian});
            }
        }
        const bool is_free = line.form != nullptr && line.form->is_printed_freely;
        return {is_free ? &cause::unknown_wording : &cause::unknown_item, {{"hint", hint(key.name, names)}}};
    }

private:
    // Each one reads all the known words, and a file of another month's parties would need thousands.
    std::string hint(std::string_view word, const std::set<std::string_view>& known) {
        constexpr int most_hints = 100;
        const std::string_view nearest = ++hints_ > most_hints ? "" : nearest_spelling(word, known);
        return nearest.empty() ? ""
                               : worded(cause::did_you_mean, {{"nearest", nearest}}, reconciling_.language);
    }

    const Reconciling& reconciling_;
    std::set<std::string_view> codes_;
    int hints_ = 0;
};

int source_line_of(const ReconciledLine& line) {
    return line.stated != nullptr ? line.stated->source_line : std::numeric_limits<int>::max();
}

// Marks the first departure of one party's bill, and the lines that may follow from it.
void relate_departures(const BillLines& of_bill, Language language) {
    ReconciledLine* first = std::ranges::min(of_bill, {}, [](const ReconciledLine* line) {
        return std::tuple(!departs(line->status), line->place, line->role, source_line_of(*line));
    });
    first->is_first_departure = departs(first->status);
    for (ReconciledLine* line : of_bill) {
        if (!line->cause && line->status == Status::differs && line != first &&
            (line->role == Role::total || line->form->is_cumulative)) {
            line->cause =
                Cause{&cause::follows, {{"item", first->item()}, {"label", first->label(language)}}};
        }
    }
}

// After the departures come the lines that agree, then those that were not checked, and last what is no
// charge.
auto order_of_line(const ReconciledLine& line) {
    const Quantity difference = line.difference();
    const Ratio size = difference.is_known() && departs(line.status) ? magnitude(difference.value()) : 0;
    return std::tuple(!departs(line.status), difference.is_known(), -size, line.key.party.code,
                      line.key.reference, departs(line.status) ? Status::differs : line.status,
                      line.role == Role::not_charge ? 0 : line.place, line.role == Role::total,
                      source_line_of(line));
}

void judge(ReconciledLine& line, const OurLines& ours, Absences& absences) {
    line.status = status_of_line(line, ours);
    if (line.status == Status::differs && line.from && line.to) {
        line.cause = cause_in_amounts(line, line.from->value(), line.to->value());
    } else if (line.status == Status::not_checked && line.from) {
        line.cause = Cause{&cause::taken_as_printed};
    } else if (line.status == Status::only_theirs || line.status == Status::not_checked) {
        line.cause = absences.cause_of(line);
    } else if (line.status == Status::unknown) {
        line.cause = Cause{&cause::missing_input};
    }
}

}  // namespace

std::vector<ReconciledLine> reconcile_lines(const std::vector<StatedLine>& stated, const Values& our_lines,
                                            const Traits& traits, const Reconciling& reconciling,
                                            const std::function<void(CauseSearch&)>& test_suspects) {
    OurLines ours(our_lines, traits, stated, reconciling);
    std::vector<ReconciledLine> lines = match_lines(stated, ours, reconciling);
    std::map<PartyBill, BillLines> bills;
    for (ReconciledLine& line : lines) {
        bills[party_bill_of(line.key)].push_back(&line);
    }
    Absences absences(our_lines, reconciling);
    for (const auto& [party_bill, of_bill] : bills) {
        find_unchecked_taxes(of_bill, ours);
        for (ReconciledLine* line : of_bill) {
            judge(*line, ours, absences);
        }
        find_grounds(of_bill, ours, reconciling.vocabulary);
    }
    CauseSearch search(lines, our_lines);
    test_suspects(search);
    for (const auto& [party_bill, of_bill] : bills) {
        relate_departures(of_bill, reconciling.language);
    }
    std::ranges::stable_sort(lines, {}, order_of_line);
    return lines;
}

}  // namespace gridsettle::analysis
