#include "analysis/reconciling/claims.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

// By the key of a line, or of a bill.
using FiguresByKey = std::map<Key, std::vector<const ReconciledFigure*>>;

std::vector<Effect> effects_of_hours(const std::vector<ReconciledFigure>& figures, Language language) {
    FiguresByKey costs;
    for (const ReconciledFigure& figure : figures) {
        if (figure.is_hourly_cost() && departs(figure.status)) {
            Key line = figure.key.named(figure.declared->form->hourly_cost.item->name);
            line.hour.reset();
            costs[line].push_back(&figure);
        }
    }
    std::vector<Effect> effects;
    for (const auto& [line, hours] : costs) {
        Effect& sum = effects.emplace_back(Effect{line, true});
        for (const ReconciledFigure* hour : hours) {
            sum.amount += hour->difference();
        }
        sum.source = worded(hours.size() == 1 ? effect::one_hour : effect::hours,
                            {{"count", Ratio(hours.size())}}, language);
    }
    return effects;
}

std::string quantities_in_words(const std::vector<const ReconciledFigure*>& figures, Language language) {
    if (figures.size() != 1) {
        return worded(effect::quantities, {}, language);
    }
    const Key& key = figures.front()->key;
    const DeclaredFigure& declared = *figures.front()->declared;
    const auto part = std::ranges::find(declared.form->parts, key.part, &Keyword::key);
    const bool has_label = language == Language::persian && part != declared.form->parts.end();
    return worded(effect::one_quantity,
                  {{"quantity", key.name},
                   {"label", declared.figure->label.persian},
                   {"part", has_label ? part->label.persian : key.part}},
                  language);
}

// All the quantities of a bill are changed together.
std::vector<Effect> effects_of_quantities(const std::vector<ReconciledFigure>& figures, Language language,
                                          const Recomputing& recompute) {
    std::map<const BillForm*, Values> differing;
    FiguresByKey departing;
    std::set<Party> parties;
    for (const ReconciledFigure& figure : figures) {
        if (!figure.key.hour && departs(figure.status)) {
            departing[figure.key.named("")].push_back(&figure);
            parties.insert(figure.key.party);
            if (figure.status == Status::differs) {
                differing[figure.declared->form][figure.key] = figure.to.value_or(0);
            }
        }
    }
    std::vector<Effect> effects;
    for (const auto& [form, theirs] : differing) {
        for (const Compared& line : recompute(*form, theirs)) {
            if (line.from && line.to && line.difference().is_known() && line.has_moved() &&
                parties.contains(line.key.party)) {
                effects.push_back({line.key, false, line.difference(),
                                   quantities_in_words(departing[line.key.named("")], language)});
            }
        }
    }
    return effects;
}

bool puts_in_doubt(const Doubt& doubt, const ReconciledLine& line) {
    const bool is_about_it =
        doubt.item.empty() ||
        (line.role == Role::line && std::ranges::count(line.members, doubt.item, &Key::name) > 0);
    return is_about_it && (!doubt.only_if_billed_less || line.difference().is_negative());
}

void add_to_verdict(Verdict& verdict, const ReconciledLine& line, const Traits& traits) {
    // Of a bill that we do not have, all that can be said is what they charge.
    if (line.is_counted || (line.status == Status::only_theirs && line.role == Role::stranger && line.cause &&
                            line.cause->kind != &cause::unknown_line)) {
        verdict.theirs = verdict.theirs.value_or(0) + round(line.to.value_or(0)) - line.unchecked_tax;
    }
    if (line.is_counted) {
        verdict.ours = verdict.ours.value_or(0) + line.from.value_or(0);
    }
    verdict.claim += line.status == Status::unknown ? Quantity::unknown({}) : line.claim();
    if (!departs(line.status)) {
        return;
    }
    verdict.status = Status::differs;
    if (const auto of_bill = traits.find(party_bill_of(line.key)); of_bill != traits.end()) {
        for (const Doubt& doubt : of_bill->second.doubts) {
            if (puts_in_doubt(doubt, line) && std::ranges::count(verdict.doubts, doubt.reason) == 0) {
                verdict.doubts.push_back(doubt.reason);
            }
        }
    }
}

}  // namespace

std::vector<Effect> effects_of(const std::vector<ReconciledFigure>& figures,
                               const std::vector<ReconciledLine>& lines, const Reconciling& reconciling,
                               const Recomputing& recompute) {
    Values differences;
    // Their total differs, though no line that they give under it does.
    std::set<Party> with_lone_total;
    for (const ReconciledLine& line : lines) {
        if (departs(line.status) && line.role != Role::charge && line.difference().is_known()) {
            differences[line.key.named(line.key.name)] = line.checked_difference();
        }
        if (line.role == Role::total && line.is_first_departure) {
            with_lone_total.insert(line.key.party);
        }
    }
    std::vector<Effect> effects = effects_of_hours(figures, reconciling.language);
    std::ranges::move(effects_of_quantities(figures, reconciling.language, recompute),
                      std::back_inserter(effects));
    for (Effect& effect : effects) {
        if (differences.contains(effect.key)) {
            effect.line_difference = differences.at(effect.key);
        }
    }
    std::erase_if(effects, [&](const Effect& effect) {
        return !lines.empty() && !effect.line_difference && !with_lone_total.contains(effect.key.party);
    });
    std::ranges::stable_sort(effects, {}, [&](const Effect& effect) {
        return std::pair(party_bill_of(effect.key), reconciling.vocabulary.item(effect.key));
    });
    return effects;
}

std::vector<DriverEffect> causes_of(const std::vector<DriverEffect>& of_lines,
                                    const std::vector<Effect>& effects) {
    std::set<Key> lines;
    for (const Effect& effect : effects) {
        lines.insert(effect.key);
    }
    std::map<Key, std::size_t> places;
    std::vector<DriverEffect> causes;
    for (const DriverEffect& of_line : of_lines) {
        if (!lines.contains(of_line.key)) {
            continue;
        }
        const auto [place, is_new] = places.try_emplace(of_line.key.named(of_line.driver), causes.size());
        if (is_new) {
            causes.push_back(of_line);
        } else {
            causes[place->second].amount += of_line.amount;
        }
    }
    std::ranges::stable_sort(causes, {}, [](const DriverEffect& cause) { return -magnitude(cause.amount); });
    return causes;
}

std::map<PartyBill, Verdict> verdicts_of(const std::vector<ReconciledLine>& lines,
                                         const std::vector<ReconciledFigure>& figures,
                                         const std::vector<Effect>& effects, const Traits& traits) {
    std::map<PartyBill, Verdict> verdicts;
    std::set<PartyBill> checked;
    std::set<PartyBill> with_grounds;
    for (const ReconciledLine& line : lines) {
        const PartyBill bill = party_bill_of(line.key);
        add_to_verdict(verdicts[bill], line, traits);
        if (line.is_counted && line.status != Status::not_checked) {
            checked.insert(bill);
        }
        if (line.has_grounds) {
            with_grounds.insert(bill);
        }
    }
    for (const ReconciledFigure& figure : figures) {
        Verdict& verdict = verdicts[*checked.insert(party_bill_of(figure.key)).first];
        verdict.status = figure.is_disputed ? Status::differs : verdict.status;
    }
    for (const Effect& effect : effects) {
        verdicts[party_bill_of(effect.key)].explained += effect.amount;
    }
    for (auto& [bill, verdict] : verdicts) {
        // The effects count only where no line can.
        if (!with_grounds.contains(bill)) {
            verdict.claim += verdict.explained;
        }
        if (!checked.contains(bill) || !verdict.claim.is_known()) {
            verdict.status = Status::unknown;
            verdict.claim = Quantity::unknown({});
        } else if (!verdict.doubts.empty()) {
            verdict.status = Status::doubt;
        }
        if (traits.contains(bill) && traits.at(bill).has_observed_rules) {
            verdict.claim = max(verdict.claim, 0);
        }
    }
    return verdicts;
}

}  // namespace gridsettle::analysis
