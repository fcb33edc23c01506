#include "analysis/reconciling/figures.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

// One figure of theirs, with its parts put together unless we too divide it.
struct Mention {
    Ratio value;
    int decimals = 0;
    Origin origin;
};

Facts facts_of(const StatedFigure& figure) {
    Facts facts{{"party", figure.party}, {"quantity", figure.quantity}, {"part", figure.part}};
    if (figure.hour) {
        facts.insert(facts.end(), {{"day", OneDay{figure.hour->day}}, {"hour", Ratio(figure.hour->hour)}});
    }
    return facts;
}

Quantity our_value(const Key& key, const Figure& figure, const Values& ours) {
    if (const auto found = ours.find(key); found != ours.end()) {
        return found->second;
    }
    if (!key.hour && !figure.part_kind.empty() && figure.adds_up()) {
        const Key whole = key.named(key.name);
        std::optional<Quantity> sum;
        for (auto part = ours.lower_bound(whole);
             part != ours.end() && part->first.named(part->first.name) == whole; ++part) {
            sum = sum.value_or(0) + part->second;
        }
        // A band that the meter lacks has no energy.
        if (sum) {
            return key.part.empty() ? *sum : 0;
        }
    }
    return figure.if_absent == IfAbsent::unknown ? Quantity::unknown({}) : 0;
}

// We store six decimals. A statement may print fewer.
Status status_of_figure(const Quantity& ours, const Mention& theirs, const Ratio& tolerance) {
    if (!ours.is_known()) {
        return Status::unknown;
    }
    const Ratio gap = magnitude(theirs.value - ours.value());
    if (gap <= std::max(tolerance, Ratio::decimal(1, 6))) {
        return Status::agrees;
    }
    return !theirs.value.is_zero() && gap * 2 <= Ratio::decimal(1, theirs.decimals) ? Status::rounded
                                                                                    : Status::differs;
}

// A statement may give a quantity more than once, as its summary and its workings do.
const Mention& worst_of(const std::vector<Mention>& mentions, const Quantity& ours) {
    return *std::ranges::min_element(mentions, {}, [&](const Mention& mention) {
        const Status status = status_of_figure(ours, mention, 0);
        return std::pair(status != Status::differs, status != Status::agrees);
    });
}

// Where they give no cost for an hour, their figures that differ imply one.
void add_implied_cost(std::vector<ReconciledFigure>& of_hour, const Values& ours,
                      const Vocabulary& vocabulary) {
    const HourlyCost& rule = of_hour.front().declared->form->hourly_cost;
    std::map<const Figure*, Quantity> differing;
    std::optional<Origin> origin;
    for (const ReconciledFigure& figure : of_hour) {
        if (figure.is_hourly_cost()) {
            return;
        }
        const bool differs = figure.status == Status::differs || figure.status == Status::only_ours;
        if (differs && std::ranges::count(rule.operands, figure.declared->figure) > 0) {
            differing[figure.declared->figure] = figure.to.value_or(0);
            origin = origin ? origin : figure.origin;
        }
    }
    if (differing.empty()) {
        return;
    }
    const Key cost = of_hour.front().key.named(rule.cost->name);
    const Quantity implied = rule.formula([&](const Figure& operand) {
        return differing.contains(&operand) ? differing.at(&operand)
                                            : our_value(cost.named(operand.name), operand, ours);
    });
    of_hour.push_back({{cost, our_value(cost, *rule.cost, ours), implied},
                       vocabulary.figure(cost.name, true),
                       origin,
                       Status::implied});
}

// Where only an hour's cost differs, a figure that they rounded may be why.
void mark_disputed(std::vector<ReconciledFigure>& figures) {
    const auto is_departure = [](const ReconciledFigure& figure) { return departs(figure.status); };
    const bool differs_in_cost_alone = std::ranges::count_if(figures, is_departure) == 1 &&
                                       std::ranges::find_if(figures, is_departure)->is_hourly_cost();
    for (ReconciledFigure& figure : figures) {
        figure.is_disputed =
            is_departure(figure) || (differs_in_cost_alone && figure.status == Status::rounded);
    }
}

}  // namespace

TheirFigures::TheirFigures(std::vector<StatedFigure> stated, const std::set<Party>& parties,
                           const Reconciling& reconciling)
    : stated_(std::move(stated)), reconciling_(reconciling) {
    for (const StatedFigure& figure : stated_) {
        const DeclaredFigure& declared = declaration_of(figure);
        const Party party{declared.party_kind, figure.party};
        if (!parties.contains(party)) {
            reconciling.refuse(refusal::figure_of_nobody, figure.origin, facts_of(figure));
        }
        forms_.emplace(declared.form, declared.is_hourly);
        if (!figure.hour) {
            continue;
        }
        const auto [day, hour] = *figure.hour;
        if (Month::of(day) != reconciling.month || hour < 1 || hour > hours_in_longest_day) {
            reconciling.refuse(refusal::hour_outside_month, figure.origin, facts_of(figure));
        }
        hours_.emplace(party, *figure.hour);
        int& decimals = column_decimals_[party][figure.quantity];
        decimals = std::max(decimals, figure.decimals);
    }
}

const DeclaredFigure& TheirFigures::declaration_of(const StatedFigure& figure) const {
    const DeclaredFigure* declared = reconciling_.vocabulary.figure(figure.quantity, figure.hour.has_value());
    if (declared == nullptr) {
        reconciling_.refuse(refusal::unknown_quantity, figure.origin, facts_of(figure));
    }
    return *declared;
}

bool TheirFigures::is_missed(const Key& hourly, const Quantity& value) const {
    return reconciling_.lists_all_hours && !value.is_zero() &&
           column_decimals_.at(hourly.party).contains(hourly.name) &&
           reconciling_.vocabulary.figure(hourly.name, true)->figure->if_absent == IfAbsent::unlisted_zero;
}

bool TheirFigures::needs(const Key& hourly, const Quantity& value) const {
    const DeclaredFigure& declared = *reconciling_.vocabulary.figure(hourly.name, true);
    if (declared.figure->if_absent == IfAbsent::unlisted_zero) {
        return !value.is_zero();
    }
    const bool is_operand = std::ranges::count(declared.form->hourly_cost.operands, declared.figure) > 0;
    return (is_operand || column_decimals_.at(hourly.party).contains(hourly.name)) && hourly.hour &&
           hours_.contains({hourly.party, *hourly.hour});
}

Key TheirFigures::key_of(const StatedFigure& figure, const Values& ours) const {
    const auto& [form, party_kind, declared, is_hourly] = declaration_of(figure);
    Key key{{party_kind, figure.party},
            "",
            std::string(form->bill),
            figure.quantity,
            declared->part_kind.empty() ? "" : figure.part,
            figure.hour};
    std::set<std::string> choices;
    if (!form->parts.empty() && !figure.part.empty() &&
        std::ranges::count(form->parts, figure.part, &Keyword::key) == 0) {
        for (const Keyword& part : form->parts) {
            choices.emplace(part.key);
        }
        reconciling_.refuse(refusal::unknown_band, figure.origin, facts_of(figure), choices);
    }
    if (!form->has_references || !figure.reference.empty()) {
        key.reference = form->has_references ? figure.reference : "";
        return key;
    }
    for (auto own = ours.lower_bound({key.party, "", "", ""});
         own != ours.end() && own->first.party == key.party; ++own) {
        key.reference = own->first.reference;
        choices.insert(key.reference);
    }
    if (choices.size() > 1) {
        reconciling_.refuse(refusal::ambiguous_figure, figure.origin, facts_of(figure), choices);
    }
    return key;
}

std::vector<ReconciledFigure> TheirFigures::compare_with(const Values& ours) const {
    std::map<Key, std::vector<Mention>> mentions;
    // By their own parts.
    std::map<std::pair<Key, std::string>, std::size_t> times_given;
    for (const StatedFigure& figure : stated_) {
        const Key key = key_of(figure, ours);
        const std::size_t earlier = times_given[{key, figure.part}]++;
        if (figure.hour && earlier > 0) {
            reconciling_.refuse(refusal::repeated_hour, figure.origin, facts_of(figure));
        }
        std::vector<Mention>& given = mentions[key];
        if (earlier == given.size()) {
            given.push_back({figure.value,
                             figure.hour ? column_decimals_.at(key.party).at(key.name) : figure.decimals,
                             figure.origin});
        } else {
            Mention& whole = given[earlier];
            whole.value = declaration_of(figure).figure->adds_up() ? whole.value + figure.value
                                                                   : std::max(whole.value, figure.value);
            whole.decimals = std::max(whole.decimals, figure.decimals);
        }
    }

    Values expected;
    Values theirs;
    for (auto& [key, given] : mentions) {
        const Figure& figure = *reconciling_.vocabulary.figure(key.name, key.hour.has_value())->figure;
        const Quantity value = our_value(key, figure, ours);
        given = {worst_of(given, value)};
        // A rate that we lack is not compared in an hour, since an hour without support needs none. Nor is it
        // if they print 0, as a bill does for what it does not charge.
        if (value.is_known() || (key.hour ? figure.adds_up() : !given.front().value.is_zero())) {
            expected[key] = value;
            theirs[key] = given.front().value;
        }
    }
    for (const auto& [key, value] : ours) {
        if (key.hour && is_missed(key, value)) {
            expected[key] = value;
        }
    }

    std::map<std::tuple<std::string, std::string, std::optional<MarketHourId>>, std::vector<ReconciledFigure>>
        periods;
    for (const Compared& compared : compare(expected, theirs)) {
        const Key& key = compared.key;
        ReconciledFigure figure{compared, reconciling_.vocabulary.figure(key.name, key.hour.has_value())};
        const Mention mention = compared.to ? mentions.at(key).front() : Mention();
        figure.status = status_of_figure(expected.at(key), mention,
                                         figure.is_hourly_cost() ? reconciling_.tolerance.value_or(0) : 0);
        if (compared.to) {
            figure.origin = mention.origin;
        } else if (figure.status == Status::differs) {
            figure.status = Status::only_ours;
        }
        periods[{key.party.code, key.reference, key.hour}].push_back(std::move(figure));
    }

    std::vector<ReconciledFigure> figures;
    for (auto& [period, of_period] : periods) {
        if (of_period.front().key.hour) {
            add_implied_cost(of_period, ours, reconciling_.vocabulary);
        }
        mark_disputed(of_period);
        std::ranges::stable_sort(of_period, {}, &ReconciledFigure::declared);
        std::ranges::move(of_period, std::back_inserter(figures));
    }
    return figures;
}

}  // namespace gridsettle::analysis
