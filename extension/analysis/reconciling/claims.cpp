#include "analysis/reconciling/claims.h"

#include <algorithm>

#include "analysis/reconciling/lines.h"

namespace gridsettle::analysis {
namespace {

// By the key of a line, or of a bill.
using FiguresByKey = std::map<Key, std::vector<const ReconciledFigure*>>;

std::vector<Effect> effects_of_hours(const std::vector<ReconciledFigure>& figures, Language language) {
    FiguresByKey costs;
    for (const ReconciledFigure& figure : figures) {
        if (figure.is_hourly_cost() && !is_agreed(figure.status)) {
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
        if (!figure.key.hour && !is_agreed(figure.status)) {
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

// One bill's total says it best. Without one, the lines do, unless a printed total is not their sum.
Quantity claim_of_bill(const std::vector<const ReconciledLine*>& departing) {
    const bool skips_charges = gives_sum_of_charges(departing);
    std::optional<Quantity> of_lines;
    Quantity of_totals;
    bool has_wrong_sum = false;
    for (const ReconciledLine* line : departing) {
        if (line->term == &whole_total && line->key.bill.empty()) {
            return line->difference();
        }
        if (line->is_total) {
            of_totals += line->difference();
            has_wrong_sum |= line->cause && line->cause->kind == &cause::wrong_sum;
        } else if (line->term != nullptr || !skips_charges) {
            of_lines = of_lines.value_or(0) + line->difference();
        }
    }
    return of_lines && !has_wrong_sum ? *of_lines : of_totals;
}

}  // namespace

std::vector<Effect> effects_of(const std::vector<ReconciledFigure>& figures,
                               const std::vector<ReconciledLine>& lines, const Reconciling& reconciling,
                               const Recomputing& recompute) {
    Values differences;
    // Their total differs, though no line that they give under it does.
    std::set<Party> with_lone_total;
    for (const ReconciledLine& line : lines) {
        if (line.status != Status::agrees && line.role != Role::charge && line.difference().is_known()) {
            differences[line.key.named(line.key.name)] = line.difference();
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

std::map<Party, Claim> claims_of(const std::vector<ReconciledLine>& lines,
                                 const std::vector<ReconciledFigure>& figures,
                                 const std::vector<Effect>& effects) {
    std::map<Party, Claim> claims;
    std::map<PartyBill, std::vector<const ReconciledLine*>> departing;
    for (const ReconciledLine& line : lines) {
        Claim& claim = claims[line.key.party];
        if (line.status != Status::agrees) {
            claim.is_disputed = true;
            departing[party_bill_of(line.key)].push_back(&line);
        }
    }
    for (const auto& [party_bill, of_bill] : departing) {
        claims[party_bill.first].amount += claim_of_bill(of_bill);
    }
    // The effects count only for a party none of whose lines is disputed.
    for (const Effect& effect : effects) {
        Claim& claim = claims[effect.key.party];
        claim.explained += effect.amount;
        if (!claim.is_disputed) {
            claim.amount += effect.amount;
        }
    }
    for (const ReconciledFigure& figure : figures) {
        claims[figure.key.party].is_disputed |= figure.is_disputed;
    }
    return claims;
}

}  // namespace gridsettle::analysis
