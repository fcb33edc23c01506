#include "analysis/reconciling/lines.h"

#include <algorithm>

#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::analysis {
namespace {

Status status_of_line(const ReconciledLine& line, const Reconciling& reconciling) {
    const Quantity difference = line.difference();
    if (!difference.is_known()) {
        return Status::unknown;
    }
    if (!line.key.party.kind.empty() && reconciling.tolerates(difference.value())) {
        return Status::agrees;
    }
    if (!line.from) {
        return Status::only_theirs;
    }
    return line.to ? Status::differs : Status::only_ours;
}

std::optional<Cause> cause_in_amounts(const Ratio& ours, const Ratio& theirs,
                                      const Reconciling& reconciling) {
    if (reconciling.tolerates(theirs + ours)) {
        return Cause{&cause::reversed_sign};
    }
    if (magnitude(ours) >= 1000 && magnitude(theirs * 10 - ours) < 10) {
        return Cause{&cause::toman};
    }
    return std::nullopt;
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
        if (!reconciling_.vocabulary.line_name(key.name).empty()) {
            return {key.reference.empty() ? &cause::unknown_line : &cause::unknown_line_of_reference,
                    {{"reference", in_digits_of(reconciling_.language, key.reference)}}};
        }
        std::set<std::string_view> names;
        for (const DeclaredItem& item : reconciling_.vocabulary.items()) {
            if (key.party.kind.empty() || item.party_kind == key.party.kind) {
                names.insert({item.term->name, item.term->label.persian});
            }
        }
        const std::string_view dataset = line.form == nullptr ? "" : line.form->dataset_of_charges;
        return {dataset.empty() ? &cause::unknown_item : &cause::unknown_charge,
                {{"hint", hint(key.name, names)}, {"dataset", dataset}}};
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

// Nothing if they give no line under it.
std::optional<Ratio> their_sum_under(const ReconciledLine& total,
                                     const std::vector<const ReconciledLine*>& of_bill) {
    const bool skips_charges = gives_sum_of_charges(of_bill);
    std::optional<Ratio> sum;
    for (const ReconciledLine* line : of_bill) {
        const bool is_under = (total.key.bill.empty() || total.key.bill == line->key.bill) &&
                              (total.term == &whole_total || total.key.name == line->printed_total);
        const bool is_counted = !line->is_total && !(skips_charges && line->role == Role::charge);
        if (line->to && is_under && is_counted) {
            sum = sum.value_or(0) + line->to->value();
        }
    }
    return sum;
}

// Marks the first departure of one party's bill, and gives the causes that the bill's other lines show.
void relate_departures(const std::vector<ReconciledLine*>& of_bill, const Reconciling& reconciling) {
    ReconciledLine* first = std::ranges::min(of_bill, {}, [](const ReconciledLine* line) {
        return std::tuple(line->status == Status::agrees, line->place, line->role, !line->source_line,
                          line->source_line);
    });
    first->is_first_departure = first->status != Status::agrees;
    for (ReconciledLine* line : of_bill) {
        if (line->cause || line->status != Status::differs) {
            continue;
        }
        const std::optional<Ratio> sum =
            line->is_total ? their_sum_under(*line, {of_bill.begin(), of_bill.end()}) : std::nullopt;
        if (sum && !reconciling.tolerates(line->to.value_or(0).value() - *sum)) {
            line->cause = Cause{&cause::wrong_sum, {{"sum", *sum}}};
        } else if (line != first && (line->is_total || line->form->is_cumulative)) {
            line->cause = Cause{&cause::follows,
                                {{"item", first->item()}, {"label", first->label(reconciling.language)}}};
        }
    }
}

auto order_of_line(const ReconciledLine& line) {
    const Quantity difference = line.difference();
    const Ratio size = difference.is_known() ? magnitude(difference.value()) : 0;
    return std::tuple(line.status == Status::agrees, difference.is_known(), -size, line.key.party.code,
                      line.key.reference, line.place, line.is_total, !line.source_line, line.source_line);
}

}  // namespace

bool gives_sum_of_charges(const std::vector<const ReconciledLine*>& lines) {
    return std::ranges::any_of(lines, [](const ReconciledLine* line) {
        return line->to && line->role == Role::line && line->key.name == line->form->sum_of_charges;
    });
}

std::vector<ReconciledLine> reconcile_lines(const std::vector<StatedLine>& stated, const Values& our_lines,
                                            const Values& charges, const Reconciling& reconciling,
                                            const std::function<void(CauseSearch&)>& test_suspects) {
    std::set<std::string> codes;
    for (const StatedLine& line : stated) {
        codes.insert(line.party);
    }
    std::vector<ReconciledLine> lines =
        match_lines(stated, OurLines(our_lines, charges, codes, reconciling.vocabulary), reconciling);

    Absences absences(our_lines, reconciling);
    std::map<PartyBill, std::vector<ReconciledLine*>> bills;
    for (ReconciledLine& line : lines) {
        bills[party_bill_of(line.key)].push_back(&line);
        line.status = status_of_line(line, reconciling);
        if (line.status == Status::differs && line.from && line.to) {
            line.cause = cause_in_amounts(line.from->value(), line.to->value(), reconciling);
        } else if (line.status == Status::only_theirs) {
            line.cause = absences.cause_of(line);
        } else if (line.status == Status::unknown) {
            line.cause = Cause{&cause::missing_input};
        }
    }
    CauseSearch search(lines, our_lines, reconciling);
    test_suspects(search);
    for (const auto& [party_bill, of_bill] : bills) {
        relate_departures(of_bill, reconciling);
    }
    std::ranges::stable_sort(lines, {}, order_of_line);
    return lines;
}

}  // namespace gridsettle::analysis
