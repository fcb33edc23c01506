#include "analysis/reconciling/vocabulary.h"

#include <algorithm>

#include "values/spelling.h"
#include "values/unicode.h"
#include "words/totals.h"

namespace gridsettle::analysis {
namespace {

template <class Range, class Test>
auto first_that(const Range& range, Test test) {
    const auto found = std::ranges::find_if(range, test);
    return found == range.end() ? nullptr : &*found;
}

// Without a row's number before it, and without "(Rial)" or "10%" after it.
Tokens bare_words(std::string_view label) {
    Tokens words = words_of(label);
    if (!words.empty() && is_spelled(words.back(), "rial|rials|ریال")) {
        words.pop_back();
    } else if (!words.empty() && is_spelled(words.back(), "%|درصد")) {
        words.pop_back();
        words.erase(std::find_if_not(words.rbegin(), words.rend(), is_digits).base(), words.end());
    }
    words.erase(words.begin(), std::find_if_not(words.begin(), words.end(), is_digits));
    return words;
}

}  // namespace

Vocabulary::Vocabulary(std::span<const BillForm> forms, const Wordings& own) : forms_(forms) {
    for (const Term* kind : printed::not_charges) {
        add_names(*kind);
    }
    for (const Term* kind : {&printed::subtotal, &printed::late_fee, &printed::other_charge}) {
        add_names(*kind);
    }
    for (const std::string_view words : words_for_total) {
        line_names_.emplace(folded(words), whole_total.name);
    }
    for (const BillForm& form : forms) {
        // They come first, so that a shared name is not taken for the label of one of its items.
        for (const SharedName& shared : form.shared_names) {
            add_names(shared.term);
        }
        for (const auto& [name, spellings, are_keywords] : form.spellings) {
            for (const std::string& spelling : folded_spellings(spellings)) {
                (are_keywords ? keywords_ : line_names_).emplace(spelling, name);
            }
        }
        for (const auto& [kind, terms] : form.items) {
            for (const Term* term : terms) {
                items_.push_back({&form, kind, term});
                add_names(*term);
            }
        }
        for (const Layout& layout : form.layouts) {
            for (const Term* line : layout.lines) {
                add_names(*line);
            }
            for (const Term* total : {&layout.main_total, &layout.annex_total}) {
                totals_.push_back(total);
                add_names(*total);
            }
        }
        for (const bool is_hourly : {true, false}) {
            for (const auto& [kind, figures] : is_hourly ? form.hourly_figures : form.figures) {
                for (const Figure* figure : figures) {
                    figures_.push_back({&form, kind, figure, is_hourly});
                }
            }
        }
    }
    const std::map<std::string, std::string_view> ours = line_names_;
    for (const auto& [wording, name] : own) {
        line_names_[folded(wording)] = ours.at(folded(name));
    }
    line_names_.erase("");
}

// An English label may end in the procedure's symbol, in brackets. Either half names the line too.
void Vocabulary::add_names(const Term& line) {
    std::vector<std::string_view> names = split(line.label.english, '(');
    names.insert(names.end(), {line.name, line.label.english, line.label.persian});
    for (const std::string_view name : names) {
        line_names_.emplace(folded(name), line.name);
    }
}

const DeclaredItem* Vocabulary::item(const Key& line) const {
    return first_that(items_, [&](const DeclaredItem& item) {
        return item.term->name == line.name && item.form->bill == line.bill &&
               item.party_kind == line.party.kind;
    });
}

const DeclaredFigure* Vocabulary::figure(std::string_view name, bool is_hourly) const {
    return first_that(figures_, [&](const DeclaredFigure& declared) {
        return declared.figure->name == name && declared.is_hourly == is_hourly;
    });
}

const Term* Vocabulary::total(std::string_view name) const {
    const auto found = std::ranges::find(totals_, name, &Term::name);
    return found == totals_.end() ? nullptr : *found;
}

bool Vocabulary::is_known_as_written(std::string_view written) const {
    return line_names_.contains(folded(written));
}

// The line that a cut-off label names: that of the shortest wording which begins so. There is none if another
// line's wording begins so too, and is not simply a longer form of the shortest.
std::string_view Vocabulary::completed(const std::string& start) const {
    constexpr std::size_t fewest_letters = 6;
    const auto first = line_names_.lower_bound(start);
    if (first == line_names_.end() || !first->first.starts_with(start) ||
        (first->first != start && code_points(start).size() < fewest_letters)) {
        return "";
    }
    for (auto other = first; other != line_names_.end() && other->first.starts_with(start); ++other) {
        if (other->second != first->second && !other->first.starts_with(first->first)) {
            return "";
        }
    }
    return first->second;
}

std::string_view Vocabulary::line_name(std::string_view written) const {
    if (const auto known = names_as_written_.find(written); known != names_as_written_.end()) {
        return known->second;
    }
    const Tokens words = bare_words(written);
    std::string_view name = completed(is_known_as_written(written) ? folded(written) : joined(words));
    if (name.empty() && words.size() > 1 && is_spelled(words.front(), "مبلغ|بهای|هزینه|میزان")) {
        const auto rest = line_names_.find(joined(std::span(words).subspan(1)));
        name = rest == line_names_.end() ? "" : rest->second;
    }
    for (const auto& [keyword, its_name] : keywords_) {
        name = name.empty() && joined(words).find(keyword) != std::string::npos ? its_name : name;
    }
    return names_as_written_[std::string(written)] = name;
}

const SharedName* Vocabulary::shared_name(std::string_view name) const {
    const auto has_name = [&](const SharedName& shared) { return shared.term.name == name; };
    for (const BillForm& form : forms_) {
        if (const SharedName* shared = first_that(form.shared_names, has_name)) {
            return shared;
        }
    }
    return nullptr;
}

const BillForm* Vocabulary::only_form_of(std::string_view party_kind) const {
    const auto has_kind = [&](const BillForm& form) {
        return std::ranges::count(form.items, party_kind, &PartyTerms::party_kind) > 0;
    };
    return std::ranges::count_if(forms_, has_kind) == 1 ? first_that(forms_, has_kind) : nullptr;
}

}  // namespace gridsettle::analysis
